package org.heatshed.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.heatshed.inputs.Findings;
import org.heatshed.inputs.InputReader;
import org.heatshed.inputs.Inputs;
import org.heatshed.output.ResultFolder;
import org.heatshed.output.ResultWriter;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Progress;
import org.heatshed.store.Stages;
import org.heatshed.study.Study;
import org.heatshed.text.Figures;
import org.jspecify.annotations.Nullable;

/** One run of a job on a study: its inputs as they are asked for, and its result. */
public final class Run implements Closeable {
  /** The study keys on which {@link #inputs} depends, but for its CRS. */
  public static final List<String> INPUT_KEYS =
      Stream.of(StagedInputs.DEMAND, StagedInputs.SOURCES, StagedInputs.ZONES)
          .flatMap(List::stream)
          .filter(key -> !key.equals("crs"))
          .distinct()
          .toList();

  /** Those on which {@link #roads} depends. */
  public static final List<String> ROAD_KEYS = StagedInputs.ROADS;

  private final Engine engine;
  private final Study study;
  private final Progress progress;
  private final @Nullable ResultFolder folder;
  private final Findings findings = new Findings();
  private final Stages stages;
  private final StagedInputs staged;
  private boolean inputsRead;
  private boolean roadsRead;
  private Optional<Inputs> inputs = Optional.empty();
  private Optional<RoadStore> roads = Optional.empty();
  private @Nullable ResultWriter writer;

  /** A run that reads, and neither stores nor writes. */
  public Run(Engine engine, Study study, Progress progress) {
    this(engine, study, progress, new Stages(engine, null), null);
  }

  Run(Engine engine, Study study, Progress progress, Stages stages, @Nullable ResultFolder folder) {
    this.engine = engine;
    this.study = study;
    this.progress = progress;
    this.stages = stages;
    this.folder = folder;
    staged = new StagedInputs(engine, study, stages, findings);
  }

  /** A run that reads another study, such as a scenario, with the same stored stages. */
  public Run reading(Study other) {
    return new Run(engine, other, progress, stages, null);
  }

  public Stages stages() {
    return stages;
  }

  /** That of the stage demand, sources, zones or roads, once it is read. */
  public String fingerprint(String stage) {
    return staged.fingerprint(stage);
  }

  /** What follows a stage's outcome in the terminal. */
  public String storedNote(String stage) {
    return stages.reused(stage) ? " (stored)" : "";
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
    return staged.reader();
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
    if (!reader().crs().inDegrees()) {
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
          writer().awaitTables();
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
              staged::inputs,
              read ->
                  read.filter(all -> !findings.hasFaults())
                      .map(all -> describe(all) + storedNote("demand"))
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
                  staged::roads,
                  read ->
                      read.map(
                              store ->
                                  Figures.length(store.lengthM())
                                      + " of road"
                                      + storedNote("roads"))
                          .orElse("found faults"));
    }
    return roads;
  }

  ResultWriter writer() throws IOException {
    if (writer == null) {
      writer =
          new ResultWriter(
              engine.storage(),
              Objects.requireNonNull(folder),
              inputs().crs(),
              inputs().demand().tally().extent());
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
