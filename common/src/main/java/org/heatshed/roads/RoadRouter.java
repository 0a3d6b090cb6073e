package org.heatshed.roads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.core.graph.ShortestPaths;
import org.jspecify.annotations.Nullable;

/** Shortest paths between snapped points by A*, which gives up at a limit. For one thread. */
public final class RoadRouter {
  private static final int BY_START_OF_EDGE = -1;
  private static final int BY_END_OF_EDGE = -2;

  private final RoadGraph graph;
  private final RoadWeights weights;
  // A junction is reached by an arc, or by one of the two ends of the first edge.
  private final ShortestPaths paths;

  /** Takes each edge of a route, with how much of it is used. */
  interface Legs {
    void add(int edge, double lengthM);
  }

  public RoadRouter(RoadGraph graph) {
    this(graph, RoadWeights.ALIKE);
  }

  /** With weights, lengths and limits are weighted ones. */
  RoadRouter(RoadGraph graph, RoadWeights weights) {
    this.graph = graph;
    this.weights = weights;
    paths = new ShortestPaths(graph.junctionCount(), false);
  }

  /** Both joins and the shortest path between them, or null if that is longer than the limit. */
  public @Nullable Polyline route(RoadSnap from, RoadSnap to, double limitM) {
    return route(from, to, limitM, (edge, lengthM) -> {});
  }

  @Nullable Polyline route(RoadSnap from, RoadSnap to, double limitM, Legs legs) {
    paths.clear();
    double first = weights.of(from.edge());
    double bestM = Math.nextUp(limitM - from.joinM() - to.joinM());
    boolean direct =
        from.edge() == to.edge() && first * Math.abs(from.alongM() - to.alongM()) < bestM;
    bestM = direct ? first * Math.abs(from.alongM() - to.alongM()) : bestM;
    reach(graph.from(from.edge()), first * from.alongM(), BY_START_OF_EDGE, to);
    reach(
        graph.to(from.edge()),
        first * (graph.lengthM(from.edge()) - from.alongM()),
        BY_END_OF_EDGE,
        to);
    int last = -1;
    for (int junction = paths.nextBelow(bestM); junction >= 0; junction = paths.nextBelow(bestM)) {
      double arrivalM =
          paths.distance(junction)
              + weights.of(to.edge()) * Math.abs(entryM(to, junction) - to.alongM());
      if (arrivalM < bestM) {
        bestM = arrivalM;
        last = junction;
      }
      for (int arc = graph.firstArc(junction); arc < graph.firstArc(junction + 1); arc++) {
        reach(graph.targetOfArc(arc), paths.distance(junction) + weights.arcM(graph, arc), arc, to);
      }
    }
    return last >= 0 || direct ? trace(from, to, last, legs) : null;
  }

  private void reach(int junction, double lengthM, int by, RoadSnap target) {
    if (paths.improves(junction, lengthM)) {
      Point goal = target.onRoad();
      paths.reach(
          junction,
          lengthM,
          by,
          weights.least()
              * Point.distanceM(graph.x(junction) - goal.x(), graph.y(junction) - goal.y()));
    }
  }

  /** How far along the target's edge the junction lies: infinite if it is at neither end. */
  private double entryM(RoadSnap target, int junction) {
    int edge = target.edge();
    boolean atEnd = graph.to(edge) == junction;
    // A loop has the junction at both ends.
    if (graph.from(edge) == junction && (!atEnd || 2 * target.alongM() <= graph.lengthM(edge))) {
      return 0;
    }
    return atEnd ? graph.lengthM(edge) : Double.POSITIVE_INFINITY;
  }

  private Polyline trace(RoadSnap from, RoadSnap to, int last, Legs legs) {
    Polyline.Builder line = new Polyline.Builder();
    line.add(from.point().x(), from.point().y());
    if (last < 0) {
      follow(from.edge(), from.alongM(), to.alongM(), line, legs);
    } else {
      IntArrayList backwards = new IntArrayList();
      int junction = last;
      while (paths.via(junction) >= 0) {
        int edge = graph.edgeOfArc(paths.via(junction));
        backwards.add(edge);
        junction = graph.otherEnd(edge, junction);
      }
      double exitM = paths.via(junction) == BY_START_OF_EDGE ? 0 : graph.lengthM(from.edge());
      follow(from.edge(), from.alongM(), exitM, line, legs);
      while (!backwards.isEmpty()) {
        int edge = backwards.popInt();
        double enterM = graph.from(edge) == junction ? 0 : graph.lengthM(edge);
        follow(edge, enterM, graph.lengthM(edge) - enterM, line, legs);
        junction = graph.otherEnd(edge, junction);
      }
      follow(to.edge(), entryM(to, last), to.alongM(), line, legs);
    }
    line.add(to.point().x(), to.point().y());
    return line.build();
  }

  private void follow(int edge, double fromM, double toM, Polyline.Builder line, Legs legs) {
    graph.trace(edge, fromM, toM, line);
    legs.add(edge, Math.abs(toM - fromM));
  }
}
