package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Row;
import org.heatshed.report.page.Card;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Filter;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.Rule;
import org.heatshed.report.page.Unit;
import org.locationtech.jts.geom.Geometry;

/** The outlines and names of regions and municipalities, under any map. */
public final class Boundaries {
  private Boundaries() {}

  public static List<MapLayer> of(Layers layers) {
    return List.of(
        layer(
            layers,
            "regions",
            "Regions",
            Rule.of("Boundary", Filter.ALL, Rule.Symbol.AREA, "#7d8590").opened().sized(1.3)),
        layer(
            layers,
            "municipalities",
            "Municipalities",
            Rule.of("Boundary", Filter.ALL, Rule.Symbol.AREA, "#b4b0a7").opened().sized(0.7)),
        names(layers));
  }

  /** The places that have a name, the one with the most demand first. */
  static List<Row> named(Layers layers, String name) {
    return layers.rows(name).stream()
        .filter(row -> !row.text("name").isEmpty())
        .sorted(Comparator.comparingDouble(row -> -row.number("total_heat_mwh")))
        .toList();
  }

  static List<Column<Row>> figures() {
    return List.of(
        Column.of("total_heat_mwh", "Heat demand"),
        Column.of("clustered_heat_mwh", "In clusters"),
        Column.of("district_heat_mwh"),
        new Column<>(
            "Share served",
            Unit.SHARE,
            row -> row.number("district_heat_mwh") / row.number("total_heat_mwh")),
        Column.of("clusters"));
  }

  private static MapLayer layer(Layers layers, String name, String title, Rule rule) {
    Card card = new Card(row -> row.text("name"), row -> row.text("region"), figures(), List.of());
    return MapLayer.of(
        name,
        title,
        named(layers, name),
        List.of(rule),
        card,
        MapLayer.Trait.SEARCHED,
        MapLayer.Trait.BACKGROUND);
  }

  /** A name belongs at the town, which is where the municipality's largest cluster is. */
  private static MapLayer names(Layers layers) {
    Map<List<String>, Row> towns = new HashMap<>();
    layers
        .rows("clusters")
        .forEach(
            row -> towns.putIfAbsent(List.of(row.text("municipality"), row.text("region")), row));
    List<Row> rows = new ArrayList<>();
    for (Row place : named(layers, "municipalities")) {
      Geometry shape =
          towns.getOrDefault(List.of(place.text("name"), place.text("region")), place).shape();
      rows.add(new Row(place.columns(), place.cells(), shape == null ? null : shape.getCentroid()));
    }
    return MapLayer.of(
        "names",
        "Place names",
        rows,
        List.of(Rule.of("", Filter.ALL, Rule.Symbol.CIRCLE, Colours.INK)),
        Card.of(row -> row.text("name"), List.of()),
        MapLayer.Trait.NAMES);
  }
}
