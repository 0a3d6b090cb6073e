package org.heatshed.method.site;

import java.io.Serializable;
import java.util.List;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.jspecify.annotations.Nullable;

/**
 * The plant and pipes for one coverage of one municipality. Heat and CO₂ are per year.
 *
 * @param lossMwh between the settlements and inside them
 * @param costEur what the search minimises: the investment, and the present value of the heat lost
 *     between the settlements
 * @param threeStageEur the same for the paper's heuristic
 * @param nearestNeighbourEur and for its baseline
 * @param proven whether the exact model showed that no scheme costs less
 */
public record CoveragePlan(
    double coverage,
    Point site,
    List<Main> mains,
    double heatMwh,
    double peakKw,
    double lossMwh,
    double mainsEur,
    double pipesEur,
    double substationsEur,
    double co2SavedT,
    double costEur,
    double threeStageEur,
    double nearestNeighbourEur,
    boolean proven)
    implements Serializable {

  /**
   * The pipe into a settlement.
   *
   * @param from null for the plant
   * @param share of the settlement that is served; 0 where the pipe only passes through
   * @param pricedM its length with surcharges and crossings
   * @param heatMwh delivered by way of it, there and beyond
   */
  public record Main(
      @Nullable Settlement from,
      Settlement to,
      double share,
      Polyline course,
      boolean routed,
      double lengthM,
      double pricedM,
      double heatMwh,
      double lossMwh)
      implements Serializable {}

  public double investmentEur() {
    return mainsEur + pipesEur + substationsEur;
  }

  public double mainsM() {
    return mains.stream().mapToDouble(Main::lengthM).sum();
  }
}
