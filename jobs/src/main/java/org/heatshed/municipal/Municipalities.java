package org.heatshed.municipal;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.demand.Area;
import org.heatshed.demand.Place;
import org.heatshed.roads.Roads;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Shared;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import scala.Tuple2;

/**
 * Spreads a study over one task for each municipality. Each method gives one element for each, in
 * the same order, so its results can be zipped. Rows that name no municipality form one together.
 *
 * @param extents of each one's rows
 */
public record Municipalities(List<Place> places, List<Envelope> extents) implements Serializable {

  /** Something that a row tells. */
  public interface Fact<T, V> extends Function<T, V>, Serializable {}

  public static <T> Municipalities of(
      JavaRDD<List<T>> rows, Fact<T, Place> place, Fact<T, Envelope> bounds) {
    Map<Place, Envelope> all = new TreeMap<>(Place.ORDER);
    for (Map<Place, Envelope> part :
        Engine.collect(rows.map(batch -> extents(batch, place, bounds)))) {
      part.forEach(
          (own, extent) -> all.computeIfAbsent(own, key -> new Envelope()).expandToInclude(extent));
    }
    return new Municipalities(List.copyOf(all.keySet()), List.copyOf(all.values()));
  }

  public static Envelope bounds(Area area) {
    return new Envelope(area.x(), area.x(), area.y(), area.y());
  }

  /** How a message names it. */
  public static String name(Place place) {
    return place.municipality().isEmpty() ? "the study area" : place.municipality();
  }

  public int size() {
    return places.size();
  }

  /** Each one's own rows, in no set order. */
  public <T> JavaRDD<List<T>> own(Engine engine, JavaRDD<List<T>> rows, Fact<T, Place> place) {
    Map<Place, Integer> numbers = new HashMap<>();
    places.forEach(own -> numbers.put(own, numbers.size()));
    Shared<Map<Place, Integer>> shared = engine.share(numbers);
    return deliver(
        rows.flatMapToPair(
            batch ->
                Engine.addressed(
                    batch.stream()
                        .collect(
                            Collectors.groupingBy(row -> shared.get().get(place.apply(row)))))));
  }

  /** The rows that touch each one's extent, in no set order. */
  public <T> JavaRDD<List<T>> touching(
      Engine engine, JavaRDD<List<T>> rows, Fact<T, Envelope> bounds) {
    STRtree index = new STRtree();
    IntStream.range(0, size()).forEach(i -> index.insert(extents.get(i), i));
    index.build();
    Shared<STRtree> shared = engine.share(index);
    return deliver(
        rows.flatMapToPair(
            batch -> {
              Map<Integer, List<T>> sent = new HashMap<>();
              for (T row : batch) {
                shared
                    .get()
                    .query(
                        bounds.apply(row),
                        to ->
                            sent.computeIfAbsent((Integer) to, key -> new ArrayList<>()).add(row));
              }
              return Engine.addressed(sent);
            }));
  }

  /** The roads within the margin of each one's extent, and some beyond; none without a store. */
  public JavaRDD<Roads> roads(Engine engine, Optional<RoadStore> store, double marginM) {
    if (store.isEmpty()) {
      return engine.spread(places).map(place -> Roads.merge(List.of()));
    }
    List<long[]> requests = new ArrayList<>();
    for (Envelope extent : extents) {
      LongArrayList cells = new LongArrayList();
      RoadStore.CELLS.forEachCell(
          extent.getMinX() - marginM,
          extent.getMinY() - marginM,
          extent.getMaxX() + marginM,
          extent.getMaxY() + marginM,
          cells::add);
      requests.add(cells.toLongArray());
    }
    return store.get().gather(engine, RoadStore.CELLS, requests).map(Tuple2::_2);
  }

  private <T> JavaRDD<List<T>> deliver(JavaPairRDD<Integer, List<T>> sent) {
    return Engine.exchange(sent, size())
        .map(group -> group.values().stream().flatMap(List::stream).toList());
  }

  private static <T> Map<Place, Envelope> extents(
      List<T> batch, Fact<T, Place> place, Fact<T, Envelope> bounds) {
    Map<Place, Envelope> extents = new HashMap<>();
    batch.forEach(
        row ->
            extents
                .computeIfAbsent(place.apply(row), key -> new Envelope())
                .expandToInclude(bounds.apply(row)));
    return extents;
  }
}
