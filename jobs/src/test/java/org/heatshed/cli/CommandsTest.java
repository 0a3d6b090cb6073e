package org.heatshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heatshed.Gdal;
import org.heatshed.Harness;
import org.heatshed.Result;
import org.heatshed.SmallStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void theDemoGivesAWholeResultThatGdalOpens() throws InterruptedException {
    Harness.Ended ended = Harness.run("demo", "--out", folder);
    assertThat(ended.status()).as(ended.err()).isZero();
    assertThat(ended.err()).contains("Read", "Cluster", "Route", "Solve", "Write");
    assertThat(ended.out()).contains("district heating can serve", "GWh");
    Result result = new Result(folder);
    assertThat(result.worstImbalanceMwh()).isLessThan(1e-2);
    for (String table : List.of("clusters", "systems", "municipalities", "regions")) {
      assertThat(result.number("SELECT SUM(district_heat_mwh) FROM " + table))
          .as(table)
          .isPositive()
          .isCloseTo(result.figure("district_heat_mwh"), within(0.01));
    }
    assertThat(result.column("SELECT DISTINCT routed FROM links")).containsExactly(1);
    Path layers = folder.resolve("results.gpkg");
    assertThat(Gdal.run("ogrinfo", "-al", "-so", layers))
        .contains("Layer name: links", "3035")
        .doesNotContain("Warning", "ERROR");
    assertThat(
            Gdal.run(
                "ogrinfo",
                "-q",
                layers,
                "-sql",
                "SELECT COUNT(*) =  (SELECT COUNT(*) FROM links) AS indexed_all FROM links JOIN rtree_links_geom r ON r.id = fid"
                    + " WHERE ST_MinX(geom) - minx BETWEEN 0 AND 2 AND maxy - ST_MaxY(geom) BETWEEN 0 AND 2"))
        .contains("indexed_all (Integer) = 1");
    assertThat(Gdal.run("ogrinfo", "-q", layers, "-sql", "SELECT HasSpatialIndex('links', 'geom')"))
        .contains("= 1");
    Harness.write(folder, "study/sources.csv", "mine now");
    assertThat(Harness.run("demo", "--out", folder).err()).contains("sources.csv has been changed");
  }

  @Test
  void theResolvedStudyGivesTheSameResultAndTheLpFileIsWritten() {
    Result first = SmallStudy.in(folder).assess("output.lp_file=true", "crs=null");
    assertThat(first.text("model.lp")).contains("Minimize");
    assertThat(
            Harness.run(
                    "assess",
                    first.folder().resolve("study.resolved.yaml"),
                    folder.resolve("again"))
                .figure("annual_cost_eur"))
        .isEqualTo(first.figure("annual_cost_eur"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inputs.sources=[]|2|1",
        "clustering.min_heat_mwh=1e6|0|0",
        "inputs.areas.where={id: '009'}|1|1",
        "clustering.radius_m_by_municipality={Süderau: 10}|2|3"
      })
  void tinyStudiesAreValid(String override, int clusters, int links) {
    Result result = SmallStudy.in(folder).assess(override);
    assertThat(List.of(result.figure("clusters"), result.figure("candidate_links")))
        .containsExactly((double) clusters, (double) links);
  }

  @Test
  void initWritesAStudyThatCheckAccepts() {
    assertThat(Harness.run("init", folder).status()).isZero();
    assertThat(Harness.run("init", folder).err()).contains("is there already");
    Harness.write(folder, "areas.csv", SmallStudy.AREAS);
    assertThat(Harness.run("check", folder.resolve("study.yaml")).out())
        .contains(
            "4 read; 4 kept", "EPSG:4326", "heat_mwh", "11.7 GWh", "50.00000 N", "can be run");
  }

  @Test
  void badUsageEndsWithStatusTwo() {
    assertThat(
            Stream.of(
                    Harness.run(),
                    Harness.run("assess", "study.yaml"),
                    Harness.run("check", folder.resolve("none.yaml")))
                .map(Harness.Ended::status))
        .containsOnly(2);
  }
}
