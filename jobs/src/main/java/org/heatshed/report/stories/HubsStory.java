package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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

/** The report of the hubs command: its three designs side by side. */
public final class HubsStory {
  private static final Map<String, String> TITLES =
      Map.of(
          "combined",
          "Combined clustering",
          "density_only",
          "Density only",
          "no_network",
          "No network");

  private HubsStory() {}

  public static Story of(Written result) {
    Summary summary = result.summary();
    Layers layers = result.layers();
    String cost = "Cost, " + summary.text("currency") + " a year";
    List<Summary> designs = summary.list("designs");
    List<Column<Row>> machines =
        List.of(
            Column.of("buildings"),
            Column.of("heat_mwh"),
            Column.of("boiler_kw"),
            Column.of("chp_kw", "CHP, electric"),
            new Column<>("PV, m²", Unit.NUMBER, row -> row.number("pv_m2")),
            new Column<>("Store, kWh", Unit.NUMBER, row -> row.number("store_kwh")),
            Column.of("annual_cost", cost));
    List<Listing> tables = new ArrayList<>();
    tables.add(
        Listing.of(
            "The three designs",
            "Costs are those of all heat and electricity.",
            designs,
            List.of(
                Column.text("Design", HubsStory::title),
                Column.figure("annual_cost", cost),
                Column.figure("clusters", "Clusters"),
                Column.figure("hubs", "Hubs"),
                Column.figure("links", "Links"),
                Column.figure("pipe_m", "Pipe"),
                Column.figure("co2_t", "CO₂"))));
    List<MapLayer> map = new ArrayList<>();
    for (Summary design : designs) {
      map.addAll(map(layers, design, machines));
      tables.add(
          Listing.ofPlaces(
              "Hubs: " + title(design).toLowerCase(Locale.ROOT),
              "A hub's cost is without its pipes.",
              rows(layers, "hubs", design),
              Stream.concat(Stream.of(Column.of("building", "In building")), machines.stream())
                  .toList()));
    }
    List<Listing> sheets = new ArrayList<>(List.of(Sheets.totals(summary), tables.get(0)));
    sheets.add(Sheets.layer(layers, "hubs", "Hubs", "Each hub of each design."));
    sheets.add(Sheets.layer(layers, "hub_clusters", "Clusters", "Each cluster of each design."));
    sheets.addAll(Sheets.basis(result));
    return new Story(lead(summary), map, charts(summary), tables, sheets, List.of());
  }

  private static Lead lead(Summary summary) {
    String currency = " " + summary.text("currency");
    double saving = summary.number("no_network_cost") - summary.number("annual_cost");
    Summary weights = summary.at("weights");
    Summary error = summary.at("load_duration_error");
    return new Lead(
        summary.text("name"),
        "Energy hubs",
        saving > 0.5
            ? "Networks would save " + Unit.NUMBER.format(saving) + currency + " a year"
            : "No network pays",
        String.format(
            Locale.ROOT,
            "Of %s that the search met, the best weighs density by %.2f, differing loads by %.2f and size by %.2f.",
            Words.count(summary.number("maps_solved"), "cluster map"),
            weights.number("alpha"),
            weights.number("beta"),
            weights.number("gamma")),
        summary.list("designs").stream()
            .map(
                design ->
                    new Lead.Fact(
                        title(design),
                        Unit.NUMBER.format(design.number("annual_cost")) + currency,
                        "a year, with " + Words.count(design.number("hubs"), "hub")))
            .toList(),
        Caveats.of(
            summary,
            List.of(
                "Typical days miss the load-duration curve by "
                    + Words.percent(error.number("heat"))
                    + " for heat and "
                    + Words.percent(error.number("electricity"))
                    + " for electricity.",
                "Buildings that share a hub also share its electricity, as if behind one meter.")));
  }

  private static List<Chart> charts(Summary summary) {
    List<Summary> designs = summary.list("designs");
    String unit = summary.text("currency") + " a year";
    return List.of(
        new Chart(
            "The cost of the three designs",
            unit + ". Energy is gas and imports, less exports.",
            Chart.Bars.of(
                Unit.NUMBER,
                designs.stream()
                    .map(
                        design ->
                            new Chart.Bar(
                                title(design),
                                List.of(
                                    new Chart.Part(
                                        "Machines", Colours.SLATE, design.number("machines_cost")),
                                    new Chart.Part(
                                        "Pipes", Colours.HEAT, design.number("pipes_cost")),
                                    new Chart.Part(
                                        "Energy", Colours.PALE, design.number("energy_cost"))),
                                ""))
                    .toList())),
        new Chart(
            "Saving against no network",
            unit + ".",
            Chart.Bars.of(
                Unit.NUMBER,
                designs.subList(0, 2).stream()
                    .map(
                        design ->
                            Chart.Bar.of(
                                title(design),
                                Colours.HEAT,
                                summary.number("no_network_cost") - design.number("annual_cost"),
                                ""))
                    .toList())));
  }

  private static List<MapLayer> map(Layers layers, Summary design, List<Column<Row>> machines) {
    Filter own = Filter.is("design", design.text("design"));
    MapLayer.Trait[] traits =
        design.text("design").equals("combined")
            ? new MapLayer.Trait[0]
            : new MapLayer.Trait[] {MapLayer.Trait.OFF};
    String title = title(design) + ": ";

    return List.of(
        MapLayer.of(
            "hub_clusters",
            title + "clusters",
            rows(layers, "hub_clusters", design),
            List.of(Rule.of("Cluster", own, Rule.Symbol.AREA, Colours.SLATE)),
            Card.of(
                row -> "Cluster " + row.text("id"),
                Stream.of("buildings", "spread_m", "homogeneity", "heat_mwh")
                    .map(Column::of)
                    .toList()),
            traits),
        MapLayer.of(
            "hub_pipes",
            title + "pipes",
            rows(layers, "hub_pipes", design),
            pipeRules(own),
            Card.of(row -> "Pipe", List.of(Column.of("length_m"))),
            traits),
        MapLayer.of(
            "hub_buildings",
            title + "buildings",
            rows(layers, "hub_buildings", design).stream()
                .filter(row -> !row.text("id").equals(row.text("hub")))
                .toList(),
            List.of(Rule.of("Served by another's hub", own, Rule.Symbol.SQUARE, Colours.PALE_HEAT)),
            Card.of(
                row -> "Building " + row.text("id"),
                List.of(Column.of("heat_mwh"), Column.of("hub", "Hub in"))),
            traits),
        MapLayer.of(
                "hubs",
                title + "hubs",
                rows(layers, "hubs", design),
                List.of(
                    Rule.of(
                        "With a CHP",
                        own.and(Filter.above("chp_kw", 0)),
                        Rule.Symbol.CIRCLE,
                        Colours.HEAT),
                    Rule.of(
                        "Boiler only",
                        own.and(Filter.atMost("chp_kw", 0)),
                        Rule.Symbol.DIAMOND,
                        Colours.SLATE)),
                Card.of(row -> "Hub in " + row.text("building"), machines),
                traits)
            .scaledBy("heat_mwh", "Heat a year", 12));
  }

  private static List<Rule> pipeRules(Filter own) {
    return List.of(
        Rule.of("In a street", own.and(Filter.is("kind", "street")), Rule.Symbol.LINE, Colours.HEAT)
            .sized(3),
        Rule.of(
                "To a building",
                own.and(Filter.is("kind", "service")),
                Rule.Symbol.LINE,
                Colours.HEAT)
            .sized(1.5),
        Rule.of(
                "Between clusters",
                own.and(Filter.is("kind", "link")),
                Rule.Symbol.LINE,
                Colours.COOL)
            .sized(3));
  }

  private static List<Row> rows(Layers layers, String name, Summary design) {
    return layers.rows(name).stream()
        .filter(row -> row.text("design").equals(design.text("design")))
        .toList();
  }

  private static String title(Summary design) {
    return Objects.requireNonNull(TITLES.get(design.text("design")));
  }
}
