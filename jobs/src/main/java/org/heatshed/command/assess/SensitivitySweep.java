package org.heatshed.command.assess;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.heatshed.demand.Fuel;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.spark.FileStorage;
import org.heatshed.study.Study;

/** The sensitivity sweep: one thing at a time, lower and higher. */
final class SensitivitySweep {
  private SensitivitySweep() {}

  /**
   * One change.
   *
   * @param value the new value, or the factor where there are many values
   */
  record Step(String parameter, String direction, double value, StudyVariant variant) {}

  static List<Step> of(Study study, StudyVariant base, FileStorage storage) throws IOException {
    List<Step> steps = new ArrayList<>();

    for (int sign : new int[] {-1, 1}) {
      String way = sign < 0 ? "low" : "high";
      double factor = 1 + sign * study.number("sensitivity.change");
      Study individual = times(study, factor, List.of("individual.cost_factor"));
      Study power = times(study, factor, powerKeys(base.settings()));
      Study gas = times(study, factor, gasKeys(study, base.settings()));
      double rate =
          study.number("finance.discount_rate")
              + sign * study.number("sensitivity.discount_change");
      rate = Math.max(0, Math.min(0.5, rate));
      double connected = study.number("demand.connection_rate");
      double newConnected = Math.min(1, factor * connected);
      steps.add(new Step("individual_cost", way, factor, StudyVariant.of(individual, storage)));
      steps.add(new Step("electricity_price", way, factor, StudyVariant.of(power, storage)));
      steps.add(new Step("gas_price", way, factor, StudyVariant.of(gas, storage)));
      steps.add(
          new Step(
              "discount_rate",
              way,
              rate,
              StudyVariant.of(
                  study.with("finance.discount_rate", Double.toString(rate)), storage)));
      steps.add(new Step("demand", way, factor, base.scaled(factor, 1)));
      if (newConnected != connected) {
        steps.add(
            new Step(
                "connection_rate", way, newConnected, base.scaled(1, newConnected / connected)));
      }
    }
    steps.sort(Comparator.comparing(Step::parameter));
    return steps;
  }

  /** Where heaters are chosen, a price moves on both sides. */
  private static List<String> powerKeys(AssessSettings settings) {
    List<String> keys = new ArrayList<>(List.of("distribution.electricity_eur_mwh"));
    Arrays.stream(Fuel.values())
        .filter(Fuel::electric)
        .forEach(fuel -> keys.addAll(heaterKeys(settings, fuel)));
    return keys;
  }

  private static List<String> gasKeys(Study study, AssessSettings settings) {
    List<String> keys = new ArrayList<>(heaterKeys(settings, Fuel.GAS));
    keys.add(settings.annual() ? "supply.cost_eur_mwh.gas_chp" : "prices.gas_eur_mwh");
    for (String plant : List.of("technologies.gas_chp", "technologies.peak_boiler")) {
      if (!settings.annual() && study.text(plant + ".fuel").orElseThrow().equals("none")) {
        keys.add(plant + ".running_eur_mwh");
      }
    }
    return keys;
  }

  private static List<String> heaterKeys(AssessSettings settings, Fuel fuel) {
    String heater = "individual.heaters." + fuel.label();
    return settings.costs().market() == null
        ? List.of()
        : List.of(heater + ".single_family_eur_mwh", heater + ".multi_family_eur_mwh");
  }

  private static Study times(Study study, double factor, List<String> keys) {
    Study changed = study;
    for (String key : keys) {
      changed = changed.with(key, Double.toString(factor * study.number(key)));
    }
    return changed;
  }
}
