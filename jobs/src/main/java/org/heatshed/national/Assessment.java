package org.heatshed.national;

import java.util.Map;
import org.heatshed.assess.Design;
import org.heatshed.assess.HeatGraph;
import org.heatshed.assess.Systems;
import org.heatshed.cluster.Cluster;
import org.heatshed.plan.Plan;
import org.heatshed.plan.PlanSettings;
import org.heatshed.plan.Tranche;
import org.jspecify.annotations.Nullable;

/**
 * A solved national model.
 *
 * @param routedTrenchM by label, for the clusters whose pipes follow streets
 */
record Assessment(
    HeatGraph graph, Ground.Priced priced, Plan plan, Map<Long, Double> routedTrenchM) {

  Design design() {
    return plan.design();
  }

  Systems systems() {
    return plan.systems();
  }

  PlanSettings settings() {
    return priced.variant().settings();
  }

  Headline headline() {
    return Headline.of(plan, graph, settings());
  }

  /** All of a cluster's areas, connected or not. */
  Tranche whole(int i) {
    return priced.tranches().get(i).stream().reduce(Tranche::plus).orElseThrow();
  }

  /** The id of a node's system, or null if it is in none. */
  @Nullable Integer systemAt(int node) {
    int system = systems().ofNode()[node];
    return system == 0 ? null : system;
  }

  Cluster cluster(int i) {
    return graph.clusters().get(i);
  }

  Design.ClusterUse use(int i) {
    return design().clusters().get(i);
  }
}
