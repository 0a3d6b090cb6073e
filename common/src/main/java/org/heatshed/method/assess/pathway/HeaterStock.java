package org.heatshed.method.assess.pathway;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.heatshed.demand.Fuel;
import org.heatshed.demand.HeatingMix;
import org.heatshed.economics.EmissionSettings;
import org.heatshed.economics.IndividualSettings;
import org.jspecify.annotations.Nullable;

/**
 * The heaters that an area has in one year, for each MWh that it makes individually. Arrays are in
 * the order of the fuels.
 *
 * @param unknownShare of the heat, from heaters whose fuel no input gives
 */
record HeaterStock(double[] heatShares, double[] fuelMwh, double unknownShare) {
  static final List<Fuel> FUELS = List.of(Fuel.values());
  static final HeaterStock NONE =
      new HeaterStock(new double[FUELS.size()], new double[FUELS.size()], 0);

  /** Today's heaters; the mix is null where it is not known. */
  static HeaterStock of(@Nullable HeatingMix mix, IndividualSettings settings) {
    return mix == null
        ? new HeaterStock(NONE.heatShares, NONE.fuelMwh, 1)
        : of(
            mix.shares(),
            fuel -> 1 / Objects.requireNonNull(settings.heaters().get(fuel)).efficiency());
  }

  static HeaterStock of(Map<Fuel, Double> shares, ToDoubleFunction<Fuel> fuelMwh) {
    HeaterStock stock = new HeaterStock(new double[FUELS.size()], new double[FUELS.size()], 0);
    shares.forEach(
        (fuel, share) -> {
          stock.heatShares[FUELS.indexOf(fuel)] = share;
          stock.fuelMwh[FUELS.indexOf(fuel)] = share * fuelMwh.applyAsDouble(fuel);
        });
    return stock;
  }

  HeaterStock plus(HeaterStock other, double share) {
    HeaterStock sum =
        new HeaterStock(
            heatShares.clone(), fuelMwh.clone(), unknownShare + share * other.unknownShare);
    for (int i = 0; i < fuelMwh.length; i++) {
      sum.heatShares[i] += share * other.heatShares[i];
      sum.fuelMwh[i] += share * other.fuelMwh[i];
    }
    return sum;
  }

  EmissionSettings.Factors factors(EmissionSettings emissions) {
    double co2KgMwh = unknownShare * emissions.individual().co2KgMwh();
    double primary = unknownShare * emissions.individual().primaryEnergyFactor();
    for (int i = 0; i < fuelMwh.length; i++) {
      if (fuelMwh[i] > 0) {
        co2KgMwh += fuelMwh[i] * emissions.of(FUELS.get(i)).co2KgMwh();
        primary += fuelMwh[i] * emissions.of(FUELS.get(i)).primaryEnergyFactor();
      }
    }
    return new EmissionSettings.Factors(co2KgMwh, primary);
  }
}
