package org.heatshed.report.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heatshed.core.text.NumberText;
import org.heatshed.report.data.ResultFigure;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.page.FeatureCard;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.MapLayer.Trait;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.page.ReportTable;
import org.heatshed.report.page.RowFilter;
import org.heatshed.report.page.StyleRule;

/** The layer of street pipes, and their quantities by size. */
public final class StreetPipeLayer {
  /** At about 100 bytes each. */
  public static final int MAX_DRAWN = 80_000;

  private static final String COLUMNS =
      "geom, kind, status, dn, length_m, peak_kw, ROUND(spare_kw) AS spare_kw, buildings, investment_eur, ROUND(supply_pressure_kpa) AS supply_pressure_kpa, ROUND(summer_supply_temperature_c, 1) AS summer_supply_temperature_c";
  private static final int[] LARGEST_DN = {32, 65, 125, 250};
  private static final String[] COLOURS = {"#6aa6cf", "#3d87bd", "#1f64a6", "#0f437f", "#071f45"};
  private static final double[] WIDTHS_PX = {0.9, 1.5, 2.3, 3.3, 4.6};

  private static final StyleRule IDLE =
      StyleRule.line("Existing, not needed", RowFilter.is("status", "idle"), ReportColours.GREY)
          .opened();

  private StreetPipeLayer() {}

  /** The layer with the pipes, which in a large study has only the largest. */
  public static String name(ResultLayers layers) {
    return layers.names().contains("main_pipes") ? "main_pipes" : "pipes";
  }

  /** The streets and buildings, the pipes over them, and their boosters. */
  public static List<MapLayer> layers(ResultLayers layers, Trait... traits) {
    Trait[] under =
        Stream.concat(Stream.of(traits), Stream.of(Trait.BACKGROUND, Trait.SILENT))
            .toArray(Trait[]::new);
    FeatureCard none = FeatureCard.of(row -> "", List.of());
    return List.of(
        MapLayer.of(
            "map_streets",
            "Streets",
            layers.rows("map_streets"),
            StyleRule.line("Street", RowFilter.ALL, "#d3cfc6").sized(2.4),
            none,
            under),
        MapLayer.of(
            "map_buildings",
            "Buildings",
            layers.rows("map_buildings"),
            StyleRule.area("Heated building", RowFilter.ALL, "#a8a297").sized(0.5),
            none,
            under),
        layer(layers, traits),
        MapLayer.of(
            "boosters",
            "Boosters",
            layers.rows("boosters"),
            StyleRule.of(
                    "Booster station", RowFilter.ALL, StyleRule.Symbol.TRIANGLE, ReportColours.INK)
                .sized(5),
            FeatureCard.of(
                row -> "Booster in network " + row.text("network"),
                ReportColumn.all("peak_kw", "supply_pressure_kpa", "power_kw", "investment_eur")),
            traits));
  }

  /** A pipe carries no more than the one that feeds it, so the largest still form whole trees. */
  static MapLayer layer(ResultLayers layers, Trait... traits) {
    List<ResultRow> rows =
        layers.select(
            name(layers),
            COLUMNS,
            layers.count("pipes") > MAX_DRAWN
                ? "ORDER BY peak_kw DESC, dn DESC, fid LIMIT " + MAX_DRAWN
                : "");
    RowFilter inUse = RowFilter.above("dn", 0).and(RowFilter.isNot("status", "idle"));
    List<StyleRule> rules = new ArrayList<>();
    for (int i = 0; i < COLOURS.length; i++) {
      RowFilter filter = i == 0 ? inUse : inUse.and(RowFilter.above("dn", LARGEST_DN[i - 1]));
      boolean last = i == LARGEST_DN.length;
      rules.add(
          StyleRule.line(
                  last ? "Over DN " + LARGEST_DN[i - 1] : "Up to DN " + LARGEST_DN[i],
                  last ? filter : filter.and(RowFilter.atMost("dn", LARGEST_DN[i])),
                  COLOURS[i])
              .sized(WIDTHS_PX[i]));
    }
    rules.add(IDLE);
    FeatureCard card =
        new FeatureCard(
            row -> ResultFigure.labelOf(row.text("kind")) + " pipe",
            row ->
                switch (row.text("status")) {
                  case "existing" -> "It is there already.";
                  case "overloaded" -> "It is there already, and too small for this load.";
                  case "reinforced" ->
                      "It replaces a pipe that is too small for the new customers.";
                  case "idle" -> "It is there already, and not needed.";
                  default -> "";
                },
            ReportColumn.all(
                "dn",
                "length_m",
                "peak_kw",
                "spare_kw",
                "buildings",
                "investment_eur",
                "supply_pressure_kpa",
                "summer_supply_temperature_c"),
            List.of());
    return MapLayer.of(name(layers), "Street pipes", rows, rules, card, traits)
        .orColouredBy("Size", PipeColourings.of(rows, IDLE));
  }

  public static List<String> caveats(ResultLayers layers) {
    long count = layers.count("pipes");
    return count <= MAX_DRAWN
        ? List.of()
        : List.of(
            "The map draws the %s largest of %s; results.gpkg has them all."
                .formatted(NumberText.count(MAX_DRAWN), NumberText.count(count, "pipe")));
  }

  /** For each DN in use: street_m, service_m and investment_eur. */
  public static List<ResultRow> bySize(ResultLayers layers) {
    if (layers.names().contains("pipe_sizes")) {
      return layers.rows("pipe_sizes");
    }
    return layers.select(
        "pipes",
        "dn, TOTAL(length_m * (kind = 'street')) AS street_m, TOTAL(length_m * (kind = 'service')) AS service_m, TOTAL(investment_eur) AS investment_eur",
        "WHERE status <> 'idle' GROUP BY dn ORDER BY dn");
  }

  public static ReportTable sheet(List<ResultRow> bySize) {
    return ReportTable.of(
        "Pipes by size",
        "The trench and the investment for each nominal diameter.",
        bySize,
        ReportColumn.allOf(bySize));
  }
}
