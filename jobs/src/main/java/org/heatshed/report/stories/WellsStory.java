package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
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

/** The report of the wells command. */
public final class WellsStory {
  private static final int MOST_BARS = 30;
  private static final String DIFFERENCE = "cost_difference_eur_m2";
  private static final String GREEN = "#009e73";
  private static final String PINK = "#cc79a7";

  private WellsStory() {}

  public static Story of(Written result) {
    Layers layers = result.layers();
    List<Row> clusters = layers.rows("well_clusters");
    List<Row> best =
        clusters.stream()
            .sorted(Comparator.comparingDouble(row -> row.number(DIFFERENCE)))
            .limit(MOST_BARS)
            .toList();
    List<Column<Row>> figures =
        List.of(
            Column.of("heating"),
            Column.of(DIFFERENCE, "Central less individual"),
            Column.of("buildings"),
            Column.of("base_load_kw"),
            Column.of("heat_mwh"),
            Column.of("trench_m"),
            Column.of("investment_eur"));
    List<Column<Row>> columns = new ArrayList<>(List.of(Column.text("Cluster", WellsStory::title)));
    columns.addAll(figures);
    List<Listing> sheets =
        new ArrayList<>(
            List.of(
                Sheets.totals(result.summary()),
                Sheets.layer(
                    layers,
                    "well_clusters",
                    "Clusters",
                    "Each with its cheapest central supply, chosen or not."),
                StreetPipes.sheet(StreetPipes.bySize(layers))));
    sheets.addAll(Sheets.basis(result));
    MapLayer outlines =
        MapLayer.of(
            "well_clusters",
            "Clusters",
            clusters,
            List.of(
                Rule.of(
                    "Central heating pays",
                    Filter.is("heating", "central"),
                    Rule.Symbol.AREA,
                    Colours.HEAT),
                Rule.of(
                    "Individual heating is cheaper",
                    Filter.is("heating", "individual"),
                    Rule.Symbol.AREA,
                    Colours.GREY)),
            new Card(
                WellsStory::title,
                WellsStory::verdict,
                figures.subList(1, figures.size()),
                List.of()),
            MapLayer.Trait.SEARCHED);
    return new Story(
        lead(result),
        List.of(outlines, StreetPipes.layer(layers)),
        List.of(costs(best), heat(best)),
        List.of(
            Listing.ofPlaces(
                "Clusters", "Heat and the difference in cost are for a year.", clusters, columns)),
        sheets,
        List.of());
  }

  private static Lead lead(Written result) {
    Summary summary = result.summary();
    String clusters = Words.count(summary.list("well_clusters").size(), "cluster");
    double central = summary.number("central_clusters");
    return new Lead(
        summary.text("name"),
        "Geothermal wells",
        "Central heating pays in "
            + (central > 0 ? Unit.NUMBER.format(central) : "none")
            + " of "
            + clusters,
        "One well gives "
            + Unit.KW.format(summary.number("well_kw"))
            + ". Each cluster is sized so that the well serves its hot water, up to "
            + Unit.KW.format(summary.number("max_kw"))
            + ", without a heat pump. The map shows the pipes that each cluster would need, whether they pay or not.",
        List.of(
            new Lead.Fact(
                "Central heat",
                Unit.MWH.format(summary.number("district_heat_mwh")),
                "a year, "
                    + Words.percent(
                        summary.number("district_heat_mwh") / summary.number("heat_mwh"))
                    + " of the connectable heat"),
            new Lead.Fact(
                "Geothermal heat",
                Unit.MWH.format(summary.number("geothermal_mwh")),
                "a year from " + Words.count(summary.number("wells"), "well")),
            new Lead.Fact(
                "Investment",
                Unit.EUR.format(summary.number("investment_eur")),
                "in wells, plants and pipes"),
            new Lead.Fact(
                "Saving",
                Unit.EUR.format(summary.number("annual_saving_eur")),
                "a year against individual heating")),
        Caveats.of(summary, StreetPipes.caveats(result.layers())));
  }

  private static String title(Row cluster) {
    return "Cluster "
        + cluster.text("id")
        + (cluster.text("municipality").isEmpty() ? "" : ", " + cluster.text("municipality"));
  }

  private static String verdict(Row cluster) {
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

  private static Chart costs(List<Row> clusters) {
    return bars(
        "Yearly cost of central heating per m² of floor",
        "The clusters that gain most on individual heating come first; at most "
            + MOST_BARS
            + " are shown.",
        Unit.EUR_M2,
        clusters,
        row ->
            new Chart.Bar(
                title(row),
                List.of(
                    perM2(row, "Network", Colours.SLATE, "network_cost_eur"),
                    perM2(row, "Well", Colours.HEAT, "well_cost_eur"),
                    perM2(row, "Heat pump", GREEN, "heat_pump_cost_eur"),
                    perM2(row, "Boiler", Colours.GREY, "boiler_cost_eur"),
                    perM2(row, "Link", PINK, "link_cost_eur")),
                ""));
  }

  private static Chart heat(List<Row> clusters) {
    return bars(
        "Where the central heat would come from",
        "In a year, with what the pipes lose.",
        Unit.MWH,
        clusters,
        row ->
            new Chart.Bar(
                title(row),
                List.of(
                    new Chart.Part("Exchanger", Colours.HEAT, row.number("exchanger_mwh")),
                    new Chart.Part("Heat pump", GREEN, row.number("heat_pump_mwh")),
                    new Chart.Part("Boiler", Colours.GREY, row.number("boiler_mwh")),
                    new Chart.Part("Existing network", PINK, row.number("surplus_mwh"))),
                ""));
  }

  private static Chart bars(
      String title, String note, Unit unit, List<Row> rows, Function<Row, Chart.Bar> bar) {
    return new Chart(title, note, Chart.Bars.of(unit, rows.stream().map(bar).toList()));
  }

  private static Chart.Part perM2(Row cluster, String label, String colour, String column) {
    return new Chart.Part(label, colour, cluster.number(column) / cluster.number("floor_area_m2"));
  }
}
