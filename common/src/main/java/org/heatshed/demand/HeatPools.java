package org.heatshed.demand;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.SquareGrid;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * Pools the heat of neighbours, so that nothing which is worked out from it can tell the heat of
 * fewer buildings. Hiding small figures afterwards would not do, since totals, pipes and plants
 * give them away by their differences.
 *
 * @param cells whose sums stay as they are if they hold enough buildings
 */
public record HeatPools(int minBuildings, SquareGrid cells) implements Serializable {
  private static final int CURVE_LEVEL = 15;

  /** Each has the mean heat and peak of its pool. There must be enough for one pool. */
  public List<Building> ofBuildings(List<Building> buildings) {
    List<Building> pooled = new ArrayList<>();
    for (List<Building> pool : pools(buildings, Building::site, building -> 1)) {
      double heatMwh = Lists.sum(pool, one -> one.site().heatMwh()) / pool.size();
      double peakKw =
          pool.stream().allMatch(one -> one.peakKw() > 0)
              ? Lists.sum(pool, Building::peakKw) / pool.size()
              : 0;
      pool.forEach(
          one ->
              pooled.add(
                  new Building(
                      withHeat(one.site(), heatMwh),
                      peakKw,
                      one.footprint(),
                      one.hotWaterShare(),
                      one.traits(),
                      one.area())));
    }
    pooled.sort(Comparator.comparingLong(one -> one.site().key()));
    return pooled;
  }

  /** The same for areas, which share a pool's heat by their given buildings, or else alike. */
  public List<Area> ofAreas(List<Area> areas, ToDoubleFunction<Area> buildings) {
    List<Area> pooled = new ArrayList<>();
    ToDoubleFunction<Area> weight = area -> Math.max(1, area.buildings());
    Map<Boolean, List<Area>> large =
        areas.stream()
            .collect(
                Collectors.partitioningBy(area -> buildings.applyAsDouble(area) >= minBuildings));
    List<List<Area>> pools =
        new ArrayList<>(Lists.mapped(large.getOrDefault(true, List.of()), List::of));
    addNeighbours(large.getOrDefault(false, List.of()), area -> area, buildings, pools);
    for (List<Area> pool : pools) {
      double mwh = Lists.sum(pool, Area::heatMwh) / Lists.sum(pool, weight);
      pool.forEach(
          area ->
              pooled.add(
                  pool.size() == 1 ? area : withHeat(area, mwh * weight.applyAsDouble(area))));
    }
    pooled.sort(Comparator.comparingLong(Area::key));
    return pooled;
  }

  /** In a cell with enough buildings, those of like size pool, which changes the plan least. */
  private <T> List<List<T>> pools(
      List<T> all, Function<T, Area> site, ToDoubleFunction<T> buildings) {
    List<List<T>> pools = new ArrayList<>();
    List<T> scattered = new ArrayList<>();
    Comparator<Area> alike =
        Comparator.comparing((Area area) -> area.servedMwh() > 0)
            .thenComparingDouble(area -> -area.heatMwh())
            .thenComparingLong(Area::key);
    for (List<T> cell :
        all.stream()
            .collect(
                Collectors.groupingBy(
                    one -> cells.cellAt(site.apply(one).x(), site.apply(one).y()),
                    TreeMap::new,
                    Collectors.toList()))
            .values()) {
      scattered.addAll(
          addRuns(
              cell.stream().sorted(Comparator.comparing(site, alike)).toList(), buildings, pools));
    }
    addNeighbours(scattered, site, buildings, pools);
    return pools;
  }

  /**
   * Along a curve that keeps neighbours together, municipality by municipality. Too few join the
   * nearest pool.
   */
  private <T> void addNeighbours(
      List<T> scattered,
      Function<T, Area> site,
      ToDoubleFunction<T> buildings,
      List<List<T>> pools) {
    Comparator<Area> along =
        Comparator.comparingInt(this::placeOnCurve).thenComparingLong(Area::key);
    Map<AdminPlace, List<T>> places = new TreeMap<>(AdminPlace.ORDER);
    scattered.stream()
        .sorted(Comparator.comparing(site, along))
        .forEach(
            one ->
                places
                    .computeIfAbsent(site.apply(one).place(), place -> new ArrayList<>())
                    .add(one));
    List<T> left = new ArrayList<>();
    places.values().forEach(own -> left.addAll(addRuns(own, buildings, pools)));
    for (T one : pools.isEmpty() ? addRuns(left, buildings, pools) : left) {
      Area own = site.apply(one);
      int nearest =
          IntStream.range(0, pools.size())
              .boxed()
              .min(
                  Comparator.comparing(
                      i -> site.apply(pools.get(i).get(0)),
                      Comparator.comparing((Area first) -> !first.place().equals(own.place()))
                          .thenComparingDouble(first -> first.position().distanceM(own.position()))
                          .thenComparingLong(Area::key)))
              .orElseThrow();
      pools.set(nearest, Stream.concat(pools.get(nearest).stream(), Stream.of(one)).toList());
    }
  }

  /**
   * Cuts the list into pools, of which the last takes the rest. Returns the list if it is too short
   * for one.
   */
  private <T> List<T> addRuns(List<T> sorted, ToDoubleFunction<T> buildings, List<List<T>> pools) {
    double left = Lists.sum(sorted, buildings);
    if (left < minBuildings) {
      return sorted;
    }
    double count = 0;
    for (int from = 0, to = 1; to <= sorted.size(); to++) {
      count += buildings.applyAsDouble(sorted.get(to - 1));
      if (to == sorted.size() || (count >= minBuildings && left - count >= minBuildings)) {
        pools.add(sorted.subList(from, to));
        left -= count;
        count = 0;
        from = to;
      }
    }
    return List.of();
  }

  private int placeOnCurve(Area area) {
    int side = 1 << CURVE_LEVEL;
    return HilbertCode.encode(
        CURVE_LEVEL,
        Math.floorMod((long) Math.floor(area.x() / cells.sizeM()), side),
        Math.floorMod((long) Math.floor(area.y() / cells.sizeM()), side));
  }

  /** What can be connected, and what is served, keep their shares. */
  private static Area withHeat(Area area, double heatMwh) {
    return area.withHeat(heatMwh, heatMwh * area.connectableMwh() / area.heatMwh());
  }
}
