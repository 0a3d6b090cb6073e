package org.heatshed.method.site;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.roads.MainRoutes;
import org.heatshed.roads.MainRules;
import org.heatshed.roads.PackedRoads;

/** How pipes run in one municipality: along its roads where they can, or else straight. */
final class SettlementRoutes {
  /** The length given to a forbidden pipe, so that a plan has one only if nothing else will do. */
  static final double FORBIDDEN_M = 1e8;

  private final MainRoutes routes;
  private final MainRules mainRules;
  private final boolean byRoad;
  private final double detourFactor;

  /** With straight distances, the roads only tell how far a site is from one. */
  SettlementRoutes(
      PackedRoads roads,
      MainRules mainRules,
      SiteSettings.Distances distances,
      double detourFactor) {
    routes = new MainRoutes(roads, mainRules);
    this.mainRules = mainRules;
    byRoad = distances == SiteSettings.Distances.ROAD;
    this.detourFactor = byRoad ? detourFactor : 1;
  }

  /** True everywhere if there are no roads. */
  boolean hasRoadWithin(Point point, double reachM) {
    return routes.nearest(point).map(snap -> snap.joinM() <= reachM).orElse(true);
  }

  /** For each of the points, the priced length to each of the targets. */
  double[][] lengthsM(List<Point> points, List<Point> targets) {
    double[][] lengthsM = new double[points.size()][targets.size()];
    for (int t = 0; t < targets.size(); t++) {
      ToDoubleFunction<Point> fromTarget =
          byRoad ? routes.pricedM(targets.get(t)) : any -> Double.POSITIVE_INFINITY;
      for (int p = 0; p < points.size(); p++) {
        double routedM = fromTarget.applyAsDouble(points.get(p));
        lengthsM[p][t] =
            Double.isFinite(routedM) ? routedM : unroutedM(points.get(p), targets.get(t));
      }
    }
    return lengthsM;
  }

  /** Empty where the pipe follows no road. */
  Optional<Polyline> route(Point from, Point to) {
    return byRoad ? routes.route(from, to, 1e12).map(MainRoutes.Route::course) : Optional.empty();
  }

  private double unroutedM(Point from, Point to) {
    return (byRoad ? routes.banned(from, to) : mainRules.crossed(from, to))
        ? FORBIDDEN_M
        : mainRules.across(from, to, straightM(from, to)).pricedM();
  }

  /** The length of a pipe that follows no road. */
  double straightM(Point from, Point to) {
    return detourFactor * from.distanceM(to);
  }
}
