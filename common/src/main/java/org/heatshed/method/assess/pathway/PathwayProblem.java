package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.heatshed.core.Lists;
import org.heatshed.demand.AdminPlace;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.NodeComponents;
import org.heatshed.method.assess.model.NodeOptions;

/**
 * The choice to be made through the years.
 *
 * @param tranches for each cluster, the best first
 * @param years each as a problem of its own, with all customers connected
 */
record PathwayProblem(
    HeatGraph graph,
    List<List<StagedTranche>> tranches,
    List<DesignProblem> years,
    PathwayTerms terms) {
  /** The study's limits are joined by those of its zones. */
  static PathwayProblem of(
      HeatGraph graph,
      List<List<StagedTranche>> tranches,
      List<PathwayYear> years,
      PathwayCalendar calendar,
      List<PathwayLimit> limits) {
    List<DesignProblem> problems = new ArrayList<>();
    for (int i = 0; i < years.size(); i++) {
      int year = i;
      DesignProblem problem =
          DesignProblem.of(
              graph,
              Lists.mapped(
                  tranches, own -> Lists.mapped(own, tranche -> tranche.years().get(year))),
              years.get(year).settings());
      problems.add(retired(problem, graph, years.get(0).settings(), calendar, year));
    }
    List<DesignProblem.Field> zones = problems.get(0).zones();
    List<PathwayLimit> all = new ArrayList<>(limits);
    for (int zone = 0; zone < zones.size(); zone++) {
      for (int stage = 0;
          stage < calendar.stages() && zones.get(zone).nodes().length > 1;
          stage++) {
        all.add(
            new PathwayLimit(
                "inputs.zones",
                PathwayLimit.Kind.ZONE_MWH,
                stage,
                stage,
                null,
                zone,
                zones.get(zone).heatMwh()));
      }
    }
    return new PathwayProblem(
        graph,
        tranches,
        problems,
        new PathwayTerms(calendar, Lists.mapped(problems, DesignProblem::catalogue), zones, all));
  }

  /**
   * A node with so many of each cluster's tranches, its existing plants, and the new plants and
   * stores that are wanted.
   */
  PathwayBlock.Site site(int node, IntUnaryOperator depth, Predicate<String> wanted) {
    NodeOptions first = years.get(0).sites().get(node);
    ModelPrices prices = years.get(0).catalogue();
    List<PathwayBlock.Demand> demands =
        first.demands().stream()
            .filter(demand -> demand.rank() < depth.applyAsInt(demand.cluster()))
            .map(
                demand ->
                    new PathwayBlock.Demand(
                        demand.cluster(),
                        demand.rank(),
                        tranches.get(demand.cluster()).get(demand.rank())))
            .toList();
    return new PathwayBlock.Site(
        node,
        first.cluster(),
        place(graph, node, first.cluster()),
        demands,
        Lists.mapped(
            years,
            year ->
                year.sites().get(node).plants().stream()
                    .filter(
                        plant ->
                            plant.origin() == NodeOptions.Origin.SOURCE
                                || wanted.test(plant.name()))
                    .toList()),
        prices.stores() && first.cluster() >= 0 && wanted.test(NodeComponents.storage(node)),
        prices.tanks() && !demands.isEmpty() && wanted.test(NodeComponents.tank(node)));
  }

  private static AdminPlace place(HeatGraph graph, int node, int cluster) {
    return cluster < 0 ? graph.nodePlaces().get(node) : graph.clusters().get(cluster).place();
  }

  /**
   * Once an existing plant has retired, its like may be built in its place. One of unknown age has
   * half its life left.
   */
  private static DesignProblem retired(
      DesignProblem problem,
      HeatGraph graph,
      AssessSettings first,
      PathwayCalendar calendar,
      int year) {
    AssessSettings settings = problem.catalogue().settings();
    UnaryOperator<NodeOptions.Plant> aged =
        plant -> {
          if (!plant.existing()) {
            return plant;
          }
          int given = graph.sources().get(plant.index()).retirementYear();
          double retires =
              given > 0
                  ? given
                  : calendar.start()
                      + Objects.requireNonNull(first.technologies().get(plant.type()))
                              .lifetimeYears()
                          / 2;
          return calendar.year(year) < retires
              ? plant
              : plant.rebuilt(
                  false, Math.min(plant.maxMw(), DesignProblem.limitMw(plant, graph, settings)));
        };
    return new DesignProblem(
        problem.catalogue(),
        Lists.mapped(
            problem.sites(),
            site ->
                new NodeOptions(site.cluster(), site.demands(), Lists.mapped(site.plants(), aged))),
        problem.edges(),
        problem.zones());
  }
}
