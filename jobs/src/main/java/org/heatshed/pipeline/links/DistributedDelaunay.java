package org.heatshed.pipeline.links;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.sedona.common.Functions;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.DelaunayEdges.Edge;
import org.heatshed.core.geo.DelaunayPatches;
import org.heatshed.core.geo.Point;
import org.heatshed.method.assess.links.LinkNodes;
import org.heatshed.pipeline.clusters.AreaPartitions;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;
import org.locationtech.jts.geom.Geometry;

/**
 * Delaunay edges by partition: Sedona's KDB tree cuts the nodes, and Sedona triangulates each part.
 */
final class DistributedDelaunay {
  private static final int MAX_NODES_PER_PARTITION = 20_000;
  private static final int MIN_NODES_PER_PARTITION = 2_000;
  private static final int LINES = 1;

  private DistributedDelaunay() {}

  /** At least one for each core, unless the nodes are few. */
  static int partitions(int nodes, int cores) {
    return Math.max(
        1,
        Math.max(
            nodes / MAX_NODES_PER_PARTITION, Math.min(cores, nodes / MIN_NODES_PER_PARTITION)));
  }

  /** The sorted edges up to this length, which are the same for any number of partitions. */
  static List<Edge> edges(SparkEngine engine, LinkNodes nodes, double maxLengthM, int partitions) {
    List<Point> positions = nodes.positions();
    if (positions.size() < 2) {
      return List.of();
    }
    AreaPartitions tree = AreaPartitions.of(positions, partitions);
    Map<Integer, IntArrayList> patches = new TreeMap<>();
    for (int i = 0; i < positions.size(); i++) {
      patches
          .computeIfAbsent(
              tree.owner(positions.get(i).x(), positions.get(i).y()), any -> new IntArrayList())
          .add(i);
    }
    BroadcastValue<List<Point>> all = engine.broadcast(positions);
    JavaRDD<List<Edge>> found =
        engine
            .parallelize(patches.values().stream().map(IntArrayList::toIntArray).toList())
            .map(
                patch ->
                    new DelaunayPatches(all.get())
                        .edges(patch, maxLengthM, DistributedDelaunay::triangulate));
    return SparkEngine.collectAll(found).stream().sorted(Edge.ORDER).toList();
  }

  static Geometry triangulate(Geometry sites) {
    return Functions.delaunayTriangle(sites, 0, LINES);
  }
}
