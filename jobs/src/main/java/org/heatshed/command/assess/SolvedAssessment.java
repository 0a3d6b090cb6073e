package org.heatshed.command.assess;

import java.util.Map;
import org.heatshed.cluster.Cluster;
import org.heatshed.core.Lists;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.method.assess.AssessPlanner;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.model.IndividualHeat;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.HeatDesign;
import org.heatshed.method.assess.result.HeatSystems;
import org.jspecify.annotations.Nullable;

/**
 * A solved national model.
 *
 * @param routedTrenchM by label, for the clusters whose pipes follow streets
 */
record SolvedAssessment(
    HeatGraph graph,
    ClusteredStudy.Priced priced,
    AssessPlan plan,
    Map<Long, Double> routedTrenchM) {

  HeatDesign design() {
    return plan.design();
  }

  HeatSystems systems() {
    return plan.systems();
  }

  AssessSettings settings() {
    return priced.variant().settings();
  }

  HeadlineFigures headline() {
    return HeadlineFigures.of(plan, graph, settings());
  }

  /** All of a cluster's areas, connected or not. */
  AreaTranche whole(int i) {
    return priced.tranches().get(i).stream()
        .reduce(AreaTranche::plus)
        .orElse(new AreaTranche(IndividualHeat.NONE, 0, DistributionCosts.NONE, 0));
  }

  /** The id of a node's system, or null if it is in none. */
  @Nullable Integer systemAt(int node) {
    int system = systems().ofNode()[node];
    return system == 0 ? null : system;
  }

  Cluster cluster(int i) {
    return graph.clusters().get(i);
  }

  HeatDesign.ClusterUse use(int i) {
    return design().clusters().get(i);
  }

  AssessPlanner planner() {
    return priced.planner(graph);
  }

  /** What the customers of today take. */
  double existingMwh() {
    return priced.variant().keptShare() * Lists.sum(graph.clusters(), Cluster::servedMwh);
  }
}
