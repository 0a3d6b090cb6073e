package org.heatshed.pipes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.PointIndex;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.demand.Area;
import org.heatshed.demand.AreaLink;
import org.heatshed.demand.Building;
import org.heatshed.demand.ConnectionRule;

/** An area and the buildings in it. */
public record AreaBuildings(Area area, List<Building> buildings) {
  /** Of an area's side: just beyond the corner of a square. */
  private static final double REACH = 0.71;

  private static final double MIN_SHARE_OF_HEAT = 0.5;

  /** Further than this beyond an area's reach, its district has no roads. */
  private static final double MAX_OVERREACH_M = 700;

  /** How far from its centroid an area may have buildings. */
  public static double reachM(Area area) {
    return REACH * Math.sqrt(area.landM2());
  }

  /** For areas that were summed from these buildings, whose keys are cells of the grid. */
  public static List<AreaBuildings> ofCells(
      List<Area> areas, List<Building> buildings, SquareGrid grid) {
    Map<Long, List<Building>> cells =
        buildings.stream()
            .collect(Collectors.groupingBy(b -> grid.cellAt(b.site().x(), b.site().y())));
    return areas.stream()
        .map(area -> new AreaBuildings(area, cells.getOrDefault(area.key(), List.of())))
        .toList();
  }

  /**
   * For areas with figures of their own. Each building goes to the area that contains it, or else
   * to the nearest centroid, and together they carry that area's connectable heat. An area whose
   * buildings explain less than half of its heat is not well enough known, and gets no block.
   */
  public static List<AreaBuildings> ofNearest(List<Area> areas, List<Building> buildings) {
    PointIndex index = PointIndex.of(areas.stream().map(Area::position).toList());
    List<AreaBuildings> blocks =
        areas.stream().map(area -> new AreaBuildings(area, new ArrayList<>())).toList();
    List<Building> sorted = new ArrayList<>(buildings);
    sorted.sort(Comparator.comparingLong(building -> building.site().key()));
    Map<Long, List<Building>> contained =
        sorted.stream()
            .filter(building -> building.area() != null)
            .collect(
                Collectors.groupingBy(building -> Objects.requireNonNull(building.area()).key()));
    blocks.forEach(
        block -> block.buildings.addAll(contained.getOrDefault(block.area.key(), List.of())));
    for (Building building : sorted.stream().filter(one -> one.area() == null).toList()) {
      AreaBuildings block = blocks.get(index.nearest(building.site().x(), building.site().y()));
      if (!contained.containsKey(block.area.key())
          && block.area.position().distanceM(building.site().position()) <= reachM(block.area)) {
        block.buildings.add(building);
      }
    }
    return blocks.stream().filter(AreaBuildings::isKnown).map(AreaBuildings::scaled).toList();
  }

  /** The place by which a building is brought to its area. */
  public static Point address(Building building) {
    AreaLink link = building.area();
    return link == null ? building.site().position() : link.centroid();
  }

  /**
   * Without the groups that its area has dropped, nor any new building if it has nothing to
   * connect, and with customers only if its area counts them. Empty if the area has customers and
   * its buildings do not say which.
   */
  Optional<AreaBuildings> asItsAreaSays() {
    boolean served = area.servedMwh() > 0;
    List<Building> kept =
        buildings.stream()
            .map(building -> served ? building : building.unserved())
            .filter(b -> b.isCustomer() || area.connectableMwh() > 0)
            .filter(
                b ->
                    b.isCustomer()
                        || b.site().terms().group().isEmpty()
                        || area.terms().groups().containsKey(b.site().terms().group()))
            .toList();
    return served && kept.stream().noneMatch(Building::isCustomer)
        ? Optional.empty()
        : Optional.of(new AreaBuildings(area, kept));
  }

  private boolean isKnown() {
    AreaLink link = buildings.isEmpty() ? null : buildings.get(0).area();
    return link == null
        ? buildingsMwh() >= MIN_SHARE_OF_HEAT * area.heatMwh()
        : link.explainedShare() >= MIN_SHARE_OF_HEAT
            && link.reachM() <= reachM(area) + MAX_OVERREACH_M;
  }

  private double buildingsMwh() {
    return buildings.stream().mapToDouble(building -> building.site().heatMwh()).sum();
  }

  private AreaBuildings scaled() {
    ToDoubleFunction<Area> openMwh =
        site ->
            site.terms().rule() == ConnectionRule.FORBIDDEN
                ? 0
                : site.heatMwh() - (area.servedMwh() > 0 ? site.servedMwh() : 0);
    double factor =
        area.connectableMwh()
            / Math.max(
                Double.MIN_NORMAL, Lists.sum(buildings, b -> openMwh.applyAsDouble(b.site())));
    List<Building> scaled = new ArrayList<>();
    for (Building building : buildings) {
      Area site = building.site().in(area.place(), area.population());
      scaled.add(
          new Building(
              site.withHeat(
                  site.heatMwh(),
                  openMwh.applyAsDouble(site) > 0 ? factor * openMwh.applyAsDouble(site) : 0),
              building.peakKw(),
              building.footprint(),
              building.hotWaterShare(),
              building.traits()));
    }
    return new AreaBuildings(area, scaled);
  }
}
