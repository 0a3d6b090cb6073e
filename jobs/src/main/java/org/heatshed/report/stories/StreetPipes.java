package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.List;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Row;
import org.heatshed.report.page.Card;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Filter;
import org.heatshed.report.page.Listing;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.Rule;
import org.heatshed.text.Figures;

/** The layer of street pipes, and their quantities by size. */
final class StreetPipes {
  /** At about 100 bytes each. */
  private static final int MOST_DRAWN = 80_000;

  private static final String COLUMNS =
      "geom, kind, status, dn, length_m, peak_kw, buildings, investment_eur";
  private static final int[] LARGEST_DN = {32, 65, 125, 250};
  private static final String[] COLOURS = {"#6aa6cf", "#3d87bd", "#1f64a6", "#0f437f", "#071f45"};
  private static final double[] WIDTHS_PX = {0.9, 1.5, 2.3, 3.3, 4.6};

  private StreetPipes() {}

  /** A pipe carries no more than the one that feeds it, so the largest still form whole trees. */
  static MapLayer layer(Layers layers, MapLayer.Trait... traits) {
    List<Row> rows =
        layers.select(
            "pipes",
            COLUMNS,
            layers.count("pipes") > MOST_DRAWN
                ? "ORDER BY peak_kw DESC, fid LIMIT " + MOST_DRAWN
                : "");
    Filter inUse = Filter.above("dn", 0).and(Filter.above("peak_kw", 0));
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < COLOURS.length; i++) {
      Filter filter = i == 0 ? inUse : inUse.and(Filter.above("dn", LARGEST_DN[i - 1]));
      boolean last = i == LARGEST_DN.length;
      rules.add(
          Rule.of(
                  last ? "Over DN " + LARGEST_DN[i - 1] : "Up to DN " + LARGEST_DN[i],
                  last ? filter : filter.and(Filter.atMost("dn", LARGEST_DN[i])),
                  Rule.Symbol.LINE,
                  COLOURS[i])
              .sized(WIDTHS_PX[i]));
    }
    rules.add(
        Rule.of("Existing, not needed", Filter.is("status", "idle"), Rule.Symbol.LINE, Colours.GREY)
            .opened());
    Card card =
        new Card(
            row -> Column.labelOf(row.text("kind")) + " pipe",
            row ->
                switch (row.text("status")) {
                  case "existing" -> "It is there already.";
                  case "overloaded" -> "It is there already, and too small for this load.";
                  case "idle" -> "It is there already, and not needed.";
                  default -> "";
                },
            List.of(
                Column.of("dn"),
                Column.of("length_m"),
                Column.of("peak_kw", "Peak load"),
                Column.of("buildings", "Buildings served"),
                Column.of("investment_eur")),
            List.of());
    return MapLayer.of("pipes", "Street pipes", rows, rules, card, traits);
  }

  static List<String> caveats(Layers layers) {
    long count = layers.count("pipes");
    return count <= MOST_DRAWN
        ? List.of()
        : List.of(
            "The map draws the "
                + Figures.count(MOST_DRAWN)
                + " largest of "
                + Figures.count(count, "pipe")
                + "; results.gpkg has them all.");
  }

  /** For each DN in use: street_m, service_m and investment_eur. */
  static List<Row> bySize(Layers layers) {
    return layers.select(
        "pipes",
        "dn, TOTAL(length_m * (kind = 'street')) AS street_m, TOTAL(length_m * (kind = 'service')) AS service_m, TOTAL(investment_eur) AS investment_eur",
        "WHERE status <> 'idle' GROUP BY dn ORDER BY dn");
  }

  static Listing sheet(List<Row> bySize) {
    return Listing.of(
        "Pipes by size",
        "The trench and the investment for each nominal diameter.",
        bySize,
        Column.allOf(bySize));
  }
}
