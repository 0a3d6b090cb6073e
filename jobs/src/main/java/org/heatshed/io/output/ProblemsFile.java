package org.heatshed.io.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.text.NumberText;
import org.heatshed.io.input.RowProblem;
import org.heatshed.spark.FileStorage;
import org.heatshed.spark.SparkEngine;

/** problems.csv. Executors write its lines, and the driver only joins their files. */
final class ProblemsFile {
  private static final String HEADER = "file,row,code,reason,action,heat_mwh\n";

  private ProblemsFile() {}

  /** A row's heat, and the reason that may quote it, can be withheld. */
  static void write(
      FileStorage storage,
      List<JavaRDD<List<RowProblem>>> problems,
      boolean withheld,
      String attempts,
      OutputStream target)
      throws IOException {
    target.write(HEADER.getBytes(StandardCharsets.UTF_8));
    if (problems.isEmpty()) {
      return;
    }
    JavaRDD<String> parts =
        SparkEngine.union(problems)
            .filter(batch -> !batch.isEmpty())
            .mapPartitions(own -> part(storage, attempts, own, withheld).iterator());
    for (String part : SparkEngine.collect(parts)) {
      try (InputStream lines = storage.open(part)) {
        lines.transferTo(target);
      }
    }
  }

  /** The file with these problems; none if there are none. */
  private static List<String> part(
      FileStorage storage, String attempts, Iterator<List<RowProblem>> batches, boolean withheld)
      throws IOException {
    if (!batches.hasNext()) {
      return List.of();
    }
    String location = attempts + "/" + TaskContext.get().taskAttemptId();
    try (CsvWriter csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(storage.create(location))) {
      while (batches.hasNext()) {
        for (RowProblem problem : batches.next()) {
          csv.writeRecord(
              ResultWriter.notAFormula(problem.file()),
              Long.toString(problem.row()),
              problem.code().label(),
              withheld ? "" : ResultWriter.notAFormula(problem.reason()),
              problem.code().action() == RowProblem.Action.REPAIRED ? "kept" : "dropped",
              withheld ? "" : NumberText.exact(Math.rint(problem.heatMwh() * 1000) / 1000));
        }
      }
    }
    return List.of(location);
  }
}
