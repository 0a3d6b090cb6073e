package org.heatshed.method.wells;

import static org.heatshed.core.Lists.sum;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.demand.BuildingCells;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.method.wells.clustering.LoadRange;
import org.heatshed.pipes.AreaBuildings;
import org.heatshed.pipes.ClusterNetwork;
import org.heatshed.pipes.NetworkPlanner;
import org.heatshed.pipes.RoutedArea;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.sizing.PipeFit;
import org.heatshed.pipes.sizing.PipeModel;
import org.heatshed.roads.OpenStreets;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Gives a cluster its street network, its drilling cost and its link to an existing network.
 *
 * @param cells in which buildings without a street get the trench formula
 */
public record WellClusterBuilder(
    WellSettings settings,
    NetworkPlanner planner,
    SquareGrid cells,
    double detourFactor,
    double maxLinkM,
    double individualFactor,
    List<SurplusHeat> surpluses)
    implements Serializable {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final double OUTLINE_MARGIN_M = 15;

  /** A cluster, its buildings and its pipes. */
  public record Surveyed(WellCluster prospect, List<Building> buildings, List<PipeNetwork> networks)
      implements Serializable {}

  public Surveyed survey(
      WellZoning.Part part, LoadRange range, OpenStreets streets, DrillingMap drilling) {
    List<Building> buildings = part.buildings();
    List<Area> sites = buildings.stream().map(Building::site).toList();
    DistributionSettings formula = planner.costs().distribution();
    List<Area> areas = BuildingCells.sum(cells, sites);
    ClusterNetwork network =
        ClusterNetwork.plan(
            planner,
            AreaBuildings.ofCells(areas, buildings, cells),
            streets,
            List.of(),
            detourFactor);
    DistributionCosts distribution = DistributionCosts.NONE;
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
    WellCluster prospect =
        new WellCluster(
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
  private WellCluster.@Nullable Link link(Geometry buildings, double peakKw, double population) {
    SurplusHeat nearest = null;
    double lengthM = Math.nextUp(maxLinkM);
    for (SurplusHeat surplus : surpluses) {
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
    PipeModel sizer = new PipeModel(planner.settings().sizing(), planner.costs().distribution());
    PipeFit fit = sizer.fit(Math.min(peakKw, nearest.kw().most()));
    return new WellCluster.Link(
        nearest,
        lengthM,
        lengthM * sizer.costEurM(fit, population),
        lengthM * sizer.lossMwhPerM(fit));
  }
}
