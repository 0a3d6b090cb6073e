package org.heatshed.method.assess.links;

import java.util.ArrayList;
import java.util.List;
import org.heatshed.roads.MainRoutes;
import org.heatshed.roads.MainRules;
import org.heatshed.roads.PackedRoads;

/** Turns candidates into links along the roads around them. */
public final class LinkRouting {
  private LinkRouting() {}

  public static List<HeatLink> route(
      List<LinkCandidate> candidates,
      PackedRoads roads,
      MainRules mainRules,
      LinkSettings settings) {
    MainRoutes routes = new MainRoutes(roads, mainRules);
    List<HeatLink> links = new ArrayList<>();
    for (LinkCandidate candidate : candidates) {
      if (routes.joined(candidate.from(), candidate.to())) {
        routes
            .route(candidate.from(), candidate.to(), candidate.limitM())
            .ifPresent(
                route ->
                    links.add(
                        new HeatLink(
                            candidate.fromNode(),
                            candidate.toNode(),
                            route.course().lengthM(),
                            true,
                            route.course(),
                            route.works())));
      } else if (candidate.straightM() < settings.maxUnroutedM()) {
        candidate.unrouted(settings, mainRules).ifPresent(links::add);
      }
    }
    return links;
  }
}
