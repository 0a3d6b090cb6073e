package org.heatshed.links;

import java.io.Serializable;
import org.heatshed.supply.Source;

/** The study's {@code links} section. */
public record LinkSettings(
    double maxLengthM,
    boolean acrossRegions,
    double detourFactor,
    double maxUnroutedM,
    double minRoadPieceM,
    boolean sourceReach,
    double costEurMwhM,
    double lossShare)
    implements Serializable {

  /** Eq. 7 of Spirito et al. (2024): a kilometre for each 10 GWh, and no limit above 300 GWh. */
  public double reachM(Source source) {
    return source.heatMwh() > 300_000 ? maxLengthM : Math.min(maxLengthM, source.heatMwh() / 10);
  }
}
