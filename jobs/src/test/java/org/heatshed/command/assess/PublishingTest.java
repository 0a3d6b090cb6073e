package org.heatshed.command.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.heatshed.Harness;
import org.heatshed.Result;
import org.heatshed.SmallStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A street of 40 blocks with a side street, a works by itself, and a row without a position. */
class PublishingTest {
  @TempDir Path folder;

  @Test
  void noFileShowsTheHeatOfFewerThanFiveBuildings() throws IOException {
    StringBuilder rows =
        new StringBuilder("id,x,y,heat_mwh\nworks,4400650,2900010,7771.123\nlost,,,13.4567\n");
    List<Double> secrets = new ArrayList<>(List.of(7771.123, 13.4567));
    for (int i = 0; i < 40; i++) {
      secrets.add(500.1234 + 3.1 * i * i);
      rows.append("b%d,%d,%d,%s\n".formatted(i, 4_400_005 + 10 * i, 2_900_010, secrets.get(i + 2)));
    }
    SmallStudy study =
        new SmallStudy(folder)
            .with("buildings.csv", rows.toString())
            .with(
                "roads.csv",
                "wkt\n\"LINESTRING (4400000 2900000, 4400020 2900000, 4400400 2900000, 4401000 2900000)\"\n\"LINESTRING (4400020 2900000, 4400020 2899500)\"\n\"LINESTRING (4400400 2900000, 4400400 2899500)\"\n")
            .with(
                "study.yaml",
                """
            version: 2
            crs: EPSG:3035
            inputs:
              buildings: {path: buildings.csv, crs: EPSG:3035}
              roads: {path: roads.csv, crs: EPSG:3035}
            individual: {cost_eur_mwh: 200}
            time: {steps: typical_days, typical_days: 3}
            range: {run: false}
            pathway: {start: 2026, years: [2030]}
            """);
    Result open = study.assess();
    double totalMwh = open.figure("total_heat_mwh");
    assertThat(open.number("SELECT density_kwh_m FROM street_density WHERE buildings = 2"))
        .isCloseTo(1000 * (500.1234 + 503.2234) / 20, within(0.01));
    assertThat(open.number("SELECT SUM(heat_mwh) FROM street_density"))
        .isCloseTo(totalMwh, within(0.01));
    assertThat(filesShowing(secrets)).contains("results.gpkg", "problems.csv", "summary.json");

    Result safe = study.assess("output.min_buildings=5");

    assertThat(filesShowing(secrets)).isEmpty();
    assertThat(safe.folder().resolve(".heatshed/stages")).doesNotExist();
    assertThat(safe.figure("total_heat_mwh")).isCloseTo(totalMwh, within(0.01));
    assertThat(
            safe.column(
                "SELECT DISTINCT COALESCE(heat_mwh, peak_kw, connected_kw, velocity_ms, gradient_pa_m, building) FROM pipes"))
        .containsOnlyNulls();
    assertThat(
            safe.column(
                "SELECT COALESCE(heat_mwh, density_kwh_m) FROM street_density WHERE buildings < 5"))
        .isNotEmpty()
        .containsOnlyNulls();
    assertThat(safe.ofAreas("total_heat_mwh", "buildings < 5")).containsOnlyNulls();
    // The works is all that lies outside the four full cells.
    double restMwh =
        totalMwh
            - safe.ofAreas("total_heat_mwh", "buildings >= 5").stream()
                .mapToDouble(mwh -> (Double) mwh)
                .sum();
    assertThat(restMwh).isNotCloseTo(7771.123, withinPercentage(20));
    assertThat(
            Harness.run(
                    "wells",
                    study.file(),
                    "--out",
                    folder.resolve("wells"),
                    "--set",
                    "output.min_buildings=5")
                .err())
        .contains("not safe to publish");
  }

  /** As text to three decimals, or as the bytes of a number. */
  private List<String> filesShowing(List<Double> secrets) throws IOException {
    List<String> showing = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String bytes = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
        if (secrets.stream()
            .flatMap(
                mwh ->
                    Stream.of(
                        String.format(Locale.ROOT, " %.3f", mwh),
                        String.format(Locale.ROOT, ",%.3f", mwh),
                        bytes(mwh, ByteOrder.BIG_ENDIAN),
                        bytes(mwh, ByteOrder.LITTLE_ENDIAN)))
            .anyMatch(bytes::contains)) {
          showing.add(file.getFileName().toString());
        }
      }
    }
    return showing;
  }

  private static String bytes(double value, ByteOrder order) {
    return new String(
        ByteBuffer.allocate(Double.BYTES).order(order).putDouble(value).array(),
        StandardCharsets.ISO_8859_1);
  }
}
