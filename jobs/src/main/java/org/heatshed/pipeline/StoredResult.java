package org.heatshed.pipeline;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NameText;
import org.heatshed.core.text.NumberText;
import org.heatshed.core.text.TextEncoding;
import org.heatshed.io.output.ResultFolder;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultSummary;
import org.heatshed.report.data.RunResult;
import org.heatshed.spark.FileStorage;
import org.heatshed.spark.LocalCopy;
import org.sqlite.SQLiteConfig;

/** A result folder, opened for reading. */
public final class StoredResult implements Closeable {
  /** The newest format_version of summary.json that this code understands. */
  private static final int NEWEST_FORMAT = 1;

  private static final List<String> FILES =
      List.of(ResultFolder.SUMMARY, "study.resolved.yaml", "results.gpkg");

  private final LocalCopy copy;
  private final Connection database;
  private final RunResult written;

  private StoredResult(LocalCopy copy, Connection database, RunResult written) {
    this.copy = copy;
    this.database = database;
    this.written = written;
  }

  public static StoredResult open(FileStorage storage, String folder) throws IOException {
    for (String file : FILES) {
      if (folder.isBlank() || !storage.exists(folder + "/" + file)) {
        throw new InputException(
            "'%s' is not the result of a study: it has no %s. Name the folder that a run was given as --out."
                .formatted(folder, file));
      }
    }
    String summary = text(storage, folder + "/" + ResultFolder.SUMMARY);
    check(folder, summary);
    LocalCopy copy = storage.fetch(folder + "/results.gpkg");
    try {
      return open(copy, summary, text(storage, folder + "/study.resolved.yaml"));
    } catch (SQLException | IOException | UncheckedIOException | InputException e) {
      copy.close();
      throw damaged(folder, e);
    }
  }

  private static StoredResult open(LocalCopy copy, String summary, String settings)
      throws SQLException, IOException {
    Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + copy.path());
    try {
      RunResult written = RunResult.of(summary, settings, new ResultLayers(database));
      // Read now, so that a damaged file is blamed on its own folder.
      List.of("clusters", "sources", "regions", "municipalities").forEach(written.layers()::rows);
      return new StoredResult(copy, database, written);
    } catch (IOException | RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** Refuses a folder for this command's output if it holds another command's. */
  public static void requireFree(FileStorage storage, String out, String command)
      throws IOException {
    String location = out + "/" + ResultFolder.SUMMARY;
    String occupant =
        storage.exists(location) ? parse(out, text(storage, location)).text("command") : "";
    if (!occupant.isEmpty() && !occupant.equals(command)) {
      throw new InputException(
          "--out is %s, which holds the result of %s, and %s would replace it. Choose another folder."
              .formatted(out, occupant, command));
    }
  }

  public RunResult written() {
    return written;
  }

  private static void check(String folder, String summaryJson) {
    double format = parse(folder, summaryJson).number("format_version");
    if (Double.isNaN(format)) {
      throw new InputException(
          folder
              + "/summary.json has no format_version, so Heatshed did not write it. Name the folder that a run was given as --out.");
    }
    if (format > NEWEST_FORMAT) {
      throw new InputException(
          "%s/summary.json has format_version %s, and this Heatshed reads up to %s. Use the newer Heatshed that wrote it."
              .formatted(folder, NumberText.exact(format), NEWEST_FORMAT));
    }
  }

  private static ResultSummary parse(String folder, String json) {
    try {
      return ResultSummary.parse(json);
    } catch (IOException e) {
      throw new InputException(
          folder + "/summary.json is not valid JSON. Run its study again, or name another folder.",
          e);
    }
  }

  private static InputException damaged(String folder, Exception cause) {
    return new InputException(
        "The result in %s is damaged (%s). Run its study again."
            .formatted(
                folder,
                NameText.shorten(
                    String.valueOf(cause.getMessage()).replace("java.io.IOException: ", ""), 200)),
        cause);
  }

  private static String text(FileStorage storage, String location) throws IOException {
    return TextEncoding.decode(storage.read(location, Integer.MAX_VALUE));
  }

  @Override
  public void close() throws IOException {
    try (copy) {
      database.close();
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }
}
