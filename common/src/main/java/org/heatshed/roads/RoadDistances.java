package org.heatshed.roads;

import org.heatshed.core.graph.ShortestPaths;

/** The lengths of {@link RoadRouter}'s routes from one point to all others, by one search. */
public final class RoadDistances {
  private final RoadGraph graph;
  private final RoadWeights weights;
  private final RoadSnap from;
  private final ShortestPaths paths;

  public RoadDistances(RoadGraph graph, RoadSnap from) {
    this(graph, RoadWeights.ALIKE, from);
  }

  RoadDistances(RoadGraph graph, RoadWeights weights, RoadSnap from) {
    this.graph = graph;
    this.weights = weights;
    double first = weights.of(from.edge());
    this.from = from;
    paths = new ShortestPaths(graph.junctionCount(), false);
    paths.offer(graph.from(from.edge()), first * from.alongM(), ShortestPaths.NONE);
    paths.offer(
        graph.to(from.edge()),
        first * (graph.lengthM(from.edge()) - from.alongM()),
        ShortestPaths.NONE);
    for (int junction = paths.next(); junction >= 0; junction = paths.next()) {
      for (int arc = graph.firstArc(junction); arc < graph.firstArc(junction + 1); arc++) {
        paths.offer(
            graph.targetOfArc(arc), paths.distance(junction) + weights.arcM(graph, arc), arc);
      }
    }
  }

  /** Both joins and the shortest path between them; infinite if there is none. */
  public double lengthM(RoadSnap to) {
    int edge = to.edge();
    double last = weights.of(edge);
    double pathM =
        Math.min(
            paths.distance(graph.from(edge)) + last * to.alongM(),
            paths.distance(graph.to(edge)) + last * graph.lengthM(edge) - last * to.alongM());
    if (edge == from.edge()) {
      pathM = Math.min(pathM, last * Math.abs(from.alongM() - to.alongM()));
    }
    return from.pricedM() + pathM + to.pricedM();
  }
}
