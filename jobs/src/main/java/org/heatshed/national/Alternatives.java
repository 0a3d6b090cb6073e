package org.heatshed.national;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heatshed.assess.Design;
import org.heatshed.assess.HeatGraph;
import org.heatshed.inputs.Findings;
import org.heatshed.plan.Plan;
import org.heatshed.plan.Workers;
import org.heatshed.run.Run;
import org.heatshed.solver.ModelException;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Shared;
import org.heatshed.spark.Storage;
import org.heatshed.study.Study;
import org.heatshed.text.Figures;
import org.jspecify.annotations.Nullable;

/** The study's scenarios and its sweep, solved side by side. */
public record Alternatives(List<Scenario> scenarios, List<Sensitivity> sensitivity) {
  /** The name of the study itself among its scenarios. */
  static final String BASE = "base";

  /**
   * One scenario.
   *
   * @param problem why it has no figures
   * @param clusterMwh the district heat in each of the study's own clusters
   */
  public record Scenario(
      String name,
      @JsonUnwrapped @Nullable Headline figures,
      @Nullable String problem,
      @JsonIgnore double[] clusterMwh) {}

  /** One step of the sweep. */
  public record Sensitivity(
      String parameter,
      String direction,
      double value,
      @JsonUnwrapped @Nullable Headline figures,
      @Nullable String problem,
      @JsonIgnore double[] clusterMwh) {}

  private record Task(Shared<HeatGraph> graph, Ground.Priced priced) implements Serializable {
    Answer solve() {
      try {
        Plan plan = priced.planner(graph.get()).solve(Workers.HERE);
        return new Answer(
            Headline.of(plan, graph.get(), priced.variant().settings()),
            null,
            plan.trancheShares(),
            clusterMwh(plan));
      } catch (ModelException e) {
        return new Answer(null, e.getMessage(), List.of(), new double[0]);
      }
    }
  }

  private record Answer(
      @Nullable Headline figures,
      @Nullable String problem,
      List<double[]> shares,
      double[] clusterMwh)
      implements Serializable {}

  /** A scenario whose inputs have been checked. */
  record Planned(String name, Study study, Variant variant) {}

  /** Reads the scenarios' weather before any work is done, so that a fault shows at once. */
  static List<Planned> plan(Study study, Storage storage) throws IOException {
    List<Planned> planned = new ArrayList<>();
    for (Map.Entry<String, Study> scenario : study.scenarios().entrySet()) {
      planned.add(
          new Planned(
              scenario.getKey(), scenario.getValue(), Variant.of(scenario.getValue(), storage)));
    }
    return planned;
  }

  static Alternatives solve(Run run, Grounds grounds, List<Planned> planned, Assessment base)
      throws IOException {
    Engine engine = run.engine();
    Ground home = grounds.of(run.study());
    List<Sweep.Step> steps = Sweep.of(run.study(), base.priced().variant(), engine.storage());
    List<Ground> used = new ArrayList<>();
    for (Planned scenario : planned) {
      used.add(grounds.of(scenario.study()));
    }
    steps.forEach(step -> used.add(home));
    List<Variant> variants =
        Stream.concat(
                planned.stream().map(Planned::variant), steps.stream().map(Sweep.Step::variant))
            .toList();
    List<Answer> answers =
        variants.isEmpty()
            ? List.of()
            : run.progress()
                .stage(
                    "Scenarios",
                    () -> answers(engine, used, variants),
                    all -> Figures.count(all.size(), "further design"));
    List<Scenario> scenarios =
        new ArrayList<>(
            List.of(new Scenario(BASE, base.headline(), null, clusterMwh(base.plan()))));
    for (int i = 0; i < planned.size(); i++) {
      Answer answer = answers.get(i);
      Ground ground = used.get(i);
      double[] clusterMwh =
          answer.figures() == null || ground.graph().clusters().equals(home.graph().clusters())
              ? answer.clusterMwh()
              : Overlay.districtMwh(
                  engine,
                  home,
                  AreaResult.clustered(engine, ground, variants.get(i), answer.shares()));
      scenarios.add(
          new Scenario(planned.get(i).name(), answer.figures(), answer.problem(), clusterMwh));
    }
    List<Sensitivity> sensitivity = new ArrayList<>();
    for (Sweep.Step step : steps) {
      Answer answer = answers.get(planned.size() + sensitivity.size());
      sensitivity.add(
          new Sensitivity(
              step.parameter(),
              step.direction(),
              step.value(),
              answer.figures(),
              answer.problem(),
              answer.clusterMwh()));
    }
    return new Alternatives(scenarios, sensitivity);
  }

  /** What the user should know of designs that are missing or were cut short. */
  void warn(Findings findings) {
    scenarios.forEach(
        s ->
            warn(
                findings,
                s.name().equals(BASE) ? "The design" : "The scenario " + s.name(),
                s.figures(),
                s.problem()));
    sensitivity.forEach(
        s ->
            warn(
                findings,
                "The sweep's " + s.direction() + " " + s.parameter(),
                s.figures(),
                s.problem()));
  }

  private static void warn(
      Findings findings, String subject, @Nullable Headline figures, @Nullable String problem) {
    if (figures == null) {
      findings.warn(subject + " has no result: " + problem);
    } else if (figures.timeLimitReached()) {
      findings.warn(
          subject
              + " is the best found when the time limit was reached. Raise solver.time_limit_s to search further.");
    }
  }

  private static List<Answer> answers(Engine engine, List<Ground> grounds, List<Variant> variants) {
    IdentityHashMap<HeatGraph, Shared<HeatGraph>> graphs = new IdentityHashMap<>();
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < variants.size(); i++) {
      Ground ground = grounds.get(i);
      Shared<HeatGraph> graph =
          graphs.computeIfAbsent(ground.graph(), own -> engine.share(own.withoutCourses()));
      tasks.add(new Task(graph, ground.price(variants.get(i))));
    }
    return Engine.collect(engine.spread(tasks).map(Task::solve));
  }

  private static double[] clusterMwh(Plan plan) {
    return plan.design().clusters().stream()
        .mapToDouble(Design.ClusterUse::districtHeatMwh)
        .toArray();
  }
}
