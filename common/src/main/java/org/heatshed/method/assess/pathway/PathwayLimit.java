package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import org.heatshed.demand.AdminPlace;
import org.jspecify.annotations.Nullable;

/**
 * A limit that ties a pathway's systems together.
 *
 * @param key the study's key that sets it
 * @param municipality the only one in which trench or investment counts, or null
 * @param zone for {@link Kind#ZONE_MWH}
 * @param max for CO₂, what networks may add to individual heating
 */
public record PathwayLimit(
    String key,
    Kind kind,
    int firstStage,
    int lastStage,
    @Nullable String municipality,
    int zone,
    double max)
    implements Serializable {
  /** What is limited. */
  public enum Kind {
    TRENCH_M(50),
    INVESTMENT_EUR(0.05),
    CO2_T(300),
    ZONE_MWH(100);

    private final double usualPrice;

    Kind(double usualPrice) {
      this.usualPrice = usualPrice;
    }

    /**
     * A high but not absurd yearly worth of one unit, from which the search for its price starts.
     */
    double usualPrice() {
      return usualPrice;
    }
  }

  /** One for all of the study in one stage. */
  public static PathwayLimit of(String key, Kind kind, int stage, double max) {
    return new PathwayLimit(key, kind, stage, stage, null, -1, max);
  }

  boolean covers(int stage) {
    return firstStage <= stage && stage <= lastStage;
  }

  boolean covers(int stage, AdminPlace place) {
    return covers(stage) && (municipality == null || municipality.equals(place.municipality()));
  }

  /** What rounding may add to a use that keeps it. */
  double tolerance() {
    return 1e-7 * Math.abs(max) + 1e-4;
  }
}
