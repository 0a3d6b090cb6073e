package org.heatshed.command.assess;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heatshed.cluster.Cluster;
import org.heatshed.core.Lists;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.method.assess.AssessPlanner;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.model.IndividualHeat;
import org.heatshed.method.assess.pathway.PathwayPlan;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.HeatDesign;
import org.heatshed.method.assess.result.HeatSystems;
import org.jspecify.annotations.Nullable;

/**
 * A solved national model.
 *
 * @param routedTrenchM by label, for the clusters whose pipes follow streets
 * @param pathway that leads to the plan, which is then its last year
 */
record SolvedAssessment(
    HeatGraph graph,
    ClusteredStudy.Priced priced,
    AssessPlan plan,
    Map<Long, Double> routedTrenchM,
    @Nullable PathwayPlan pathway) {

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

  /** In a pathway, the first year that passes a test. */
  @Nullable Integer firstYear(Predicate<HeatDesign> test) {
    return pathway == null ? null : pathway.firstYear(stage -> test.test(stage.design()));
  }

  /** In a pathway, the first year in which a cluster has district heat. */
  @Nullable Integer firstYear(int cluster) {
    return pathway != null && cluster(cluster).servedMwh() > 0
        ? Integer.valueOf(pathway.calendar().start())
        : firstYear(design -> design.clusters().get(cluster).districtHeatMwh() > 0);
  }

  /** What the customers of today take. */
  double existingMwh() {
    return pathway == null
        ? priced.variant().keptShare() * Lists.sum(graph.clusters(), Cluster::servedMwh)
        : IntStream.range(0, graph.clusters().size())
            .filter(c -> cluster(c).servedMwh() > 0)
            .mapToDouble(c -> priced.tranches().get(c).get(0).heatMwh())
            .sum();
  }
}
