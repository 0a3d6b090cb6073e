package org.heatshed.method.assess.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.heatshed.cluster.Cluster;
import org.heatshed.core.geo.Polyline;
import org.heatshed.demand.AdminPlace;
import org.heatshed.economics.HeatSource;
import org.heatshed.economics.RenewableZone;
import org.heatshed.method.assess.links.HeatLink;
import org.heatshed.method.assess.links.LinkNodes;

/**
 * All that the national model chooses from. Clusters, sources, zones and links are known by their
 * place in these lists.
 *
 * @param nodePlaces the place of each node, which is that of its nearest area
 * @param zoneClusters for each zone, the clusters whose node it covers
 */
public record HeatGraph(
    List<Cluster> clusters,
    List<HeatSource> sources,
    List<RenewableZone> zones,
    List<int[]> zoneClusters,
    LinkNodes nodes,
    List<AdminPlace> nodePlaces,
    List<HeatLink> links,
    PlantSiting siting)
    implements Serializable {

  public HeatGraph with(PlantSiting newSiting) {
    return new HeatGraph(
        clusters, sources, zones, zoneClusters, nodes, nodePlaces, links, newSiting);
  }

  /** The graph with straight links, which is all that a model needs and far smaller to send. */
  public HeatGraph withoutCourses() {
    List<HeatLink> straight = new ArrayList<>();
    for (HeatLink link : links) {
      Polyline line =
          Polyline.straight(
              nodes.positions().get(link.fromNode()), nodes.positions().get(link.toNode()));
      straight.add(
          new HeatLink(
              link.fromNode(), link.toNode(), link.lengthM(), link.routed(), line, link.works()));
    }
    return new HeatGraph(
        clusters, sources, zones, zoneClusters, nodes, nodePlaces, straight, siting);
  }

  public HeatGraph withLinks(List<HeatLink> others) {
    return new HeatGraph(clusters, sources, zones, zoneClusters, nodes, nodePlaces, others, siting);
  }
}
