package org.heatshed.report.parts;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.data.ResultSummary;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.page.ReportTable;

/** The sheets that any run's workbook has. */
public final class CommonSheets {
  private CommonSheets() {}

  public static ReportTable layer(ResultLayers layers, String name, String title, String note) {
    List<ResultRow> rows = layers.rows(name);
    return ReportTable.of(title, note, rows, ReportColumn.allOf(rows));
  }

  private static ReportTable totals(ResultSummary summary) {
    return ReportTable.of(
        "Totals",
        "The figures of summary.json. All but investments and present values are for a year.",
        List.copyOf(summary.figures().entrySet()),
        List.of(
            ReportColumn.text("Figure", entry -> summary.figure(entry.getKey()).label()),
            new ReportColumn<>("Value", FigureUnit.NUMBER, Map.Entry::getValue),
            ReportColumn.text("Unit", entry -> FigureUnit.of(entry.getKey()).symbol())));
  }

  /** A command's own sheets, between the totals and what they rest on. */
  public static List<ReportTable> around(RunResult result, ReportTable... own) {
    return Stream.of(List.of(totals(result.summary())), List.of(own), basis(result))
        .flatMap(List::stream)
        .toList();
  }

  /** The inputs and the settings. */
  public static List<ReportTable> basis(RunResult result) {
    return List.of(
        ReportTable.of(
            "Inputs",
            "The data that was read.",
            result.summary().list("inputs"),
            List.of(
                ReportColumn.text("Input", input -> input.text("key")),
                ReportColumn.text("Files", input -> String.join(", ", input.texts("files"))),
                ReportColumn.of("rows"),
                ReportColumn.of("kept"),
                ReportColumn.of("heat_mwh"),
                ReportColumn.of("estimated_heat_mwh"))),
        ReportTable.of(
            "Assumptions",
            "Every setting of the run.",
            result.settings().entrySet().stream()
                .filter(entry -> !entry.getKey().endsWith("path"))
                .toList(),
            List.of(
                ReportColumn.text("Setting", Map.Entry::getKey),
                ReportColumn.text("Value", Map.Entry::getValue))));
  }
}
