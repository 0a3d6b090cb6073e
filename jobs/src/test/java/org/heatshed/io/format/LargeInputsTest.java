package org.heatshed.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatshed.FlakyFileSystem;
import org.heatshed.Harness;
import org.heatshed.SmallStudy;
import org.heatshed.demand.Area;
import org.heatshed.io.input.FileOpener;
import org.heatshed.io.input.RowProblem;
import org.heatshed.spark.SparkEngine;
import org.heatshed.study.InputSpec;
import org.junit.jupiter.api.Test;

/** Inputs that several tasks read. */
class LargeInputsTest extends PublishedFolder {
  /** For each part: the numbers and the values of its first and last row. */
  private static List<String> ends(SparkEngine engine, String path, String layer) {
    RawTable table =
        new FileOpener(engine)
            .open(InputSpec.plain("inputs.areas", path, layer, null), "areas", Set.of())
            .get(0);
    return SparkEngine.collect(
        table
            .parts()
            .map(
                part -> {
                  List<RawRow> rows = part.first(-1);
                  return Stream.of(rows.get(0), rows.get(rows.size() - 1))
                      .map(row -> row.number() + "=" + row.text(1))
                      .collect(Collectors.joining(" "));
                }));
  }

  @Test
  void aGeoPackageIsReadInStretchesAndCopiedAtMostOnce() throws Exception {
    Path file = Files.createDirectory(folder.resolve("a ü#%20")).resolve("a.gpkg");
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement sql = database.createStatement()) {
      sql.execute("PRAGMA journal_mode = WAL");
      sql.execute(
          "CREATE TABLE gpkg_contents AS SELECT column1 AS table_name, 'attributes' AS data_type FROM (VALUES ('homes'), ('seen'))");
      sql.execute("CREATE TABLE homes (fid INTEGER PRIMARY KEY, place INTEGER)");
      // The ids have gaps, and start below zero.
      sql.execute(
          "INSERT INTO homes WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 200001) SELECT i * i - 50, i FROM n");
      sql.execute("CREATE VIEW seen AS SELECT * FROM homes");
    }
    String[] expected = {
      "1=1 100000=100000", "100001=100001 200000=200000", "200001=200001 200001=200001"
    };
    AtomicInteger opened = new AtomicInteger();
    FlakyFileSystem.failWith(
        path -> {
          opened.incrementAndGet();
          return null;
        });
    try (SparkEngine engine = Harness.engine()) {
      assertThat(ends(engine, file.toString(), "homes")).containsExactly(expected);
      assertThat(ends(engine, file.toString(), "seen")).containsExactly(expected);
      assertThat(file.getParent().toFile().list()).containsExactly("a.gpkg");
      assertThat(ends(engine, "flaky:" + file, "homes")).containsExactly(expected);
      assertThat(opened).hasValue(1);
    } finally {
      FlakyFileSystem.failWith(path -> null);
    }
  }

  @Test
  void tilesThatAreAlikeMakeOneTableAndKeepTheirNames() throws IOException {
    SmallStudy study = published("citygml-as-published");
    String tile = Files.readString(folder.resolve("tiles/a.gml"));
    Files.copy(
        folder.resolve("tiles/forest.gml"),
        Files.createDirectory(folder.resolve("many")).resolve("05-forest.gml"));
    for (int i = 0; i < 40; i++) {
      // Some tiles give their heat, and the others must still be estimated.
      String heat =
          i % 10 != 3
              ? ""
              : "<gen:doubleAttribute xmlns:gen='http://www.opengis.net/citygml/generics/2.0' name='heat_mwh'><gen:value>"
                  + (i == 23 ? 0 : 7)
                  + "</gen:value></gen:doubleAttribute>";
      study.with(
          "many/%02d.gml".formatted(i),
          tile.replaceFirst("(:Building gml:id=.)[^'\"]*(.>)", "$1b" + i + "$2" + heat));
    }
    assertThat(tables("many")).extracting(table -> table.files().size()).containsExactly(36, 4);

    SmallStudy.Read read =
        study.read(
            "inputs={buildings: {path: many}}",
            "problems.merge_buildings=false",
            "problems.max_dropped_share=1");
    List<Area> buildings =
        read.buildings().stream().sorted(Comparator.comparingLong(Area::key)).toList();
    assertThat(read.problems())
        .filteredOn(problem -> problem.code() == RowProblem.Code.NO_HEAT)
        .extracting(RowProblem::file)
        .containsExactly("23.gml");
    // All stand in one place, where the first of those with estimated heat takes the ground.
    assertThat(buildings).extracting(Area::id).containsExactly("b0", "b3", "b13", "b33");
    assertThat(buildings).extracting(Area::estimated).containsExactly(true, false, false, false);
  }
}
