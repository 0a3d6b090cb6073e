package org.heatshed;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.heatshed.cluster.Cluster;
import org.heatshed.core.geo.DelaunayEdges;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.AdminPlace;
import org.heatshed.demand.Area;
import org.heatshed.economics.CostSettings;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.economics.Finance;
import org.heatshed.economics.GroundFactors;
import org.heatshed.economics.HeatSource;
import org.heatshed.economics.IndividualSettings;
import org.heatshed.economics.NetworkOverheads;
import org.heatshed.economics.RenewableZone;
import org.heatshed.economics.SupplySettings;
import org.heatshed.economics.SupplyType;
import org.heatshed.method.assess.links.HeatLink;
import org.heatshed.method.assess.links.LinkCandidate;
import org.heatshed.method.assess.links.LinkNodes;
import org.heatshed.method.assess.links.LinkSettings;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.model.PlantSiting;
import org.heatshed.pipes.sizing.PipeSize;
import org.heatshed.pipes.sizing.SizingSettings;
import org.heatshed.roads.MainRules;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.RoadClass;
import org.heatshed.roads.RoadPieces;

/** Settings with the paper's values, and small inputs, for tests. */
public final class Examples {
  public static final Finance FINANCE = new Finance(0.03, 30);
  public static final DistributionSettings DISTRIBUTION =
      new DistributionSettings(
          212,
          4464,
          2000,
          0.14,
          25,
          145,
          0.295,
          80,
          45,
          10,
          0.05,
          107,
          2389,
          0.715,
          0,
          true,
          DistributionSettings.Formula.PAPER,
          false,
          1,
          NetworkOverheads.NONE,
          GroundFactors.ALIKE);
  public static final CostSettings COSTS =
      new CostSettings(
          FINANCE,
          DISTRIBUTION,
          new IndividualSettings(110, 2000, 20, 0.02, 0.3, Map.of(), false, true, 0, 2),
          null);
  public static final LinkSettings LINKS = new LinkSettings(60_000, false, 1.7, 5000, false);
  public static final SupplySettings SUPPLY =
      new SupplySettings(
          Map.of(
              SupplyType.INDUSTRY_HIGH,
              25.0,
              SupplyType.INDUSTRY_LOW,
              48.0,
              SupplyType.WASTEWATER,
              59.0,
              SupplyType.WASTE_TO_ENERGY,
              5.0,
              SupplyType.GEOTHERMAL_DEEP,
              55.0,
              SupplyType.GEOTHERMAL_SHALLOW,
              60.0,
              SupplyType.BIOMASS_CHP,
              117.0,
              SupplyType.SOLAR_THERMAL,
              69.5,
              SupplyType.GAS_CHP,
              76.0),
          5,
          7000,
          3500,
          0.05,
          true,
          0,
          0);

  private Examples() {}

  /** A hectare whose heat is all connectable. */
  public static Area hectare(long key, double x, double y, double heatMwh, double buildings) {
    return new Area(
        key,
        "a" + key,
        x,
        y,
        10_000,
        heatMwh,
        heatMwh,
        buildings,
        0,
        0,
        Double.NaN,
        null,
        AdminPlace.UNKNOWN,
        false);
  }

  /** Each way is x and y in turn. Ways meet where they have the same corner. */
  public static PackedRoads roads(double[]... ways) {
    Map<Point, Long> nodes = new HashMap<>();
    PackedRoads.Builder roads = new PackedRoads.Builder();
    for (int way = 0; way < ways.length; way++) {
      for (int i = 0; i < ways[way].length; i += 2) {
        Point corner = new Point(ways[way][i], ways[way][i + 1]);
        roads.vertex(
            nodes.computeIfAbsent(corner, key -> (long) nodes.size()), corner.x(), corner.y());
      }
      roads.endWay(PackedRoads.wayKey(way, 0), RoadClass.RESIDENTIAL);
    }
    return RoadPieces.label(roads.build());
  }

  /** Random walks on a crooked lattice, which give loops, dead ends, twins and islands. */
  public static PackedRoads randomRoads(Random random, int side, int wayCount) {
    Point[] lattice = new Point[side * side];
    Arrays.setAll(
        lattice,
        i ->
            new Point(
                i % side * 100 + random.nextDouble(60), i / side * 100 + random.nextDouble(60)));
    double[][] ways = new double[wayCount][];
    for (int way = 0; way < wayCount; way++) {
      ways[way] = new double[2 * random.nextInt(2, 9)];
      int column = random.nextInt(side);
      int row = random.nextInt(side);
      for (int i = 0; i < ways[way].length; i += 2) {
        ways[way][i] = lattice[row * side + column].x();
        ways[way][i + 1] = lattice[row * side + column].y();
        column = Math.min(side - 1, Math.max(0, column + random.nextInt(-1, 2)));
        row = Math.min(side - 1, Math.max(0, row + random.nextInt(-1, 2)));
      }
    }
    return roads(ways);
  }

  /** With straight links between Delaunay neighbours. */
  public static HeatGraph graph(
      List<Cluster> clusters,
      List<HeatSource> sources,
      List<RenewableZone> zones,
      List<int[]> zoneClusters) {
    LinkNodes nodes = LinkNodes.of(clusters, sources);
    List<AdminPlace> places = Collections.nCopies(nodes.count(), AdminPlace.UNKNOWN);
    List<HeatLink> links =
        LinkCandidate.select(DelaunayEdges.edges(nodes.positions()), nodes, places, sources, LINKS)
            .stream()
            .flatMap(candidate -> candidate.unrouted(LINKS, MainRules.NONE).stream())
            .toList();
    return new HeatGraph(
        clusters, sources, zones, zoneClusters, nodes, places, links, PlantSiting.ANYWHERE);
  }

  public static final SizingSettings SIZING =
      new SizingSettings(
          0.62,
          100,
          3,
          0.1,
          50,
          0.7,
          false,
          12,
          0,
          0,
          List.of(new PipeSize(20, 0.0217, 0.12, null), new PipeSize(1000, 0.994, 0.7, null)));
}
