package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.heatshed.Examples;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Building;
import org.heatshed.pipes.hydraulics.HydraulicFigures;
import org.heatshed.pipes.hydraulics.NetworkHydraulics;
import org.heatshed.pipes.hydraulics.NetworkState;
import org.heatshed.pipes.model.BoosterStation;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.pipes.sizing.PipeModel;
import org.heatshed.pipes.sizing.SizingSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitKeepingTest {
  private static final NetworkPlanner PLANNER = new PlannerChoice().engineered().planner();
  private static final List<SupplyPoint> PLANT = List.of(new SupplyPoint("p", new Point(0, -10)));

  private static PipeNetwork along(
      NetworkPlanner planner, double lengthM, List<Building> buildings) {
    return planner
        .plan(buildings, GridTowns.streets(new double[] {0, 0, lengthM, 0}), PLANT)
        .networks()
        .get(0);
  }

  private static HydraulicFigures solved(NetworkPlanner planner, PipeNetwork network) {
    return planner.hydraulics().solve(network).figures();
  }

  @Test
  void aLongValleyGetsBoostersThatArePaidFor() {
    List<Building> valley = GridTowns.row(300, 60_000, 300);
    PipeNetwork plain = along(GridTowns.STEINER, 60_000, valley);
    PipeNetwork kept = along(PLANNER, 60_000, valley);

    assertThat(solved(GridTowns.STEINER, plain).maxPressureKpa()).isGreaterThan(3200);
    assertThat(solved(PLANNER, kept).maxPressureKpa()).isBetween(1300.0, 1600.0);
    assertThat(kept.boosters())
        .isNotEmpty()
        .allSatisfy(
            one ->
                assertThat(one.investmentEur())
                    .isCloseTo(80_000 + 1500 * one.powerKw(), within(1e-6)));
    assertThat(kept.distribution().substationsEur() - plain.distribution().substationsEur())
        .isCloseTo(Lists.sum(kept.boosters(), BoosterStation::investmentEur), within(1e-3));
    // Only the far customers' water is lifted twice.
    assertThat(kept.pumpingMwh()).isLessThan(plain.pumpingMwh());
  }

  /** 400 m of water weigh 39 bar, and a zone has 14 to spend. */
  @ParameterizedTest
  @ValueSource(doubles = {10, -10})
  void aSlopeIsCutIntoPressureZones(double stepM) {
    List<Building> slope =
        GridTowns.row(41, 2000, 50).stream()
            .map(b -> GridTowns.at(b, 500 + stepM * b.site().key()))
            .toList();
    PipeNetwork network = along(PLANNER, 2000, slope);
    NetworkState state = PLANNER.hydraulics().solve(network);

    assertThat(network.boosters().size()).isBetween(2, 3);
    assertThat(state.figures().maxPressureKpa()).isLessThanOrEqualTo(1600);
    for (int node = 0; node <= network.pipes().size(); node++) {
      assertThat(state.peak().returnKpa()[node]).isGreaterThanOrEqualTo(100 - 1e-6);
    }
  }

  /** By itself the hut draws 1 kW, which would arrive as cold as the ground. */
  @Test
  void aFarHutIsKeptWarmByAFlowThatItsPipeIsSizedFor() {
    List<Building> hut = List.of(GridTowns.house(1, 4000, 10, 2));
    PipeNetwork network = along(PLANNER, 4000, hut);

    assertThat(
            solved(GridTowns.STEINER, along(GridTowns.STEINER, 4000, hut)).minSupplyTemperatureC())
        .isLessThan(11);
    assertThat(solved(PLANNER, network).minSupplyTemperatureC()).isBetween(60.0, 61.5);
    assertThat(solved(PLANNER, network).maxPressureKpa()).isLessThanOrEqualTo(1600);
    assertThat(network.pipes().get(1).fit().size().dn()).isEqualTo(50);
  }

  @Test
  void theDropIsThatOfThePeakWhereTheSummersFlowIsLarger() {
    // In winter the school keeps the main warm for the hut beyond it.
    List<Building> both =
        List.of(GridTowns.house(1, 3000, 10, 1500), GridTowns.house(2, 4000, 10, 2));
    PipeNetwork network = along(PLANNER, 4000, both);
    NetworkHydraulics.Carried carried = PLANNER.hydraulics().carried(network);

    assertThat(Arrays.stream(carried.mostKw()).sum())
        .isGreaterThan(Arrays.stream(carried.peakKw()).sum() + 10);
    // Flows for sizing settle to 2 %, and friction goes with their square.
    assertThat(network.pressureDropKpa())
        .isCloseTo(solved(PLANNER, network).pumpHeadKpa(), withinPercentage(4));
  }

  /**
   * DS 439 gives one dwelling 36.4 kW of taps, and 25 of them 111.6. Their water is cooled by 55 K
   * rather than 35.
   */
  @Test
  void mainsHaveAReserveAndAllPipesTheTapsOfTheirDwellings() {
    PipeModel sizer =
        new PipeModel(
            new SizingSettings(0.62, 100, 3, 0.1, 50, 0.7, true, 12, 0.2, 50, GridTowns.CATALOGUE),
            Examples.DISTRIBUTION);

    assertThat(sizer.designKw(10, 1, false)).isCloseTo(36.4 * 35 / 55, within(1e-9));
    assertThat(sizer.designKw(100, 25, true)).isCloseTo(120 + 111.6 * 35 / 55 - 4, within(1e-9));
    assertThat(sizer.designKw(500, 1, false)).isEqualTo(500);
    assertThat(sizer.fit(5, 5, true).size().dn()).isEqualTo(50);
    assertThat(sizer.fit(5, 5, false).size().dn()).isEqualTo(25);
  }
}
