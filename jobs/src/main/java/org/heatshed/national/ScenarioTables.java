package org.heatshed.national;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatshed.output.ResultTable;
import org.heatshed.output.ResultWriter;
import org.heatshed.output.Shapes;

/** The tables that compare scenarios and the steps of the sweep. */
final class ScenarioTables {
  private ScenarioTables() {}

  static void write(ResultWriter writer, Assessment result, Alternatives all) throws IOException {
    ResultTable<Alternatives.Scenario> scenarios =
        new ResultTable<Alternatives.Scenario>("scenarios", row -> null)
            .with("name", Alternatives.Scenario::name)
            .with("problem", Alternatives.Scenario::problem);
    writer.table(Headline.columns(scenarios, Alternatives.Scenario::figures), all.scenarios());
    ResultTable<Alternatives.Sensitivity> sweep =
        new ResultTable<Alternatives.Sensitivity>("sensitivity", row -> null)
            .with("parameter", Alternatives.Sensitivity::parameter)
            .with("direction", Alternatives.Sensitivity::direction)
            .with("value", Alternatives.Sensitivity::value)
            .with("problem", Alternatives.Sensitivity::problem);
    writer.table(Headline.columns(sweep, Alternatives.Sensitivity::figures), all.sensitivity());
    writer.table(
        robustness(result, all),
        IntStream.range(0, result.graph().clusters().size()).boxed().toList());
  }

  private static ResultTable<Integer> robustness(Assessment result, Alternatives all) {
    List<Alternatives.Scenario> solved =
        all.scenarios().stream().filter(s -> s.figures() != null).toList();
    List<Alternatives.Sensitivity> steps =
        all.sensitivity().stream().filter(s -> s.figures() != null).toList();
    return new ResultTable<Integer>("robustness", i -> Shapes.of(result.cluster(i).position()))
        .with("cluster", i -> i + 1)
        .with("scenarios", i -> solved.size())
        .with(
            "scenarios_connected", i -> solved.stream().filter(s -> s.clusterMwh()[i] > 0).count())
        .with(
            "not_connected_in",
            i ->
                solved.stream()
                    .filter(s -> s.clusterMwh()[i] == 0)
                    .map(Alternatives.Scenario::name)
                    .collect(Collectors.joining(", ")))
        .with(
            "least_district_heat_mwh",
            i -> solved.stream().mapToDouble(s -> s.clusterMwh()[i]).min().orElseThrow())
        .with(
            "most_district_heat_mwh",
            i -> solved.stream().mapToDouble(s -> s.clusterMwh()[i]).max().orElseThrow())
        .with("sweep_steps", i -> steps.size())
        .with(
            "sweep_steps_connected",
            i -> steps.stream().filter(s -> s.clusterMwh()[i] > 0).count());
  }
}
