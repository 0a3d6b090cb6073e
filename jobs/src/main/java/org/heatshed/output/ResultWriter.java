package org.heatshed.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.crs.Crs;
import org.heatshed.crs.Projection;
import org.heatshed.inputs.Findings;
import org.heatshed.inputs.Problem;
import org.heatshed.spark.Engine;
import org.heatshed.spark.LocalCopy;
import org.heatshed.spark.Storage;
import org.heatshed.text.Figures;
import org.locationtech.jts.geom.Envelope;

/** Writes the files that every command's result has. */
public final class ResultWriter implements Closeable {
  private final Storage storage;
  private final ResultFolder folder;
  private final Projection toLonLat;
  private final LocalCopy layersFile;
  private final GeoPackageFile layers;
  private final HeatGrid demand;
  private final Queue<Started> started = new ArrayDeque<>();

  private record Started(String path, Supplier<List<Part>> parts) {}

  private record Part(String location, HeatGrid demand) implements Serializable {}

  /** The extent is that of the study's demand. */
  public ResultWriter(Storage storage, ResultFolder folder, Crs crs, Envelope extent)
      throws IOException {
    demand = new HeatGrid(Density.cellM(extent));
    this.storage = storage;
    this.folder = folder;
    toLonLat = crs.to(Crs.LON_LAT);
    layersFile = LocalCopy.empty();
    layers = new GeoPackageFile(layersFile.path(), crs);
  }

  /** A table that the driver holds: one GeoParquet file, and a layer. */
  public <T> void table(ResultTable<T> table, List<T> rows) throws IOException {
    GeoParquetFile.write(storage, folder.draft(path(table)), table, rows.iterator(), toLonLat);
    layers.add(table, rows::forEach);
  }

  /**
   * A table in batches on the executors: a folder of GeoParquet files, and no layer. They write it
   * while the driver goes on, until {@link #awaitTables}.
   */
  public <T> void table(ResultTable<T> table, JavaRDD<List<T>> batches) throws IOException {
    double cellM = demand.cellM();
    Storage files = storage;
    Projection projection = toLonLat;
    String attempts = folder.draft("_attempts");
    // Each attempt has its own file, so that a task which Spark runs twice cannot spoil the
    // other's.
    Supplier<List<Part>> written =
        Engine.collectLater(
            batches.mapPartitions(
                own -> {
                  String location = attempts + "/" + TaskContext.get().taskAttemptId();
                  HeatGrid grid = new HeatGrid(cellM);
                  GeoParquetFile.write(
                      files, location, table, flatten(own, Density.into(grid, table)), projection);
                  return List.of(new Part(location, grid)).iterator();
                }));
    started.add(new Started(path(table), written));
  }

  /** Waits for the executors' tables, and puts their files in place. */
  public void awaitTables() throws IOException {
    while (!started.isEmpty()) {
      Started table = started.remove();
      List<Part> written = table.parts().get();
      for (int part = 0; part < written.size(); part++) {
        demand.addAll(written.get(part).demand());
        folder.move(
            written.get(part).location(),
            folder.draft(String.format(Locale.ROOT, "%s/part-%05d.parquet", table.path(), part)));
      }
    }
  }

  /**
   * A layer from batches on the executors, which should be cached. One partition comes at a time.
   */
  public <T> void layer(ResultTable<T> table, JavaRDD<List<T>> batches) {
    layers.add(table, row -> Engine.forEach(batches, batch -> batch.forEach(row)));
  }

  /** The demand in the table of areas; it has no cell if that was not written. */
  public HeatGrid demand() {
    return demand.withAtMost(Density.MOST_CELLS);
  }

  /** The layers so far; open until {@link #finish}. */
  public GeoPackageFile layers() {
    return layers;
  }

  /** A file of the result, such as {@code model.lp}. */
  public OutputStream file(String name) throws IOException {
    return storage.create(folder.draft(name));
  }

  public void text(String name, String text) throws IOException {
    storage.write(folder.draft(name), text);
  }

  /** Ends results.gpkg, and writes problems.csv. */
  public void finish(Findings findings) throws IOException {
    awaitTables();
    layers.close();
    storage.store(layersFile.path(), folder.draft("results.gpkg"));
    try (de.siegmar.fastcsv.writer.CsvWriter csv =
        de.siegmar.fastcsv.writer.CsvWriter.builder()
            .lineDelimiter(de.siegmar.fastcsv.writer.LineDelimiter.LF)
            .build(file("problems.csv"))) {
      csv.writeRecord("file", "row", "code", "reason", "action", "heat_mwh");
      findings.forEachProblem(
          problem ->
              csv.writeRecord(
                  notAFormula(problem.file()),
                  Long.toString(problem.row()),
                  problem.code().label(),
                  notAFormula(problem.reason()),
                  problem.code().action() == Problem.Action.REPAIRED ? "kept" : "dropped",
                  Figures.exact(Math.rint(problem.heatMwh() * 1000) / 1000)));
    }
  }

  /** A spreadsheet would run a cell that starts with one of these. */
  static String notAFormula(String text) {
    return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  private static String path(ResultTable<?> table) {
    return "tables/" + table.name() + ".parquet";
  }

  private static <T> Iterator<T> flatten(Iterator<List<T>> batches, Consumer<T> watcher) {
    return StreamSupport.stream(java.util.Spliterators.spliteratorUnknownSize(batches, 0), false)
        .flatMap(List::stream)
        .peek(watcher)
        .iterator();
  }

  @Override
  public void close() throws IOException {
    try (layersFile;
        layers) {
      // After a failure, no task may still write into the draft while it is removed.
      awaitTables();
    }
  }
}
