package org.heatshed.command.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.heatshed.Harness;
import org.heatshed.Result;
import org.heatshed.SmallStudy;
import org.heatshed.report.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two dense towns 20 km apart. Altstadt has a network in its first six hectares, on a gas boiler
 * that retires in 2033.
 */
class PathwayCommandTest {
  private static final String PATHWAY = "pathway={start: 2026, years: [2030, 2035, 2045]}";

  @TempDir Path folder;

  private SmallStudy towns(boolean network) {
    StringBuilder areas =
        new StringBuilder(
            "municipality,x,y,area_m2,buildings,floor_area_m2,heat_mwh,existing_district_heat_mwh\n");
    for (int i = 0; i < 60; i++) {
      areas.append(
          "%s,%d,%d,10000,6,12000,%d,%d\n"
              .formatted(
                  i < 30 ? "Altstadt" : "St. Neu'burg",
                  4_400_050 + i % 6 * 100 + i / 30 * 20_000,
                  2_900_050 + i % 30 / 6 * 100,
                  2400 - 50 * (i % 30),
                  network && i < 6 ? 1000 : 0));
    }
    return new SmallStudy(folder)
        .with("areas.csv", areas.toString())
        .with(
            "plants.csv",
            "type,existing_mw,retirement_year,x,y\npeak_boiler,8,2033,4400300,2900250\n")
        .with(
            "study.yaml",
            """
            version: 2
            crs: EPSG:3035
            inputs:
              areas: {path: areas.csv, crs: EPSG:3035}
            individual: {allow_fossil: false}
            time: {steps: typical_days, typical_days: 3}
            range: {run: false}
            """);
  }

  @Test
  void oneYearGivesTheOrdinaryAnswer() {
    JsonNode ordinary = towns(false).assess().summary();

    Result path = towns(false).assess("pathway={start: 2026, years: [2030]}");

    for (String key :
        List.of(
            "total_heat_mwh",
            "district_heat_mwh",
            "annual_cost_eur",
            "annual_saving_eur",
            "investment_eur",
            "co2_t",
            "co2_today_t")) {
      assertThat(path.figure(key))
          .as(key)
          .isPositive()
          .isCloseTo(ordinary.get(key).asDouble(), withinPercentage(0.01));
    }
  }

  @Test
  void theTerminalShowsNoPresentValueThatTheReportContradicts() {
    Object study = towns(false).file();

    String ordinary = Harness.run("assess", study, "--out", folder.resolve("year")).out();
    String path =
        Harness.run("assess", study, "--out", folder.resolve("path"), "--set", PATHWAY).out();

    assertThat(ordinary).contains("Net present value");
    assertThat(path).contains("New trench").doesNotContain("Net present value");
  }

  @Test
  void aPlanStartsFromTodayKeepsItsLimitsAndIsCutForATown() throws Exception {
    Result result =
        towns(true)
            .assess(
                PATHWAY,
                "inputs.sources=[{path: plants.csv, crs: 'EPSG:3035'}]",
                "pathway.budget_eur_per_year=2500000",
                "pathway.municipalities={\"st. neu'burg\": {max_trench_km_per_year: 0.2}}",
                "pathway.tariff_eur_mwh=60",
                "pathway.changes={2035: {emissions.electricity.co2_kg_mwh: 0}, 2045: {policy: {min_renewable_share: 1}}}",
                "scenarios={poor: {pathway.budget_eur_per_year: 1000000}}");

    JsonNode years = result.summary().get("pathway");
    assertThat(years.findValuesAsText("year")).containsExactly("2030", "2035", "2045");
    int before = 2026;
    for (JsonNode year : years) {
      int now = year.get("year").asInt();
      assertThat(year.get("period_investment_eur").asDouble())
          .isPositive()
          .isLessThanOrEqualTo(2.5e6 * (now - before));
      assertThat(
              result.number(
                  "SELECT TOTAL(trench_m) FROM investments WHERE municipality LIKE 'St.%' AND year = "
                      + now))
          .isLessThanOrEqualTo(200.0 * (now - before));
      for (String figure : List.of("district_heat_mwh", "co2_t", "trench_km", "investment_eur")) {
        assertThat(
                result.number(
                    "SELECT SUM(%s) FROM indicators WHERE year = %d".formatted(figure, now)))
            .as(figure)
            .isCloseTo(
                year.get(figure).asDouble(), within(1e-3 * year.get(figure).asDouble() + 0.01));
      }
      assertThat(
              result.number(
                  "SELECT SUM(heat_mwh + insulation_saved_mwh) FROM indicators WHERE year = "
                      + now))
          .isCloseTo(100_500 * Math.pow(0.987, now - 2026), within(0.01));
      before = now;
    }
    assertTables(result, years);
    assertCutAndShown(result);
  }

  private static void assertTables(Result result, JsonNode years) {
    assertThat(result.worstImbalanceMwh()).isLessThan(0.01);
    assertThat(result.figure("district_heat_mwh"))
        .isEqualTo(years.get(2).get("district_heat_mwh").asDouble())
        .isCloseTo(
            result.number("SELECT SUM(district_heat_mwh) FROM supply_areas"), withinPercentage(0.1))
        .isGreaterThan(
            result.number("SELECT district_heat_mwh FROM scenarios WHERE name = 'poor'"));
    assertThat(result.number("SELECT SUM(district_heat_mwh) FROM indicators WHERE today"))
        .isCloseTo(6000, within(0.01));
    assertThat(result.column("SELECT DISTINCT class_2030 FROM supply_areas WHERE from_year = 2026"))
        .containsExactly("existing_network");
    assertThat(result.column("SELECT type FROM plants WHERE existing AND investment_eur = 0"))
        .isEmpty();
    // By 2045, 19 of 20 heaters are new ones without fossil fuel.
    assertThat(
            result.number(
                "SELECT SUM(gas_buildings) / SUM(buildings - district_buildings) FROM indicators WHERE year = 2045"))
        .isCloseTo(
            result.number(
                    "SELECT SUM(gas_buildings) / SUM(buildings - district_buildings) FROM indicators WHERE today")
                / 20,
            within(1e-4));
    assertThat(result.column("SELECT DISTINCT efficiency_test FROM system_years WHERE year = 2045"))
        .containsExactly("renewable_and_waste_heat");
    assertThat(
            result.number(
                "SELECT SUM(net_eur / POWER(1.05, year - 2026)) FROM cash_flow WHERE system = 1"))
        .isNegative()
        .isCloseTo(
            -result.number("SELECT funding_gap_eur FROM business_cases WHERE system = 1"),
            within(1.0));
  }

  private void assertCutAndShown(Result whole) throws Exception {
    Result town = new Result(folder.resolve("town"));
    assertThat(
            Harness.run(
                    "report", whole.folder(), "--municipality", "Altstat", "--out", town.folder())
                .err())
        .contains("Did you mean Altstadt?");
    assertThat(
            Harness.run(
                    "report", whole.folder(), "--municipality", "Altstadt", "--out", whole.folder())
                .err())
        .contains("holds the result of assess");
    assertThat(
            Harness.run(
                    "report",
                    whole.folder(),
                    "--municipality",
                    "st. neu'burg",
                    "--out",
                    town.folder())
                .status())
        .isZero();
    assertThat(
            town.column(
                "SELECT DISTINCT municipality FROM supply_areas UNION SELECT municipality FROM indicators UNION SELECT municipality FROM business_cases"))
        .containsExactly("St. Neu'burg");
    assertThat(town.text("report.html")).doesNotContain("Altstadt");
    try (Browser browser = Browser.start(folder.resolve("browser"))) {
      browser.open(town.folder().resolve("report.html"), 1280);
      assertThat(browser.texts("#legend .entry"))
          .contains("New network")
          .doesNotContain("Network later");
      browser.evaluate(
          "(slider => { slider.value = 0; slider.dispatchEvent(new Event('input')); })(document.querySelector('#years input'))");
      assertThat(browser.texts("#years output")).containsExactly("2026");
      assertThat(browser.texts("#legend .entry"))
          .contains("Network later")
          .doesNotContain("New network");
      assertThat(browser.texts("[data-chart=Columns] h2")).hasSize(4);
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void mistakesAreNamedBeforeAnyWork() {
    SmallStudy study = towns(false);

    assertThat(
            study.refusal(
                "pathway={start: 2026, years: [2040, 2030], co2_targets_t: {2033: 5}, changes: {2040: {clustering.radius_m: 5, policy: {co2_cap_t: 1}}}}"))
        .contains(
            "in rising order",
            "pathway.co2_targets_t.2033 is not among",
            "sets clustering.radius_m, which cannot change",
            "Use pathway.co2_targets_t");
    assertThat(study.refusal(PATHWAY, "pathway.changes={2035: {prices.gas_eur_mwh: dear}}"))
        .contains("'dear'", "In pathway.changes.2035");
    assertThat(study.refusal("pathway={start: 2026}", "model.build_links=false"))
        .contains("pathway.years has 0 years", "model.build_links: true");
  }
}
