package org.heatshed.pipes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.heatshed.Examples;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.demand.Area;
import org.heatshed.demand.AreaTraits;
import org.heatshed.demand.Building;
import org.heatshed.demand.ConnectionRule;
import org.heatshed.demand.ConnectionTerms;
import org.heatshed.demand.envelope.BuildingTraits;
import org.heatshed.demand.estimate.BuildingUse;
import org.heatshed.pipes.NetworkSettings.Connect;
import org.heatshed.pipes.NetworkSettings.Method;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.pipes.sizing.PipeSize;
import org.heatshed.pipes.sizing.SizingSettings;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.StreetMarking;
import org.heatshed.roads.StreetRule;
import org.heatshed.roads.StreetRules;
import org.locationtech.jts.geom.GeometryFactory;

/** Small towns and settings for the tests of pipe networks. */
public final class GridTowns {
  public static final List<PipeSize> CATALOGUE =
      List.of(
          new PipeSize(25, 0.0285, 0.14, null),
          new PipeSize(50, 0.0545, 0.19, null),
          new PipeSize(65, 0.0703, 0.22, null),
          new PipeSize(80, 0.0825, 0.23, null),
          new PipeSize(150, 0.1603, 0.32, null),
          new PipeSize(300, 0.3127, 0.38, null));
  public static final SizingSettings SIZING =
      new SizingSettings(0.62, 100, 3, 0.1, 50, 0.7, false, 12, 0, 0, CATALOGUE);
  public static final NetworkPlanner STEINER = planner(Method.STEINER, Connect.ALL, 25);
  public static final NetworkPlanner DELAUNAY = planner(Method.DELAUNAY, Connect.ALL, 25);
  public static final NetworkPlanner PROFITABLE = planner(Method.STEINER, Connect.PROFITABLE, 25);

  private GridTowns() {}

  public static NetworkPlanner planner(Method method, Connect connect, double nearStreetM) {
    return new PlannerChoice().routed(method, nearStreetM).connecting(connect).planner();
  }

  /** Its peak is its heat over 2,000 hours. */
  public static Building house(long key, double x, double y, double heatMwh) {
    return new Building(Examples.hectare(key, x, y, heatMwh, 1), 0, null);
  }

  public static OpenStreets streets(double[]... ways) {
    return new OpenStreets(Examples.roads(ways), StreetRules.NONE);
  }

  /** Crooked blocks of about 100 m. Every row is whole, and some streets across are missing. */
  public static OpenStreets grid(Random random, int side) {
    Point[] corners = new Point[side * side];
    Arrays.setAll(
        corners,
        i ->
            new Point(
                i % side * 100 + random.nextDouble(30), i / side * 100 + random.nextDouble(30)));
    List<double[]> ways = new ArrayList<>();
    for (int i = 0; i < corners.length; i++) {
      if (i % side > 0) {
        ways.add(Polyline.straight(corners[i - 1], corners[i]).xy());
      }
      if (i >= side && (i % side == 0 || random.nextDouble() < 0.85)) {
        ways.add(Polyline.straight(corners[i - side], corners[i]).xy());
      }
    }
    return streets(ways.toArray(double[][]::new));
  }

  /** Mostly houses, and a few large buildings, anywhere in a square. */
  public static List<Building> scatter(Random random, int count, double sideM) {
    return IntStream.range(0, count)
        .mapToObj(
            key ->
                house(
                    key,
                    random.nextDouble(sideM),
                    random.nextDouble(sideM),
                    30 * Math.exp(random.nextGaussian())))
        .toList();
  }

  public static Building with(
      Building building, double servedShare, ConnectionRule rule, String group) {
    Area site = building.site();
    AreaTraits traits =
        new AreaTraits(
            "",
            Double.NaN,
            Double.NaN,
            Double.NaN,
            servedShare,
            ConnectionTerms.of(site.id(), rule, group));
    return new Building(
        site.withHeat(site.heatMwh(), (1 - servedShare) * site.heatMwh()).with(traits),
        0,
        null,
        Double.NaN,
        building.traits());
  }

  public static Building customer(long key, double x, double y, double heatMwh) {
    return with(house(key, x, y, heatMwh), 1, ConnectionRule.UNSTATED, "");
  }

  public static Building at(Building building, double elevationM) {
    return new Building(
        building.site(),
        0,
        null,
        Double.NaN,
        new BuildingTraits(BuildingUse.UNKNOWN, 0, 0, List.of(), new double[0], 0, 0, elevationM));
  }

  public static SupplyPoint plant(
      String id, double x, double y, double capacityKw, double investmentEur) {
    return new SupplyPoint(id, new Point(x, y), Double.NaN, capacityKw, investmentEur, Double.NaN);
  }

  public static StreetRule line(StreetMarking marking, double... xy) {
    return new StreetRule(
        Set.of(), Set.of(), List.of(new Polyline(xy).toGeometry(new GeometryFactory())), marking);
  }

  /** Houses 10 m north of the x axis, evenly from 0 to the length. */
  public static List<Building> row(int count, double lengthM, double heatMwh) {
    return IntStream.range(0, count)
        .mapToObj(i -> house(i, lengthM * (i + 0.5) / count, 10, heatMwh))
        .toList();
  }
}
