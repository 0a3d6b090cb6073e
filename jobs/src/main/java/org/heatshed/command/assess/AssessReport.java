package org.heatshed.command.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heatshed.report.data.ResultFigure;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.data.ResultSummary;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.Chart;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.page.ReportContent;
import org.heatshed.report.page.ReportTable;
import org.heatshed.report.parts.BoundaryLayers;
import org.heatshed.report.parts.SupplyStyle;

/** The report of the assess command. */
final class AssessReport {
  private AssessReport() {}

  static ReportContent of(RunResult result) {
    ResultSummary summary = result.summary();
    ResultLayers layers = result.layers();
    Stream<Chart> charts =
        Stream.of(
                Optional.of(HeatCharts.funnel(summary)),
                HeatCharts.sankey(result),
                HeatCharts.curve(summary),
                HeatCharts.months(summary),
                ScenarioCharts.scenarios(summary),
                ScenarioCharts.tornado(summary))
            .flatMap(Optional::stream);
    Stream<ReportTable> tables =
        Stream.of(
            places(layers, "regions"),
            places(layers, "municipalities"),
            systems(layers),
            RangeWords.range(summary),
            RangeWords.assumptions(summary));
    return new ReportContent(
        AssessLead.of(result),
        AssessMap.of(layers),
        Stream.concat(PathwayCharts.of(layers).stream(), charts).toList(),
        Stream.concat(PathwaySheets.tables(layers).stream(), tables).toList(),
        AnnexSheets.of(result),
        AnnexSheets.unknown(summary));
  }

  /** Areas without a name have a row too, so that the column adds up to the total. */
  private static ReportTable places(ResultLayers layers, String name) {
    List<ResultRow> rows =
        BoundaryLayers.named(layers, name).isEmpty() ? List.of() : layers.rows(name);
    List<ReportColumn<ResultRow>> columns = new ArrayList<>();
    columns.add(
        ReportColumn.text(
            "Name", row -> row.text("name").isEmpty() ? "(unnamed)" : row.text("name")));
    if (!name.equals("regions")) {
      columns.add(ReportColumn.of("region"));
    }
    columns.addAll(BoundaryLayers.figures());
    return ReportTable.ofPlaces(
        ResultFigure.labelOf(name),
        "Heat a year.",
        rows.stream()
            .sorted(
                Comparator.<ResultRow>comparingDouble(row -> -row.number("district_heat_mwh"))
                    .thenComparingDouble(row -> -row.number("total_heat_mwh")))
            .toList(),
        columns);
  }

  static ReportTable systems(ResultLayers layers) {
    return ReportTable.ofPlaces(
        "Systems",
        "A system is a set of clusters and sources that links join. Heat, savings and CO₂ are for a year.",
        layers.rows("systems"),
        List.of(
            ReportColumn.text(
                "System", row -> (row.text("id") + " " + row.text("municipality")).strip()),
            ReportColumn.of("clusters"),
            ReportColumn.of("district_heat_mwh"),
            ReportColumn.text("Largest supply", AssessReport::largestSupply),
            ReportColumn.of("renewable_share"),
            ReportColumn.of("link_m"),
            ReportColumn.of("cost_eur_mwh"),
            ReportColumn.of("annual_saving_eur"),
            ReportColumn.of("co2_saved_t")));
  }

  private static String largestSupply(ResultRow system) {
    return SupplyStyle.ALL.stream()
        .filter(supply -> system.number(supply.type() + "_mwh") > 0)
        .max(Comparator.comparingDouble(supply -> system.number(supply.type() + "_mwh")))
        .map(SupplyStyle::label)
        .orElse("");
  }
}
