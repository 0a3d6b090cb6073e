package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Row;
import org.heatshed.report.data.Summary;
import org.heatshed.report.data.Written;
import org.heatshed.report.page.Card;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Filter;
import org.heatshed.report.page.Lead;
import org.heatshed.report.page.Listing;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.Rule;
import org.heatshed.report.page.Story;
import org.heatshed.report.page.Unit;

/** The report of the grow command. */
public final class GrowStory {
  private static final List<String> HEATERS =
      List.of("gas_boiler", "oil_boiler", "wood_boiler", "air_heat_pump", "ground_heat_pump");
  private static final List<String> HEATER_COLOURS =
      List.of(Colours.GREY, Colours.INK, "#009e73", "#56b4e9", Colours.COOL);

  private GrowStory() {}

  public static Story of(Written result) {
    Summary summary = result.summary();
    Layers layers = result.layers();
    List<Listing> tables =
        List.of(
            GrowCharts.table(summary),
            Listing.of(
                "Technologies",
                "What the energy system builds with the chosen grid. Output is for a year.",
                summary.list("technologies"),
                List.of(
                    Column.text("Technology", row -> GrowCharts.name(row.text("technology"))),
                    Column.text("Gives", row -> row.text("role").replace('_', ' ')),
                    Column.figure("capacity_mw", "Power"),
                    Column.figure("capacity_mwh", "Content"),
                    Column.figure("output_mwh", "Output"))));
    List<Listing> sheets = new ArrayList<>(List.of(Sheets.totals(summary)));
    sheets.addAll(tables);
    sheets.add(Sheets.layer(layers, "segments", "Segments", "Each street between two junctions."));
    sheets.add(
        Sheets.layer(layers, "grow_buildings", "Buildings", "Each building and how it is heated."));
    sheets.addAll(Sheets.basis(result));
    return new Story(
        lead(summary),
        List.of(buildings(layers), segments(layers), sweep(layers, false), sweep(layers, true)),
        GrowCharts.of(summary),
        tables,
        sheets,
        List.of());
  }

  private static Lead lead(Summary summary) {
    double mwh = summary.number("district_heat_mwh");
    double metres = summary.number("street_pipe_m");
    List<Lead.Fact> facts = new ArrayList<>();
    facts.add(
        new Lead.Fact(
            "Cost",
            Unit.EUR.format(summary.number("annual_cost_eur")),
            "a year, for all heat and electricity"));
    List<String> caveats =
        new ArrayList<>(
            List.of("The grid is priced along its streets; pipes to the buildings are not."));
    if (metres > 0) {
      facts.add(
          new Lead.Fact(
              "Grid cost",
              Unit.EUR_MWH.format(summary.number("grid_cost_eur_mwh")),
              "from an investment of " + Unit.EUR.format(summary.number("grid_investment_eur"))));
      facts.add(
          new Lead.Fact(
              "Saving",
              Unit.EUR.format(summary.number("annual_saving_eur")),
              "a year against no new grid"));
      facts.add(
          new Lead.Fact(
              "Gain over greedy growth",
              Unit.EUR.format(summary.number("improvement_eur")),
              "a year; the greedy grid has "
                  + Unit.METRES.format(summary.at("greedy").number("street_pipe_m"))));
      Summary least = summary.at("least_cost");
      if (least.number("annual_saving_eur") > summary.number("annual_saving_eur")) {
        caveats.add(
            "This is the largest grid that pays on average. Stopping at "
                + Unit.MWH.format(least.number("district_heat_mwh"))
                + " and "
                + Unit.METRES.format(least.number("street_pipe_m"))
                + " saves more: at least "
                + Unit.EUR.format(least.number("annual_saving_eur"))
                + " a year.");
      }
    }
    return new Lead(
        summary.text("name"),
        "A grid grown street by street",
        metres > 0
            ? Unit.METRES.format(metres)
                + " of new grid would bring district heat to "
                + Words.percent(mwh / summary.number("total_heat_mwh"))
                + " of the demand"
            : "No new grid pays",
        metres > 0
            ? Words.count(summary.number("buildings_connected"), "building")
                + " would take "
                + Unit.MWH.format(mwh)
                + " a year, of "
                + Unit.MWH.format(summary.number("total_heat_mwh"))
                + " in all."
            : "At each stage of growth the pipes cost more than their heat is worth.",
        facts,
        Caveats.of(summary, caveats));
  }

  private static MapLayer buildings(Layers layers) {
    List<Rule> rules = new ArrayList<>();
    rules.add(
        Rule.of(
                "District heat",
                Filter.above("district_heat_mwh", 0),
                Rule.Symbol.CIRCLE,
                Colours.PALE_HEAT)
            .sized(2));
    for (int i = 0; i < HEATERS.size(); i++) {
      Filter heated =
          Filter.atMost("district_heat_mwh", 0).and(Filter.is("heater", HEATERS.get(i)));
      rules.add(
          Rule.of(Column.labelOf(HEATERS.get(i)), heated, Rule.Symbol.SQUARE, HEATER_COLOURS.get(i))
              .sized(2));
    }
    return MapLayer.of(
        "grow_buildings",
        "Buildings",
        layers.rows("grow_buildings"),
        rules,
        Card.of(
            row -> "Building " + row.text("id"),
            Stream.of("use", "heat_mwh", "district_heat_mwh", "heater", "electricity_mwh")
                .map(Column::of)
                .toList()));
  }

  private static MapLayer segments(Layers layers) {
    Filter none = Filter.is("status", "none");
    return MapLayer.of(
        "segments",
        "Streets",
        layers.rows("segments").stream()
            .filter(row -> row.number("stage") > 0 || !row.text("status").equals("none"))
            .toList(),
        List.of(
            Rule.of(
                "No pipe", none.and(Filter.is("greedy", false)), Rule.Symbol.LINE, Colours.PALE),
            Rule.of(
                    "Only in the greedy grid",
                    none.and(Filter.is("greedy", true)),
                    Rule.Symbol.LINE,
                    Colours.SLATE)
                .opened(),
            Rule.of(
                    "Existing pipe",
                    Filter.is("status", "existing"),
                    Rule.Symbol.LINE,
                    Colours.COOL)
                .sized(3),
            Rule.of("New pipe", Filter.is("status", "new"), Rule.Symbol.LINE, Colours.HEAT)
                .sized(3)),
        Card.of(
            row -> "Segment " + row.text("id"),
            Stream.of("length_m", "heat_mwh", "stage", "grid_heat_mwh", "grid_cost_eur_mwh")
                .map(Column::of)
                .toList()));
  }

  /** Each grid holds the smaller ones, so the largest is drawn first and the others on top. */
  private static MapLayer sweep(Layers layers, boolean heatPump) {
    Filter own = Filter.is("varied", "gas_price").and(Filter.is("central_heat_pump", heatPump));
    List<Row> rows =
        layers.rows("sweep_grids").stream()
            .filter(own.test())
            .sorted(Comparator.comparingDouble(row -> -row.number("district_heat_mwh")))
            .toList();
    List<Rule> rules = new ArrayList<>();
    for (Row row : rows) {
      double gas = row.number("gas_eur_mwh");
      Filter priced =
          own.and(Filter.above("gas_eur_mwh", gas - 1e-6)).and(Filter.atMost("gas_eur_mwh", gas));
      rules.add(
          Rule.of(
                  "Gas at " + Unit.EUR_MWH.format(gas),
                  priced,
                  Rule.Symbol.LINE,
                  GrowCharts.colour(rules.size()))
              .sized(Math.max(2, 6 - rules.size())));
    }
    return MapLayer.of(
        "sweep_grids",
        "Grid by gas price, " + GrowCharts.supply(heatPump),
        rows,
        rules,
        Card.of(
            row -> "Gas at " + Unit.EUR_MWH.format(row.number("gas_eur_mwh")),
            List.of(Column.of("district_heat_mwh"))),
        MapLayer.Trait.OFF);
  }
}
