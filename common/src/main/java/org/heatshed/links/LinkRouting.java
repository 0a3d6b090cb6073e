package org.heatshed.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.heatshed.geo.Point;
import org.heatshed.geo.Polyline;
import org.heatshed.roads.RoadGraph;
import org.heatshed.roads.Roads;
import org.heatshed.roads.Router;
import org.heatshed.roads.Snap;
import org.heatshed.roads.Snapper;

/** Turns candidates into links along the roads around them. */
public final class LinkRouting {
  private LinkRouting() {}

  /** The roads must carry the pieces of the whole network, to tell a long path from none. */
  public static List<Link> route(List<Candidate> candidates, Roads roads, LinkSettings settings) {
    RoadGraph graph = new RoadGraph(roads);
    Snapper snapper = new Snapper(graph);
    Router router = new Router(graph);
    Map<Point, Optional<Snap>> snaps = new HashMap<>();
    Function<Point, Optional<Snap>> snap = point -> Optional.ofNullable(snapper.snap(point));
    List<Link> links = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Snap from = snaps.computeIfAbsent(candidate.from(), snap).orElse(null);
      Snap to = snaps.computeIfAbsent(candidate.to(), snap).orElse(null);
      if (from != null && to != null && graph.piece(from.edge()) == graph.piece(to.edge())) {
        Polyline course = router.route(from, to, candidate.limitM());
        if (course != null) {
          links.add(
              new Link(candidate.fromNode(), candidate.toNode(), course.lengthM(), true, course));
        }
      } else if (candidate.straightM() < settings.maxUnroutedM()) {
        candidate.unrouted(settings).ifPresent(links::add);
      }
    }
    return links;
  }
}
