package org.heatshed.pipeline.links;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.DelaunayEdges;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.PointIndex;
import org.heatshed.demand.AdminPlace;
import org.heatshed.demand.Area;
import org.heatshed.economics.HeatSource;
import org.heatshed.io.input.RoadStore;
import org.heatshed.method.assess.links.HeatLink;
import org.heatshed.method.assess.links.LinkCandidate;
import org.heatshed.method.assess.links.LinkNodes;
import org.heatshed.method.assess.links.LinkRouting;
import org.heatshed.method.assess.links.LinkSettings;
import org.heatshed.method.assess.links.RoutingBatch;
import org.heatshed.roads.MainRules;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** From nodes to links: each node's place, the Delaunay edges, and their routes. */
public final class LinkStage {
  // A region wider than this is routed in parts, to bound each task's road graph.
  private static final double MAX_BATCH_SPAN_M = 200_000;

  private LinkStage() {}

  private record Nearest(int node, double distanceM, long key, AdminPlace place)
      implements Serializable {}

  /**
   * The place of the area nearest to each node.
   *
   * @param sample some of the areas: a partition further away than the nearest of these is skipped
   */
  public static List<AdminPlace> places(
      SparkEngine engine, LinkNodes nodes, JavaRDD<List<Area>> areas, List<Point> sample) {
    PointIndex index = PointIndex.of(sample);
    BroadcastValue<double[]> asked =
        engine.broadcast(
            nodes.positions().stream()
                .flatMapToDouble(
                    node ->
                        DoubleStream.of(
                            node.x(),
                            node.y(),
                            node.distanceM(sample.get(index.nearest(node.x(), node.y())))))
                .toArray());
    Nearest[] best = new Nearest[nodes.count()];
    Comparator<Nearest> order =
        Comparator.comparingDouble(Nearest::distanceM).thenComparingLong(Nearest::key);
    for (List<Nearest> found :
        SparkEngine.collect(areas.map(batch -> nearest(batch, asked.get())))) {
      found.forEach(
          near ->
              best[near.node()] =
                  best[near.node()] == null || order.compare(near, best[near.node()]) < 0
                      ? near
                      : best[near.node()]);
    }
    return Arrays.stream(best).map(Nearest::place).toList();
  }

  private static List<Nearest> nearest(List<Area> areas, double[] asked) {
    PointIndex index = PointIndex.of(areas.stream().map(Area::position).toList());
    Envelope extent = new Envelope();
    areas.forEach(area -> extent.expandToInclude(area.x(), area.y()));
    List<Nearest> found = new ArrayList<>();
    for (int i = 0; i < asked.length && !areas.isEmpty(); i += 3) {
      Point node = new Point(asked[i], asked[i + 1]);
      if (extent.distance(new Envelope(node.x(), node.x(), node.y(), node.y()))
          <= asked[i + 2] + 0.001) {
        Area area = areas.get(index.nearest(node.x(), node.y()));
        found.add(new Nearest(i / 3, node.distanceM(area.position()), area.key(), area.place()));
      }
    }
    return found;
  }

  /** The possible links, along the roads if there are any. */
  public static List<HeatLink> links(
      SparkEngine engine,
      LinkNodes nodes,
      List<AdminPlace> places,
      List<HeatSource> sources,
      @Nullable RoadStore roads,
      MainRules mainRules,
      LinkSettings settings) {
    List<DelaunayEdges.Edge> edges =
        DistributedDelaunay.edges(
            engine,
            nodes,
            settings.maxLengthM(),
            DistributedDelaunay.partitions(nodes.count(), engine.cores()));
    List<LinkCandidate> candidates = LinkCandidate.select(edges, nodes, places, sources, settings);
    if (roads == null || candidates.isEmpty()) {
      return candidates.stream()
          .flatMap(candidate -> candidate.unrouted(settings, mainRules).stream())
          .toList();
    }
    return route(
        engine,
        RoutingBatch.plan(candidates, places, RoadStore.CELLS, roads.cells(), MAX_BATCH_SPAN_M),
        roads,
        mainRules,
        settings);
  }

  static List<HeatLink> route(
      SparkEngine engine,
      List<RoutingBatch> batches,
      RoadStore roads,
      MainRules mainRules,
      LinkSettings settings) {
    BroadcastValue<MainRules> shared = engine.broadcast(mainRules);
    JavaRDD<List<HeatLink>> routed =
        roads
            .gather(engine, RoadStore.CELLS, batches.stream().map(RoutingBatch::cells).toList())
            .zip(engine.parallelize(batches.stream().map(RoutingBatch::candidates).toList()))
            .map(pair -> LinkRouting.route(pair._2(), pair._1()._2(), shared.get(), settings));
    return SparkEngine.collectAll(routed).stream().sorted(HeatLink.ORDER).toList();
  }
}
