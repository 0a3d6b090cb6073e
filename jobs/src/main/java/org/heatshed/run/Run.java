package org.heatshed.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.heatshed.inputs.FileOpener;
import org.heatshed.inputs.Findings;
import org.heatshed.inputs.InputReader;
import org.heatshed.inputs.Inputs;
import org.heatshed.inputs.RoadReader;
import org.heatshed.output.ResultFolder;
import org.heatshed.output.ResultWriter;
import org.heatshed.report.Report;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Progress;
import org.heatshed.study.Study;
import org.heatshed.text.Figures;
import org.jspecify.annotations.Nullable;

/** One run of a job on a study: its inputs as they are asked for, and its result. */
public final class Run implements Closeable {
  private final Engine engine;
  private final Study study;
  private final Progress progress;
  private final @Nullable ResultFolder folder;
  private final Findings findings = new Findings();
  private final InputReader reader;
  private boolean inputsRead;
  private boolean roadsRead;
  private Optional<Inputs> inputs = Optional.empty();
  private Optional<RoadStore> roads = Optional.empty();
  private @Nullable ResultWriter writer;

  /** A run without a folder can read, but not write. */
  public Run(Engine engine, Study study, Progress progress, @Nullable ResultFolder folder) {
    this.engine = engine;
    this.study = study;
    this.progress = progress;
    this.folder = folder;
    reader = new InputReader(engine, study, findings, new FileOpener(engine));
  }

  /** Runs a job and puts its result in place. Returns the summary for the terminal. */
  public static String execute(Job job, Engine engine, Study study, Progress progress, String out)
      throws IOException {
    try (ResultFolder folder = new ResultFolder(engine.storage(), out);
        Run run = new Run(engine, study, progress, folder)) {
      Job.Outcome outcome = job.run(run);
      ResultWriter writer = run.writer();
      String settings = study.with("crs", run.reader.crs().toString()).toYaml();
      progress.stage(
          "Report",
          () ->
              Report.ofRun(
                  writer,
                  SummaryFile.json(job.name(), run, outcome.figures()),
                  settings,
                  run.inputs().demand().tally().extent()),
          story -> "report.html and report.xlsx");
      writer.finish(run.findings);
      writer.text("study.resolved.yaml", settings);
      writer.text(ResultFolder.SUMMARY, SummaryFile.json(job.name(), run, outcome.figures()));
      String log = System.getProperty("heatshed.log", "");
      if (!log.isEmpty() && Files.exists(Path.of(log))) {
        engine.storage().store(Path.of(log), folder.draft("spark.log"));
      }
      folder.publish();
      return outcome.text() + InputsText.footer(run.findings) + "\nResults are in " + out + "\n";
    }
  }

  public Engine engine() {
    return engine;
  }

  public Study study() {
    return study;
  }

  public Progress progress() {
    return progress;
  }

  public Findings findings() {
    return findings;
  }

  /** For an input of a job's own. Call {@link #inputs} first, which settles the CRS. */
  public InputReader reader() {
    return reader;
  }

  /** Demand, sources, zones and outlines. Throws all their faults at once. */
  public Inputs inputs() throws IOException {
    Optional<Inputs> read = readInputs();
    findings.throwFaults();
    return read.orElseThrow();
  }

  /** The roads, if the study has any. */
  public Optional<RoadStore> roads() throws IOException {
    inputs();
    Optional<RoadStore> read = readRoads();
    findings.throwFaults();
    return read;
  }

  /** Reads every input, and leaves any faults in the findings. */
  public void readAll() throws IOException {
    readInputs();
    if (!reader.crs().inDegrees()) {
      readRoads();
    }
  }

  /** Writes tables and files of the result. */
  public interface Writing {
    void to(ResultWriter writer) throws IOException;
  }

  public void write(Writing writing) throws IOException {
    progress.stage(
        "Write",
        () -> {
          writing.to(writer());
          return true;
        },
        done -> "tables and layers");
  }

  private Optional<Inputs> readInputs() throws IOException {
    if (!inputsRead) {
      inputsRead = true;
      inputs =
          progress.stage(
              "Read",
              reader::read,
              read ->
                  read.filter(all -> !findings.hasFaults())
                      .map(Run::describe)
                      .orElse("found faults"));
    }
    return inputs;
  }

  private static String describe(Inputs read) {
    return Figures.count(read.demand().tally().kept(), "row")
        + " with "
        + Figures.heat(read.demand().tally().heatMwh())
        + " a year, "
        + Figures.count(read.sources().size(), "source")
        + ", "
        + Figures.count(read.zones().size(), "zone");
  }

  private Optional<RoadStore> readRoads() throws IOException {
    if (!roadsRead) {
      roadsRead = true;
      roads =
          study.inputs("roads").isEmpty()
              ? Optional.empty()
              : progress.stage(
                  "Roads",
                  new RoadReader(engine, study, reader, findings)::read,
                  read ->
                      read.map(store -> Figures.length(store.lengthM()) + " of road")
                          .orElse("found faults"));
    }
    return roads;
  }

  private ResultWriter writer() throws IOException {
    if (writer == null) {
      writer = new ResultWriter(engine.storage(), Objects.requireNonNull(folder), inputs().crs());
    }
    return writer;
  }

  @Override
  public void close() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }
}
