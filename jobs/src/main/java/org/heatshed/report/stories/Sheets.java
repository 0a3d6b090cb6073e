package org.heatshed.report.stories;

import java.util.List;
import java.util.Map;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Row;
import org.heatshed.report.data.Summary;
import org.heatshed.report.data.Written;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Listing;
import org.heatshed.report.page.Unit;

/** The sheets that any run's workbook has. */
final class Sheets {
  private Sheets() {}

  static Listing layer(Layers layers, String name, String title, String note) {
    List<Row> rows = layers.rows(name);
    return Listing.of(title, note, rows, Column.allOf(rows));
  }

  static Listing totals(Summary summary) {
    return Listing.of(
        "Totals",
        "The figures of summary.json. All but investments and present values are for a year.",
        List.copyOf(summary.figures().entrySet()),
        List.of(
            Column.text("Figure", entry -> Column.labelOf(entry.getKey())),
            new Column<>("Value", Unit.NUMBER, Map.Entry::getValue),
            Column.text("Unit", entry -> Unit.of(entry.getKey()).symbol())));
  }

  /** The inputs and the settings on which the figures rest. */
  static List<Listing> basis(Written result) {
    return List.of(
        Listing.of(
            "Inputs",
            "The data that was read.",
            result.summary().list("inputs"),
            List.of(
                Column.text("Input", input -> input.text("key")),
                Column.text("Files", input -> String.join(", ", input.texts("files"))),
                Column.figure("rows", "Rows"),
                Column.figure("kept", "Rows kept"),
                Column.figure("heat_mwh", "Heat"),
                Column.figure("estimated_heat_mwh", "Of which estimated"))),
        Listing.of(
            "Assumptions",
            "Every setting of the run.",
            result.settings().entrySet().stream()
                .filter(entry -> !entry.getKey().endsWith("path"))
                .toList(),
            List.of(
                Column.text("Setting", Map.Entry::getKey),
                Column.text("Value", Map.Entry::getValue))));
  }
}
