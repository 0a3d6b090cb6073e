package org.heatshed.command.assess;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.text.NumberText;
import org.heatshed.demand.AdminPlace;
import org.heatshed.method.assess.AssessPlanner;
import org.heatshed.method.assess.result.HeatDesign;
import org.heatshed.optimisation.solver.EnergySolver;
import org.heatshed.pipeline.StudyJob;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipeline.pipes.NetworkExports;
import org.heatshed.pipeline.pipes.SolvedNetworks;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.ReportContent;
import org.heatshed.spark.SparkWorkerPool;
import org.jspecify.annotations.Nullable;

/** The national assessment: clusters, links, the model, and what it means for each place. */
public final class AssessJob implements StudyJob {

  @Override
  public ReportContent report(RunResult result) {
    return AssessReport.of(result);
  }

  @Override
  public Record run(StudyRun run) throws IOException {
    StudyVariant variant = StudyVariant.of(run.study(), run.engine().storage());
    variant.warnOfWeather(run);

    ClusteredStudy prepared = AssessStages.prepare(run);
    GroupedAssessment solved =
        run.progress()
            .stage(
                "Solve",
                () -> GroupedAssessment.solve(run.engine(), prepared, variant),
                found ->
                    NumberText.heat(found.result().design().districtHeatMwh())
                        + " of district heat");
    ClusteredStudy clustered = solved.study();
    SolvedAssessment result = solved.result();
    AssessPlanner.Linear linear = compareWithThePaper(run, result);
    DistrictHeatRange range = DistrictHeatRange.of(run, clustered, result);
    ScenarioResults alternatives = ScenarioResults.solve(run, clustered, result);
    JavaRDD<List<AreaResult>> areas =
        AreaResult.of(run.engine(), clustered, variant, result.plan().trancheShares());
    SolvedNetworks pipes = layPipes(run, clustered, areas, result.design());
    SortedMap<AdminPlace, PlaceTotals> places = PlaceTotals.of(areas);
    AssessWarnings.of(run, result);
    alternatives.warn(run.findings());
    run.write(
        writer -> {
          writer.table(AreaResult.table(), areas);
          DesignTables.write(
              writer,
              result,
              pipes != null && run.study().flag("model.feed_at_links")
                  ? pipes.supplyOfLabel()
                  : Map.of());
          PlaceTables.write(writer, result, places, run.inputs());
          ScenarioTables.write(writer, result, alternatives);
          if (pipes != null) {
            Map<Long, Integer> ids = AreaResult.numbers(result.graph());
            ids.replaceAll((label, number) -> number + 1);
            pipes.write(run, writer, ids);
          }
          if (run.study().flag("output.lp_file")) {
            writer.text("model.lp", EnergySolver.lpText(result.planner().system(result.plan())));
          }
        });
    PlaceTotals all = places.values().stream().reduce(PlaceTotals.NONE, PlaceTotals::plus);
    return AssessSummary.of(run, result, range, all, alternatives, linear, pipes);
  }

  private static AssessPlanner.@Nullable Linear compareWithThePaper(
      StudyRun run, SolvedAssessment result) throws IOException {
    if (!run.study().flag("solver.compare_linear")) {
      return null;
    }
    return run.progress()
        .stage(
            "Compare",
            () -> result.planner().linear(new SparkWorkerPool(run.engine())),
            found ->
                "the linear model's links give " + NumberText.money(found.rerunEur()) + " a year");
  }

  private static @Nullable SolvedNetworks layPipes(
      StudyRun run, ClusteredStudy clustered, JavaRDD<List<AreaResult>> areas, HeatDesign design)
      throws IOException {
    ClusterPipes all = clustered.routing();
    if (all == null) {
      NetworkExports.warnOfNone(run);
      return null;
    }
    return run.progress()
        .stage(
            "Pipes",
            () -> all.connecting(areas, clustered.graph(), design).solve(),
            laid -> NumberText.count(laid.totals().size(), "network") + " for the connected areas");
  }
}
