package org.heatshed.pipeline.pipes;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.core.graph.UnionFind;
import org.heatshed.demand.Building;
import org.heatshed.io.input.RoadStore;
import org.heatshed.pipes.NetworkPlan;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.StreetMarking;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;

/**
 * Plans pipes for all of a study's buildings. A tree needs its whole piece of the streets, so the
 * work is split only where there are neither roads nor buildings.
 */
public final class BuildingNetworks {
  private static final int BUILDINGS_PER_TASK = 100_000;
  private static final double TOWN_ROADS_M = 2_000_000;

  private BuildingNetworks() {}

  /**
   * One task's plan, and how much of its streets the study's rules have marked, and how many
   * service pipes cross a barrier.
   */
  public record Planned(
      NetworkPlan plan, double forbiddenM, double surchargedM, double existingM, long crossings)
      implements Serializable {}

  /** A town is planned sooner than its data could be sorted into tasks. */
  public static JavaRDD<Planned> plan(
      SparkEngine engine,
      NetworkInputs inputs,
      JavaRDD<List<Building>> buildings,
      RoadStore roads) {
    BroadcastValue<NetworkInputs> shared = engine.broadcast(inputs);
    JavaRDD<RoadTask<List<Building>>> tasks =
        roads.lengthM() <= TOWN_ROADS_M
            ? RoadTask.whole(buildings, roads)
            : split(engine, buildings, roads, inputs.planner().settings().maxServiceM());
    return engine.cache(tasks.map(task -> plan(task, shared.get())));
  }

  static JavaRDD<RoadTask<List<Building>>> split(
      SparkEngine engine, JavaRDD<List<Building>> buildings, RoadStore roads, double reachM) {
    // A building and any street in its reach are then in cells that touch.
    SquareGrid grid = new SquareGrid(reachM + 500);
    Map<Long, Long> buildingsInCell = new TreeMap<>();
    SparkEngine.collect(
            buildings
                .map(
                    batch ->
                        batch.stream().collect(groupingBy(b -> RoadTask.cell(grid, b), counting())))
                .union(roads.tiles().map(tile -> cells(tile.roads(), grid))))
        .forEach(counts -> counts.forEach((cell, n) -> buildingsInCell.merge(cell, n, Long::sum)));
    List<long[]> requests = requests(grid, buildingsInCell, engine.cores());
    // One task takes the buildings where they lie, which spares writing and reading them all.
    JavaRDD<List<Building>> placed =
        requests.size() == 1 ? buildings.coalesce(1) : send(engine, buildings, grid, requests);
    return RoadTask.gather(engine, placed, roads, grid, requests);
  }

  private static JavaRDD<List<Building>> send(
      SparkEngine engine,
      JavaRDD<List<Building>> buildings,
      SquareGrid grid,
      List<long[]> requests) {
    Long2IntOpenHashMap taskOfCell = new Long2IntOpenHashMap();
    for (int task = 0; task < requests.size(); task++) {
      for (long cell : requests.get(task)) {
        taskOfCell.put(cell, task);
      }
    }
    BroadcastValue<Long2IntOpenHashMap> tasks = engine.broadcast(taskOfCell);
    return SparkEngine.regroup(
        buildings, requests.size(), b -> tasks.get().get(RoadTask.cell(grid, b)));
  }

  private static Planned plan(RoadTask<List<Building>> task, NetworkInputs inputs) {
    OpenStreets streets = new OpenStreets(task.roads(), inputs.rules());
    List<Building> buildings = task.values().stream().flatMap(List::stream).toList();
    NetworkPlan plan = inputs.planner().plan(buildings, streets, inputs.plants());
    return new Planned(
        plan,
        streets.forbiddenM(),
        streets.lengthM(marking -> marking.costFactor() != 1),
        streets.lengthM(StreetMarking::existing),
        plan.networks().stream()
            .flatMap(network -> network.pipes().stream())
            .map(SizedPipe::stretch)
            .filter(
                way ->
                    way.kind() == PipeStretch.Kind.SERVICE
                        && !way.marking().existing()
                        && streets.barriers().crossed(way.course().start(), way.course().end()))
            .count());
  }

  private static Map<Long, Long> cells(PackedRoads roads, SquareGrid grid) {
    Long2LongOpenHashMap cells = new Long2LongOpenHashMap();
    for (int way = 0; way < roads.wayCount(); way++) {
      roads.forEachCell(way, grid, cell -> cells.put(cell, 0L));
    }
    return cells;
  }

  /** Cells that touch stay together, and each such island goes to the task with the least work. */
  private static List<long[]> requests(
      SquareGrid grid, Map<Long, Long> buildingsInCell, int cores) {
    long[] cells = buildingsInCell.keySet().stream().mapToLong(Long::longValue).toArray();
    UnionFind joined = new UnionFind(cells.length);
    for (int i = 0; i < cells.length; i++) {
      int own = i;
      grid.forEachCell(
          grid.centre(cells[i]),
          grid.sizeM(),
          cell -> {
            int other = Arrays.binarySearch(cells, cell);
            joined.union(own, other < 0 ? own : other);
          });
    }
    Map<Integer, LongArrayList> islands = new TreeMap<>();
    long[] buildings = new long[cells.length];
    for (int i = 0; i < cells.length; i++) {
      islands.computeIfAbsent(joined.find(i), island -> new LongArrayList()).add(cells[i]);
      buildings[joined.find(i)] += requireNonNull(buildingsInCell.get(cells[i]));
    }
    int wanted = Math.max(cores, (int) (LongStream.of(buildings).sum() / BUILDINGS_PER_TASK));
    long[] work = new long[Math.min(wanted, islands.size())];
    List<LongArrayList> requests = Stream.generate(LongArrayList::new).limit(work.length).toList();
    islands.entrySet().stream()
        .sorted(comparingLong(island -> -buildings[island.getKey()]))
        .forEachOrdered(
            island -> {
              int task =
                  IntStream.range(0, work.length)
                      .reduce((a, b) -> work[b] < work[a] ? b : a)
                      .orElseThrow();
              work[task] += buildings[island.getKey()] + 1;
              requests.get(task).addAll(island.getValue());
            });
    return requests.stream().map(LongArrayList::toLongArray).toList();
  }
}
