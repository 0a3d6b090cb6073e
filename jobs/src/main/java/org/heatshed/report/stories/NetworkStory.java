package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Row;
import org.heatshed.report.data.Summary;
import org.heatshed.report.data.Written;
import org.heatshed.report.page.Card;
import org.heatshed.report.page.Chart;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Filter;
import org.heatshed.report.page.Lead;
import org.heatshed.report.page.Listing;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.Rule;
import org.heatshed.report.page.Story;
import org.heatshed.report.page.Unit;
import org.heatshed.text.Figures;

/** The report of the network command. */
public final class NetworkStory {
  private static final int MOST_UNCONNECTED = 30_000;

  private NetworkStory() {}

  public static Story of(Written result) {
    Layers layers = result.layers();
    List<Row> bySize = StreetPipes.bySize(layers);
    List<Row> networks = layers.rows("networks");
    List<Row> unconnected =
        layers.select("unconnected", "*", "ORDER BY heat_mwh DESC, fid LIMIT " + MOST_UNCONNECTED);
    List<Column<Row>> figures =
        List.of(
            Column.of("buildings"),
            Column.of("heat_mwh"),
            Column.of("peak_kw", "Peak load"),
            Column.of("street_pipe_m"),
            Column.of("service_pipe_m"),
            Column.of("loss_mwh"),
            Column.of("pressure_drop_kpa"),
            Column.of("annual_cost_eur", "Cost a year"));
    List<Column<Row>> columns =
        new ArrayList<>(List.of(Column.text("Network", NetworkStory::title)));
    columns.addAll(figures);
    List<Listing> sheets =
        new ArrayList<>(
            List.of(
                Sheets.totals(result.summary()),
                Sheets.layer(layers, "networks", "Networks", "Each tree of pipes."),
                StreetPipes.sheet(bySize),
                Listing.of(
                    "Not connected",
                    "Buildings with heat and no pipe, the largest first.",
                    unconnected,
                    Column.allOf(unconnected))));
    sheets.addAll(Sheets.basis(result));
    return new Story(
        lead(result),
        List.of(
            unconnected(unconnected),
            StreetPipes.layer(layers),
            MapLayer.of(
                    "networks",
                    "Supply points",
                    networks,
                    List.of(
                        Rule.of(
                            "Where a network is fed",
                            Filter.ALL,
                            Rule.Symbol.CIRCLE,
                            Colours.HEAT)),
                    Card.of(NetworkStory::title, figures),
                    MapLayer.Trait.SEARCHED)
                .scaledBy("heat_mwh", "Heat a year", 10)),
        bySize.isEmpty() ? List.of() : List.of(trench(bySize), investment(bySize)),
        List.of(
            Listing.ofPlaces(
                "Networks",
                "Heat and losses are for a year; the cost is without the heat.",
                networks,
                columns)),
        sheets,
        List.of());
  }

  private static Lead lead(Written result) {
    Summary summary = result.summary();
    double trenchM = summary.number("street_pipe_m") + summary.number("service_pipe_m");
    double mwh = summary.number("district_heat_mwh");
    double savingEur = summary.number("annual_saving_eur");
    double leftOut = summary.number("buildings_unconnected");
    List<String> caveats = new ArrayList<>(StreetPipes.caveats(result.layers()));
    if (leftOut > 0) {
      caveats.add(
          "Not connected: "
              + Words.count(leftOut, "building")
              + " ("
              + summary.at("unconnected_reasons").figures().entrySet().stream()
                  .map(
                      reason ->
                          reason.getKey().replace('_', ' ')
                              + ": "
                              + Unit.NUMBER.format(reason.getValue()))
                  .collect(Collectors.joining("; "))
              + (leftOut > MOST_UNCONNECTED
                  ? "). The map and the workbook have the "
                      + Figures.count(MOST_UNCONNECTED)
                      + " largest."
                  : ")."));
    }
    return new Lead(
        summary.text("name"),
        "Street-level network",
        mwh > 0
            ? Unit.METRES.format(trenchM)
                + " of pipe would connect "
                + Words.count(summary.number("buildings_connected"), "building")
            : "No building is connected",
        mwh > 0
            ? "They take "
                + Unit.MWH.format(mwh)
                + " a year from "
                + Words.count(summary.number("networks"), "network")
                + ", with "
                + Unit.METRES.format(summary.number("street_pipe_m"))
                + " of trench in streets and "
                + Unit.METRES.format(summary.number("service_pipe_m"))
                + " between streets and buildings."
            : "A click on a building in the map tells why.",
        mwh > 0
            ? List.of(
                new Lead.Fact(
                    "Investment",
                    Unit.EUR.format(summary.number("investment_eur")),
                    "in pipes and substations"),
                new Lead.Fact(
                    "Cost of distribution",
                    Unit.EUR_MWH.format(summary.number("annual_cost_eur") / mwh),
                    "without the heat itself"),
                new Lead.Fact(
                    savingEur >= 0 ? "Saving" : "Extra cost",
                    Unit.EUR.format(Math.abs(savingEur)),
                    "a year against individual heating, with heat at €"
                        + result.setting("network.heat_cost_eur_mwh")
                        + "/MWh"),
                new Lead.Fact(
                    "Heat lost",
                    Words.percent(summary.number("loss_mwh") / (mwh + summary.number("loss_mwh"))),
                    "of what is fed in; the peak load is "
                        + Unit.KW.format(summary.number("peak_kw"))))
            : List.of(),
        Caveats.of(summary, caveats));
  }

  private static String title(Row network) {
    return "Network "
        + network.text("id")
        + (network.text("supply_point").isEmpty() ? "" : ", " + network.text("supply_point"));
  }

  private static MapLayer unconnected(List<Row> rows) {
    return MapLayer.of(
        "unconnected",
        "Buildings",
        rows,
        List.of(Rule.of("Not connected", Filter.ALL, Rule.Symbol.SQUARE, Colours.GREY).sized(2)),
        new Card(
            row -> "Building " + row.text("id"),
            row -> "Not connected: " + row.text("reason").replace('_', ' ') + ".",
            List.of(Column.of("heat_mwh"), Column.of("street_m", "To the nearest street")),
            List.of()));
  }

  private static Chart trench(List<Row> bySize) {
    return new Chart(
        "Trench by pipe size",
        "Each trench holds a supply and a return pipe. DN is the nominal diameter in millimetres.",
        Chart.Bars.of(
            Unit.METRES,
            bySize.stream()
                .map(
                    row ->
                        new Chart.Bar(
                            "DN " + row.text("dn"),
                            List.of(
                                new Chart.Part("In streets", Colours.COOL, row.number("street_m")),
                                new Chart.Part(
                                    "To buildings", Colours.PALE_COOL, row.number("service_m"))),
                            ""))
                .toList()));
  }

  private static Chart investment(List<Row> bySize) {
    return new Chart(
        "Investment by pipe size",
        "Pipes and trenches, without substations. Existing pipes cost nothing.",
        Chart.Bars.of(
            Unit.EUR,
            bySize.stream()
                .map(
                    row ->
                        Chart.Bar.of(
                            "DN " + row.text("dn"),
                            Colours.SLATE,
                            row.number("investment_eur"),
                            ""))
                .toList()));
  }
}
