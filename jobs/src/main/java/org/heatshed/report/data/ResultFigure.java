package org.heatshed.report.data;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.heatshed.study.SchemaKey;
import org.jspecify.annotations.Nullable;

/**
 * A column of a result table or a key of a summary, as data-schemas/ declares it. Its unit follows
 * from the end of its key, and so does its label unless one is declared.
 */
public record ResultFigure(String key, String label, FigureUnit unit) {
  private static final Set<String> IDS =
      Set.of(
          "id",
          "node",
          "from_node",
          "to_node",
          "system",
          "cluster",
          "network",
          "upstream",
          "year",
          "from_year");

  static ResultFigure of(String key, @Nullable SchemaKey declared) {
    String label = declared == null ? "" : declared.text("label");
    return new ResultFigure(
        key,
        label.isEmpty() ? labelOf(key) : label,
        IDS.contains(key) ? FigureUnit.TEXT : FigureUnit.of(key));
  }

  /** Such as "Supply: gas CHP" for supply_mwh.gas_chp. */
  public static String labelOf(String name) {
    String words =
        Arrays.stream(name.split("\\.", -1))
            .map(part -> FigureUnit.of(part).withoutSuffix(part))
            .collect(Collectors.joining(": "))
            .replace('_', ' ')
            .replace("co2", "CO₂")
            .replaceFirst("\\blink$", "link length")
            .replaceAll("\\bchp\\b", "CHP")
            .replaceAll("\\bdn\\b", "DN");
    return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
