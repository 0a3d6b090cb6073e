package org.heatshed.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NameText;

/** What the schema cannot say: rules that join several keys. */
public final class StudyRules {
  private static final List<String> TABLES =
      List.of(
          "areas",
          "buildings",
          "sources",
          "zones",
          "roads",
          "regions",
          "municipalities",
          "supply_points",
          "existing_pipes",
          "forbidden_streets",
          "surcharged_streets",
          "drilling_cost",
          "surplus_heat",
          "excluded_sites",
          "land_use",
          "metered");

  private StudyRules() {}

  static void check(Study study) {
    List<String> faults = new ArrayList<>();
    if (!study.has("inputs.areas") && !study.has("inputs.buildings")) {
      faults.add(
          "inputs names no heat demand. Add inputs.areas or inputs.buildings, each with a path.");
    }
    inOrder(
        study, "distribution.ground_temperature_c", "distribution.return_temperature_c", faults);
    inOrder(
        study, "distribution.return_temperature_c", "distribution.supply_temperature_c", faults);
    if (study.number("distribution.substation_min_eur_kw")
        > study.number("distribution.substation_max_eur_kw")) {
      inOrder(
          study,
          "distribution.substation_min_eur_kw",
          "distribution.substation_max_eur_kw",
          faults);
    }
    for (String kind : TABLES) {
      JsonNode given = study.at("inputs." + kind);
      for (int i = 0; given.isArray() && i < given.size(); i++) {
        columns(kind, "inputs." + kind + "[" + i + "]", given.get(i), faults);
      }
      if (given.isObject()) {
        columns(kind, "inputs." + kind, given, faults);
      }
    }

    ModelRules.check(study, faults);
    PathwayRules.check(study, faults);
    InputException.throwIfAny(
        faults.stream().map(fault -> Study.fileName(study.location()) + ": " + fault).toList());
    PathwayRules.checkYears(study);
    study.scenarios();
  }

  /** Adds a fault unless the value of one key is below that of another. */
  public static void inOrder(Study study, String lower, String higher, List<String> faults) {
    if (study.number(lower) >= study.number(higher)) {
      faults.add(
          "%s is %s, but must be below %s, which is %s. Change one of them."
              .formatted(lower, study.at(lower).asText(), higher, study.at(higher).asText()));
    }
  }

  private static void columns(String kind, String key, JsonNode input, List<String> faults) {
    if (input.has("layout")
        && !kind.equals(
            YamlParser.schema("layouts/" + input.get("layout").asText()).text("input"))) {
      faults.add(
          "%s.layout is '%s', which is not a layout for %s. Remove it, or move the file to its own input."
              .formatted(key, input.get("layout").asText(), kind));
    }
    for (String group : List.of("columns", "values")) {
      input
          .path(group)
          .fieldNames()
          .forEachRemaining(
              name -> {
                Set<String> known = SchemaKey.load("inputs/" + kind).keys().keySet();
                if (!known.contains(name)) {
                  faults.add(
                      "%s.%s.%s is not a column of %s; our name comes first. %s"
                          .formatted(key, group, name, kind, NameText.advice(name, known)));
                }
              });
    }
  }
}
