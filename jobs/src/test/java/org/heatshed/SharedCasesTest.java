package org.heatshed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real studies against the results of an independent implementation. */
class SharedCasesTest {

  @ParameterizedTest
  @ValueSource(strings = {"valley", "lugano", "austria"})
  void thePresetAgreesWithTheReference(String name, @TempDir Path out) throws IOException {
    Path folder = Harness.shared("cases/" + name);
    Result result = Harness.run("assess", folder.resolve("study.yaml"), out);
    JsonNode expected = new ObjectMapper().readTree(folder.resolve("expected.json").toFile());
    Map.of(
            "annual_cost_eur",
            0.1,
            "clustered_heat_mwh",
            0.1,
            "clusters",
            0.2,
            "candidate_links",
            0.5,
            "candidate_link_km",
            0.5,
            "district_heat_mwh",
            1.0,
            "total_heat_mwh",
            1e-6,
            "connectable_heat_mwh",
            1e-6,
            "areas",
            0.0,
            "sources",
            0.0)
        .forEach(
            (key, percent) ->
                assertThat(result.figure(key))
                    .as(key)
                    .isCloseTo(expected.get(key).doubleValue(), withinPercentage(percent)));
    assertThat(result.summary().get("supply_mwh").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(() -> expected.get("supply_mwh").fieldNames());
    assertThat(result.worstImbalanceMwh()).isLessThan(1e-3);
  }
}
