package org.heatshed.network;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.demand.Building;
import org.heatshed.pipes.NetworkPlanner;
import org.heatshed.pipes.Unconnected;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.run.Job;
import org.heatshed.run.Run;
import org.heatshed.spark.Engine;
import org.heatshed.text.Figures;
import org.heatshed.text.InputException;

/** Street pipes for all of a study's buildings. */
public final class NetworkJob implements Job {

  @Override
  public String name() {
    return "network";
  }

  @Override
  public Outcome run(Run run) throws IOException {
    InputException.throwIfAny(
        Stream.of("buildings", "roads")
            .filter(input -> run.study().inputs(input).isEmpty())
            .map(
                input ->
                    "inputs."
                        + input
                        + " is missing, and a network joins buildings along roads. Add it, with a path.")
            .toList());
    JavaRDD<List<Building>> buildings = Objects.requireNonNull(run.inputs().demand().buildings());
    NetworkInputs inputs = NetworkInputs.read(run);
    RoadStore roads = run.roads().orElseThrow();
    NetworkPlanner planner = inputs.planner();
    Result result =
        run.progress()
            .stage(
                "Network",
                () -> Result.of(AllBuildings.plan(run.engine(), inputs, buildings, roads), planner),
                found ->
                    Figures.count(found.totals().size(), "network")
                        + " with "
                        + Figures.length(
                            found.totals().stream()
                                .mapToDouble(n -> n.distribution().trenchM())
                                .sum())
                        + " of trench");
    NetworkWarnings.ofInputs(run.findings(), inputs, result.totals(), result.facts());
    NetworkWarnings.ofPlan(run.findings(), result.totals(), result.facts());
    run.write(
        writer -> {
          PipeTables.write(run, writer, result.plans(), result.totals(), Map.of());
          UnconnectedTable.write(
              run, writer, result.unconnected(), planner.settings().maxServiceM());
        });
    NetworkSummary summary = NetworkSummary.of(planner, result.totals(), result.facts());
    return new Outcome(
        summary, summary.text(run.study().name(), planner.settings().heatCostEurMwh()));
  }

  private record Result(
      JavaRDD<PipeTables.Plan> plans,
      JavaRDD<List<Unconnected>> unconnected,
      List<NetworkTotals> totals,
      PlanFacts facts) {

    static Result of(JavaRDD<AllBuildings.Planned> planned, NetworkPlanner planner) {
      List<Sums> sums = Engine.collect(planned.map(part -> Sums.of(part, planner)));
      return new Result(
          planned.map(part -> new PipeTables.Plan(0, part.plan().networks(), part.plan().idle())),
          planned.map(part -> part.plan().unconnected()),
          sums.stream()
              .flatMap(part -> part.totals().stream())
              .sorted(NetworkTotals.LARGEST_FIRST)
              .toList(),
          sums.stream().map(Sums::facts).reduce(PlanFacts::plus).orElseThrow());
    }
  }

  private record Sums(List<NetworkTotals> totals, PlanFacts facts) implements Serializable {
    static Sums of(AllBuildings.Planned part, NetworkPlanner planner) {
      return new Sums(
          part.plan().networks().stream().map(network -> NetworkTotals.of(0, network)).toList(),
          PlanFacts.of(part, planner));
    }
  }
}
