package org.heatshed.plan;

import java.io.Serializable;
import org.heatshed.demand.Area;

/** Heat that is made individually in a year, with the CO₂ and primary energy behind it. */
public record Footprint(double heatMwh, double co2T, double primaryMwh) implements Serializable {
  public static final Footprint NONE = new Footprint(0, 0, 0);

  public static Footprint of(Area area, double heatMwh, PlanSettings settings) {
    EmissionSettings.Factors factors = settings.emissions().of(area, settings.costs().individual());
    return new Footprint(
        heatMwh, heatMwh * factors.co2KgMwh() / 1000, heatMwh * factors.primaryEnergyFactor());
  }

  public Footprint times(double factor) {
    return new Footprint(heatMwh * factor, co2T * factor, primaryMwh * factor);
  }

  public Footprint plus(Footprint other) {
    return new Footprint(heatMwh + other.heatMwh, co2T + other.co2T, primaryMwh + other.primaryMwh);
  }
}
