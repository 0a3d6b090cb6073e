package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Row;
import org.heatshed.report.page.Card;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Filter;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.Rule;

/** The layers of an assessment's map. */
final class AssessMap {
  /** Beyond this many, unused sources would hide the answer. */
  private static final int MOST_UNUSED_SHOWN = 60;

  private AssessMap() {}

  static List<MapLayer> of(Layers layers) {
    List<MapLayer> all = new ArrayList<>(Boundaries.of(layers));
    all.addAll(
        List.of(
            zones(layers),
            StreetPipes.layer(layers, MapLayer.Trait.CLOSE_UP),
            sources(layers, false),
            links(layers),
            sources(layers, true),
            clusters(layers)));
    return all;
  }

  private static MapLayer clusters(Layers layers) {
    return MapLayer.of(
            "clusters",
            "Clusters",
            layers.rows("clusters"),
            List.of(
                Rule.of(
                    "Connected",
                    Filter.above("district_heat_mwh", 0),
                    Rule.Symbol.CIRCLE,
                    "#a63d00"),
                Rule.of(
                        "Not connected",
                        Filter.atMost("district_heat_mwh", 0),
                        Rule.Symbol.CIRCLE,
                        Colours.SLATE)
                    .opened()),
            ClusterCard.of(layers))
        .scaledBy("heat_mwh", "Connectable heat", 15);
  }

  private static MapLayer sources(Layers layers, boolean used) {
    List<Row> rows = layers.rows("sources");
    Filter use = used ? Filter.above("used_mwh", 0) : Filter.atMost("used_mwh", 0);
    List<Rule> rules =
        supplies(rows).stream()
            .map(
                supply ->
                    Rule.of(
                        supply.label(),
                        use.and(Filter.is("type", supply.type())),
                        supply.symbol(),
                        supply.colour()))
            .map(rule -> used ? rule : rule.opened())
            .toList();
    Card card =
        new Card(
            row -> row.text("name").isEmpty() ? "Source " + row.text("id") : row.text("name"),
            row ->
                Supply.of(row.text("type")).label()
                    + (Objects.equals(row.value("estimated"), true)
                        ? "; its heat is an estimate."
                        : "."),
            List.of(
                Column.of("heat_mwh", "Recoverable heat"),
                Column.of("available_mwh", "Available to a network"),
                Column.of("used_mwh"),
                Column.of("annual_cost_eur", "Cost a year"),
                Column.of("system")),
            List.of());
    boolean crowd = !used && rows.stream().filter(use.test()).count() > MOST_UNUSED_SHOWN;
    MapLayer.Trait[] traits =
        crowd
            ? new MapLayer.Trait[] {
              MapLayer.Trait.SEARCHED, MapLayer.Trait.BACKGROUND, MapLayer.Trait.OFF
            }
            : new MapLayer.Trait[] {MapLayer.Trait.SEARCHED};
    return MapLayer.of(
            "sources", used ? "Sources in use" : "Unused sources", rows, rules, card, traits)
        .scaledBy(
            used ? "used_mwh" : "available_mwh",
            used ? "Heat taken" : "Available heat",
            12,
            weightyMwh(layers));
  }

  private static MapLayer links(Layers layers) {
    return MapLayer.of(
            "links",
            "Links",
            layers.rows("links"),
            List.of(
                Rule.of("Along roads", Filter.is("routed", true), Rule.Symbol.LINE, Colours.INK),
                Rule.of(
                        "Not routed, drawn straight",
                        Filter.is("routed", false),
                        Rule.Symbol.LINE,
                        Colours.INK)
                    .opened()),
            Card.of(
                row -> "Link in system " + row.text("system"),
                List.of(
                    Column.of("length_m"),
                    Column.of("heat_in_mwh", "Heat sent"),
                    Column.of("heat_out_mwh", "Heat arriving"),
                    Column.of("peak_mw", "Peak load"),
                    Column.of("annual_cost_eur", "Cost a year"))))
        .scaledBy("heat_in_mwh", "Heat carried", 5, weightyMwh(layers));
  }

  private static MapLayer zones(Layers layers) {
    List<Row> rows = layers.rows("zones");
    return MapLayer.of(
        "zones",
        "Renewable zones",
        rows,
        supplies(rows).stream()
            .map(
                supply ->
                    Rule.of(
                        supply.label(),
                        Filter.is("type", supply.type()),
                        Rule.Symbol.AREA,
                        supply.colour()))
            .toList(),
        new Card(
            row -> "Zone " + row.text("id"),
            row -> Supply.of(row.text("type")).label() + ".",
            List.of(
                Column.of("available_mwh", "Potential"),
                Column.of("used_mwh"),
                Column.of("clusters")),
            List.of()),
        MapLayer.Trait.BACKGROUND,
        MapLayer.Trait.OFF);
  }

  /** A flow that matters beside the largest cluster. */
  private static double weightyMwh(Layers layers) {
    return layers.rows("clusters").stream()
            .mapToDouble(row -> row.number("heat_mwh"))
            .max()
            .orElse(0)
        / 10;
  }

  private static List<Supply> supplies(List<Row> rows) {
    return rows.stream().map(row -> row.text("type")).distinct().sorted().map(Supply::of).toList();
  }
}
