package org.heatshed.command.network;

import static org.heatshed.report.parts.ReportColours.COOL;
import static org.heatshed.report.parts.ReportColours.GREY;
import static org.heatshed.report.parts.ReportColours.HEAT;
import static org.heatshed.report.parts.ReportColours.PALE_COOL;
import static org.heatshed.report.parts.ReportColours.SLATE;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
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
import org.heatshed.report.parts.ReportWords;
import org.heatshed.report.parts.RunCaveats;
import org.heatshed.report.parts.StreetPipeLayer;

/** The report of the network command. */
final class NetworkReport {
  private static final int MAX_UNCONNECTED = 30_000;

  private NetworkReport() {}

  static ReportContent of(RunResult result) {
    ResultLayers layers = result.layers();
    List<ResultRow> bySize = StreetPipeLayer.bySize(layers);
    List<ResultRow> networks = layers.rows("networks");
    List<ResultRow> unconnected =
        layers.select("unconnected", "*", "ORDER BY heat_mwh DESC, fid LIMIT " + MAX_UNCONNECTED);
    List<ReportColumn<ResultRow>> figures =
        ReportColumn.all(
            "buildings",
            "heat_mwh",
            "peak_kw",
            "street_pipe_m",
            "service_pipe_m",
            "loss_mwh",
            "pressure_drop_kpa",
            "max_pressure_kpa",
            "min_supply_temperature_c",
            "annual_cost_eur");
    List<ReportColumn<ResultRow>> columns =
        ReportColumn.text("Network", NetworkReport::title).before(figures);
    List<ReportTable> sheets =
        CommonSheets.around(
            result,
            CommonSheets.layer(layers, "networks", "Networks", "Each network of pipes."),
            CommonSheets.layer(layers, "supply_points", "Supply points", "What each gives."),
            StreetPipeLayer.sheet(bySize),
            ReportTable.of(
                "Not connected",
                "Buildings with heat and no pipe, the largest first.",
                unconnected,
                ReportColumn.allOf(unconnected)));
    List<MapLayer> map = new ArrayList<>(StreetPipeLayer.layers(layers));
    map.add(unconnected(unconnected));
    map.add(plants(layers.rows("supply_points")));
    map.add(
        MapLayer.of(
                "networks",
                "Networks",
                networks,
                StyleRule.circle("Where a network is fed", RowFilter.ALL, HEAT),
                FeatureCard.of(NetworkReport::title, figures),
                Trait.SEARCHED)
            .scaledBy("heat_mwh", "Heat a year", 10));
    return new ReportContent(
        lead(result),
        map,
        bySize.isEmpty()
            ? List.of()
            : List.of(trench(bySize), investment(bySize), PressureChart.of(result, networks)),
        List.of(
            ReportTable.ofPlaces(
                "Networks",
                "Heat and losses are for a year; the cost is without the heat.",
                networks,
                columns)),
        sheets,
        List.of());
  }

  private static ReportLead lead(RunResult result) {
    ResultSummary summary = result.summary();
    List<String> caveats = new ArrayList<>(StreetPipeLayer.caveats(result.layers()));
    if (summary.number("buildings_unconnected") > 0) {
      caveats.add(leftOut(summary));
    }
    String headline = "No building is connected";
    String paragraph = "A click on a building in the map tells why.";
    List<Fact> facts = List.of();
    if (summary.number("district_heat_mwh") > 0) {
      String trench =
          FigureUnit.METRES.format(
              summary.number("street_pipe_m") + summary.number("service_pipe_m"));
      headline =
          trench + " of pipe would connect " + summary.counted("buildings_connected", "building");
      paragraph =
          "They take %s a year from %s, with %s of trench in streets and %s between streets and buildings."
              .formatted(
                  summary.shown("district_heat_mwh"),
                  summary.counted("networks", "network"),
                  summary.shown("street_pipe_m"),
                  summary.shown("service_pipe_m"));
      facts = facts(summary, result.setting("network.heat_cost_eur_mwh"));
    }
    return new ReportLead(
        summary.text("name"),
        "Street-level network",
        headline,
        paragraph,
        facts,
        RunCaveats.of(summary, caveats));
  }

  private static String leftOut(ResultSummary summary) {
    StringJoiner reasons = new StringJoiner("; ", " (", ").");
    ResultSummary counts = summary.at("unconnected_reasons");
    counts
        .figures()
        .keySet()
        .forEach(key -> reasons.add(key.replace('_', ' ') + ": " + counts.shown(key)));
    String shown =
        " The map and the workbook have the " + NumberText.count(MAX_UNCONNECTED) + " largest.";
    boolean cut = summary.number("buildings_unconnected") > MAX_UNCONNECTED;
    return "Not connected: "
        + summary.counted("buildings_unconnected", "building")
        + reasons
        + (cut ? shown : "");
  }

  private static List<Fact> facts(ResultSummary summary, String heatEurMwh) {
    double mwh = summary.number("district_heat_mwh");
    double savingEur = summary.number("annual_saving_eur");
    String cost = FigureUnit.EUR_MWH.format(summary.number("annual_cost_eur") / mwh);
    String lost = ReportWords.percent(1 - mwh / (mwh + summary.number("loss_mwh")));
    String against = "a year against individual heating, with heat at €" + heatEurMwh + "/MWh";
    return List.of(
        new Fact("Investment", summary.shown("investment_eur"), "in pipes and substations"),
        new Fact("Cost of distribution", cost, "without the heat itself"),
        new Fact(
            savingEur >= 0 ? "Saving" : "Extra cost",
            FigureUnit.EUR.format(Math.abs(savingEur)),
            against),
        new Fact(
            "Heat lost", lost, "of what is fed in; the peak load is " + summary.shown("peak_kw")));
  }

  private static String title(ResultRow network) {
    return "Network "
        + network.text("id")
        + (network.text("supply_point").isEmpty() ? "" : ", " + network.text("supply_point"));
  }

  private static MapLayer unconnected(List<ResultRow> rows) {
    return MapLayer.of(
        "unconnected",
        "Left out",
        rows,
        StyleRule.of("Not connected", RowFilter.ALL, StyleRule.Symbol.SQUARE, GREY).sized(2),
        new FeatureCard(
            row -> "Building " + row.text("id"),
            row -> "Not connected: " + row.text("reason").replace('_', ' ') + ".",
            ReportColumn.all("heat_mwh", "street_m"),
            List.of()));
  }

  private static MapLayer plants(List<ResultRow> rows) {
    return MapLayer.of(
        "supply_points",
        "Supply points",
        rows,
        List.of(
            StyleRule.of("In use", RowFilter.is("used", true), StyleRule.Symbol.DIAMOND, HEAT)
                .sized(6),
            StyleRule.of("Not used", RowFilter.is("used", false), StyleRule.Symbol.DIAMOND, GREY)
                .sized(6)
                .opened()),
        FeatureCard.of(
            row -> "Supply point " + row.text("id"),
            ReportColumn.all("capacity_kw", "peak_kw", "heat_mwh", "investment_eur")),
        Trait.SEARCHED);
  }

  private static Chart trench(List<ResultRow> bySize) {
    return Chart.bars(
        "Trench by pipe size",
        "Each trench holds a supply and a return pipe. DN is the nominal diameter in millimetres.",
        FigureUnit.METRES,
        bySize.stream().map(NetworkReport::trenchOfSize).toList());
  }

  private static Chart.Bar trenchOfSize(ResultRow size) {
    Chart.Part street = new Chart.Part("In streets", COOL, size.number("street_m"));
    Chart.Part service = new Chart.Part("To buildings", PALE_COOL, size.number("service_m"));
    return new Chart.Bar("DN " + size.text("dn"), List.of(street, service), "");
  }

  private static Chart investment(List<ResultRow> bySize) {
    return Chart.bars(
        "Investment by pipe size",
        "Pipes and trenches, without substations. Existing pipes cost nothing.",
        FigureUnit.EUR,
        bySize.stream()
            .map(
                row ->
                    Chart.Bar.of("DN " + row.text("dn"), SLATE, row.number("investment_eur"), ""))
            .toList());
  }
}
