package org.heatshed.run;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.heatshed.inputs.FileOpener;
import org.heatshed.inputs.Findings;
import org.heatshed.inputs.InputReader;
import org.heatshed.inputs.Inputs;
import org.heatshed.inputs.RoadReader;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.spark.Engine;
import org.heatshed.store.Stages;
import org.heatshed.study.Study;
import org.heatshed.supply.Source;
import org.heatshed.supply.Zone;

/** Reads a study's inputs as four stages, so that a changed file is the only one read again. */
final class StagedInputs {
  static final List<String> DEMAND =
      List.of(
          "inputs.areas",
          "inputs.buildings",
          "inputs.regions",
          "inputs.municipalities",
          "inputs.archetypes",
          "inputs.weather",
          "crs",
          "demand",
          "estimates.demand",
          "problems",
          "individual.single_family_share");
  static final List<String> SOURCES = List.of("inputs.sources", "estimates.sources", "problems");
  static final List<String> ZONES = List.of("inputs.zones", "problems");
  static final List<String> ROADS =
      List.of("inputs.roads", "links.min_road_piece_m", "links.road_gap_m", "problems");

  private final Engine engine;
  private final Study study;
  private final Stages stages;
  private final Findings findings;
  private final InputReader reader;
  private final Map<String, String> fingerprints = new HashMap<>();

  /** What was read, and what was found on the way. */
  private record Read(Object value, Findings findings) implements Serializable {}

  StagedInputs(Engine engine, Study study, Stages stages, Findings findings) {
    this.engine = engine;
    this.study = study;
    this.stages = stages;
    this.findings = findings;
    reader = new InputReader(engine, study, findings, new FileOpener(engine));
  }

  InputReader reader() {
    return reader;
  }

  /** That of a stage that has been read; empty for one that the study does not have. */
  String fingerprint(String stage) {
    return fingerprints.getOrDefault(stage, "");
  }

  Optional<Inputs> inputs() throws IOException {
    InputReader.Base base = stage("demand", DEMAND, "", (own, found) -> own.readDemand());
    reader.settle(base);
    // Sources and zones are dropped by their distance from the demand.
    String setting = reader.crs() + " " + reader.extent();
    List<Source> sources = stage("sources", SOURCES, setting, (own, found) -> own.readSources());
    List<Zone> zones = stage("zones", ZONES, setting, (own, found) -> own.readZones());
    return Optional.ofNullable(base.demand())
        .map(
            demand ->
                new Inputs(
                    base.crs(), demand, sources, zones, base.municipalities(), base.regions()));
  }

  Optional<RoadStore> roads() throws IOException {
    List<RoadStore> roads =
        stage(
            "roads",
            ROADS,
            reader.crs().toString(),
            (own, found) ->
                new RoadReader(engine, study.only(ROADS), own, found).read().stream().toList());
    findings.reports().stream()
        .filter(report -> report.key().startsWith("inputs.roads"))
        .limit(1)
        .forEach(report -> findings.attempt(() -> reader.requireOverlap(report, 5000)));
    return roads.stream().findFirst();
  }

  @SuppressWarnings("unchecked") // The fingerprint covers the code.
  private <T> T stage(
      String name, List<String> keys, String setting, BiFunction<InputReader, Findings, T> read)
      throws IOException {
    fingerprints.put(name, stages.fingerprint(study, keys, setting));
    Read done =
        stages.get(
            name,
            fingerprint(name),
            Read.class,
            () -> {
              Findings found = new Findings();
              return new Read(read.apply(reader.with(study.only(keys), found), found), found);
            },
            made -> !made.findings().hasFaults() && !findings.hasFaults());
    findings.addAll(done.findings());
    return (T) done.value();
  }
}
