package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Row;
import org.heatshed.report.data.Summary;
import org.heatshed.report.data.Written;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Listing;
import org.heatshed.report.page.Story;

/** The report of the assess command. */
public final class AssessStory {
  private AssessStory() {}

  public static Story of(Written result) {
    Summary summary = result.summary();
    Layers layers = result.layers();
    return new Story(
        AssessLead.of(result),
        AssessMap.of(layers),
        Stream.of(
                Optional.of(HeatCharts.funnel(summary)),
                HeatCharts.sankey(result),
                HeatCharts.curve(summary),
                HeatCharts.months(summary),
                ScenarioCharts.scenarios(summary),
                ScenarioCharts.tornado(summary))
            .flatMap(Optional::stream)
            .toList(),
        List.of(places(layers, "regions"), places(layers, "municipalities"), systems(layers)),
        AnnexSheets.of(result),
        AnnexSheets.unknown(summary));
  }

  /** Areas without a name have a row too, so that the column adds up to the total. */
  private static Listing places(Layers layers, String name) {
    List<Row> rows = Boundaries.named(layers, name).isEmpty() ? List.of() : layers.rows(name);
    List<Column<Row>> columns = new ArrayList<>();
    columns.add(
        Column.text("Name", row -> row.text("name").isEmpty() ? "(unnamed)" : row.text("name")));
    columns.add(Column.of("region"));
    columns.addAll(Boundaries.figures());
    return Listing.ofPlaces(
        Column.labelOf(name),
        "Heat a year.",
        rows.stream()
            .sorted(
                Comparator.<Row>comparingDouble(row -> -row.number("district_heat_mwh"))
                    .thenComparingDouble(row -> -row.number("total_heat_mwh")))
            .toList(),
        columns);
  }

  private static Listing systems(Layers layers) {
    return Listing.ofPlaces(
        "Systems",
        "A system is a set of clusters and sources that links join. Heat, savings and CO₂ are for a year.",
        layers.rows("systems"),
        List.of(
            Column.text("System", row -> (row.text("id") + " " + row.text("municipality")).strip()),
            Column.of("clusters"),
            Column.of("district_heat_mwh"),
            Column.text("Largest supply", AssessStory::largestSupply),
            Column.of("renewable_share", "Renewable and waste"),
            Column.of("link_m", "Links"),
            Column.of("cost_eur_mwh"),
            Column.of("annual_saving_eur", "Saving"),
            Column.of("co2_saved_t", "CO₂ avoided")));
  }

  private static String largestSupply(Row system) {
    return Supply.ALL.stream()
        .filter(supply -> system.number(supply.type() + "_mwh") > 0)
        .max(Comparator.comparingDouble(supply -> system.number(supply.type() + "_mwh")))
        .map(Supply::label)
        .orElse("");
  }
}
