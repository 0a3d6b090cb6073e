package org.heatshed.pipeline.clusters;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.graphframes.graphx.Graph;
import org.apache.spark.graphframes.graphx.lib.ConnectedComponents;
import org.apache.spark.storage.StorageLevel;
import scala.Option;
import scala.Tuple2;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * Connected components by GraphFrames' own GraphX. Its DataFrame front end runs the same algorithm,
 * but first starts Spark SQL in each JVM, which costs several times as much as the search.
 */
final class ConnectedLabels {
  private ConnectedLabels() {}

  /** Two vertices that are joined. */
  record Edge(long from, long to) implements Serializable {}

  /** For each vertex, the lowest of its component. The edges stay in their partitions. */
  static Long2LongOpenHashMap lowest(JavaRDD<List<Edge>> edges) {
    Long2LongOpenHashMap lowest = new Long2LongOpenHashMap();
    if (edges.filter(own -> !own.isEmpty()).count() == 0) {
      return lowest;
    }
    JavaRDD<Tuple2<Object, Object>> pairs =
        edges.flatMap(List::iterator).map(edge -> new Tuple2<>(edge.from(), edge.to()));
    ClassTag<Object> number = ClassTag$.MODULE$.Int();
    StorageLevel level = StorageLevel.MEMORY_AND_DISK();
    Graph<Object, Object> graph =
        Graph.fromEdgeTuples(pairs.rdd(), 0, Option.empty(), level, level, number);
    Graph<Object, Object> components = ConnectedComponents.run(graph, number, number);
    try {
      components
          .vertices()
          .toJavaRDD()
          .collect()
          .forEach(
              vertex ->
                  lowest.put(((Long) vertex._1()).longValue(), ((Long) vertex._2()).longValue()));
      return lowest;
    } finally {
      components.unpersist(false);
      graph.unpersist(false);
    }
  }
}
