package org.heatshed.command.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.heatshed.Harness;
import org.heatshed.Result;
import org.heatshed.SmallStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Existing customers and the planner's rules, in a dense town and a hamlet that cannot pay. */
class BoundDemandTest {
  private static final String HAMLET =
      "POLYGON ((4405000 2899000, 4407000 2899000, 4407000 2901000, 4405000 2901000, 4405000 2899000))";

  @TempDir Path folder;

  /** The town's first row of six areas and the hamlet's one area get these cells. */
  private SmallStudy study(String column, String firstRow, String hamlet) {
    StringBuilder areas =
        new StringBuilder("id,x,y,area_m2,buildings,floor_area_m2,heat_mwh," + column + "\n");
    for (int i = 0; i < 30; i++) {
      areas.append(
          "t%d,%d,%d,10000,5,14000,2000,%s\n"
              .formatted(
                  i, 4_400_050 + i % 6 * 100, 2_900_050 + i / 6 * 100, i < 6 ? firstRow : ""));
    }
    areas.append("hamlet,4406050,2900050,10000,3,450,60," + hamlet + "\n");
    return new SmallStudy(folder)
        .with("areas.csv", areas.toString())
        .with(
            "study.yaml",
            """
        version: 2
        crs: EPSG:3035
        inputs:
          areas: {path: areas.csv, crs: EPSG:3035}
        clustering: {radius_m: 150}
        range: {run: false}
        """);
  }

  @Test
  void existingCustomersAreSuppliedAtAnyPriceAndTheirMainsAreNotPaidAgain() {
    SmallStudy study = study("existing_district_heat_mwh", "1800", "");

    Result dear = study.assess("individual.cost_eur_mwh=5");

    assertThat(dear.figure("existing_heat_mwh")).isCloseTo(10_800, within(1e-6));
    assertThat(dear.figure("district_heat_mwh")).isCloseTo(10_800, within(1e-3));
    assertThat(dear.figure("investment_eur"))
        .isCloseTo(dear.number("SELECT SUM(investment_eur) FROM plants"), withinPercentage(10));
    assertThat(dear.figure("annual_cost_eur"))
        .isCloseTo(
            dear.figure("all_individual_cost_eur") - dear.figure("annual_saving_eur"), within(1.0));
    assertThat(dear.figure("annual_saving_eur")).isNegative();
    assertThat(dear.figure("gap")).isBetween(0.0, 0.05);
    assertThat(dear.worstImbalanceMwh()).isLessThan(1e-3);
    // Only the service pipes of its last few buildings are missing.
    assertThat((Double) dear.ofAreas("trench_m", "id = 't0'").get(0)).isLessThan(15);
    assertThat((Double) dear.ofAreas("trench_m", "id = 't6'").get(0)).isGreaterThan(150);
    assertThat(
            study
                .assess("individual.cost_eur_mwh=5", "model.existing_networks=false")
                .figure("district_heat_mwh"))
        .isZero();
  }

  @Test
  void aRequiredAreaIsServedAtALossAndAForbiddenOneIsNot() {
    Result result =
        study("connection_rule", "forbidden", "")
            .with("rules.csv", "connection_rule,wkt\nrequired,\"" + HAMLET + "\"\n")
            .assess(
                "individual.cost_eur_mwh=200",
                "inputs.connection_rules={path: rules.csv, crs: 'EPSG:3035'}");

    assertThat(result.ofAreas("id", "connected"))
        .contains("hamlet", "t6")
        .doesNotContain("t0", "t5");
    assertThat((Double) result.ofAreas("district_heat_mwh", "id = 'hamlet'").get(0))
        .isCloseTo(60, within(1e-6));
    assertThat(result.number("SELECT MIN(annual_saving_eur) FROM systems")).isNegative();
  }

  @Test
  void aGroupIsConnectedWhollyOrNotAtAll() {
    SmallStudy study = study("connection_group", "a", "a");

    assertThat(study.assess("individual.cost_eur_mwh=200").ofAreas("id", "connected"))
        .contains("hamlet", "t0", "t5");
    assertThat(
            study("connection_group", "", "a")
                .assess("individual.cost_eur_mwh=200")
                .ofAreas("id", "connected"))
        .contains("t0")
        .doesNotContain("hamlet");
  }

  /**
   * An incinerator 1 km west of a street with ten customers and then ten other blocks. Its pipe
   * reaches the customers.
   */
  @Test
  void anExistingNetworkIsExtendedFromWhereItsLinkArrives() {
    StringBuilder buildings = new StringBuilder("x,y,heat_mwh,existing_district_heat_mwh\n");
    for (int i = 0; i < 20; i++) {
      buildings.append((4_401_010 + 20 * i) + ",2900010,400," + (i < 10 ? "400" : "") + "\n");
    }
    String pipe = ",\"LINESTRING (4400000 2900000, 4401200 2900000)\"\n";
    SmallStudy study =
        new SmallStudy(folder)
            .with("buildings.csv", buildings.toString())
            .with("roads.csv", "wkt\n\"LINESTRING (4400000 2900000, 4403000 2900000)\"\n")
            .with("pipes.csv", "dn,wkt\n250" + pipe)
            .with("plants.csv", "type,existing_mw,x,y\nwaste_to_energy,8,4400000,2900000\n")
            .with(
                "study.yaml",
                """
            version: 2
            crs: EPSG:3035
            inputs:
              buildings: {path: buildings.csv, crs: EPSG:3035}
              roads: {path: roads.csv, crs: EPSG:3035}
              existing_pipes: {path: pipes.csv, crs: EPSG:3035}
              sources: [{path: plants.csv, crs: EPSG:3035}]
            clustering: {radius_m: 150}
            range: {run: false}
            """);
    String linkEurM = "SELECT investment_eur / length_m FROM links";

    Result wide = study.assess();

    assertThat(wide.figure("existing_heat_mwh")).isCloseTo(4000, within(1e-6));
    assertThat(wide.figure("district_heat_mwh")).isGreaterThan(7000);
    assertThat(wide.number(linkEurM)).isLessThan(100);
    assertThat(wide.column("SELECT supply_point FROM networks")).containsExactly("link");
    assertThat(
            wide.number("SELECT SUM(length_m) FROM pipes WHERE kind = 'street' AND status = 'new'"))
        .isCloseTo(190, within(3.0));
    assertThat(wide.worstImbalanceMwh()).isLessThan(1e-3);
    assertThat(study.with("pipes.csv", "dn,wkt\n50" + pipe).assess().number(linkEurM))
        .isGreaterThan(1000);
  }

  @Test
  void whatCannotBeMetIsAnErrorThatNamesIt() {
    SmallStudy study = study("connection_rule", "", "required");
    Harness.Ended ended =
        Harness.run(
            "assess",
            study.file(),
            "--out",
            folder.resolve("none"),
            "--set",
            "policy.budget_eur=1000");
    assertThat(ended.status()).isNotZero();
    assertThat(ended.err()).contains("No plan serves hamlet, which is required");

    Harness.write(
        folder,
        "areas.csv",
        "id,x,y,area_m2,heat_mwh,connection_rule,connection_group\nschool,4400050,2900050,10000,900,required,a\nhall,4400150,2900050,10000,900,Forbidden,a\n");
    assertThat(study.refusal())
        .contains(
            "Group a cannot connect together", "row 2 (school) is required", "(hall) is forbidden");

    Harness.write(
        folder,
        "areas.csv",
        "id,x,y,area_m2,heat_mwh,connection_rule\nschool,4400050,2900050,10000,,required\nhall,4400150,2900050,10000,900,\n");
    assertThat(study.refusal()).contains("row 2: connection_rule 'required' cannot be met");
  }
}
