package org.heatshed.method.assess.links;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heatshed.core.geo.DelaunayEdges;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.demand.AdminPlace;
import org.heatshed.economics.HeatSource;
import org.heatshed.roads.MainRules;

/**
 * A Delaunay edge that is yet to be routed.
 *
 * @param limitM the longest that its link may be
 */
public record LinkCandidate(int fromNode, int toNode, Point from, Point to, double limitM)
    implements Serializable {

  /** The edges that are short enough and, unless allowed, stay in one region. */
  public static List<LinkCandidate> select(
      List<DelaunayEdges.Edge> edges,
      LinkNodes nodes,
      List<AdminPlace> places,
      List<HeatSource> sources,
      LinkSettings settings) {
    double[] reachM = reachM(nodes, sources, settings);
    List<LinkCandidate> candidates = new ArrayList<>();
    for (DelaunayEdges.Edge edge : edges) {
      LinkCandidate candidate =
          new LinkCandidate(
              edge.from(),
              edge.to(),
              nodes.positions().get(edge.from()),
              nodes.positions().get(edge.to()),
              Math.min(reachM[edge.from()], reachM[edge.to()]));
      boolean oneRegion = places.get(edge.from()).region().equals(places.get(edge.to()).region());
      if (candidate.straightM() <= candidate.limitM && (oneRegion || settings.acrossRegions())) {
        candidates.add(candidate);
      }
    }
    return candidates;
  }

  /** Eq. 7 holds at a node that has only sources, by the largest of them. */
  private static double[] reachM(LinkNodes nodes, List<HeatSource> sources, LinkSettings settings) {
    double[] reachM = new double[nodes.count()];
    for (int i = 0; i < sources.size(); i++) {
      int node = nodes.ofSource()[i];
      reachM[node] =
          Math.max(
              reachM[node],
              settings.sourceReach() ? settings.reachM(sources.get(i)) : settings.maxLengthM());
    }
    for (int node : nodes.ofCluster()) {
      reachM[node] = settings.maxLengthM();
    }
    return reachM;
  }

  public double straightM() {
    return from.distanceM(to);
  }

  public Point midpoint() {
    return new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
  }

  /** The link at a fixed multiple of the straight line, unless that is too long or forbidden. */
  public Optional<HeatLink> unrouted(LinkSettings settings, MainRules mainRules) {
    double lengthM = settings.detourFactor() * straightM();
    return lengthM <= limitM && !mainRules.crossed(from, to)
        ? Optional.of(
            new HeatLink(
                fromNode,
                toNode,
                lengthM,
                false,
                Polyline.straight(from, to),
                mainRules.across(from, to, lengthM)))
        : Optional.empty();
  }
}
