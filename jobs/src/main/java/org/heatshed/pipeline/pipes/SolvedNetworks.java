package org.heatshed.pipeline.pipes;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.Point;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipes.hydraulics.NetworkHydraulics;
import org.heatshed.pipes.hydraulics.NetworkState;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.spark.SparkEngine;
import org.jspecify.annotations.Nullable;

/**
 * A run's networks with their pressures and temperatures.
 *
 * @param totals of each network, the largest first
 */
public record SolvedNetworks(
    NetworkHydraulics hydraulics, JavaRDD<Solved> plans, List<NetworkTotals> totals) {

  /** A plan, and the state of each of its networks. */
  record Solved(PipeTables.Plan plan, List<NetworkState> states) {
    List<NetworkTotals> totals() {
      return IntStream.range(0, states.size())
          .mapToObj(i -> NetworkTotals.of(plan.label(), network(i), states.get(i)))
          .toList();
    }

    PipeNetwork network(int place) {
      return plan.networks().get(place);
    }
  }

  /** Solves cached plans on the executors, and warns of the limits that they break. */
  public static SolvedNetworks of(StudyRun run, JavaRDD<PipeTables.Plan> plans) {
    NetworkHydraulics hydraulics = NetworkInputs.planner(run.study()).hydraulics();
    // The states are kept by themselves, or Spark would count the memory of the plans twice.
    JavaRDD<List<NetworkState>> states =
        run.engine().cache(plans.map(p -> p.networks().stream().map(hydraulics::solve).toList()));
    JavaRDD<Solved> solved = plans.zip(states).map(both -> new Solved(both._1(), both._2()));
    List<NetworkTotals> totals =
        SparkEngine.collectAll(solved.map(Solved::totals)).stream()
            .sorted(NetworkTotals.LARGEST_FIRST)
            .toList();
    HydraulicWarnings.of(run.findings(), hydraulics, totals);
    return new SolvedNetworks(hydraulics, solved, totals);
  }

  /** Null without a network. */
  public @Nullable Double maxPressureKpa() {
    return totals.stream()
        .map(n -> n.hydraulics().maxPressureKpa())
        .max(Double::compare)
        .orElse(null);
  }

  /** Null without a network. */
  public @Nullable Double minSupplyTemperatureC() {
    return totals.stream()
        .map(n -> n.hydraulics().minSupplyTemperatureC())
        .min(Double::compare)
        .orElse(null);
  }

  /** Writes {@code pipes}, {@code networks} and the exports that the study asks for. */
  public void write(StudyRun run, ResultWriter writer, Map<Long, Integer> clusterOfLabel)
      throws IOException {
    NetworkExports.write(run, writer, this, PipeTables.write(run, writer, this, clusterOfLabel));
    MapBackdrop.write(run, writer, plans.map(Solved::plan));
  }

  /** Where the largest network of each cluster is fed. */
  public Map<Long, Point> supplyOfLabel() {
    return totals.stream()
        .collect(
            Collectors.toMap(
                network -> network.key().label(),
                NetworkTotals::supply,
                (largest, other) -> largest));
  }
}
