package org.heatshed.command.network;

import static org.heatshed.core.Lists.sum;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.Lists;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;
import org.heatshed.demand.Building;
import org.heatshed.io.input.RoadStore;
import org.heatshed.pipeline.StudyJob;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipeline.pipes.BuildingNetworks;
import org.heatshed.pipeline.pipes.NetworkInputs;
import org.heatshed.pipeline.pipes.NetworkTotals;
import org.heatshed.pipeline.pipes.PipeTables;
import org.heatshed.pipeline.pipes.SolvedNetworks;
import org.heatshed.pipes.NetworkPlanner;
import org.heatshed.pipes.UnconnectedBuilding;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.ReportContent;
import org.heatshed.spark.SparkEngine;

/** Street pipes for all of a study's buildings. */
public final class NetworkJob implements StudyJob {

  @Override
  public ReportContent report(RunResult result) {
    return NetworkReport.of(result);
  }

  @Override
  public Record run(StudyRun run) throws IOException {
    InputException.throwIfAny(
        Stream.of("buildings", "roads")
            .filter(input -> run.study().inputs(input).isEmpty())
            .map(
                input ->
                    "inputs.%s is missing, and a network joins buildings along roads. Add it, with a path."
                        .formatted(input))
            .toList());
    JavaRDD<List<Building>> buildings = Objects.requireNonNull(run.inputs().demand().buildings());
    NetworkInputs inputs = NetworkInputs.read(run).knowingBarriers(run);
    RoadStore roads = run.roads().orElseThrow();
    NetworkPlanner planner = inputs.planner();
    Result result =
        run.progress()
            .stage(
                "Network",
                () ->
                    Result.of(
                        run,
                        BuildingNetworks.plan(run.engine(), inputs, buildings, roads),
                        planner),
                found ->
                    "%s with %s of trench"
                        .formatted(
                            NumberText.count(found.totals().size(), "network"),
                            NumberText.length(
                                sum(found.totals(), n -> n.distribution().trenchM()))));
    InputException.throwIfAny(
        Lists.mapped(
            result.facts().splitGroups(),
            "Group %s cannot connect together, as no streets join its buildings and only some of them get a pipe. Split the group, or make it required."
                ::formatted));
    NetworkWarnings.ofInputs(run.findings(), inputs, result.totals(), result.facts());
    NetworkWarnings.ofPlan(run.findings(), result.facts(), inputs);
    run.write(
        writer -> {
          result.solved().write(run, writer, Map.of());
          SupplyPointTable.write(writer, inputs.plants(), result.totals());
          UnconnectedTable.write(
              run, writer, result.unconnected(), planner.settings().maxServiceM());
        });
    return NetworkSummary.of(planner, result.solved(), result.facts());
  }

  private record Result(
      SolvedNetworks solved,
      JavaRDD<List<UnconnectedBuilding>> unconnected,
      NetworkPlanFacts facts) {

    static Result of(
        StudyRun run, JavaRDD<BuildingNetworks.Planned> planned, NetworkPlanner planner) {
      return new Result(
          SolvedNetworks.of(
              run,
              planned.map(
                  part -> new PipeTables.Plan(0, part.plan().networks(), part.plan().idle()))),
          planned.map(part -> part.plan().unconnected()),
          SparkEngine.collect(planned.map(part -> NetworkPlanFacts.of(part, planner))).stream()
              .reduce(NetworkPlanFacts::plus)
              .orElseThrow());
    }

    List<NetworkTotals> totals() {
      return solved.totals();
    }
  }
}
