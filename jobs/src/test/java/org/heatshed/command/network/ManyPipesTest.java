package org.heatshed.command.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatshed.Harness;
import org.heatshed.Result;
import org.heatshed.SmallStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManyPipesTest {
  @Test
  void tooManyPipesLeaveTheirLargestAndTheirSumsInTheGeoPackage(@TempDir Path folder) {
    SmallStudy study =
        new SmallStudy(folder)
            .with("roads.csv", "wkt\n\"LINESTRING (4300000 2800000, 4303000 2800000)\"\n")
            .with(
                "buildings.csv",
                IntStream.range(0, 30)
                    .mapToObj(i -> (4_300_010 + 30 * i) + ",2800010," + (20 + i) + "\n")
                    .collect(Collectors.joining("", "x,y,heat_mwh\n", "")))
            .with(
                "study.yaml",
                "version: 2\ninputs: {buildings: {path: buildings.csv, crs: 3035}, roads: {path: roads.csv, crs: 3035}}\n");
    Result whole = Harness.run("network", study.file(), folder.resolve("whole"));
    Result cut =
        Harness.run("network", study.file(), folder.resolve("cut"), "output.max_layer_pipes=10");

    assertThat(whole.column("SELECT table_name FROM gpkg_contents"))
        .contains("pipes")
        .doesNotContain("main_pipes");
    assertThat(cut.column("SELECT table_name FROM gpkg_contents")).doesNotContain("pipes");
    assertThat(cut.column("SELECT id FROM main_pipes"))
        .containsAll(whole.column("SELECT id FROM pipes ORDER BY peak_kw DESC LIMIT 8"))
        .containsAll(whole.column("SELECT id FROM pipes WHERE critical"))
        .isSubsetOf(
            whole.column(
                "SELECT id FROM pipes WHERE critical OR id IN (SELECT id FROM pipes ORDER BY peak_kw DESC LIMIT 10)"));
    assertThat(cut.number("SELECT SUM(dn * (street_m + 2 * service_m)) FROM pipe_sizes"))
        .isCloseTo(
            whole.number("SELECT SUM(dn * length_m * (1 + (kind = 'service'))) FROM pipes"),
            within(1.0));
    assertThat(cut.number("SELECT SUM(investment_eur) FROM pipe_sizes"))
        .isCloseTo(whole.number("SELECT SUM(investment_eur) FROM pipes"), within(0.5));
    assertThat(
            Harness.session()
                .read()
                .parquet(folder.resolve("cut/tables/pipes.parquet").toString())
                .count())
        .isEqualTo((long) whole.number("SELECT COUNT(*) FROM pipes"));
    assertThat(cut.text("report.html"))
        .contains("as the layer main_pipes", "Pressure along the critical path");
  }
}
