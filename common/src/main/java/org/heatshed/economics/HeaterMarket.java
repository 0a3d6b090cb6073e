package org.heatshed.economics;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heatshed.demand.Area;
import org.heatshed.demand.AreaTraits;
import org.heatshed.demand.Fuel;

/**
 * Finds the cheapest heater that an area's buildings may install.
 *
 * @param degreeDays to 18 °C, for an area that has none of its own
 * @param everywhere whether the study has set those, which overrules an area's own
 */
public record HeaterMarket(
    IndividualSettings individual,
    Finance finance,
    EmissionSettings emissions,
    double co2EurT,
    double degreeDays,
    boolean everywhere)
    implements Serializable {
  /** A building of this size pays the fuel price of a block of flats. */
  private static final double BLOCK_MWH = 500;

  private static final double SMALLEST_KW = 5;
  private static final Set<Fuel> FOSSIL = Set.of(Fuel.GAS, Fuel.OIL, Fuel.LPG, Fuel.COAL);

  // The flow temperature over the year, hot water included, falls as the building gets younger.
  private static final double OLD_YEAR = 1970;
  private static final double OLD_FLOW_C = 55;
  private static final double NEW_YEAR = 2010;
  private static final double NEW_FLOW_C = 40;
  private static final double UNKNOWN_FLOW_C = 50;

  private static final double GROUND_WARMER_K = 5;
  private static final double HIGHEST_COP = 5.5;

  /** A heater that can take at most a share of the area's heat. */
  private record Limited(HeaterOffer offer, double maxShare) {}

  /** The price of CO₂ counts in the choice. A heater with a limit leaves the rest to the next. */
  public HeaterOffer cheapest(Area area, BuiltForm form) {
    List<Limited> offers = new ArrayList<>();
    for (Fuel fuel : Fuel.values()) {
      IndividualSettings.Heater heater = individual.heaters().get(fuel);
      if (heater != null
          && heater.fits(form)
          && (individual.allowFossil() || !FOSSIL.contains(fuel))) {
        offers.add(new Limited(offer(fuel, area, form, 1), heater.maxShare()));
      }
    }
    // Every building has air and power, so at a price a heat pump can take whatever is left.
    Limited crowded = new Limited(offer(Fuel.HEAT_PUMP, area, form, individual.crowdedFactor()), 1);
    if (requireNonNull(individual.heaters().get(Fuel.HEAT_PUMP)).fits(form)) {
      offers.add(crowded);
    }
    offers.sort(Comparator.comparingDouble(limited -> withCo2EurMwh(limited.offer())));
    offers.add(crowded);
    HeaterOffer taken = offers.get(0).offer();
    double left = 1 - offers.get(0).maxShare();
    for (int i = 1; left > 0; i++) {
      double share = Math.min(left, offers.get(i).maxShare());
      left -= share;
      taken = taken.blend(offers.get(i).offer(), share / (1 - left));
    }
    return taken;
  }

  HeaterOffer offer(Fuel fuel, Area area, BuiltForm form, double investmentFactor) {
    IndividualSettings.Heater heater = requireNonNull(individual.heaters().get(fuel));
    double kw = Math.max(SMALLEST_KW, 1000 * form.buildingMwh() / individual.fullLoadHours());
    double heaterEur =
        investmentFactor
                * heater.investmentEur(kw)
                * finance.yearlyShare(individual.lifetimeYears(), individual.maintenanceShare())
            + heater.upkeepEur();
    double fuelEurMwh =
        heater.singleFamilyEurMwh()
            + form.largeness(BLOCK_MWH)
                * (heater.multiFamilyEurMwh() - heater.singleFamilyEurMwh());
    double fuelMwh = fuelMwh(fuel, area);
    EmissionSettings.Factors factors = emissions.of(fuel);
    return new HeaterOffer(
        Map.of(fuel, 1.0),
        heaterEur / form.buildingMwh() + fuelMwh * fuelEurMwh,
        new EmissionSettings.Factors(
            fuelMwh * factors.co2KgMwh(), fuelMwh * factors.primaryEnergyFactor()));
  }

  /** What a new heater takes for each MWh of heat. */
  public double fuelMwh(Fuel fuel, Area area) {
    boolean pump =
        individual.carnotShare() > 0 && (fuel == Fuel.HEAT_PUMP || fuel == Fuel.GROUND_HEAT_PUMP);
    return 1
        / (pump
            ? cop(fuel, area.traits())
            : requireNonNull(individual.heaters().get(fuel)).efficiency());
  }

  /** The air's temperature, weighted by the heat that is needed at it. */
  static double heatingAirC(double degreeDays) {
    return 13.5 - degreeDays / 330;
  }

  private double cop(Fuel fuel, AreaTraits traits) {
    double airC =
        heatingAirC(
            everywhere || Double.isNaN(traits.degreeDays()) ? degreeDays : traits.degreeDays());
    double newness =
        Math.max(0, Math.min(1, (traits.yearBuilt() - OLD_YEAR) / (NEW_YEAR - OLD_YEAR)));
    double flowC =
        Double.isNaN(newness) ? UNKNOWN_FLOW_C : OLD_FLOW_C + newness * (NEW_FLOW_C - OLD_FLOW_C);
    double sourceC = fuel == Fuel.GROUND_HEAT_PUMP ? airC + GROUND_WARMER_K : airC;
    return Math.max(
        1,
        Math.min(
            HIGHEST_COP,
            1 / HeatPumpCop.electricityShare(individual.carnotShare(), flowC, sourceC)));
  }

  private double withCo2EurMwh(HeaterOffer offer) {
    return offer.eurMwh() + co2EurT * offer.emissions().co2KgMwh() / 1000;
  }
}
