package org.heatshed.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Row;
import org.heatshed.report.page.Card;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Filter;
import org.heatshed.report.page.Listing;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.Rule;
import org.heatshed.report.stories.Colours;
import org.heatshed.report.stories.Supply;

/** The map's layers and the tables of the clusters and sources that changed. */
final class ChangeLayers {
  static final String CLUSTERS = "cluster_changes";
  static final String SOURCES = "source_changes";

  private static final List<Column<Row>> FIGURES =
      List.of(
          Column.of("before_mwh"),
          Column.of("after_mwh"),
          Column.of("change_mwh", "Difference"),
          Column.of("id_before"),
          Column.of("id_after"));

  private ChangeLayers() {}

  /**
   * What stayed as it was lies under what changed, so that the map has a shape without outlines.
   */
  static List<MapLayer> map(Layers layers) {
    List<Row> clusters = layers.rows(CLUSTERS);
    return List.of(
        MapLayer.of(
            CLUSTERS,
            "Unchanged clusters",
            clusters,
            List.of(
                rule("Connected in both", Change.Kind.SAME, Rule.Symbol.CIRCLE, Colours.GREY)
                    .sized(clusters.size() > 300 ? 2.5 : 5),
                rule("Connected in neither", Change.Kind.UNUSED, Rule.Symbol.CIRCLE, Colours.GREY)
                    .opened()
                    .sized(clusters.size() > 300 ? 1.8 : 5)),
            card("Cluster")),
        changed(CLUSTERS, "Clusters", clusters, Rule.Symbol.CIRCLE, "Cluster", 16),
        changed(SOURCES, "Sources", layers.rows(SOURCES), Rule.Symbol.TRIANGLE, "Source", 11));
  }

  static Listing table(Layers layers, String name, String noun, String note) {
    List<Column<Row>> columns =
        new ArrayList<>(
            List.of(
                Column.text(noun, row -> title(row, noun)),
                Column.text(
                    "Type",
                    row -> row.text("type").isEmpty() ? "" : Supply.of(row.text("type")).label()),
                Column.of("change")));
    columns.addAll(FIGURES);
    Set<String> none = Set.of(Change.Kind.SAME.label(), Change.Kind.UNUSED.label());
    return Listing.ofPlaces(
        noun + "s that changed",
        note,
        layers.rows(name).stream().filter(row -> !none.contains(row.text("change"))).toList(),
        columns);
  }

  private static MapLayer changed(
      String name,
      String title,
      List<Row> rows,
      Rule.Symbol symbol,
      String noun,
      double largestPx) {
    List<Rule> rules =
        List.of(
            rule("Gained", Change.Kind.GAINED, symbol, Colours.HEAT),
            rule("More heat", Change.Kind.MORE, symbol, Colours.PALE_HEAT),
            rule("Lost", Change.Kind.LOST, symbol, Colours.COOL),
            rule("Less heat", Change.Kind.LESS, symbol, Colours.PALE_COOL),
            rule("Merged or split", Change.Kind.REGROUPED, symbol, Colours.SLATE).opened());
    return MapLayer.of(name, title, rows, rules, card(noun), MapLayer.Trait.SEARCHED)
        .scaledBy("change_mwh", "Difference in heat", largestPx);
  }

  private static Rule rule(String label, Change.Kind kind, Rule.Symbol symbol, String colour) {
    return Rule.of(label, Filter.is("change", kind.label()), symbol, colour);
  }

  private static Card card(String noun) {
    return new Card(row -> title(row, noun), ChangeLayers::story, FIGURES, List.of());
  }

  private static String title(Row row, String noun) {
    String id = row.text("id_after").isEmpty() ? row.text("id_before") : row.text("id_after");
    return row.text("name").isEmpty() ? noun + " " + id : row.text("name");
  }

  private static String story(Row row) {
    return switch (Change.Kind.valueOf(row.text("change").toUpperCase(Locale.ROOT))) {
      case GAINED -> "Gained: in use only in the second run.";
      case LOST -> "Lost: in use only in the first run.";
      case REGROUPED -> "In the other run it seems to be part of a connected cluster nearby.";
      case MORE -> "In use in both runs, with more heat in the second.";
      case LESS -> "In use in both runs, with less heat in the second.";
      case SAME -> "In use in both runs, with the same heat to within 1%.";
      case UNUSED -> "In use in neither run.";
    };
  }
}
