package org.heatshed.command.compare;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.heatshed.core.text.InputException;
import org.heatshed.io.crs.Crs;
import org.heatshed.io.input.InputDiagnostics;
import org.heatshed.io.output.ResultFolder;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.pipeline.StoredResult;
import org.heatshed.report.ReportWriter;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultSummary;
import org.heatshed.spark.FileStorage;
import org.locationtech.jts.geom.Envelope;

/** Compares two result folders, and writes what changed as a result of its own. */
public final class CompareJob {
  private static final String COMMAND = "compare";
  private static final ObjectMapper JSON =
      JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();

  private CompareJob() {}

  /** Its summary.json; docs/report.md explains each key. */
  record SummaryFile(
      int formatVersion,
      String command,
      String heatshedVersion,
      String before,
      String after,
      boolean changed,
      List<RunDifferences.Setting> inputs,
      List<RunDifferences.Setting> settings,
      List<RunDifferences.Total> totals,
      Map<String, Integer> clusters,
      Map<String, Integer> sources) {}

  /**
   * Writes the comparison to {@code out}, whole or not at all, and returns it for the terminal.
   *
   * @param version Heatshed's own
   */
  public static String write(
      FileStorage storage, String before, String after, String out, String version)
      throws IOException {
    try (StoredResult first = StoredResult.open(storage, before);
        StoredResult second = StoredResult.open(storage, after)) {
      check(before, first.written().summary(), after, second.written().summary());
      StoredResult.requireFree(storage, out, COMMAND);
      RunChanges changes = RunChanges.of(before, first.written(), after, second.written());
      Crs crs = second.written().crs();
      try (ResultFolder folder = new ResultFolder(storage, out);
          ResultWriter writer = new ResultWriter(storage, folder, crs, new Envelope())) {
        writer.table(FeatureChange.table(ChangeLayers.CLUSTERS), changes.clusters());
        writer.table(
            FeatureChange.table(ChangeLayers.SOURCES).with("type", change -> change.item().type()),
            changes.sources());
        ResultLayers layers = new ResultLayers(writer.layers().connection());
        ReportWriter.write(
            writer,
            CompareReport.of(changes, first.written(), second.written(), layers),
            crs,
            version);
        writer.finish(new InputDiagnostics());
        writer.text(ResultFolder.SUMMARY, summary(changes, version));
        folder.publish();
      }
      return CompareText.of(changes) + "\nThe comparison is in " + out + "\n";
    }
  }

  private static void check(
      String before, ResultSummary first, String after, ResultSummary second) {
    if (!first.text("command").equals(second.text("command"))) {
      throw new InputException(
          "%s is a result of %s, and %s one of %s, whose figures mean other things. Compare two results of one command."
              .formatted(before, first.text("command"), after, second.text("command")));
    }
  }

  private static String summary(RunChanges changes, String version) throws IOException {
    RunDifferences differences = changes.differences();
    return JSON.writerWithDefaultPrettyPrinter()
            .writeValueAsString(
                new SummaryFile(
                    1,
                    COMMAND,
                    version,
                    changes.before(),
                    changes.after(),
                    !changes.isEmpty(),
                    differences.inputs(),
                    differences.settings(),
                    differences.totals(),
                    RunChanges.counts(changes.clusters()),
                    RunChanges.counts(changes.sources())))
        + "\n";
  }
}
