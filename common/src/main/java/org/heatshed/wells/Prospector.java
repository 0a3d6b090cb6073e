package org.heatshed.wells;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.heatshed.cost.Distribution;
import org.heatshed.cost.DistributionSettings;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.demand.BuildingCells;
import org.heatshed.geo.Grid;
import org.heatshed.links.LinkSettings;
import org.heatshed.pipes.Block;
import org.heatshed.pipes.ClusterNetwork;
import org.heatshed.pipes.Network;
import org.heatshed.pipes.NetworkPlanner;
import org.heatshed.pipes.RoutedArea;
import org.heatshed.pipes.sizing.Fit;
import org.heatshed.pipes.sizing.Sizer;
import org.heatshed.pipes.streets.Streets;
import org.heatshed.wells.clustering.LoadRange;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Gives a cluster its street network, its drilling cost and its link to an existing network.
 *
 * @param cells in which buildings without a street get the trench formula
 */
public record Prospector(
    WellSettings settings,
    NetworkPlanner planner,
    Grid cells,
    LinkSettings links,
    double individualFactor,
    List<Surplus> surpluses)
    implements Serializable {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final double OUTLINE_MARGIN_M = 15;

  /** A cluster, its buildings and its pipes. */
  public record Surveyed(Prospect prospect, List<Building> buildings, List<Network> networks)
      implements Serializable {}

  public Surveyed survey(Zoning.Part part, LoadRange range, Streets streets, DrillingMap drilling) {
    List<Building> buildings = part.buildings();
    List<Area> sites = buildings.stream().map(Building::site).toList();
    DistributionSettings formula = planner.costs().distribution();
    List<Area> areas = new ArrayList<>();
    sites.stream()
        .collect(
            Collectors.groupingBy(
                s -> cells.cellAt(s.x(), s.y()), TreeMap::new, Collectors.toList()))
        .forEach((cell, own) -> areas.add(BuildingCells.sum(cells, cell, own)));
    ClusterNetwork network =
        ClusterNetwork.plan(
            planner, Block.ofCells(areas, buildings, cells), streets, links.detourFactor());
    Distribution distribution = Distribution.NONE;
    double routedM = 0;
    for (Area area : areas) {
      RoutedArea routed = network.areas().get(area.key());
      distribution =
          distribution.plus(routed == null ? formula.estimate(area) : routed.distribution());
      routedM += routed == null ? 0 : routed.streetM() + routed.serviceM();
    }
    double heatMwh = sum(sites, Area::connectableMwh);
    double peakKw =
        sum(network.networks(), n -> n.load().peakKw())
            + formula.peakKw(
                Math.max(0, heatMwh - sum(network.networks(), n -> n.load().heatMwh())));
    Geometry points =
        SHAPES.createMultiPointFromCoords(
            sites.stream().map(s -> new Coordinate(s.x(), s.y())).toArray(Coordinate[]::new));
    OptionalDouble mappedEur = drilling.meanEur(buildings);
    Prospect prospect =
        new Prospect(
            sites.get(0).key(),
            sites.get(0).place(),
            points.convexHull().buffer(OUTLINE_MARGIN_M, 2),
            part.fit(),
            range,
            sites.size(),
            part.baseLoadKw(),
            heatMwh,
            peakKw,
            sum(
                sites,
                s ->
                    s.floorAreaM2() > 0
                        ? s.floorAreaM2()
                        : s.heatMwh() / formula.heatMwhPerFloorM2()),
            sites.stream().anyMatch(s -> s.floorAreaM2() == 0),
            individualFactor * sum(sites, planner.costs()::individualEur),
            distribution,
            Math.max(0, Math.rint(distribution.trenchM() - routedM)),
            mappedEur.orElse(settings.drillingEur()),
            mappedEur.isPresent(),
            link(points, peakKw, sites.get(0).population()));
    return new Surveyed(prospect, buildings, network.networks());
  }

  /** As in the paper, the straight line from the nearest building to the nearest network. */
  private Prospect.@Nullable Link link(Geometry buildings, double peakKw, double population) {
    Surplus nearest = null;
    double lengthM = Math.nextUp(links.maxLengthM());
    for (Surplus surplus : surpluses) {
      if (surplus.shape().getEnvelopeInternal().distance(buildings.getEnvelopeInternal())
          < lengthM) {
        double distanceM = surplus.shape().distance(buildings);
        nearest = distanceM < lengthM ? surplus : nearest;
        lengthM = Math.min(lengthM, distanceM);
      }
    }
    if (nearest == null) {
      return null;
    }
    Sizer sizer = new Sizer(planner.settings().sizing(), planner.costs().distribution());
    Fit fit = sizer.fit(Math.min(peakKw, nearest.kw().most()));
    return new Prospect.Link(
        nearest,
        lengthM,
        lengthM * sizer.costEurM(fit, population),
        lengthM * sizer.lossMwhPerM(fit));
  }

  private static <T> double sum(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).sum();
  }
}
