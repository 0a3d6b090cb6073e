package org.heatshed.assess;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.heatshed.cluster.Cluster;
import org.heatshed.demand.Place;
import org.heatshed.geo.Polyline;
import org.heatshed.links.Link;
import org.heatshed.links.Nodes;
import org.heatshed.supply.Source;
import org.heatshed.supply.Zone;

/**
 * All that the national model chooses from. Clusters, sources, zones and links are known by their
 * place in these lists.
 *
 * @param nodePlaces the place of each node, which is that of its nearest area
 * @param zoneClusters for each zone, the clusters whose node it covers
 */
public record HeatGraph(
    List<Cluster> clusters,
    List<Source> sources,
    List<Zone> zones,
    List<int[]> zoneClusters,
    Nodes nodes,
    List<Place> nodePlaces,
    List<Link> links)
    implements Serializable {

  /** The graph with straight links, which is all that a model needs and far smaller to send. */
  public HeatGraph withoutCourses() {
    List<Link> straight = new ArrayList<>();
    for (Link link : links) {
      Polyline line =
          Polyline.straight(
              nodes.positions().get(link.fromNode()), nodes.positions().get(link.toNode()));
      straight.add(new Link(link.fromNode(), link.toNode(), link.lengthM(), link.routed(), line));
    }
    return new HeatGraph(clusters, sources, zones, zoneClusters, nodes, nodePlaces, straight);
  }
}
