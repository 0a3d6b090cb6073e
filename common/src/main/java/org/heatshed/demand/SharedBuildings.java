package org.heatshed.demand;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.demand.envelope.BuildingTraits;
import org.heatshed.demand.estimate.BuildingUse;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes one building of the flats and meters at one position or in one footprint. */
public final class SharedBuildings {
  private static final SquareGrid SAME_POSITION = new SquareGrid(0.1);
  private static final double INSIDE_SHARE = 0.9;
  private static final int FLATS_OF_A_BLOCK = 3;

  private SharedBuildings() {}

  /**
   * Where a row lies.
   *
   * @param wholeBuilding whether it is a building in its own right, as a tower on a podium is, and
   *     so joins only a row with the same footprint
   */
  public record Place(
      long key, Point position, @Nullable Geometry footprint, boolean wholeBuilding, double areaM2)
      implements Serializable {
    public Place(long key, Point position, @Nullable Geometry footprint, boolean wholeBuilding) {
      this(key, position, footprint, wholeBuilding, footprint == null ? 0 : footprint.getArea());
    }
  }

  /**
   * For each row in a window that belongs to another, the key of that other: the largest footprint
   * that holds it, or else the first row at its position. That row may in turn belong to a third.
   *
   * @param places all that touch the window
   */
  public static Map<Long, Long> hosts(List<Place> places, Predicate<Point> inWindow) {
    List<Place> ranked =
        places.stream()
            .sorted(
                Comparator.comparingDouble((Place place) -> -place.areaM2())
                    .thenComparingLong(Place::key))
            .toList();
    STRtree footprints = new STRtree();
    for (int rank = 0; rank < ranked.size(); rank++) {
      Geometry footprint = ranked.get(rank).footprint();
      if (footprint != null) {
        footprints.insert(footprint.getEnvelopeInternal(), rank);
      }
    }
    Map<Long, Long> hosts = new HashMap<>();
    Long2LongOpenHashMap firstAt = new Long2LongOpenHashMap();
    for (int rank = 0; rank < ranked.size(); rank++) {
      Place own = ranked.get(rank);
      Point at = own.position();
      if (inWindow.test(at)) {
        int host = rank;
        for (Object near : footprints.query(new Envelope(at.x(), at.x(), at.y(), at.y()))) {
          host =
              (Integer) near < host && holds(ranked.get((Integer) near), own)
                  ? (Integer) near
                  : host;
        }
        long hostKey = ranked.get(host).key();
        if (own.footprint() == null) {
          // Half a cell's shift keeps round coordinates away from the cells' edges.
          long spot =
              SAME_POSITION.cellAt(
                  at.x() + SAME_POSITION.sizeM() / 2, at.y() + SAME_POSITION.sizeM() / 2);
          firstAt.putIfAbsent(spot, own.key());
          hostKey = host < rank ? hostKey : firstAt.get(spot);
        }
        if (hostKey != own.key()) {
          hosts.put(own.key(), hostKey);
        }
      }
    }
    return hosts;
  }

  private static boolean holds(Place host, Place guest) {
    Geometry outer = Objects.requireNonNull(host.footprint());
    Geometry inner = guest.footprint();
    if (inner == null) {
      return SimplePointInAreaLocator.isContained(
          new Coordinate(guest.position().x(), guest.position().y()), outer);
    }
    double neededM2 = INSIDE_SHARE * (guest.wholeBuilding() ? host : guest).areaM2();
    return outer.getEnvelopeInternal().intersection(inner.getEnvelopeInternal()).getArea()
            >= neededM2
        && OverlayNGRobust.overlay(outer, inner, OverlayNG.INTERSECTION).getArea() >= neededM2;
  }

  /**
   * The rows as one building, with the id, position and footprint of the first.
   *
   * @param fullLoadHours for a row without a peak, where others have one
   */
  public static Building sum(List<Building> rows, double fullLoadHours) {
    Building first = rows.get(0);
    Area own = first.site();
    Area all = BuildingCells.sum(SAME_POSITION, 0, rows.stream().map(Building::site).toList());
    Area site =
        new Area(
            own.key(),
            own.id(),
            own.x(),
            own.y(),
            0,
            all.heatMwh(),
            all.connectableMwh(),
            1,
            all.floorAreaM2(),
            all.population(),
            all.individualCostEurMwh(),
            all.mix(),
            all.place(),
            all.estimated(),
            all.traits());
    double peakKw =
        rows.stream().allMatch(row -> row.peakKw() == 0)
            ? 0
            : known(
                rows,
                row ->
                    row.peakKw() > 0 ? row.peakKw() : 1000 * row.site().heatMwh() / fullLoadHours);
    double hotWaterShare =
        known(rows, row -> row.hotWaterShare() * row.site().heatMwh())
            / known(rows, row -> Double.isNaN(row.hotWaterShare()) ? 0 : row.site().heatMwh());
    BuildingTraits largest =
        Collections.max(rows, Comparator.comparingDouble(row -> row.site().heatMwh())).traits();
    BuildingUse use =
        largest.use() == BuildingUse.SINGLE_FAMILY && rows.size() >= FLATS_OF_A_BLOCK
            ? BuildingUse.MULTI_FAMILY
            : largest.use();
    return new Building(
        site,
        peakKw,
        first.footprint(),
        hotWaterShare,
        new BuildingTraits(
            use,
            largest.yearBuilt(),
            first.traits().groundM2(),
            first.traits().roofs(),
            largest.monthShares(),
            known(rows, row -> row.traits().electricityMwh()),
            known(rows, row -> row.traits().coolingMwh()),
            rows.stream()
                .mapToDouble(row -> row.traits().elevationM())
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN)));
  }

  /** The sum of the values that are known, or NaN if none is. */
  private static double known(List<Building> rows, ToDoubleFunction<Building> value) {
    return rows.stream()
        .mapToDouble(value)
        .filter(own -> !Double.isNaN(own))
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }
}
