package org.heatshed.command.wells;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heatshed.core.text.NumberText;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.data.ResultSummary;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.Chart;
import org.heatshed.report.page.FeatureCard;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.MapLayer.Trait;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.page.ReportContent;
import org.heatshed.report.page.ReportLead;
import org.heatshed.report.page.ReportLead.Fact;
import org.heatshed.report.page.ReportTable;
import org.heatshed.report.page.RowFilter;
import org.heatshed.report.page.StyleRule;
import org.heatshed.report.parts.CommonSheets;
import org.heatshed.report.parts.ReportColours;
import org.heatshed.report.parts.ReportWords;
import org.heatshed.report.parts.RunCaveats;
import org.heatshed.report.parts.StreetPipeLayer;

/** The report of the wells command. */
final class WellsReport {
  private static final int MAX_BARS = 30;
  private static final String DIFFERENCE = "cost_difference_eur_m2";
  private static final String GREEN = "#009e73";
  private static final String PINK = "#cc79a7";

  private WellsReport() {}

  static ReportContent of(RunResult result) {
    ResultLayers layers = result.layers();
    List<ResultRow> clusters = layers.rows("well_clusters");
    List<ResultRow> best =
        clusters.stream()
            .sorted(Comparator.comparingDouble(row -> row.number(DIFFERENCE)))
            .limit(MAX_BARS)
            .toList();
    List<ReportColumn<ResultRow>> figures =
        ReportColumn.all(
            "heating",
            DIFFERENCE,
            "buildings",
            "base_load_kw",
            "heat_mwh",
            "trench_m",
            "investment_eur");
    List<ReportColumn<ResultRow>> columns =
        ReportColumn.text("Cluster", WellsReport::title).before(figures);
    List<ReportTable> sheets =
        CommonSheets.around(
            result,
            CommonSheets.layer(
                layers,
                "well_clusters",
                "Clusters",
                "Each with its cheapest central supply, chosen or not."),
            StreetPipeLayer.sheet(StreetPipeLayer.bySize(layers)));
    MapLayer outlines =
        MapLayer.of(
            "well_clusters",
            "Clusters",
            clusters,
            List.of(
                StyleRule.area(
                    "Central heating pays", RowFilter.is("heating", "central"), ReportColours.HEAT),
                StyleRule.area(
                    "Individual heating is cheaper",
                    RowFilter.is("heating", "individual"),
                    ReportColours.GREY)),
            new FeatureCard(
                WellsReport::title,
                WellsReport::verdict,
                figures.subList(1, figures.size()),
                List.of()),
            Trait.SEARCHED);
    return new ReportContent(
        lead(result),
        Stream.concat(Stream.of(outlines), StreetPipeLayer.layers(layers).stream()).toList(),
        List.of(costs(best), heat(best)),
        List.of(
            ReportTable.ofPlaces(
                "Clusters", "Heat and the difference in cost are for a year.", clusters, columns)),
        sheets,
        List.of());
  }

  private static ReportLead lead(RunResult result) {
    ResultSummary summary = result.summary();
    String clusters = NumberText.count(summary.list("well_clusters").size(), "cluster");
    double central = summary.number("central_clusters");
    return new ReportLead(
        summary.text("name"),
        "Geothermal wells",
        "Central heating pays in %s of %s"
            .formatted(central > 0 ? FigureUnit.NUMBER.format(central) : "none", clusters),
        "One well gives "
            + summary.shown("well_kw")
            + ". Each cluster is sized so that the well serves its hot water, up to "
            + summary.shown("max_kw")
            + ", without a heat pump. The map shows the pipes that each cluster would need, whether they pay or not.",
        List.of(
            new Fact(
                "Central heat",
                summary.shown("district_heat_mwh"),
                "a year, %s of the connectable heat"
                    .formatted(
                        ReportWords.percent(
                            summary.number("district_heat_mwh") / summary.number("heat_mwh")))),
            new Fact(
                "Geothermal heat",
                summary.shown("geothermal_mwh"),
                "a year from " + summary.counted("wells", "well")),
            new Fact("Investment", summary.shown("investment_eur"), "in wells, plants and pipes"),
            new Fact(
                "Saving", summary.shown("annual_saving_eur"), "a year against individual heating")),
        RunCaveats.of(summary, StreetPipeLayer.caveats(result.layers())));
  }

  private static String title(ResultRow cluster) {
    return "Cluster "
        + cluster.text("id")
        + (cluster.text("municipality").isEmpty() ? "" : ", " + cluster.text("municipality"));
  }

  private static String verdict(ResultRow cluster) {
    return (cluster.text("heating").equals("central")
            ? "Central heating pays"
            : "Individual heating is cheaper")
        + (cluster.number("exchanger_mwh") + cluster.number("heat_pump_mwh") > 0
            ? "."
            : "; a well does not pay here.")
        + switch (cluster.text("fit")) {
          case "remainder" -> " It takes what the other clusters leave.";
          case "oversized" -> " Its base load is more than one well gives.";
          default -> "";
        };
  }

  private static Chart costs(List<ResultRow> clusters) {
    return bars(
        "Yearly cost of central heating per m² of floor",
        "The clusters that gain most on individual heating come first; at most %s are shown."
            .formatted(MAX_BARS),
        FigureUnit.EUR_M2,
        clusters,
        row ->
            new Chart.Bar(
                title(row),
                List.of(
                    perM2(row, "Network", ReportColours.SLATE, "network_cost_eur"),
                    perM2(row, "Well", ReportColours.HEAT, "well_cost_eur"),
                    perM2(row, "Heat pump", GREEN, "heat_pump_cost_eur"),
                    perM2(row, "Boiler", ReportColours.GREY, "boiler_cost_eur"),
                    perM2(row, "Link", PINK, "link_cost_eur")),
                ""));
  }

  private static Chart heat(List<ResultRow> clusters) {
    return bars(
        "Where the central heat would come from",
        "In a year, with what the pipes lose.",
        FigureUnit.MWH,
        clusters,
        row ->
            new Chart.Bar(
                title(row),
                List.of(
                    new Chart.Part("Exchanger", ReportColours.HEAT, row.number("exchanger_mwh")),
                    new Chart.Part("Heat pump", GREEN, row.number("heat_pump_mwh")),
                    new Chart.Part("Boiler", ReportColours.GREY, row.number("boiler_mwh")),
                    new Chart.Part("Existing network", PINK, row.number("surplus_mwh"))),
                ""));
  }

  private static Chart bars(
      String title,
      String note,
      FigureUnit unit,
      List<ResultRow> rows,
      Function<ResultRow, Chart.Bar> bar) {
    return Chart.bars(title, note, unit, rows.stream().map(bar).toList());
  }

  private static Chart.Part perM2(ResultRow cluster, String label, String colour, String column) {
    return new Chart.Part(label, colour, cluster.number(column) / cluster.number("floor_area_m2"));
  }
}
