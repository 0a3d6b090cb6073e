package org.heatshed.siting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heatshed.geo.Point;
import org.heatshed.geo.Polyline;
import org.heatshed.roads.Distances;
import org.heatshed.roads.RoadGraph;
import org.heatshed.roads.Roads;
import org.heatshed.roads.Router;
import org.heatshed.roads.Snap;
import org.heatshed.roads.Snapper;

/**
 * How pipes run in one municipality: along its roads where they can, and else as the crow flies.
 */
final class Ways {
  private final RoadGraph graph;
  private final Snapper snapper;
  private final Router router;
  private final boolean byRoad;
  private final double detourFactor;
  private final Map<Point, Optional<Snap>> snaps = new HashMap<>();

  /** With straight distances, the roads only tell how far a site is from one. */
  Ways(Roads roads, SiteSettings.Distances distances, double detourFactor) {
    graph = new RoadGraph(roads);
    snapper = new Snapper(graph);
    router = new Router(graph);
    byRoad = distances == SiteSettings.Distances.ROAD;
    this.detourFactor = byRoad ? detourFactor : 1;
  }

  /** True everywhere if there are no roads. */
  boolean hasRoadWithin(Point point, double reachM) {
    return snap(point).map(snap -> snap.joinM() <= reachM).orElse(true);
  }

  /** For each of the points, the length to each of the targets. */
  double[][] lengthsM(List<Point> points, List<Point> targets) {
    double[][] lengthsM = new double[points.size()][targets.size()];
    List<Optional<Snap>> ends = points.stream().map(this::snap).toList();
    for (int t = 0; t < targets.size(); t++) {
      Optional<Distances> from =
          snap(targets.get(t)).filter(snap -> byRoad).map(snap -> new Distances(graph, snap));
      for (int p = 0; p < points.size(); p++) {
        double routedM =
            from.isEmpty()
                ? Double.POSITIVE_INFINITY
                : from.get().lengthM(ends.get(p).orElseThrow());
        lengthsM[p][t] =
            Double.isFinite(routedM)
                ? routedM
                : detourFactor * points.get(p).distanceM(targets.get(t));
      }
    }
    return lengthsM;
  }

  /** Empty where the pipe follows no road. */
  Optional<Polyline> route(Point from, Point to) {
    return snap(from)
        .filter(snap -> byRoad)
        .map(snap -> router.route(snap, snap(to).orElseThrow(), 1e12));
  }

  private Optional<Snap> snap(Point point) {
    return snaps.computeIfAbsent(point, key -> Optional.ofNullable(snapper.snap(key)));
  }
}
