package org.heatshed.national;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.heatshed.demand.Place;
import org.heatshed.inputs.Inputs;
import org.heatshed.inputs.Outline;
import org.heatshed.output.ResultTable;
import org.heatshed.output.ResultWriter;
import org.heatshed.output.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The totals by municipality and by region. */
final class PlaceTables {
  private PlaceTables() {}

  private record Row(Place place, PlaceTotals totals, long clusters, Geometry shape) {}

  static void write(
      ResultWriter writer, Assessment result, SortedMap<Place, PlaceTotals> places, Inputs inputs)
      throws IOException {
    UnaryOperator<Place> region = place -> new Place("", place.region());
    writer.table(
        table("municipalities")
            .with("name", row -> row.place().municipality())
            .with("region", row -> row.place().region()),
        rows(result, places, place -> place, inputs.municipalities(), Place::municipality));
    writer.table(
        table("regions").with("name", row -> row.place().region()),
        rows(result, places, region, inputs.regions(), Place::region));
  }

  private static ResultTable<Row> table(String name) {
    return new ResultTable<Row>(name, Row::shape)
        .with("areas", row -> row.totals().areas())
        .with("clusters", Row::clusters)
        .with("total_heat_mwh", row -> row.totals().totalWh() / 1e6)
        .with("connectable_heat_mwh", row -> row.totals().connectableWh() / 1e6)
        .with("clustered_heat_mwh", row -> row.totals().clusteredWh() / 1e6)
        .with("district_heat_mwh", row -> row.totals().districtWh() / 1e6)
        .with("estimated_heat_mwh", row -> row.totals().estimatedWh() / 1e6);
  }

  private static List<Row> rows(
      Assessment result,
      SortedMap<Place, PlaceTotals> places,
      UnaryOperator<Place> level,
      List<Outline> outlines,
      Function<Place, String> name) {
    SortedMap<Place, PlaceTotals> totals = new TreeMap<>(Place.ORDER);
    places.forEach((place, sums) -> totals.merge(level.apply(place), sums, PlaceTotals::plus));
    Map<Place, Long> clusters =
        result.graph().clusters().stream()
            .collect(
                Collectors.groupingBy(
                    cluster -> level.apply(cluster.place()), Collectors.counting()));
    Map<String, List<Outline>> named =
        outlines.stream().collect(Collectors.groupingBy(Outline::name));
    return totals.entrySet().stream()
        .map(
            entry ->
                new Row(
                    entry.getKey(),
                    entry.getValue(),
                    clusters.getOrDefault(entry.getKey(), 0L),
                    shape(
                        named.getOrDefault(name.apply(entry.getKey()), List.of()),
                        entry.getValue().extent())))
        .toList();
  }

  /** Its outline, or else the middle of its areas. */
  private static Geometry shape(List<Outline> namesakes, Envelope extent) {
    List<Geometry> near =
        namesakes.stream()
            .map(Outline::shape)
            .filter(
                shape -> namesakes.size() == 1 || shape.getEnvelopeInternal().intersects(extent))
            .toList();
    return near.isEmpty()
        ? Shapes.FACTORY.createPoint(extent.centre())
        : org.locationtech.jts.geom.util.GeometryCombiner.combine(near);
  }
}
