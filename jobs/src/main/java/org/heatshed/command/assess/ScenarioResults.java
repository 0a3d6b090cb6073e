package org.heatshed.command.assess;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heatshed.command.assess.SensitivitySweep.Step;
import org.heatshed.core.parallel.WorkerPool;
import org.heatshed.core.text.NumberText;
import org.heatshed.io.input.InputDiagnostics;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.optimisation.solver.ModelException;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;
import org.heatshed.study.Study;
import org.jspecify.annotations.Nullable;

/** The study's scenarios and its sweep, solved side by side. */
public record ScenarioResults(List<Scenario> scenarios, List<Sensitivity> sensitivity) {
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
      @JsonUnwrapped @Nullable HeadlineFigures figures,
      @Nullable String problem,
      @JsonIgnore double[] clusterMwh) {}

  /** One step of the sweep. */
  public record Sensitivity(
      String parameter,
      String direction,
      double value,
      @JsonUnwrapped @Nullable HeadlineFigures figures,
      @Nullable String problem,
      @JsonIgnore double[] clusterMwh) {}

  private record Task(BroadcastValue<HeatGraph> graph, ClusteredStudy.Priced priced)
      implements Serializable {
    Answer solve() {
      try {
        AssessPlan plan = priced.planner(graph.get()).solve(WorkerPool.HERE);
        return new Answer(
            HeadlineFigures.of(plan, graph.get(), priced.variant().settings()),
            null,
            plan.trancheShares(),
            plan.design().clusterMwh());
      } catch (ModelException e) {
        return new Answer(null, e.getMessage(), List.of(), new double[0]);
      }
    }
  }

  private record Answer(
      @Nullable HeadlineFigures figures,
      @Nullable String problem,
      List<double[]> shares,
      double[] clusterMwh)
      implements Serializable {}

  static ScenarioResults solve(StudyRun run, ClusteredStudy home, SolvedAssessment base)
      throws IOException {
    SparkEngine engine = run.engine();

    List<Step> steps = sweep(run.study(), engine);
    List<@Nullable PathwayStudy> paths = new ArrayList<>();
    List<ClusteredStudy> used = new ArrayList<>();
    List<String> names = List.copyOf(run.study().scenarios().keySet());
    List<StudyVariant> variants = new ArrayList<>();
    for (Map.Entry<String, Study> scenario : run.study().scenarios().entrySet()) {
      StudyRun own = run.scenario(scenario.getValue());
      used.add(AssessStages.prepare(own));
      StudyVariant variant = StudyVariant.of(own.study(), engine.storage());
      variant.warnOfWeather(own);
      variants.add(variant);
      paths.add(PathwayStudy.of(own.study(), year -> StudyVariant.of(year, engine.storage())));
      run.findings().includeScenario(scenario.getKey(), own.findings());
    }
    for (Step step : steps) {
      int place = steps.indexOf(step);
      used.add(home);
      variants.add(step.variant());
      paths.add(PathwayStudy.of(run.study(), year -> sweep(year, engine).get(place).variant()));
    }
    List<Answer> answers =
        variants.isEmpty()
            ? List.of()
            : run.progress()
                .stage(
                    "Scenarios",
                    () -> answers(engine, home, used, variants, paths),
                    all -> NumberText.count(all.size(), "further design"));
    List<Scenario> scenarios =
        new ArrayList<>(
            List.of(new Scenario(BASE, base.headline(), null, base.design().clusterMwh())));
    for (int i = 0; i < names.size(); i++) {
      Answer answer = answers.get(i);
      ClusteredStudy ground = used.get(i);
      double[] clusterMwh =
          answer.figures() == null
                  || paths.get(i) != null
                  || ground.graph().clusters().equals(home.graph().clusters())
              ? answer.clusterMwh()
              : ScenarioOverlay.districtMwh(
                  engine,
                  home,
                  AreaResult.clustered(engine, ground, variants.get(i), answer.shares()));
      scenarios.add(new Scenario(names.get(i), answer.figures(), answer.problem(), clusterMwh));
    }
    List<Sensitivity> sensitivity = new ArrayList<>();
    for (Step step : steps) {
      Answer answer = answers.get(names.size() + sensitivity.size());
      sensitivity.add(
          new Sensitivity(
              step.parameter(),
              step.direction(),
              step.value(),
              answer.figures(),
              answer.problem(),
              answer.clusterMwh()));
    }
    return new ScenarioResults(scenarios, sensitivity);
  }

  /** What the user should know of designs that are missing or were cut short. */
  void warn(InputDiagnostics findings) {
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
      InputDiagnostics findings,
      String subject,
      @Nullable HeadlineFigures figures,
      @Nullable String problem) {
    if (figures == null) {
      findings.warn(subject + " has no result: " + problem);
    } else if (figures.timeLimitReached()) {
      findings.warn(
          subject
              + " is the best found when the time limit was reached. Raise solver.time_limit_s to search further.");
    }
  }

  private static List<Answer> answers(
      SparkEngine engine,
      ClusteredStudy home,
      List<ClusteredStudy> grounds,
      List<StudyVariant> variants,
      List<@Nullable PathwayStudy> paths) {
    IdentityHashMap<HeatGraph, BroadcastValue<HeatGraph>> graphs = new IdentityHashMap<>();
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < variants.size(); i++) {
      if (paths.get(i) != null) {
        continue;
      }
      ClusteredStudy ground = grounds.get(i);
      BroadcastValue<HeatGraph> graph =
          graphs.computeIfAbsent(ground.graph(), own -> engine.broadcast(own.withoutCourses()));
      tasks.add(new Task(graph, ground.price(variants.get(i))));
    }
    List<Answer> answers =
        new ArrayList<>(SparkEngine.collect(engine.parallelize(tasks).map(Task::solve)));
    for (int i = 0; i < paths.size(); i++) {
      PathwayStudy path = paths.get(i);
      if (path != null) {
        answers.add(i, lastYear(engine, home, grounds.get(i), path));
      }
    }
    return answers;
  }

  /** A pathway takes all executors, so pathways are solved one after the other. */
  private static Answer lastYear(
      SparkEngine engine, ClusteredStudy home, ClusteredStudy ground, PathwayStudy path) {
    try {
      SolvedPathway solved =
          SolvedPathway.solve(engine, GroupedAssessment.solve(engine, ground, path.target()), path);
      return new Answer(
          solved.result().headline(),
          null,
          List.of(),
          ground.graph().clusters().equals(home.graph().clusters())
              ? solved.result().design().clusterMwh()
              : ScenarioOverlay.districtMwh(
                  engine, home, AreaOutcomes.rows(solved.outcomes(engine, List.of()))));
    } catch (ModelException e) {
      return new Answer(null, e.getMessage(), List.of(), new double[0]);
    }
  }

  private static List<Step> sweep(Study study, SparkEngine engine) throws IOException {
    return study.flag("sensitivity.run")
        ? SensitivitySweep.of(study, StudyVariant.of(study, engine.storage()), engine.storage())
        : List.of();
  }

  /** Each cluster's district heat in every design but the study's own. */
  List<double[]> others() {
    return Stream.concat(
            scenarios.stream().skip(1).map(Scenario::clusterMwh),
            sensitivity.stream().map(Sensitivity::clusterMwh))
        .filter(mwh -> mwh.length > 0)
        .toList();
  }
}
