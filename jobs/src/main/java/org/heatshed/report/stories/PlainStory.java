package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
import org.heatshed.text.Figures;
import org.locationtech.jts.geom.Geometry;

/** The report of a command that has no story of its own: its totals, and each layer as it is. */
public final class PlainStory {
  private static final int FACTS = 4;
  private static final int MOST_ROWS = 20_000;
  private static final List<String> SHOWN_ELSEWHERE = List.of("regions", "municipalities", "pipes");
  private static final List<String> PALETTE =
      List.of(Colours.HEAT, Colours.COOL, "#009e73", "#cc79a7", Colours.INK);

  private PlainStory() {}

  public static Story of(Written result) {
    Summary summary = result.summary();
    List<MapLayer> layers = new ArrayList<>(Boundaries.of(result.layers()));
    layers.add(StreetPipes.layer(result.layers()));
    List<Listing> tables = new ArrayList<>(List.of(Sheets.totals(summary)));
    List<String> caveats = new ArrayList<>(StreetPipes.caveats(result.layers()));
    for (String name : result.layers().names()) {
      if (SHOWN_ELSEWHERE.contains(name)) {
        continue;
      }
      List<Row> rows = result.layers().select(name, "*", "LIMIT " + MOST_ROWS);
      if (result.layers().count(name) > MOST_ROWS) {
        caveats.add(
            "Only the first "
                + Figures.count(MOST_ROWS)
                + " rows of "
                + name
                + " are shown; results.gpkg has them all.");
      }
      String colour = PALETTE.get((tables.size() - 1) % PALETTE.size());
      rows.stream()
          .map(Row::shape)
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(shape -> layers.add(layer(name, rows, shape, colour)));
      tables.add(Listing.ofPlaces(Column.labelOf(name), "", rows, Column.allOf(rows)));
    }
    List<Lead.Fact> facts =
        summary.figures().entrySet().stream()
            .limit(FACTS)
            .map(
                entry ->
                    new Lead.Fact(
                        Column.labelOf(entry.getKey()),
                        Unit.of(entry.getKey()).format(entry.getValue()),
                        ""))
            .toList();
    return new Story(
        new Lead(
            summary.text("name"),
            "heatshed " + summary.text("command"),
            "Results for " + summary.text("name"),
            "",
            facts,
            Caveats.of(summary, caveats)),
        layers,
        List.of(),
        tables,
        Stream.concat(tables.stream(), Sheets.basis(result).stream()).toList(),
        List.of());
  }

  private static MapLayer layer(String name, List<Row> rows, Geometry sample, String colour) {
    String title = Column.labelOf(name);
    Rule.Symbol symbol =
        List.of(Rule.Symbol.CIRCLE, Rule.Symbol.LINE, Rule.Symbol.AREA).get(sample.getDimension());
    return MapLayer.of(
        name,
        title,
        rows,
        List.of(Rule.of(title, Filter.ALL, symbol, colour)),
        Card.of(row -> (title + " " + row.text("id")).strip(), Column.allOf(rows)));
  }
}
