package org.heatshed.pipes.cost;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.heatshed.core.graph.PlaneGraph;
import org.heatshed.core.graph.ShortestPaths;

/**
 * The shortest ways from every free node of the streets to a forest. Where the ways of two of its
 * nodes meet, a new pipe could join them (Mehlhorn, 1988).
 */
final class ForestGaps {
  private final FlowForest forest;
  private final PlaneGraph graph;
  private final ShortestPaths paths;
  private final int[] base;

  ForestGaps(FlowForest forest) {
    this.forest = forest;
    graph = forest.graph;
    paths = new ShortestPaths(graph.nodeCount(), true);
    base = new int[graph.nodeCount()];
    for (int node = 0; node < base.length; node++) {
      base[node] = node;
      if (forest.holds(node)) {
        offerFrom(node, 0);
      }
    }
    for (int node = paths.next(); node >= 0; node = paths.next()) {
      base[node] = base[graph.head(paths.via(node))];
      offerFrom(node, paths.distance(node));
    }
  }

  /** The edges at which two ways meet. */
  int[] bridges() {
    return IntStream.range(0, graph.edgeCount())
        .filter(e -> base[graph.tail(2 * e)] != base[graph.head(2 * e)] && isFree(e))
        .toArray();
  }

  boolean isFree(int edge) {
    return forest.edge[graph.tail(2 * edge)] != edge && forest.edge[graph.head(2 * edge)] != edge;
  }

  /** The node of the forest that was nearest. */
  int base(int node) {
    return base[node];
  }

  /** Of the whole way over a bridge, weighted as the streets are. */
  double lengthM(int bridge) {
    return distanceM(graph.tail(2 * bridge))
        + graph.cost()[bridge]
        + distanceM(graph.head(2 * bridge));
  }

  /**
   * Adds the way from a node up to the forest as it is now, both ends included. False if that has
   * gone from there.
   */
  boolean follow(int from, IntArrayList nodes, IntArrayList edges) {
    int node = from;
    nodes.add(node);
    while (!forest.holds(node)) {
      if (base[node] == node) {
        return false;
      }
      edges.add(paths.via(node) / 2);
      node = graph.head(paths.via(node));
      nodes.add(node);
    }
    return true;
  }

  private double distanceM(int node) {
    return base[node] == node ? 0 : paths.distance(node);
  }

  private void offerFrom(int node, double distanceM) {
    for (int place = graph.arcs().start(node); place < graph.arcs().end(node); place++) {
      int arc = graph.arcs().member(place);
      if (!forest.holds(graph.head(arc))) {
        paths.offer(graph.head(arc), distanceM + graph.cost()[arc / 2], arc ^ 1);
      }
    }
  }
}
