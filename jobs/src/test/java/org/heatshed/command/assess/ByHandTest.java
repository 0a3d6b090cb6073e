package org.heatshed.command.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.heatshed.Harness;
import org.heatshed.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A town and a village of ten hectares each, worked through by hand from prices to the cost of a
 * MWh on both sides. All that the price book below lacks is a default of version 2.
 */
class ByHandTest {
  // Annuities at 5 %: heaters last 20 years, plants 25 and pipes 40.
  private static final double HEATER = 0.080243 + 0.013;
  private static final double PLANT = 0.070952 + 0.047 + 0.025;
  private static final double PIPE = 0.058278 + 0.01;
  private static final double SUBSTATION = 0.058278 + 0.043;
  // CO₂ at 65 €/t, for gas and for power with 200 kg a MWh.
  private static final double CO2_EUR_MWH = 13;
  // 3,300 degree days give air of 3.5 °C while heating, and radiators of unknown age take 50 °C.
  private static final double COP = 0.39 * 323.15 / (50 - 3.5);
  // Eight buildings on a hectare need 73.6 × 8^0.3 m of main.
  private static final double MAINS_M = 137.342;
  // Both pipes together are 105 K warmer than the ground, for 8,760 hours.
  private static final double MWH_PER_W_K = 0.9198;
  // The profile has 2 in 2,880 hours and 0.5 in the others.
  private static final double FULL_LOAD_HOURS = (2 * 2880 + 0.5 * 5880) / 2;

  @TempDir static Path folder;
  private static Result result;

  @BeforeAll
  static void assess() {
    StringBuilder areas = new StringBuilder("x,y,area_m2,buildings,floor_area_m2,heat_mwh\n");
    for (int i = 0; i < 10; i++) {
      areas.append((4_500_050 + 100 * i) + ",2700050,10000,8,12000,1600\n");
      areas.append((4_520_050 + 100 * i) + ",2700050,10000,8,1200,160\n");
    }
    Harness.write(folder, "areas.csv", areas.toString());
    Harness.write(
        folder,
        "profile.csv",
        "load\n" + "2\n".repeat(1416) + "0.5\n".repeat(5880) + "2\n".repeat(1464));
    Harness.write(
        folder,
        "book.yaml",
        """
        price_year: 2025
        countries:
          other:
            prices.wood_chips_eur_mwh: [30, a sawmill's offer]
            supply.biomass_share: 2
            emissions.electricity.co2_kg_mwh: 200
            distribution: {c1_eur_m: 400, c2_eur_m2: 5000, electricity_eur_mwh: 150}
            individual.heaters:
              gas: {single_family_eur_mwh: 110, multi_family_eur_mwh: 90, fixed_eur: 4000, investment_eur_kw: 80}
              heat_pump: {single_family_eur_mwh: 240, multi_family_eur_mwh: 200, fixed_eur: 8000, investment_eur_kw: 450}
              pellets.allowed: false
              ground_heat_pump.allowed: false
        """);
    Path study =
        Harness.write(
            folder,
            "study.yaml",
            """
        version: 2
        crs: EPSG:3035
        country: AT
        inputs:
          areas: {path: areas.csv, crs: EPSG:3035}
          profile: {path: profile.csv}
        prices: {book: book.yaml}
        clustering: {radius_m: 150, min_heat_mwh: 300}
        time: {degree_days: 3300}
        distribution: {full_load_hours: 2000}
        # A wood-chip boiler is the only plant.
        supply: {gas_chp: false, solar_share: 0}
        model: {ambient_heat_pump: false, peak_boiler: false, electric_boiler: false, tank_store: false, seasonal_storage: false}
        """);
    result = Harness.run("assess", study, folder.resolve("out"));
  }

  @Test
  void theTownsBlocksTakeHeatPumpsWhereThereIsRoomAndElseGas() {
    // A block has 200 MWh and 100 kW, and is ln 8 ÷ ln 20 of the way from a house to a large one.
    double large = 0.69413;
    double pump =
        ((8000 + 450 * 100) * HEATER + 208) / 200 + (240 - 40 * large + CO2_EUR_MWH) / COP;
    double gas = ((4000 + 80 * 100) * HEATER + 219) / 200 + (110 - 20 * large + CO2_EUR_MWH) / 0.97;

    assertThat(cluster(1, "individual_cost_eur_mwh"))
        .isCloseTo(0.65 * pump + 0.35 * gas, within(0.01))
        .isCloseTo(112.5, within(0.05));
    assertThat(result.ofAreas("heater", "cluster = 1")).containsExactly("heat_pump");
  }

  @Test
  void theVillagesHousesTakeGas() {
    // A heat pump would cost 162 €/MWh.
    double gas = ((4000 + 80 * 10) * HEATER + 219) / 20 + (110 + CO2_EUR_MWH) / 0.97;

    assertThat(cluster(2, "individual_cost_eur_mwh"))
        .isCloseTo(gas, within(0.01))
        .isCloseTo(160.1, within(0.05));
    assertThat(result.ofAreas("heater", "cluster = 2")).containsExactly("gas");
  }

  @Test
  void theTownsNetworkPays() {
    double takeUp = 0.55 + 0.69413 * (0.9 - 0.55);
    // Mains have a bore of 0.0563 × (1,600 ÷ 137.342)^0.42 m, and service pipes of 0.0163 × 200^0.2
    // m. Digging costs 1.41 times as much in an inner city, and 0.7 of that off the street.
    Hectare town =
        new Hectare(
            1600 * takeUp,
            8 * takeUp,
            1.41 * (400 + 5000 * 0.15789),
            0.7 * 1.41 * (400 + 5000 * 0.047032),
            100);

    assertThat(result.figure("district_heat_mwh")).isCloseTo(10 * town.heatMwh(), within(0.5));
    assertThat(cluster(1, "distribution_cost_eur_mwh"))
        .isCloseTo(town.distributionEurMwh(), within(0.01));
    assertThat(cluster(1, "supply_cost_eur_mwh")).isCloseTo(town.supplyEurMwh(), within(0.01));
    assertThat(cluster(1, "cost_eur_mwh")).isCloseTo(96.3, within(0.05));
  }

  @Test
  void theVillagesNetworkDoesNot() {
    // Mains have 0.0563 × (160 ÷ 137.342)^0.42 m. Service pipes have 0.0163 × 20^0.2 m, and cross
    // gardens.
    Hectare village =
        new Hectare(160 * 0.45, 8 * 0.45, 400 + 5000 * 0.060029, 0.7 * (400 + 5000 * 0.029675), 10);

    assertThat(cluster(2, "distribution_cost_eur_mwh"))
        .isCloseTo(village.distributionEurMwh(), within(0.01));
    assertThat(cluster(2, "supply_cost_eur_mwh")).isCloseTo(village.supplyEurMwh(), within(0.01));
    assertThat(cluster(2, "cost_eur_mwh")).isCloseTo(341.8, within(0.05));
    assertThat(result.column("SELECT reason FROM clusters ORDER BY id"))
        .containsExactly("connected", "supply_too_dear");
  }

  @Test
  void theSummaryNamesItsCountryItsPricesAndItsRange() {
    assertThat(result.summary().get("country").asText()).isEqualTo("AT");
    assertThat(result.figure("price_year")).isEqualTo(2025);
    assertThat(result.summary().get("assumptions").toString())
        .contains(
            "{\"key\":\"prices.wood_chips_eur_mwh\",\"value\":\"30\",\"source\":\"a sawmill's offer\"}");
    // The town pays in every run, so only the take-up moves its heat: by a quarter less, or up to
    // all of the large buildings'.
    double heatMwh = result.figure("district_heat_mwh");
    assertThat(result.summary().at("/range/0/assumption").asText()).isEqualTo("take_up");
    assertThat(result.summary().at("/district_heat_range_mwh/0").asDouble())
        .isCloseTo(0.75 * heatMwh, within(0.5));
    assertThat(result.summary().at("/district_heat_range_mwh/1").asDouble())
        .isCloseTo(16_000 * (0.6875 + 0.69413 * (1 - 0.6875)), within(0.5));
  }

  private static double cluster(int id, String column) {
    return result.number("SELECT " + column + " FROM clusters WHERE id = " + id);
  }

  /** What connects on one of the ten hectares. The mains are laid for all its buildings. */
  private record Hectare(
      double heatMwh, double customers, double mainsEurM, double serviceEurM, double buildingKw) {
    double pipeLossMwh() {
      return MWH_PER_W_K * (0.218 * MAINS_M + 0.157 * 16.4 * customers);
    }

    /** Planning adds 15 %, each customer costs 150 € a year, and pumps take 2 % of the heat. */
    double distributionEurMwh() {
      double pipesEur = 1.15 * (MAINS_M * mainsEurM + 16.4 * customers * serviceEurM);
      double substationsEur = 1.15 * customers * 820 * Math.pow(buildingKw, 0.55);
      double pumpingEur = 0.02 * (heatMwh + pipeLossMwh()) * (150 + CO2_EUR_MWH);
      return (PIPE * pipesEur + SUBSTATION * substationsEur + 150 * customers + pumpingEur)
          / heatMwh;
    }

    /** The boiler costs 500,000 € and 848 €/kW. Substations lose 2 %, and all losses are steady. */
    double supplyEurMwh() {
      double lossMwh = pipeLossMwh() + 0.02 * heatMwh;
      double peakKw = 1000 * (heatMwh / FULL_LOAD_HOURS + lossMwh / 8760);
      double runningEurMwh = 30 / 1.14 + 3.6 + 2;
      return (PLANT * (500_000 / 10.0 + 848 * peakKw) + runningEurMwh * (heatMwh + lossMwh))
          / heatMwh;
    }
  }
}
