package org.heatshed.method.assess.model;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.climate.ModelYear;
import org.heatshed.economics.EmissionSettings;
import org.heatshed.economics.HeatPumpCop;
import org.heatshed.economics.PlantFuel;
import org.heatshed.economics.SupplyType;
import org.heatshed.economics.Technology;
import org.heatshed.optimisation.model.StepValues;

/**
 * One type of plant in the steps of a year, for each MW or MWh of heat.
 *
 * @param runningEurMwh with electricity, back-up and the price of CO₂
 * @param annualEurMw the annuity and maintenance of its capacity
 * @param upkeepEurMw the maintenance alone, which is all that an existing plant pays
 * @param fixed for each one that is built
 */
public record PlantCosts(
    StepValues runningEurMwh,
    StepValues co2TonnesMwh,
    StepValues primaryFactor,
    StepValues availability,
    double annualEurMw,
    double investmentEurMw,
    double upkeepEurMw,
    CostTotals fixed,
    boolean renewable)
    implements Serializable {
  private static final double HIGHEST_COP = 8;
  private static final double RATED_AIR_C = -1;
  private static final double LEAST_IN_FROST = 0.3;

  static PlantCosts of(SupplyType type, AssessSettings settings) {
    Technology technology = Objects.requireNonNull(settings.technologies().get(type), type.label());
    ModelYear year = settings.year();
    StepValues power = StepValues.of(year.size(), t -> electricity(type, technology, t, settings));
    EmissionSettings.Factors grid = settings.emissions().electricity();
    StepValues emitted =
        StepValues.of(
            year.size(), t -> (technology.co2KgMwh() + power.at(t) * grid.co2KgMwh()) / 1000);
    // Power that is sold takes the grid's emissions off the heat, but never below nothing.
    StepValues co2 =
        StepValues.of(
            year.size(),
            t -> Math.max(0, emitted.at(t) - technology.powerRatio() * grid.co2KgMwh() / 1000));
    StepValues primary =
        StepValues.of(
            year.size(),
            t ->
                Math.max(
                    0,
                    technology.primaryEnergyFactor()
                        + (power.at(t) - technology.powerRatio()) * grid.primaryEnergyFactor()));
    StepValues availability =
        StepValues.of(year.size(), t -> availability(type, technology, year.period(t)));
    double powerKw =
        IntStream.range(0, year.size())
            .mapToDouble(t -> power.at(t) * availability.at(t))
            .max()
            .orElseThrow();
    double investmentEurMw =
        1000 * (technology.investmentEurKw() + technology.gridEurKw() * powerKw);
    if (settings.annual()) {
      // The one step has the mean power, and a plant is larger than that.
      investmentEurMw *=
          type == SupplyType.SOLAR_THERMAL
              ? 1 / Math.max(0.01, availability.at(0))
              : HourlyWeather.HOURS / settings.supply().networkHours();
    }
    boolean levelised = settings.annual() && settings.supply().costEurMwh().containsKey(type);
    IntToDoubleFunction running =
        t ->
            levelised
                ? settings.supply().eurPerMwh(type)
                : technology.runningEurMwh()
                    + settings.supply().backupEurMwh()
                    + power.at(t) * settings.costs().distribution().electricityEurMwh();
    double upkeepShare = technology.maintenanceShare() + settings.supply().administrationShare();
    double yearlyShare = settings.finance().yearlyShare(technology.lifetimeYears(), upkeepShare);
    double fixedEur = settings.annual() ? 0 : technology.fixedEur();
    return new PlantCosts(
        StepValues.of(
            year.size(),
            t -> running.applyAsDouble(t) + settings.policy().co2PriceEurT() * emitted.at(t)),
        co2,
        primary,
        settings.annual() ? StepValues.ONE : availability,
        levelised ? 0 : yearlyShare * investmentEurMw,
        investmentEurMw,
        levelised ? 0 : upkeepShare * investmentEurMw,
        new CostTotals(yearlyShare * fixedEur, 0, fixedEur),
        technology.renewable());
  }

  /** The size that alone gives this power in each step in which it can run. */
  public double usefulMw(double[] mw) {
    return IntStream.range(0, mw.length)
        .filter(t -> availability.at(t) > 1e-3)
        .mapToDouble(t -> mw[t] / availability.at(t))
        .max()
        .orElse(0);
  }

  /** The MWh that one MW can make in a year. */
  double yieldHours(ModelYear year) {
    return IntStream.range(0, year.size())
        .mapToDouble(t -> year.period(t).hours() * availability.at(t))
        .sum();
  }

  /** The power that it takes for each MWh: 1 ÷ COP for a heat pump. */
  private static double electricity(
      SupplyType type, Technology technology, int step, AssessSettings settings) {
    Double sourceC = technology.sourceTemperatureC();
    if (sourceC == null && type != SupplyType.AMBIENT_HEAT_PUMP) {
      return technology.fuel() == PlantFuel.ELECTRICITY ? 1 / technology.efficiency() : 0;
    }
    double supplyC = settings.costs().distribution().supplyTemperatureC();
    Double airShare = settings.model().airCarnotShare();
    double share =
        HeatPumpCop.electricityShare(
            sourceC == null && airShare != null ? airShare : settings.model().carnotShare(),
            supplyC,
            sourceC == null ? settings.year().period(step).airC() : sourceC);
    return Math.min(1, Math.max(1 / HIGHEST_COP, share));
  }

  /** Collectors are rated at 1,000 W/m², and not counted on at the peak. */
  private static double availability(
      SupplyType type, Technology technology, ModelYear.Period period) {
    double share = 0;
    for (int month = 0; month < ModelYear.MONTHS; month++) {
      share += technology.availability(month) * period.monthHours()[month];
    }
    double sun = period.peak() ? 0 : period.sunWm2() / 1000;
    double frost =
        Math.max(
            LEAST_IN_FROST,
            1 - technology.frostLossShare() * Math.max(0, RATED_AIR_C - period.airC()));
    return frost * share / period.hours() * (type == SupplyType.SOLAR_THERMAL ? sun : 1);
  }
}
