package org.heatshed.economics;

import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.heatshed.demand.Fuel;

/**
 * The heaters that an area could take, for each MWh of its heat.
 *
 * @param shares of the heat, adding up to 1
 * @param eurMwh without the price of CO₂
 */
public record HeaterOffer(
    Map<Fuel, Double> shares, double eurMwh, EmissionSettings.Factors emissions)
    implements Serializable {

  /** The one that makes most of the heat. */
  public Fuel heater() {
    return Collections.max(shares.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** With this share of the heat left to another offer. */
  HeaterOffer blend(HeaterOffer other, double share) {
    Map<Fuel, Double> both = new EnumMap<>(Fuel.class);
    shares.forEach((fuel, own) -> both.put(fuel, (1 - share) * own));
    other.shares.forEach((fuel, own) -> both.merge(fuel, share * own, Double::sum));
    DoubleBinaryOperator mean = (a, b) -> a + share * (b - a);
    return new HeaterOffer(
        both,
        mean.applyAsDouble(eurMwh, other.eurMwh),
        new EmissionSettings.Factors(
            mean.applyAsDouble(emissions.co2KgMwh(), other.emissions.co2KgMwh()),
            mean.applyAsDouble(
                emissions.primaryEnergyFactor(), other.emissions.primaryEnergyFactor())));
  }
}
