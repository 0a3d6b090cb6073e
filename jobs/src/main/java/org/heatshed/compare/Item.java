package org.heatshed.compare;

import java.util.List;
import java.util.Objects;
import org.heatshed.crs.Crs;
import org.heatshed.crs.Projection;
import org.heatshed.geo.Point;
import org.heatshed.report.data.Row;
import org.heatshed.report.data.Written;
import org.locationtech.jts.geom.Coordinate;

/**
 * A cluster or a source of one run.
 *
 * @param type a source's supply type; empty for a cluster
 * @param reachM how far from it the same thing may lie in another run
 * @param heatMwh its demand or its potential
 * @param usedMwh a cluster's district heat, or what is taken from a source
 */
record Item(
    String id,
    String name,
    String type,
    Point position,
    double reachM,
    double heatMwh,
    double usedMwh) {
  private static final double SOURCE_REACH_M = 100;
  private static final double LEAST_CLUSTER_REACH_M = 250;

  /** Ours: 300 MWh a hectare, the edge of a dense town. */
  private static final double CLUSTER_MWH_PER_M2 = 0.03;

  /** A cluster's node moves when its edge does, so its reach is about its own radius. */
  static double clusterReachM(double heatMwh) {
    return Math.max(LEAST_CLUSTER_REACH_M, Math.sqrt(heatMwh / CLUSTER_MWH_PER_M2 / Math.PI));
  }

  static List<Item> clusters(Written run, Crs crs) {
    Projection projection = run.crs().to(crs);
    return run.layers().rows("clusters").stream()
        .map(
            row ->
                new Item(
                    row.text("id"),
                    row.text("municipality"),
                    "",
                    position(row, projection),
                    clusterReachM(row.number("heat_mwh")),
                    row.number("heat_mwh"),
                    row.number("district_heat_mwh")))
        .toList();
  }

  static List<Item> sources(Written run, Crs crs) {
    Projection projection = run.crs().to(crs);
    return run.layers().rows("sources").stream()
        .map(
            row ->
                new Item(
                    row.text("id"),
                    row.text("name"),
                    row.text("type"),
                    position(row, projection),
                    SOURCE_REACH_M,
                    row.number("heat_mwh"),
                    row.number("used_mwh")))
        .toList();
  }

  private static Point position(Row row, Projection projection) {
    Coordinate at = Objects.requireNonNull(row.shape()).getCoordinate();
    return projection.apply(at.x, at.y);
  }
}
