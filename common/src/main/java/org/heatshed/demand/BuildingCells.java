package org.heatshed.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.SquareGrid;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Sums the buildings of one grid cell into an area. */
public final class BuildingCells {
  private BuildingCells() {}

  /** The cell's area. It takes its place from the building with the most heat. */
  public static Area sum(SquareGrid grid, long cell, List<Area> unsorted) {
    List<Area> sites = unsorted.stream().sorted(Comparator.comparingLong(Area::key)).toList();
    Area largest = Collections.max(sites, Comparator.comparingDouble(Area::heatMwh));
    Point centre = grid.centre(cell);
    Envelope bounds = grid.bounds(cell);
    return new Area(
        cell,
        "E" + Math.round(bounds.getMinX()) + "N" + Math.round(bounds.getMinY()),
        centre.x(),
        centre.y(),
        bounds.getArea(),
        total(sites, Area::heatMwh),
        total(sites, Area::connectableMwh),
        sites.size(),
        total(sites, Area::floorAreaM2),
        largest.population(),
        mean(sites, Area::individualCostEurMwh),
        meanMix(sites),
        largest.place(),
        sites.stream().anyMatch(Area::estimated),
        new AreaTraits(
            largest.traits().country(),
            mean(sites, site -> site.traits().degreeDays()),
            mean(sites, site -> site.traits().yearBuilt()),
            mean(sites, site -> site.traits().housesShare()),
            mean(sites, site -> site.traits().servedShare()),
            ConnectionTerms.sum(sites)));
  }

  private static double total(List<Area> sites, ToDoubleFunction<Area> value) {
    return sites.stream().mapToDouble(value).sum();
  }

  /** By heat. Buildings without a value take the mean of their neighbours in the cell. */
  private static double mean(List<Area> sites, ToDoubleFunction<Area> value) {
    List<Area> known =
        sites.stream().filter(site -> !Double.isNaN(value.applyAsDouble(site))).toList();
    return total(known, site -> site.heatMwh() * value.applyAsDouble(site))
        / total(known, Area::heatMwh);
  }

  private static @Nullable HeatingMix meanMix(List<Area> sites) {
    Map<Fuel, Double> heatMwh = new EnumMap<>(Fuel.class);
    double knownMwh = 0;
    double singleFamilyMwh = 0;
    for (Area site : sites) {
      HeatingMix mix = site.mix();
      if (mix != null) {
        mix.shares()
            .forEach((fuel, share) -> heatMwh.merge(fuel, share * site.heatMwh(), Double::sum));
        knownMwh += site.heatMwh();
        singleFamilyMwh += mix.singleFamilyShare() * site.heatMwh();
      }
    }
    return knownMwh > 0 ? HeatingMix.of(heatMwh, singleFamilyMwh / knownMwh) : null;
  }

  /** An area for each cell that has buildings, in the order of the cells. */
  public static List<Area> sum(SquareGrid grid, List<Area> sites) {
    Map<Long, List<Area>> cells = new TreeMap<>();
    sites.forEach(
        site ->
            cells
                .computeIfAbsent(grid.cellAt(site.x(), site.y()), cell -> new ArrayList<>())
                .add(site));
    return cells.entrySet().stream()
        .map(cell -> sum(grid, cell.getKey(), cell.getValue()))
        .toList();
  }
}
