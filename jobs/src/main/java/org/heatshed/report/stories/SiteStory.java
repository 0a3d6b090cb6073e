package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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

/** The report of the site command. */
public final class SiteStory {
  private static final String COVERAGE = "coverage_share";
  private static final int MOST_CANDIDATES = 20_000;

  private SiteStory() {}

  public static Story of(Written result) {
    Layers layers = result.layers();
    List<Summary> steps = result.summary().list("coverage");
    List<Column<Row>> figures =
        List.of(
            Column.of(COVERAGE, "Coverage"),
            Column.of("settlements", "Settlements served"),
            Column.of("heat_mwh"),
            Column.of("length_m", "Pipes between them"),
            Column.of("investment_eur"),
            Column.of("investment_eur_kw", "For each kW"),
            Column.of("co2_saved_t"));
    List<Column<Row>> columns = new ArrayList<>(List.of(Column.of("municipality")));
    columns.addAll(figures);
    List<Listing> sheets =
        new ArrayList<>(
            List.of(
                Sheets.totals(result.summary()),
                Sheets.layer(
                    layers, "sites", "Coverages", "The alternatives in each municipality."),
                Sheets.layer(layers, "settlements", "Settlements", "Each as a whole."),
                Sheets.layer(layers, "settlement_shares", "Shares", "What each coverage serves."),
                Sheets.layer(
                    layers, "site_pipes", "Pipes", "Between the plant and the settlements.")));
    sheets.addAll(Sheets.basis(result));
    return new Story(
        lead(result, steps),
        map(layers, figures),
        List.of(investment(steps), perKw(steps)),
        List.of(
            Listing.ofPlaces(
                "Coverages",
                "Each row is an alternative. Heat and CO₂ are for a year.",
                layers.rows("sites"),
                columns)),
        sheets,
        List.of());
  }

  private static Lead lead(Written result, List<Summary> steps) {
    Summary summary = result.summary();
    Summary most = steps.get(steps.size() - 1);
    Summary cheapest =
        Collections.min(
            steps, Comparator.comparingDouble(step -> step.number("investment_eur_kw")));
    return new Lead(
        summary.text("name"),
        "Geothermal plant siting",
        "Piping "
            + label(most)
            + " of the settlements' heat would take "
            + Unit.EUR.format(most.number("investment_eur")),
        Words.count(summary.number("settlements"), "settlement")
            + " use "
            + Unit.MWH.format(summary.number("heat_mwh"))
            + " a year. For each coverage, the plant stands on the best of "
            + Words.count(summary.number("candidate_sites"), "site")
            + ". The map shows the pipes for "
            + label(most)
            + "; its legend has the others.",
        List.of(
            new Lead.Fact(
                "Cheapest for each kW",
                Unit.EUR_KW.format(cheapest.number("investment_eur_kw")),
                "at a coverage of " + label(cheapest)),
            new Lead.Fact(
                "For each kW",
                Unit.EUR_KW.format(most.number("investment_eur_kw")),
                "at " + label(most)),
            new Lead.Fact(
                "Pipes between settlements",
                Unit.METRES.format(most.number("length_m")),
                "at " + label(most)),
            new Lead.Fact(
                "CO₂ saved",
                Unit.TONNES.format(most.number("co2_saved_t")),
                "a year at " + label(most))),
        Caveats.of(
            summary,
            List.of(
                "The investment is in pipes and substations. The wells and the plant are not priced, and the ground is taken to give the heat anywhere.")));
  }

  private static List<MapLayer> map(Layers layers, List<Column<Row>> figures) {
    List<MapLayer> map = new ArrayList<>();
    map.add(
        MapLayer.of(
            "settlement_districts",
            "Districts",
            layers.rows("settlement_districts"),
            List.of(
                Rule.of("Land nearest to a settlement", Filter.ALL, Rule.Symbol.AREA, Colours.GREY)
                    .opened()),
            Card.of(row -> "District of settlement " + row.text("settlement"), List.of())));
    map.add(
        MapLayer.of(
            "site_candidates",
            "Candidates",
            layers.select("site_candidates", "*", "LIMIT " + MOST_CANDIDATES),
            List.of(
                Rule.of("Candidate site", Filter.ALL, Rule.Symbol.SQUARE, Colours.GREY).sized(1.2)),
            Card.of(row -> "Candidate site", List.of())));
    List<Double> coverages =
        layers.rows("sites").stream().map(row -> row.number(COVERAGE)).distinct().sorted().toList();
    for (double coverage : coverages) {
      boolean last = coverage == coverages.get(coverages.size() - 1);
      String title = "Pipes for " + Unit.SHARE.format(coverage);
      map.add(
          MapLayer.of(
              last ? "site_pipes" : "site_pipes_" + coverages.indexOf(coverage),
              title,
              layers.rows("site_pipes").stream()
                  .filter(row -> row.number(COVERAGE) == coverage)
                  .toList(),
              List.of(
                  Rule.of(
                          title,
                          Filter.above(COVERAGE, coverage - 1e-9),
                          Rule.Symbol.LINE,
                          last ? Colours.COOL : Colours.INK)
                      .sized(2.5)),
              Card.of(
                  row -> "Pipe to settlement " + row.text("to_settlement"),
                  List.of(Column.of("length_m"), Column.of("heat_mwh"), Column.of("loss_mwh"))),
              last ? new MapLayer.Trait[0] : new MapLayer.Trait[] {MapLayer.Trait.OFF}));
    }
    map.add(
        MapLayer.of(
                "settlements",
                "Settlements",
                layers.rows("settlements"),
                List.of(Rule.of("Settlement", Filter.ALL, Rule.Symbol.CIRCLE, Colours.PALE_HEAT)),
                Card.of(
                    row -> ("Settlement " + row.text("id") + " " + row.text("name")).strip(),
                    List.of(
                        Column.of("heat_mwh"),
                        Column.of("investment_eur", "Pipes and substations inside"))),
                MapLayer.Trait.SEARCHED)
            .scaledBy("heat_mwh", "Heat a year", 18));
    map.add(
        MapLayer.of(
            "sites",
            "Plant",
            layers.rows("sites"),
            List.of(
                Rule.of("Best site for a coverage", Filter.ALL, Rule.Symbol.DIAMOND, Colours.HEAT)
                    .sized(6)),
            Card.of(row -> "Plant for " + Unit.SHARE.format(row.number(COVERAGE)), figures)));
    return map;
  }

  private static Chart investment(List<Summary> steps) {
    List<Chart.Bar> bars = new ArrayList<>();
    for (Summary step : steps) {
      List<Chart.Part> parts =
          List.of(
              new Chart.Part(
                  "Pipes inside settlements", Colours.SLATE, step.number("pipes_inside_eur")),
              new Chart.Part("Substations", Colours.GREY, step.number("substations_eur")),
              new Chart.Part("Pipes between them", Colours.COOL, step.number("pipes_between_eur")));
      bars.add(new Chart.Bar(label(step), parts, ""));
    }
    return new Chart(
        "Investment by coverage",
        "Without the wells and the plant.",
        Chart.Bars.of(Unit.EUR, bars));
  }

  private static Chart perKw(List<Summary> steps) {
    return new Chart(
        "Investment for each kW of peak load",
        "Weinand et al. (2019) find €500 to €1,900 in four German municipalities.",
        Chart.Bars.of(
            Unit.EUR_KW,
            steps.stream()
                .map(
                    step ->
                        Chart.Bar.of(
                            label(step), Colours.HEAT, step.number("investment_eur_kw"), ""))
                .toList()));
  }

  private static String label(Summary step) {
    return Unit.SHARE.format(step.number("share"));
  }
}
