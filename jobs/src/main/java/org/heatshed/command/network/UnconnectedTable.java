package org.heatshed.command.network;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.text.NumberText;
import org.heatshed.demand.Area;
import org.heatshed.io.input.RowProblem;
import org.heatshed.io.output.ResultShapes;
import org.heatshed.io.output.ResultTable;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipes.UnconnectedBuilding;

/** Lists the buildings without a pipe: all in a layer, and those out of reach in problems.csv. */
final class UnconnectedTable {
  private UnconnectedTable() {}

  static void write(
      StudyRun run, ResultWriter writer, JavaRDD<List<UnconnectedBuilding>> rows, double reachM)
      throws IOException {
    ResultTable<UnconnectedBuilding> table =
        new ResultTable<UnconnectedBuilding>(
                "unconnected", row -> ResultShapes.of(row.building().site().position()))
            .with("id", row -> row.building().site().id())
            .with("reason", row -> row.reason().label())
            .with("heat_mwh", row -> row.building().site().heatMwh())
            .with("street_m", row -> row.streetM() <= reachM ? row.streetM() : Double.NaN);
    writer.table(table, rows);
    writer.layer(table, rows);
    List<String> files =
        run.findings().reports().stream()
            .filter(report -> report.key().equals("inputs.buildings"))
            .flatMap(report -> report.files().stream())
            .toList();
    run.findings()
        .list(
            rows.map(batch -> batch.stream().flatMap(row -> problem(row, files, reachM)).toList()));
  }

  private static Stream<RowProblem> problem(
      UnconnectedBuilding row, List<String> files, double reachM) {
    String within = " within network.max_service_m, " + NumberText.length(reachM) + ", ";
    String reason =
        switch (row.reason()) {
          case NO_STREET_IN_REACH -> "No street is" + within + "so it gets no pipe.";
          case STREETS_FORBIDDEN -> "Each street" + within + "is forbidden, so it gets no pipe.";
          case NO_CONNECTABLE_HEAT, UNPROFITABLE, NO_CAPACITY, FORBIDDEN, GROUP_LEFT_OUT -> "";
        };
    Area site = row.building().site();
    return reason.isEmpty()
        ? Stream.of()
        : Stream.of(
            RowProblem.ofKey(
                files, site.key(), RowProblem.Code.UNREACHABLE, reason, site.heatMwh()));
  }
}
