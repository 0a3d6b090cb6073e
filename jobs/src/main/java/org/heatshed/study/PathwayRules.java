package org.heatshed.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.heatshed.core.Lists;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;

/** The rules on a pathway's keys that its schema cannot state. */
final class PathwayRules {
  private static final int MAX_YEARS = 10;

  /** All else fixes the areas, the pipes or the steps of the year, which all years share. */
  private static final Pattern CHANGEABLE =
      Pattern.compile(
          "prices\\.\\w+_eur_mwh|policy\\.(co2_price_eur_t|min_renewable_share)|(emissions|technologies|storage|tank)\\..*"
              + "|individual\\.(?!single_family_share|lifetime_years).*|supply\\.(?!water_reach_m|network_hours).*"
              + "|distribution\\.(electricity_eur_mwh|(supply|return)_temperature_c)"
              + "|model\\.(peak_boiler|electric_boiler|ambient_heat_pump|(air_)?carnot_share)");

  private PathwayRules() {}

  static void check(Study study, List<String> faults) {
    if (!study.has("pathway")) {
      return;
    }
    List<Integer> years = years(study);
    if (years.isEmpty() || years.size() > MAX_YEARS) {
      faults.add(
          "pathway.years has %s. List from 1 to %d, as in [2030, 2035, 2040, 2045]."
              .formatted(NumberText.count(years.size(), "year"), MAX_YEARS));
    } else if (years.get(0) < study.number("pathway.start")
        || !years.equals(years.stream().sorted().distinct().toList())) {
      faults.add(
          "pathway.years is %s. List each year once, in rising order, and none before pathway.start."
              .formatted(years));
    }
    if (!study.flag("model.build_links")) {
      faults.add(
          "pathway needs links that are built and stay, not ones that are paid by their use. Set model.build_links: true.");
    }
    for (String key : List.of("pathway.changes", "pathway.co2_targets_t")) {
      study
          .at(key)
          .fieldNames()
          .forEachRemaining(
              year -> {
                if (years.stream().map(String::valueOf).noneMatch(year::equals)) {
                  faults.add(
                      "%s.%s is not among pathway.years, which are %s. Use one of them."
                          .formatted(key, year, years));
                }
              });
    }
    study
        .at("pathway.changes")
        .properties()
        .forEach(change -> checkKeys(change.getKey(), "", change.getValue(), faults));
    study.at("pathway.municipalities").properties().stream()
        .filter(place -> place.getValue().isEmpty())
        .forEach(
            place ->
                faults.add(
                    "pathway.municipalities.%s sets no limit. Give max_trench_km_per_year or budget_eur_per_year."
                        .formatted(place.getKey())));
  }

  /** Throws the faults of the values in the first year that has any. */
  static void checkYears(Study study) {
    for (int year : years(study)) {
      try {
        if (study.at("pathway.changes").has(Integer.toString(year))) {
          study.inYear(year);
        }
      } catch (InputException e) {
        throw new InputException(
            Lists.mapped(e.faults(), fault -> fault + " (In pathway.changes." + year + ".)"));
      }
    }
  }

  private static List<Integer> years(Study study) {
    return StreamSupport.stream(study.at("pathway.years").spliterator(), false)
        .map(JsonNode::asInt)
        .toList();
  }

  private static void checkKeys(String year, String path, JsonNode value, List<String> faults) {
    if (value.isObject()) {
      value
          .properties()
          .forEach(
              inner ->
                  checkKeys(
                      year,
                      (path.isEmpty() ? "" : path + ".") + inner.getKey(),
                      inner.getValue(),
                      faults));
    } else if (!CHANGEABLE.matcher(path).matches()) {
      faults.add(
          "pathway.changes.%s sets %s, which cannot change by year. %s"
              .formatted(
                  year,
                  path,
                  path.matches("policy.(co2_cap_t|budget_eur)")
                      ? "Use pathway.co2_targets_t or pathway.budget_eur_per_year."
                      : "Set it in the study; docs/pathway.md lists the keys that can."));
    }
  }
}
