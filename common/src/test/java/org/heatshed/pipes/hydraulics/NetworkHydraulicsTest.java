package org.heatshed.pipes.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Building;
import org.heatshed.demand.envelope.BuildingTraits;
import org.heatshed.demand.estimate.BuildingUse;
import org.heatshed.pipes.GridTowns;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.pipes.sizing.WaterProperties;
import org.junit.jupiter.api.Test;

/** At 80 and 45 °C in ground of 10 °C, a kilogram of water brings 146.65 kJ. */
class NetworkHydraulicsTest {
  private final PipeNetwork town = town();

  @Test
  void onFlatGroundThePumpGivesTheDropThatSizingFound() {
    HydraulicFigures figures = model(0.25).solve(town).figures();

    assertThat(figures.pumpHeadKpa()).isCloseTo(town.pressureDropKpa(), withinPercentage(1));
    assertThat(figures.maxPressureKpa()).isCloseTo(100 + figures.pumpHeadKpa(), within(1e-9));
    assertThat(figures.heightRangeM()).isNaN();
    assertThat(
            model(0).solve(town).criticalPath().stream()
                .mapToDouble(node -> town.pipes().get(node - 1).stretch().lengthM())
                .sum())
        .isCloseTo(town.criticalPathM(), within(1e-6));
  }

  @Test
  void atThePeakEachPipeCarriesWhatItWasSizedFor() {
    PipeTree tree = model(0).tree(town, new double[0]);

    double[] flowKgS = tree.supply(model(0).peakDrawKgS(tree), 80).flowKgS();

    for (int i = 0; i < flowKgS.length; i++) {
      assertThat(146.65 * flowKgS[i]).isCloseTo(town.pipes().get(i).load().peakKw(), within(1e-6));
    }
  }

  /** The plant holds 100 kPa at the top, under 100 m of water at 10 °C: 100 + 980.9 kPa. */
  @Test
  void aBuildingOnAHillRaisesThePressureAtThePlant() {
    HydraulicFigures figures = model(0.25).solve(line(100, 500, 600)).figures();

    assertThat(figures.holdingPressureKpa()).isCloseTo(1080.9, within(0.1));
    assertThat(figures.maxPressureKpa()).isCloseTo(1080.9 + figures.pumpHeadKpa(), within(0.1));
    assertThat(figures.heightRangeM()).isEqualTo(100);
  }

  /** The return weighs 990.1 kg/m³, and the substation takes 50 kPa. Friction adds a little. */
  @Test
  void aBuildingInAValleyHasTheHighestPressure() {
    PipeNetwork network = line(100, 600, 500);
    double frictionKpa = (network.pressureDropKpa() - 50) / 2;

    HydraulicFigures figures = model(0.25).solve(network).figures();

    assertThat(figures.holdingPressureKpa()).isEqualTo(100);
    assertThat(figures.maxPressureKpa()).isCloseTo(100 + 971.3 + 50 + frictionKpa, within(1.5));
  }

  /**
   * 43.8 MWh are 21.9 kW at the peak, and 1 kW of hot water. 120 m at 0.14 W/(m K) lose 16.8 W/K,
   * and the water carries 1,000 / 35 W/K, so it keeps exp(-0.588) of its 70 K.
   */
  @Test
  void withoutABypassTheSummerSupplyCools() {
    HydraulicFigures figures = model(0).solve(line(100, 0, 0)).figures();

    assertThat(figures.minSupplyTemperatureC()).isCloseTo(48.88, within(0.01));
    assertThat(figures.coolBuildings()).isEqualTo(1);
    assertThat(figures.summerBypassShare()).isZero();
  }

  /** To arrive at 61 °C, the exponent must be ln(70 / 51) = 0.3167: 1.857 times the flow. */
  @Test
  void aBypassOpensJustFarEnough() {
    HydraulicFigures figures = model(0.25).solve(line(100, 0, 0)).figures();

    assertThat(figures.minSupplyTemperatureC()).isCloseTo(61, within(0.01));
    assertThat(figures.summerBypassShare()).isCloseTo(1 - 1 / 1.857, within(0.001));
    assertThat(figures.coolBuildings()).isZero();
  }

  /** Wide open, the flow is that of 1 + 21.9 / 4 kW, and 1,020 m lose 142.8 W/K. */
  @Test
  void aBypassCannotKeepALongPipeWarm() {
    assertThat(model(0.25).solve(line(1000, 0, 0)).figures().minSupplyTemperatureC())
        .isCloseTo(10 + 70 * Math.exp(-142.8 * 35 / 6475), within(0.01));
  }

  @Test
  void theBypassesOfATownSettleAtTheirThermostats() {
    assertThat(model(0).solve(town).figures().minSupplyTemperatureC()).isLessThan(55);
    // Valves so large that none is wide open.
    assertThat(model(10).solve(town).figures().minSupplyTemperatureC()).isCloseTo(61, within(0.1));
  }

  /** Steam tables give 270.3 kPa at 130 °C, of which the air makes 101.3. */
  @Test
  void hotWaterNeedsPressureNotToBoil() {
    assertThat(WaterProperties.boilingKpa(130)).isCloseTo(169, within(2.0));
    assertThat(WaterProperties.boilingKpa(95)).isZero();
  }

  @Test
  void aCoolNetworkIsNotHeldToSixtyDegrees() {
    assertThat(model(0).settings().leastSupplyC(80)).isEqualTo(60);
    assertThat(model(0).settings().leastSupplyC(55)).isEqualTo(45);
  }

  private static NetworkHydraulics model(double bypassShare) {
    return new NetworkHydraulics(
        new HydraulicSettings(false, 16, 100, null, bypassShare, 0, 0),
        GridTowns.SIZING,
        GridTowns.STEINER.costs().distribution(),
        0.2);
  }

  private static PipeNetwork town() {
    Random random = new Random(1);
    return GridTowns.STEINER
        .plan(GridTowns.scatter(random, 300, 900), GridTowns.grid(random, 10), List.of())
        .networks()
        .get(0);
  }

  /** A plant and a house, each 10 m from its end of one street. */
  private static PipeNetwork line(double streetM, double plantM, double houseM) {
    BuildingTraits traits =
        new BuildingTraits(BuildingUse.UNKNOWN, 0, 0, List.of(), new double[0], 0, 0, houseM);
    Building house =
        new Building(GridTowns.house(1, streetM, 10, 43.8).site(), 0, null, Double.NaN, traits);
    return GridTowns.STEINER
        .plan(
            List.of(house),
            GridTowns.streets(new double[] {0, 0, streetM, 0}),
            List.of(
                new SupplyPoint(
                    "plant", new Point(0, -10), plantM, Double.POSITIVE_INFINITY, 0, Double.NaN)))
        .networks()
        .get(0);
  }
}
