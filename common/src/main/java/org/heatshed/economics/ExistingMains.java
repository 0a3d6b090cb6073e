package org.heatshed.economics;

import org.heatshed.demand.Area;

/**
 * The network that an area has already, by the formula. Its capital is spent; its loss, pumping and
 * upkeep go on.
 *
 * @param takeUp the share of the heat that connects where a main passes, from which the customers
 *     tell how far the mains reach
 */
public record ExistingMains(DistributionSettings formula, Area area, double takeUp) {
  /** So few customers that only the mains are left. */
  public static final double HARDLY_ANY = 1e-9;

  /** What the customers of today cost. */
  public DistributionCosts running() {
    DistributionCosts all =
        formula
            .estimate(area.withHeat(area.heatMwh(), area.servedMwh()))
            .plus(mains(area.servedMwh()).times(reach() - 1));
    return new DistributionCosts(0, all.lossMwh(), 0, 0, all.pumpingEur(), all.upkeepEur());
  }

  /** The part of a new network's costs that the mains of today spare it. */
  public DistributionCosts spared() {
    return mains(area.connectableMwh()).times(reach());
  }

  private DistributionCosts mains(double heatMwh) {
    return formula.estimate(area.withHeat(area.heatMwh(), heatMwh), HARDLY_ANY);
  }

  private double reach() {
    return Math.min(1, area.servedMwh() / (takeUp * area.networkMwh()));
  }
}
