package org.heatshed.io.input;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.PointIndex;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;
import org.heatshed.demand.Area;
import org.heatshed.demand.AreaList;
import org.heatshed.demand.Building;
import org.heatshed.demand.HeatPools;
import org.heatshed.economics.BuiltForm;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;
import org.heatshed.study.Study;

/** Pools a study's demand for {@code output.min_buildings}, tile by tile on the executors. */
public final class DemandPooling {
  private static final int CELLS_PER_TILE = 50;

  /**
   * For an area with neither a count nor a floor area. It is high, so that few buildings are
   * assumed.
   */
  private static final double HEAT_MWH_PER_FLOOR_M2 = 0.2;

  private DemandPooling() {}

  private interface Counting extends ToDoubleFunction<Area>, Serializable {}

  public static StudyDemand apply(SparkEngine engine, Study study, StudyDemand demand) {
    HeatPools pools =
        new HeatPools(
            (int) study.number("output.min_buildings"),
            new SquareGrid(study.number("demand.cell_m")));
    JavaRDD<List<Building>> given = demand.buildings();
    JavaRDD<List<Building>> buildings =
        given == null
            ? null
            : pooled(engine, given, Building::site, site -> 1, pools, pools::ofBuildings);

    Counting count = area -> Math.floor(BuiltForm.of(area, HEAT_MWH_PER_FLOOR_M2).buildings());
    JavaRDD<List<Area>> areas =
        study.has("inputs.areas")
            ? pooled(
                    engine,
                    demand.areas(),
                    area -> area,
                    count,
                    pools,
                    own -> pools.ofAreas(own, count))
                .map(AreaList::of)
            : StudyDemand.cells(
                engine, Objects.requireNonNull(buildings), demand.tally().kept(), pools.cells());
    return new StudyDemand(areas, buildings, demand.tally(), demand.place(), demand.range());
  }

  private static <T> JavaRDD<List<T>> pooled(
      SparkEngine engine,
      JavaRDD<List<T>> rows,
      SparkEngine.Mapping<T, Area> site,
      Counting count,
      HeatPools pools,
      SparkEngine.Mapping<List<T>, List<T>> pooling) {
    SquareGrid tiles = new SquareGrid(CELLS_PER_TILE * pools.cells().sizeM());
    SparkEngine.Mapping<T, Long> tile =
        row -> tiles.cellAt(site.apply(row).x(), site.apply(row).y());
    SortedMap<Long, Long> counts = new TreeMap<>();
    SparkEngine.collect(
            rows.map(
                batch ->
                    batch.stream()
                        .collect(
                            Collectors.groupingBy(
                                tile,
                                Collectors.summingLong(
                                    row -> (long) count.applyAsDouble(site.apply(row)))))))
        .forEach(part -> part.forEach((own, buildings) -> counts.merge(own, buildings, Long::sum)));
    BroadcastValue<Map<Long, Long>> homes =
        engine.broadcast(homes(counts, tiles, pools.minBuildings()));
    SparkEngine.Mapping<T, Long> home =
        row -> Objects.requireNonNull(homes.get().get(tile.apply(row)));
    int tasks = Math.max(engine.cores(), rows.getNumPartitions());
    return engine.cache(
        SparkEngine.regroup(rows, tasks, row -> SparkEngine.bucket(home.apply(row), tasks))
            .map(
                own ->
                    own.stream()
                        .collect(Collectors.groupingBy(home, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(pooling)
                        .flatMap(List::stream)
                        .toList()));
  }

  /** A tile with too few buildings pools with the nearest that has enough. */
  private static Map<Long, Long> homes(
      SortedMap<Long, Long> counts, SquareGrid tiles, int minBuildings) {
    long all = counts.values().stream().mapToLong(Long::longValue).sum();
    if (all < minBuildings) {
      throw new InputException(
          "output.min_buildings is %d, but the study has only %s, so even its total could not be shown. Lower it, or widen the study."
              .formatted(minBuildings, NumberText.count(all, "building")));
    }
    List<Long> full =
        counts.entrySet().stream()
            .filter(tile -> tile.getValue() >= minBuildings)
            .map(Map.Entry::getKey)
            .toList();
    PointIndex index = PointIndex.of(Lists.mapped(full, tiles::centre));
    return counts.keySet().stream()
        .collect(
            Collectors.toMap(
                tile -> tile,
                tile ->
                    full.isEmpty()
                        ? counts.firstKey()
                        : full.get(index.nearest(tiles.centre(tile).x(), tiles.centre(tile).y()))));
  }
}
