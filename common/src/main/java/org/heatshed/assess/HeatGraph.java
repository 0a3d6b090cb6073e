package org.heatshed.assess;

import java.io.Serializable;
import java.util.List;
import org.heatshed.cluster.Cluster;
import org.heatshed.demand.Place;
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
    implements Serializable {}
