package org.heatshed.compare;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.heatshed.crs.Crs;
import org.heatshed.inputs.Findings;
import org.heatshed.output.ResultFolder;
import org.heatshed.output.ResultWriter;
import org.heatshed.report.Report;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Summary;
import org.heatshed.spark.Storage;
import org.heatshed.text.InputException;
import org.locationtech.jts.geom.Envelope;

/** Compares two result folders, and writes what changed as a result of its own. */
public final class Comparison {
  private static final String COMMAND = "compare";
  private static final ObjectMapper JSON =
      JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();

  private Comparison() {}

  /** Its summary.json; docs/report.md explains each key. */
  record SummaryFile(
      int formatVersion,
      String command,
      String heatshedVersion,
      String before,
      String after,
      boolean changed,
      List<Differences.Setting> inputs,
      List<Differences.Setting> settings,
      List<Differences.Total> totals,
      Map<String, Integer> clusters,
      Map<String, Integer> sources) {}

  /**
   * Writes the comparison to {@code out}, whole or not at all, and returns it for the terminal.
   *
   * @param version Heatshed's own
   */
  public static String write(
      Storage storage, String before, String after, String out, String version) throws IOException {
    try (StoredResult first = StoredResult.open(storage, before);
        StoredResult second = StoredResult.open(storage, after)) {
      check(before, first.written().summary(), after, second.written().summary());
      String occupant = StoredResult.commandIn(storage, out);
      if (!occupant.isEmpty() && !occupant.equals(COMMAND)) {
        throw new InputException(
            "--out is "
                + out
                + ", which holds the result of "
                + occupant
                + ", and the comparison would replace it. Choose another folder.");
      }
      Changes changes = Changes.of(before, first.written(), after, second.written());
      Crs crs = second.written().crs();
      try (ResultFolder folder = new ResultFolder(storage, out);
          ResultWriter writer = new ResultWriter(storage, folder, crs, new Envelope())) {
        writer.table(Change.table(ChangeLayers.CLUSTERS), changes.clusters());
        writer.table(
            Change.table(ChangeLayers.SOURCES).with("type", change -> change.item().type()),
            changes.sources());
        Layers layers = new Layers(writer.layers().connection());
        Report.write(
            writer,
            ChangesStory.of(changes, first.written(), second.written(), layers),
            crs,
            version);
        writer.finish(new Findings());
        writer.text(ResultFolder.SUMMARY, summary(changes, version));
        folder.publish();
      }
      return ChangesText.of(changes) + "\nThe comparison is in " + out + "\n";
    }
  }

  private static void check(String before, Summary first, String after, Summary second) {
    if (!first.text("command").equals(second.text("command"))) {
      throw new InputException(
          before
              + " is a result of "
              + first.text("command")
              + ", and "
              + after
              + " one of "
              + second.text("command")
              + ", whose figures mean other things. Compare two results of one command.");
    }
  }

  private static String summary(Changes changes, String version) throws IOException {
    Differences differences = changes.differences();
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
                    Changes.counts(changes.clusters()),
                    Changes.counts(changes.sources())))
        + "\n";
  }
}
