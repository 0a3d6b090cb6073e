package org.heatshed.command.assess;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.Lists;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NameText;
import org.heatshed.demand.Area;
import org.heatshed.method.assess.links.HeatLink;
import org.heatshed.method.assess.model.AreaTree;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.pathway.PathwayCalendar;
import org.heatshed.method.assess.pathway.PathwayLimit;
import org.heatshed.method.assess.pathway.PathwayPlan;
import org.heatshed.method.assess.pathway.PathwayPlanner;
import org.heatshed.method.assess.pathway.PathwayYear;
import org.heatshed.method.assess.pathway.StagedTranche;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.ClusterVerdict;
import org.heatshed.method.assess.result.HeatDesign;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;
import org.heatshed.spark.SparkWorkerPool;

/**
 * A pathway, solved.
 *
 * @param ground with each group required or forbidden
 * @param result its last year
 */
record SolvedPathway(
    PathwayStudy study,
    ClusteredStudy ground,
    BroadcastValue<StagedAreas.Pricing> pricing,
    PathwayPlan plan,
    SolvedAssessment result) {
  private record Grouped(int number, List<StagedTranche> tranches, List<ClusteredStudy.Whole> rest)
      implements Serializable {
    static Grouped of(StagedAreas areas, StagedAreas.Pricing pricing) {
      AreaTree tree = areas.tree(pricing.today());
      return new Grouped(
          areas.number(),
          areas.number() < 0
              ? List.of()
              : StagedTranche.group(
                  areas.cluster().staged(pricing.today(), tree, areas.paths()),
                  tree,
                  pricing.last()),
          areas.rest(pricing.today(), pricing.terms().years().size()));
    }
  }

  /**
   * Plans all years.
   *
   * @param target the design of the last year by itself. It decides the groups, and gives the price
   *     of district heat against which buildings on a network insulate
   */
  static SolvedPathway solve(SparkEngine engine, GroupedAssessment target, PathwayStudy study) {
    ClusteredStudy ground = target.allSettled(engine);
    HeatGraph graph = withLinksOf(target.result().design(), ground.graph());
    BroadcastValue<StagedAreas.Pricing> pricing =
        engine.broadcast(
            new StagedAreas.Pricing(
                study.today(),
                study.terms(),
                AreaResult.numbers(graph),
                target.result().plan().verdicts().stream()
                    .mapToDouble(ClusterVerdict::marginalEurMwh)
                    .toArray()));
    List<Grouped> grouped =
        SparkEngine.collectAll(
            StagedAreas.each(ground, pricing, areas -> Grouped.of(areas, pricing.get())));
    List<List<StagedTranche>> tranches =
        grouped.stream()
            .filter(one -> one.number() >= 0)
            .sorted(Comparator.comparingInt(Grouped::number))
            .map(Grouped::tranches)
            .toList();
    PathwayCalendar calendar = study.calendar();
    List<PathwayYear> years =
        IntStream.rangeClosed(0, calendar.last())
            .mapToObj(
                year ->
                    new PathwayYear(
                        study.years().get(year).settings(),
                        grouped.stream()
                            .map(one -> one.rest().get(year))
                            .reduce(ClusteredStudy.Whole.NONE, ClusteredStudy.Whole::plus)
                            .heat()))
            .toList();
    Set<String> names =
        study.settings().municipalities().isEmpty() ? Set.of() : municipalities(ground);
    List<PathwayLimit> limits =
        study
            .settings()
            .limits(calendar, study.today().settings().policy(), name -> named(name, names));
    PathwayPlan plan =
        new PathwayPlanner(graph, tranches, years, calendar, limits)
            .solve(
                target.result().planner().layout(target.result().plan()),
                new SparkWorkerPool(engine));
    return new SolvedPathway(
        study,
        ground,
        pricing,
        plan,
        new SolvedAssessment(
            graph,
            new ClusteredStudy.Priced(
                study.target(), plan.tranches(), years.get(calendar.last()).outside()),
            plan.last(),
            target.result().routedTrenchM(),
            plan));
  }

  /** Each area through the years; {@code runs} are other designs, for its grade. */
  JavaRDD<List<AreaOutcomes>> outcomes(SparkEngine engine, List<double[]> runs) {
    BroadcastValue<AreaOutcomes.Choices> choices =
        engine.broadcast(
            new AreaOutcomes.Choices(
                plan.calendar(), Lists.mapped(plan.stages(), AssessPlan::trancheShares), runs));
    BroadcastValue<StagedAreas.Pricing> prices = pricing;
    return StagedAreas.each(
        ground, prices, areas -> AreaOutcomes.of(areas, prices.get(), choices.get()));
  }

  /** A design's links may have a price for existing pipes that proved too thin. */
  private static HeatGraph withLinksOf(HeatDesign design, HeatGraph graph) {
    List<HeatLink> links = new ArrayList<>(graph.links());
    design
        .links()
        .forEach(
            use ->
                links.set(Collections.binarySearch(links, use.link(), HeatLink.ORDER), use.link()));
    return graph.withLinks(links);
  }

  private static Set<String> municipalities(ClusteredStudy ground) {
    JavaRDD<List<Area>> all =
        ground
            .outside()
            .union(
                ground
                    .clustered()
                    .map(
                        batch ->
                            batch.stream().flatMap(cluster -> cluster.areas().stream()).toList()));
    Set<String> names =
        new TreeSet<>(
            SparkEngine.collectAll(
                all.map(
                    areas ->
                        areas.stream()
                            .map(area -> area.place().municipality())
                            .distinct()
                            .toList())));
    names.remove("");
    return names;
  }

  private static String named(String name, Set<String> names) {
    return names.contains(name)
        ? name
        : names.stream()
            .filter(own -> NameText.fold(own).equals(NameText.fold(name)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "pathway.municipalities.%s is not a municipality of the study. %s"
                            .formatted(
                                name,
                                names.isEmpty()
                                    ? "Add inputs.municipalities, or the column municipality."
                                    : NameText.advice(name, names))));
  }
}
