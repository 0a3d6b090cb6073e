package org.heatshed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.io.input.RoadStore;
import org.heatshed.io.input.RowProblem;
import org.heatshed.io.input.StudyInputs;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.spark.SparkEngine;
import org.heatshed.spark.StageProgress;
import org.heatshed.study.Study;

/** A small invented study in a folder, whose files a test may replace. */
public record SmallStudy(Path folder) {
  public static final String AREAS =
      """
      id,municipality,lon,lat,area_m2,buildings,heat_mwh,connectable_share,region
      007,Süderau,10.0000,50.0000,20000,30,4100.5,0.9,NA
      008,Süderau,10.0020,50.0004,25000,28,3900.25,0.75,NA
      009,Åby,10.0300,50.0100,30000,25,3500,1,NA
      010,Åby,10.1000,50.0500,800000,9,210.5,1,NA
      """;
  public static final String SOURCES =
      """
      id,name,type,lon,lat,heat_mwh
      k1,Kiln,industry_high,10.0100,50.0030,16000
      """;
  public static final String STUDY =
      """
      version: 1
      preset: spirito-2024
      crs: EPSG:3035
      inputs:
        areas: {path: areas.csv}
        sources:
          - {path: sources.csv}
      clustering: {radius_m: 250, min_heat_mwh: 3000}
      """;
  public static final double HEAT_MWH = 11_711.25;

  public static SmallStudy in(Path folder) {
    return new SmallStudy(folder)
        .with("areas.csv", AREAS)
        .with("sources.csv", SOURCES)
        .with("study.yaml", STUDY);
  }

  public SmallStudy with(String name, String text) {
    Harness.write(folder, name, text);
    return this;
  }

  public Path file() {
    return folder.resolve("study.yaml");
  }

  public Result assess(String... overrides) {
    return Harness.run("assess", file(), folder.resolve("out"), overrides);
  }

  /** What {@code check} says of a study that it must refuse. */
  public String refusal(String... overrides) {
    Harness.Ended ended =
        Harness.run(
            Stream.concat(
                    Stream.of("check", file()),
                    Arrays.stream(overrides).flatMap(set -> Stream.of("--set", set)))
                .toArray());
    assertThat(ended.status()).as(ended.err() + ended.out()).isEqualTo(2);
    return ended.err();
  }

  /** Reads the inputs only, which is much quicker than a run. */
  public Read read(String... overrides) {
    try (SparkEngine engine = Harness.engine();
        StageProgress progress =
            new StageProgress(
                Harness.session().sparkContext(),
                new PrintStream(OutputStream.nullOutputStream()),
                false);
        StudyRun run =
            new StudyRun(
                engine,
                Study.parse(file().toString(), Files.readAllBytes(file()), List.of(overrides)),
                progress)) {
      StudyInputs inputs = run.inputs();
      double roadM = run.roads().map(RoadStore::lengthM).orElse(0.0);
      List<RowProblem> problems = new ArrayList<>();
      run.findings().problems().forEach(own -> problems.addAll(SparkEngine.collectAll(own)));
      JavaRDD<List<Building>> buildings = inputs.demand().buildings();
      return new Read(
          inputs,
          SparkEngine.collect(inputs.demand().areas()).stream()
              .flatMap(List::stream)
              .sorted(Comparator.comparingLong(Area::key))
              .toList(),
          buildings == null
              ? List.of()
              : SparkEngine.collect(buildings).stream()
                  .flatMap(List::stream)
                  .map(Building::site)
                  .toList(),
          roadM,
          problems,
          run.findings().warnings());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A study's inputs on the driver. */
  public record Read(
      StudyInputs inputs,
      List<Area> areas,
      List<Area> buildings,
      double roadM,
      List<RowProblem> problems,
      List<String> warnings) {

    public double heatMwh() {
      return inputs.demand().tally().heatMwh();
    }

    /** Each as "row code". */
    public List<String> codes() {
      return problems.stream()
          .map(problem -> problem.row() + " " + problem.code().label())
          .toList();
    }

    /** All that each area holds but its row, to the metre. */
    public List<String> described() {
      return areas.stream()
          .map(
              area ->
                  String.format(
                      Locale.ROOT,
                      "%s %s %.0f %.0f %.0f %.3f %.3f %.0f",
                      area.id(),
                      area.place(),
                      area.x(),
                      area.y(),
                      area.landM2(),
                      area.heatMwh(),
                      area.connectableMwh(),
                      area.buildings()))
          .toList();
    }
  }
}
