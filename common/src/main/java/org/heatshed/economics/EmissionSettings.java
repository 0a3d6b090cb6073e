package org.heatshed.economics;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Map;
import org.heatshed.demand.Area;
import org.heatshed.demand.Fuel;
import org.heatshed.demand.HeatingMix;
import org.jspecify.annotations.Nullable;

/**
 * The study's {@code emissions} section.
 *
 * @param individual for each MWh of heat in an area whose heating mix is not known
 * @param fuels for each MWh of fuel; a heat pump's is electricity
 */
public record EmissionSettings(Factors electricity, Factors individual, Map<Fuel, Factors> fuels)
    implements Serializable {

  /** The CO₂ and primary energy behind one MWh. */
  public record Factors(double co2KgMwh, double primaryEnergyFactor) implements Serializable {}

  /** For each MWh of heat that the area makes individually today. */
  public Factors of(Area area, IndividualSettings settings) {
    return of(area.mix(), settings);
  }

  /** With today's mix, where the study has one, for the areas that have none of their own. */
  public EmissionSettings withToday(IndividualSettings settings) {
    return new EmissionSettings(electricity, of(settings.today(), settings), fuels);
  }

  private Factors of(@Nullable HeatingMix mix, IndividualSettings settings) {
    if (mix == null) {
      return individual;
    }
    double co2KgMwh = 0;
    double primary = 0;
    for (Map.Entry<Fuel, Double> part : mix.shares().entrySet()) {
      Factors factors = of(part.getKey());
      double fuelMwh =
          part.getValue() / requireNonNull(settings.heaters().get(part.getKey())).efficiency();
      co2KgMwh += fuelMwh * factors.co2KgMwh();
      primary += fuelMwh * factors.primaryEnergyFactor();
    }
    return new Factors(co2KgMwh, primary);
  }

  /** For each MWh of the fuel. */
  public Factors of(Fuel fuel) {
    return fuel.electric() ? electricity : requireNonNull(fuels.get(fuel));
  }
}
