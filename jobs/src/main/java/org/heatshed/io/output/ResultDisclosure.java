package org.heatshed.io.output;

import java.util.Set;
import java.util.regex.Pattern;
import org.heatshed.study.Study;

/**
 * What a result that is to be published leaves out. Its demand is pooled already, so these figures
 * would be a pool's mean; they are hidden because a reader would take them for a building's own.
 */
public record ResultDisclosure(int minBuildings) {
  public static final ResultDisclosure ALL = new ResultDisclosure(1);

  private static final Pattern HEAT_COLUMN =
      Pattern.compile("(?!loss_).*_(mwh|kw|kwh_m|mwh_ha)|velocity_ms|gradient_pa_m|building");
  private static final Pattern HEAT_IN_WORDS = Pattern.compile("[\\d.,]*\\d ?([kMGT]Wh|kW)");

  /** Two rows of these differ by single buildings. */
  private static final Set<String> BY_BUILDING = Set.of("pipes", "main_pipes", "unconnected");

  public static ResultDisclosure of(Study study) {
    return new ResultDisclosure((int) study.number("output.min_buildings"));
  }

  public boolean hides() {
    return minBuildings > 1;
  }

  /** A warning may quote the heat of a row as it was given. */
  public String redacted(String text) {
    return hides() ? HEAT_IN_WORDS.matcher(text).replaceAll("(withheld)") : text;
  }

  <T> ResultTable<T> applyTo(ResultTable<T> table) {
    if (!hides()) {
      return table;
    }
    int least = minBuildings;
    boolean all = BY_BUILDING.contains(table.name());
    ResultTable.Getter<T, ?> buildings =
        table.columns().stream()
            .filter(column -> column.name().equals("buildings"))
            .findFirst()
            .map(ResultTable.Column::getter)
            .orElse(null);
    return table.hiding(
        HEAT_COLUMN.asMatchPredicate(),
        row ->
            all
                || (buildings != null
                    && buildings.get(row) instanceof Number count
                    && count.doubleValue() < least));
  }
}
