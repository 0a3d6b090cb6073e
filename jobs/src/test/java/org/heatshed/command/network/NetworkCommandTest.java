package org.heatshed.command.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.Harness;
import org.heatshed.Result;
import org.heatshed.pipeline.pipes.PandapipesTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 *
 *
 * <pre>
 *   (0,300) +------- row 4 -------+ (600,300)
 *           |                     |
 *     row 5 |                     | row 3       far, 5 km to the north
 *      west |                     | east        west and east at y = 100
 *     (0,0) +------- row 2 -------+ (600,0)     by the south 800 m, by the north 1,000 m
 *                                               island, on a street of its own 40 km to the east
 * </pre>
 */
public class NetworkCommandTest {
  private static final String ROADS =
      String.join(
          "\n",
          "wkt",
          line(0, 0, 600, 0),
          line(600, 0, 600, 300),
          line(600, 300, 0, 300),
          line(0, 300, 0, 0),
          line(40_000, 0, 41_000, 0),
          "");

  @TempDir Path folder;

  @Test
  void eachPieceGetsATreeAndAnUnreachableBuildingItsReason() {
    Result result = run("");

    assertThat(result.figure("street_pipe_m")).isEqualTo(800);
    assertThat(result.figure("service_pipe_m")).isEqualTo(30);
    assertThat(result.figure("buildings_connected")).isEqualTo(3);
    assertThat(result.column("SELECT buildings FROM networks ORDER BY id")).containsExactly(2, 1);
    assertThat(result.column("SELECT building FROM pipes WHERE kind = 'service'"))
        .containsExactlyInAnyOrder("west", "east", "island");
    assertThat(result.number("SELECT SUM(investment_eur) FROM pipes"))
        .isCloseTo(result.number("SELECT SUM(pipes_eur) FROM networks"), within(1e-6));
    assertThat(result.column("SELECT id || ' ' || reason FROM unconnected"))
        .containsExactly("far no_street_in_reach");
    assertThat(result.text("problems.csv")).contains("buildings.csv,4,unreachable");
  }

  @Test
  void aPlantFeedsThroughExistingPipesOfTheStudysOwnCatalogue() {
    Harness.write(folder, "plants.csv", "id,x,y\nboiler,4300000,2800320\nlost,4300000,2809000\n");
    Harness.write(
        folder,
        "pipes.csv",
        "dn,wkt\n50," + line(0, 303, 600, 303) + "\n50," + line(200, 0, 240, 0) + "\n");

    Result result =
        run(
            """
              supply_points: {path: plants.csv, crs: "EPSG:3035"}
              existing_pipes: {path: pipes.csv, crs: "EPSG:3035"}
            network:
              sizing: {catalogue: [{dn: 100, inner_diameter_m: 0.1, loss_wmk: 0.2, cost_eur_m: 1000}]}
            """);

    assertThat(result.figure("reused_pipe_m")).isEqualTo(600);
    assertThat(result.column("SELECT supply_point FROM networks ORDER BY id"))
        .containsExactly("boiler", null);
    assertThat(result.column("SELECT DISTINCT status || ' ' || dn FROM pipes"))
        .containsExactlyInAnyOrder("new 100", "existing 50", "idle 50");
    // 200 m down each side, 20 m from the plant and 10 m to each building.
    assertThat(result.number("SELECT SUM(investment_eur) FROM pipes"))
        .isCloseTo(450_000, within(1e-3));
    assertThat(result.text("summary.json")).contains("These supply points feed nothing: lost");
  }

  @Test
  void streetsAreForbiddenOrSurchargedByRowOrByShape() {
    Harness.write(folder, "south.csv", "wkt\n" + line(100, 0, 200, 0) + "\n");

    assertThat(run("network: {streets: [{ways: [2], forbidden: true}]}").figure("street_pipe_m"))
        .isEqualTo(1000);
    assertThat(
            run("  forbidden_streets: {path: south.csv, crs: 'EPSG:3035'}").figure("street_pipe_m"))
        .isEqualTo(1000);
    assertThat(
            run("  surcharged_streets: {path: south.csv, crs: 'EPSG:3035', values: {cost_factor: 4}}")
                .figure("street_pipe_m"))
        .isEqualTo(1000);
  }

  @Test
  void aLargeStudyIsSplitAmongTasksWithTheSameResult() {
    String rows = "SELECT id || ' ' || length_m || ' ' || peak_kw FROM pipes ORDER BY id";
    List<Object> whole = run("").column(rows);
    Path study = study("");
    // 2,100 km of empty roads, far from the rest, make it more than a town.
    Harness.write(
        folder,
        "roads.csv",
        ROADS
            + IntStream.range(0, 210)
                .mapToObj(i -> line(0, 20_000 + i * 10, 10_000, 20_000 + i * 10) + "\n")
                .collect(Collectors.joining()));

    Result split = Harness.run("network", study, folder.resolve("split"));

    assertThat(split.column(rows)).hasSize(4).isEqualTo(whole);
    assertThat(split.column("SELECT id FROM unconnected")).containsExactly("far");
  }

  @Test
  void onlyWhatPaysIsConnected() {
    Result result = run("network: {connect: profitable}");

    assertThat(result.column("SELECT id FROM unconnected WHERE reason = 'unprofitable'"))
        .containsExactly("east");
    assertThat(result.figure("annual_saving_eur")).isPositive();
  }

  @Test
  void bavariasDistrictIsFedFromItsPlant() {
    Path data = Harness.shared("data/bavaria-district");
    String study =
        """
        version: 1
        inputs:
          buildings: {path: DATA/sinks.gpkg, columns: {peak_kw: ts_0, full_load_hours: flh_0}}
          roads: {path: DATA/roads.gpkg}
          supply_points: {path: DATA/source.gpkg, columns: {id: Node_ID}}
        """;

    Result result =
        Harness.run(
            "network",
            Harness.write(folder, "study.yaml", study.replace("DATA", data.toString())),
            folder.resolve("out"));

    assertThat(result.column("SELECT supply_point || ' ' || buildings FROM networks"))
        .containsExactly("Node_00259 200");
  }

  @Test
  void mistakesInTheSettingsAreToldTogether() {
    Path study =
        study("network: {streets: [{forbidden: true}, {ways: 2}], sizing: {catalogue: []}}");

    Harness.Ended ended = Harness.run("network", study, "--out", folder.resolve("out"));

    assertThat(ended.status()).isEqualTo(2);
    assertThat(ended.err())
        .contains(
            "streets[0] names no streets", "streets[1] changes nothing", "catalogue is empty");
    assertThat(Harness.run("check", study).status()).isEqualTo(2);
  }

  @Test
  void heightsAddToThePressureAndBothExportsHoldTheNetwork() {
    Path study =
        study(
            """
              supply_points: {path: plant.csv, crs: "EPSG:3035"}
            output: {epanet: true, pandapipes: true}
            network: {hydraulics: {max_bypass_share: 0}}
            """);
    Harness.write(folder, "plant.csv", "id,x,y,elevation_m\nworks,4300000,2799990,400\n");
    Harness.write(
        folder,
        "buildings.csv",
        """
        id,x,y,heat_mwh,elevation_m
        west,4299990,2800100,300,410
        east,4300610,2800100,20,560
        """);

    Result result = Harness.run("network", study, folder.resolve("out"));

    // 100 kPa at the top, and 160 m of cold water.
    assertThat(result.number("SELECT holding_pressure_kpa FROM networks"))
        .isCloseTo(1669, within(1.0));
    assertThat(result.figure("max_pressure_kpa"))
        .isEqualTo(
            result.number("SELECT holding_pressure_kpa + pump_head_kpa FROM networks"),
            within(0.01));
    assertThat(result.figure("min_supply_temperature_c"))
        .isEqualTo(
            result.number("SELECT summer_supply_temperature_c FROM pipes WHERE building = 'east'"),
            within(0.01));
    assertThat(result.text("summary.json"))
        .contains(
            "exceeds the class of 16 bar in network 1", "below 60 °C at 1 building in network 1");
    // West's 150 kW are 1.023 kg/s, of water of 971.8 kg/m³.
    assertThat(result.text("network.inp"))
        .contains("UNITS LPS", "HEADLOSS D-W", "P1 S1 J1 10 ")
        .containsPattern("J\\d+ 410 1.0525\\d* ;west");
    PandapipesTables net = PandapipesTables.of(result.text("network.pandapipes.json"));
    assertThat(total(net, "pipe", "length_km"))
        .isCloseTo(result.number("SELECT SUM(length_m) / 500 FROM pipes"), within(1e-6));
    assertThat(total(net, "heat_consumer", "qext_w"))
        .isCloseTo(1000 * result.figure("peak_kw"), within(1.0));
    assertThat(total(net, "circ_pump_pressure", "p_flow_bar"))
        .isCloseTo(result.figure("max_pressure_kpa") / 100, within(0.001));
    assertThat(
            net.rows("heat_consumer").stream()
                .flatMap(row -> Stream.of(row.get("from_junction"), row.get("to_junction")))
                .map(junction -> net.rows("junction").get(junction.asInt()))
                .map(
                    row ->
                        row.get("height_m").asInt()
                            + row.get("name").asText().replaceAll("J\\d+", "")))
        .containsExactlyInAnyOrder("410 supply", "410 return", "560 supply", "560 return");
  }

  private static double total(PandapipesTables net, String table, String column) {
    return net.rows(table).stream().mapToDouble(row -> row.required(column).asDouble()).sum();
  }

  @Test
  void luganoAgreesWithTheReferenceAndTheDefaultNeedsLessPipe() throws IOException {
    Path study = Harness.shared("cases/lugano/study.yaml");
    JsonNode expected =
        new ObjectMapper().readTree(study.resolveSibling("expected_network.json").toFile());

    Result paper =
        Harness.run("network", study, folder.resolve("paper"), "network.method=delaunay");
    Result ours = Harness.run("network", study, folder.resolve("ours"));

    double expectedM = 0;
    for (String key : List.of("street_pipe_m", "service_pipe_m")) {
      assertThat(paper.figure(key)).isCloseTo(expected.get(key).doubleValue(), withinPercentage(1));
      expectedM += expected.get(key).doubleValue();
    }
    assertThat(ours.figure("buildings_connected")).isEqualTo(12_010);
    assertThat(ours.figure("street_pipe_m")).isLessThan(paper.figure("street_pipe_m"));
    assertThat(ours.number("SELECT SUM(length_m) FROM pipes")).isLessThan(0.99 * expectedM);
  }

  @Test
  void versionTwoReinforcesChoosesPlantsAndFollowsThePlannersRules() {
    Path study =
        study(
            """
              supply_points: {path: plants.csv, crs: "EPSG:3035"}
              existing_pipes: {path: pipes.csv, crs: "EPSG:3035"}
            output: {epanet: true, pandapipes: true}
            """);
    Harness.write(
        folder,
        "plants.csv",
        "id,x,y,capacity_mw,investment_eur\nold,4299990,2800300,0.3,\ndear,4300300,2799990,,9e6\nnew,4300610,2800000,,1e5\n");
    Harness.write(folder, "pipes.csv", "dn,wkt\n32," + line(0, 300, 0, 90) + "\n");
    Harness.write(
        folder,
        "buildings.csv",
        """
        id,x,y,heat_mwh,existing_district_heat_mwh,connection_rule,elevation_m
        west,4299990,2800100,100,100,,400
        next,4299990,2800110,400,,,400
        east,4300610,2800100,900,,required,500
        hill,4300610,2800290,90,,,590
        church,4300300,2800010,50,,forbidden,
        """);

    Result result = Harness.run("network", study, folder.resolve("out"), "version=2");

    assertThat(result.column("SELECT id FROM supply_points WHERE used"))
        .containsExactly("old", "new");
    assertThat(result.figure("plants_eur")).isEqualTo(1e5);
    assertThat(result.figure("reinforced_pipe_m")).isCloseTo(190, within(1.0));
    assertThat(
            result.column(
                "SELECT DISTINCT existing_dn FROM pipes WHERE status = 'reinforced' AND dn > 32 AND spare_kw > 0"))
        .containsExactly(32);
    assertThat(result.column("SELECT id || ' ' || reason FROM unconnected"))
        .containsExactly("church forbidden");
    assertThat(result.figure("max_pressure_kpa")).isLessThan(1600);
    assertThat(result.number("SELECT COUNT(*) FROM map_buildings")).isEqualTo(5);
    assertThat(result.number("SELECT COUNT(*) FROM map_streets")).isEqualTo(4);
  }

  /** A block lies 70 m from a street across a river, and 80 m from one on its own bank. */
  @Test
  void aRiverInTheExtractIsWarnedOfOrAvoided() {
    StringBuilder map = new StringBuilder("<osm version='0.6'>\n");
    double[][] corners = {
      {0, 0},
      {1900, 0},
      {0, 160},
      {900, 160},
      {-50, 35},
      {950, 35},
      {400, 70},
      {410, 70},
      {410, 80},
      {400, 80}
    };
    for (int i = 0; i < corners.length; i++) {
      map.append(
          "<node id='"
              + (i + 1)
              + "' lon='"
              + (9 + corners[i][0] / 71_700)
              + "' lat='"
              + (50 + corners[i][1] / 111_230)
              + "'/>\n");
    }
    map.append(
        """
        <way id='1'><nd ref='2'/><nd ref='1'/><nd ref='3'/><nd ref='4'/><tag k='highway' v='residential'/></way>
        <way id='2'><nd ref='5'/><nd ref='6'/><tag k='waterway' v='river'/></way>
        <way id='3'><nd ref='7'/><nd ref='8'/><nd ref='9'/><nd ref='10'/><nd ref='7'/><tag k='building' v='apartments'/></way>
        </osm>""");
    Harness.write(folder, "map.osm", map.toString());
    Path study =
        Harness.write(
            folder,
            "study.yaml",
            "version: 1\ninputs: {buildings: {path: map.osm}, roads: {path: map.osm}}\n");

    Result free = Harness.run("network", study, folder.resolve("free"));
    Result priced =
        Harness.run("network", study, folder.resolve("priced"), "network.barriers.priced=true");

    assertThat(free.figure("service_pipe_m")).isCloseTo(70, within(0.5));
    assertThat(free.text("summary.json")).contains("barrier is crossed by 1 service pipe");
    assertThat(priced.figure("service_pipe_m")).isCloseTo(80, within(0.5));
    assertThat(priced.text("summary.json")).doesNotContain("barrier is crossed");
  }

  private Result run(String more) {
    return Harness.run("network", study(more), folder.resolve("out"));
  }

  private Path study(String more) {
    Harness.write(
        folder,
        "buildings.csv",
        """
        id,x,y,heat_mwh
        west,4299990,2800100,300
        east,4300610,2800100,20
        far,4300000,2805300,10
        island,4340100,2800010,50
        """);
    Harness.write(folder, "roads.csv", ROADS);
    return Harness.write(
        folder,
        "study.yaml",
        """
        version: 1
        crs: EPSG:3035
        links: {min_road_piece_m: 0}
        inputs:
          buildings: {path: buildings.csv, crs: "EPSG:3035"}
          roads: {path: roads.csv, crs: "EPSG:3035"}
        """
            + more);
  }

  public static String line(int x1, int y1, int x2, int y2) {
    return "\"LINESTRING (%d %d, %d %d)\""
        .formatted(4_300_000 + x1, 2_800_000 + y1, 4_300_000 + x2, 2_800_000 + y2);
  }
}
