package org.heatshed.plan;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.energy.Profile;
import org.heatshed.supply.SupplyType;
import org.heatshed.supply.Technology;
import org.heatshed.time.Weather;
import org.heatshed.time.Year;

/**
 * One type of plant in the steps of a year, for each MW or MWh of heat.
 *
 * @param runningEurMwh with electricity, back-up and the price of CO₂
 * @param annualEurMw the annuity and maintenance of its capacity
 */
record Tariff(
    Profile runningEurMwh,
    Profile co2TonnesMwh,
    Profile primaryFactor,
    Profile availability,
    double annualEurMw,
    double investmentEurMw,
    boolean renewable)
    implements Serializable {
  private static final double HIGHEST_COP = 8;
  private static final double ZERO_C_K = 273.15;

  static Tariff of(SupplyType type, PlanSettings settings) {
    Technology technology = Objects.requireNonNull(settings.technologies().get(type), type.label());
    Year year = settings.year();
    Profile power = Profile.of(year.size(), t -> electricity(type, technology, t, settings));
    EmissionSettings.Factors grid = settings.emissions().electricity();
    Profile co2 =
        Profile.of(
            year.size(), t -> (technology.co2KgMwh() + power.at(t) * grid.co2KgMwh()) / 1000);
    Profile primary =
        Profile.of(
            year.size(),
            t -> technology.primaryEnergyFactor() + power.at(t) * grid.primaryEnergyFactor());
    Profile availability =
        Profile.of(year.size(), t -> availability(type, technology, year.period(t)));
    double investmentEurMw = 1000 * technology.investmentEurKw();
    if (settings.annual()) {
      // The one step has the mean power, and a plant is larger than that.
      investmentEurMw *=
          type == SupplyType.SOLAR_THERMAL
              ? 1 / Math.max(0.01, availability.at(0))
              : Weather.HOURS / settings.supply().networkHours();
    }
    boolean levelised = settings.annual() && settings.supply().costEurMwh().containsKey(type);
    IntToDoubleFunction running =
        t ->
            levelised
                ? settings.supply().eurPerMwh(type)
                : technology.runningEurMwh()
                    + settings.supply().backupEurMwh()
                    + power.at(t) * settings.costs().distribution().electricityEurMwh();
    double yearlyShare =
        settings.finance().annuity(technology.lifetimeYears()) + technology.maintenanceShare();
    return new Tariff(
        Profile.of(
            year.size(),
            t -> running.applyAsDouble(t) + settings.policy().co2PriceEurT() * co2.at(t)),
        co2,
        primary,
        settings.annual() ? Profile.ONE : availability,
        levelised ? 0 : yearlyShare * investmentEurMw,
        investmentEurMw,
        technology.renewable());
  }

  /** The MWh that one MW can make in a year. */
  double yieldHours(Year year) {
    return IntStream.range(0, year.size())
        .mapToDouble(t -> year.period(t).hours() * availability.at(t))
        .sum();
  }

  /** 1 ÷ COP, where COP = share × supply temperature ÷ lift; 0 for any other plant. */
  private static double electricity(
      SupplyType type, Technology technology, int step, PlanSettings settings) {
    Double sourceC = technology.sourceTemperatureC();
    if (sourceC == null && type != SupplyType.AMBIENT_HEAT_PUMP) {
      return 0;
    }
    double supplyC = settings.costs().distribution().supplyTemperatureC();
    double liftK = supplyC - (sourceC == null ? settings.year().period(step).airC() : sourceC);
    double share = liftK / (settings.model().carnotShare() * (supplyC + ZERO_C_K));
    return Math.min(1, Math.max(1 / HIGHEST_COP, share));
  }

  /** Collectors are rated at 1,000 W/m², and not counted on at the peak. */
  private static double availability(SupplyType type, Technology technology, Year.Period period) {
    double share = 0;
    for (int month = 0; month < Year.MONTHS; month++) {
      share += technology.availability(month) * period.monthHours()[month];
    }
    double sun = period.peak() ? 0 : period.sunWm2() / 1000;
    return share / period.hours() * (type == SupplyType.SOLAR_THERMAL ? sun : 1);
  }
}
