package org.heatshed.national;

import org.heatshed.assess.Design;
import org.heatshed.assess.HeatGraph;
import org.heatshed.assess.Systems;
import org.heatshed.cluster.Cluster;
import org.jspecify.annotations.Nullable;

/** A solved national model. */
record Assessment(HeatGraph graph, Design design, Systems systems) {

  /** The id of a node's system, or null if it is in none. */
  @Nullable Integer systemAt(int node) {
    return systems.ofNode()[node] == 0 ? null : systems.ofNode()[node];
  }

  Cluster cluster(int i) {
    return graph.clusters().get(i);
  }

  Design.ClusterUse use(int i) {
    return design.clusters().get(i);
  }
}
