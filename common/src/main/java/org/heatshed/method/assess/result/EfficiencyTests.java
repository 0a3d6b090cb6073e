package org.heatshed.method.assess.result;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.heatshed.core.text.Labelled;
import org.heatshed.economics.SupplyType;
import org.heatshed.economics.Technology;

/**
 * A system under the tests of efficient district heating in Directive (EU) 2023/1791, Art. 26(1).
 * Shares are of its supply, and no heat counts twice.
 *
 * @param cogenerated from fossil fuel
 * @param highEfficiency the part of that whose plant emits under 270 g for each kWh of its output
 */
public record EfficiencyTests(
    double renewable, double waste, double cogenerated, double highEfficiency, double co2KgMwh) {
  private static final Set<SupplyType> WASTE =
      Set.of(SupplyType.INDUSTRY_HIGH, SupplyType.INDUSTRY_LOW, SupplyType.WASTE_TO_ENERGY);
  private static final Set<SupplyType> COGENERATION =
      Set.of(SupplyType.GAS_CHP, SupplyType.BIOMASS_CHP);
  private static final double HIGH_EFFICIENCY_KG_MWH = 270;
  private static final double ROUNDING = 1e-6;

  /** By which test a system passes. */
  public enum Passed implements Labelled {
    RENEWABLE_AND_WASTE_HEAT,
    WITH_COGENERATION,
    NONE
  }

  /** Of each of the plan's systems. */
  public static List<EfficiencyTests> of(
      AssessPlan plan, Map<SupplyType, Technology> technologies) {
    return IntStream.range(0, plan.systemAccounts().size())
        .mapToObj(system -> of(plan, system, technologies))
        .toList();
  }

  /** Whether it meets a test of its supply. */
  public boolean passesIn(int year) {
    return passedIn(year) != Passed.NONE;
  }

  private static EfficiencyTests of(
      AssessPlan plan, int system, Map<SupplyType, Technology> technologies) {
    HeatSystems.Totals totals = plan.systems().totals().get(system);
    HeatAccounts accounts = plan.systemAccounts().get(system);
    double renewable = 0;
    double waste = 0;
    double cogenerated = 0;
    double highEfficiency = 0;
    for (Map.Entry<SupplyType, Double> supply : totals.supplyMwh().entrySet()) {
      Technology plant = Objects.requireNonNull(technologies.get(supply.getKey()));
      double share = supply.getValue() / accounts.supplyMwh();
      if (plant.renewable() && WASTE.contains(supply.getKey())) {
        waste += share;
      } else if (plant.renewable()) {
        renewable += share;
      } else if (COGENERATION.contains(supply.getKey())) {
        cogenerated += share;
        highEfficiency +=
            plant.co2KgMwh() / (1 + plant.powerRatio()) < HIGH_EFFICIENCY_KG_MWH ? share : 0;
      }
    }
    return new EfficiencyTests(
        renewable,
        waste,
        cogenerated,
        highEfficiency,
        1000 * accounts.co2T() / totals.districtHeatMwh());
  }

  public Passed passedIn(int year) {
    double clean = renewable + waste + ROUNDING;
    if (clean >= (year >= 2050 ? 1 : year >= 2040 ? 0.75 : 0.5)) {
      return Passed.RENEWABLE_AND_WASTE_HEAT;
    }
    boolean passes;
    if (year < 2028) {
      passes = clean + cogenerated >= 0.5;
    } else if (year < 2035) {
      passes =
          highEfficiency + ROUNDING >= 0.8
              || (clean + highEfficiency >= 0.5 && renewable + ROUNDING >= 0.05);
    } else {
      passes = year < 2045 && clean >= 0.35 && clean + highEfficiency >= (year < 2040 ? 0.8 : 0.95);
    }
    return passes ? Passed.WITH_COGENERATION : Passed.NONE;
  }

  /** The test by emissions, which a state may choose in place of the others. */
  public boolean withinEmissionLimit(int year) {
    double limitKgMwh =
        year >= 2050 ? 0 : year >= 2045 ? 50 : year >= 2035 ? 100 : year >= 2026 ? 150 : 200;
    return co2KgMwh <= limitKgMwh + ROUNDING;
  }
}
