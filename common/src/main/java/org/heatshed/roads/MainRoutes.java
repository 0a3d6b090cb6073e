package org.heatshed.roads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;

/** Routes for mains, from place to place along the streets that are not forbidden. */
public final class MainRoutes {
  private final MainRules rules;
  private final OpenStreets open;
  private final RoadGraph all;
  private final RoadSnapper onAll;
  private final RoadWeights weights;
  private final RoadRouter shortest;
  private final RoadRouter cheapest;
  private final Map<Point, Optional<RoadSnap>> nearest = new HashMap<>();
  private final Map<Point, Optional<RoadSnap>> entries = new HashMap<>();

  /** A main's course, and what it takes to lay it. */
  public record Route(Polyline course, MainWorks works) {}

  /** The roads must carry the pieces of the whole network, to tell a long path from none. */
  public MainRoutes(PackedRoads roads, MainRules rules) {
    this.rules = rules;
    open = new OpenStreets(roads, rules.streets());
    all = rules.streets().changeRoads() ? new RoadGraph(roads) : open.graph();
    onAll = rules.streets().changeRoads() ? new RoadSnapper(all) : open.snapper();
    weights =
        RoadWeights.of(
            open.graph().edgeCount(),
            edge ->
                rules.isFree(open.marking(edge))
                    ? open.marking(edge).weight()
                    : rules.costFactor(open.marking(edge)));
    shortest = new RoadRouter(open.graph());
    cheapest = weights.differ() ? new RoadRouter(open.graph(), weights) : shortest;
  }

  /** On any road, open or not. */
  public Optional<RoadSnap> nearest(Point point) {
    return nearest.computeIfAbsent(point, key -> Optional.ofNullable(onAll.snap(key)));
  }

  /** Whether roads join the two, open or not; or the study's own routes do. */
  public boolean joined(Point from, Point to) {
    return nearest(from)
            .flatMap(a -> nearest(to).filter(b -> all.piece(a.edge()) == all.piece(b.edge())))
            .isPresent()
        || (!rules.streets().routes().isEmpty()
            && entry(from)
                .flatMap(a -> entry(to).filter(b -> open.piece(a.edge()) == open.piece(b.edge())))
                .isPresent());
  }

  /** Whether, for two places without a route, it is the bans that keep them apart. */
  public boolean banned(Point from, Point to) {
    return rules.streets().any(StreetMarking::forbidden)
        && (joined(from, to) || rules.crossed(from, to));
  }

  /**
   * The cheapest route, or the shortest if that is too long. Empty if no open route is within the
   * limit.
   */
  public Optional<Route> route(Point from, Point to, double limitM) {
    Optional<Route> first = along(shortest, from, to, limitM);
    return first.isEmpty() || !weights.differ()
        ? first
        : along(cheapest, from, to, Double.MAX_VALUE)
            .filter(route -> route.course().lengthM() <= limitM)
            .or(() -> first);
  }

  /** The priced length of the route from one place to any other; infinite where there is none. */
  public ToDoubleFunction<Point> pricedM(Point from) {
    Optional<RoadDistances> distances =
        entry(from).map(snap -> new RoadDistances(open.graph(), weights, snap));
    return to ->
        distances.flatMap(known -> entry(to).map(known::lengthM)).orElse(Double.POSITIVE_INFINITY);
  }

  private Optional<Route> along(RoadRouter router, Point from, Point to, double limitM) {
    RoadSnap start = entry(from).orElse(null);
    RoadSnap end = entry(to).orElse(null);
    if (start == null || end == null) {
      return Optional.empty();
    }
    double[] extraM = {start.crossingM() + end.crossingM()};
    Map<Integer, Double> reusedM = new TreeMap<>();
    Polyline course =
        router.route(
            start,
            end,
            limitM,
            (edge, lengthM) -> {
              StreetMarking marking = open.marking(edge);
              extraM[0] += lengthM * ((rules.isFree(marking) ? 0 : rules.costFactor(marking)) - 1);
              if (rules.isFree(marking) && marking.dn() > 0 && lengthM > 0) {
                reusedM.merge(marking.dn(), lengthM * rules.costFactor(marking), Double::sum);
              }
            });
    List<MainWorks.Reused> reused =
        Lists.mapped(
            reusedM.entrySet(), size -> new MainWorks.Reused(size.getKey(), size.getValue()));
    return Optional.ofNullable(course)
        .map(
            line ->
                new Route(line, new MainWorks(Math.max(0, line.lengthM() + extraM[0]), reused)));
  }

  private Optional<RoadSnap> entry(Point point) {
    return entries.computeIfAbsent(
        point,
        key -> nearestOpen(key).filter(snap -> !rules.streets().changeRoads() || isInReach(snap)));
  }

  /** A place keeps to its own bank, unless the streets there lead nowhere. */
  private Optional<RoadSnap> nearestOpen(Point point) {
    return Optional.ofNullable(open.snapper().snap(point))
        .map(snap -> snap.across(open.barriers()))
        .map(
            snap ->
                snap.crossingM() == 0
                    ? snap
                    : open.taps(point, null, 0).stream()
                        .filter(own -> open.piece(own.edge()) == open.piece(snap.edge()))
                        .findFirst()
                        .orElse(snap));
  }

  private boolean isInReach(RoadSnap snap) {
    double roadM = nearest(snap.point()).map(RoadSnap::joinM).orElse(0.0);
    return snap.joinM() <= Math.max(rules.maxJoinM(), roadM + 1e-6)
        && !rules.crossed(snap.point(), snap.onRoad());
  }
}
