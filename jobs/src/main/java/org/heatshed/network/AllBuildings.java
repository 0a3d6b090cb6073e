package org.heatshed.network;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.demand.Building;
import org.heatshed.geo.Grid;
import org.heatshed.geo.UnionFind;
import org.heatshed.pipes.NetworkPlan;
import org.heatshed.pipes.streets.Marking;
import org.heatshed.pipes.streets.Streets;
import org.heatshed.roads.Roads;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Shared;

/**
 * Plans pipes for all of a study's buildings. A tree needs its whole piece of the streets, so the
 * work is split only where there are neither roads nor buildings.
 */
final class AllBuildings {
  private static final int BUILDINGS_PER_TASK = 100_000;
  private static final double TOWN_ROADS_M = 2_000_000;

  private AllBuildings() {}

  /** One task's plan, and how much of its streets the study's rules have marked. */
  record Planned(NetworkPlan plan, double forbiddenM, double surchargedM, double existingM)
      implements Serializable {}

  /** A town is planned sooner than its data could be sorted into tasks. */
  static JavaRDD<Planned> plan(
      Engine engine, NetworkInputs inputs, JavaRDD<List<Building>> buildings, RoadStore roads) {
    Shared<NetworkInputs> shared = engine.share(inputs);
    JavaRDD<Task<List<Building>>> tasks =
        roads.lengthM() <= TOWN_ROADS_M
            ? Task.whole(buildings, roads)
            : split(engine, buildings, roads, inputs.planner().settings().maxServiceM());
    return engine.keep(tasks.map(task -> plan(task, shared.get())));
  }

  static JavaRDD<Task<List<Building>>> split(
      Engine engine, JavaRDD<List<Building>> buildings, RoadStore roads, double reachM) {
    // A building and any street in its reach are then in cells that touch.
    Grid grid = new Grid(reachM + 500);
    Map<Long, Long> buildingsInCell = new TreeMap<>();
    Engine.collect(
            buildings
                .map(
                    batch ->
                        batch.stream()
                            .collect(
                                Collectors.groupingBy(
                                    b -> Task.cell(grid, b), Collectors.counting())))
                .union(roads.tiles().map(tile -> cells(tile.roads(), grid))))
        .forEach(counts -> counts.forEach((cell, n) -> buildingsInCell.merge(cell, n, Long::sum)));
    List<long[]> requests = requests(grid, buildingsInCell, engine.cores());
    // One task takes the buildings where they lie, which spares writing and reading them all.
    JavaRDD<List<Building>> placed =
        requests.size() == 1 ? buildings.coalesce(1) : send(engine, buildings, grid, requests);
    return Task.gather(engine, placed, roads, grid, requests);
  }

  private static JavaRDD<List<Building>> send(
      Engine engine, JavaRDD<List<Building>> buildings, Grid grid, List<long[]> requests) {
    Long2IntOpenHashMap taskOfCell = new Long2IntOpenHashMap();
    for (int task = 0; task < requests.size(); task++) {
      for (long cell : requests.get(task)) {
        taskOfCell.put(cell, task);
      }
    }
    Shared<Long2IntOpenHashMap> tasks = engine.share(taskOfCell);
    JavaPairRDD<Integer, List<Building>> sent =
        buildings.flatMapToPair(
            batch -> {
              Long2IntOpenHashMap taskOf = tasks.get();
              return Engine.addressed(
                  batch.stream()
                      .collect(Collectors.groupingBy(b -> taskOf.get(Task.cell(grid, b)))));
            });
    return Task.deliver(sent, requests.size());
  }

  private static Planned plan(Task<List<Building>> task, NetworkInputs inputs) {
    Streets streets = new Streets(task.roads(), inputs.rules());
    List<Building> buildings = task.values().stream().flatMap(List::stream).toList();
    return new Planned(
        inputs.planner().plan(buildings, streets, inputs.plants()),
        streets.forbiddenM(),
        streets.lengthM(marking -> marking.costFactor() != 1),
        streets.lengthM(Marking::existing));
  }

  private static Map<Long, Long> cells(Roads roads, Grid grid) {
    Long2LongOpenHashMap cells = new Long2LongOpenHashMap();
    for (int way = 0; way < roads.wayCount(); way++) {
      roads.forEachCell(way, grid, cell -> cells.put(cell, 0L));
    }
    return cells;
  }

  /** Cells that touch stay together, and each such island goes to the task with the least work. */
  private static List<long[]> requests(Grid grid, Map<Long, Long> buildingsInCell, int cores) {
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
      buildings[joined.find(i)] += Objects.requireNonNull(buildingsInCell.get(cells[i]));
    }
    int wanted = Math.max(cores, (int) (LongStream.of(buildings).sum() / BUILDINGS_PER_TASK));
    long[] work = new long[Math.min(wanted, islands.size())];
    List<LongArrayList> requests = Stream.generate(LongArrayList::new).limit(work.length).toList();
    islands.entrySet().stream()
        .sorted(Comparator.comparingLong(island -> -buildings[island.getKey()]))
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
