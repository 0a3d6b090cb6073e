package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heatshed.pipes.GridTowns.house;

import java.util.List;
import org.heatshed.Examples;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Building;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.pipes.sizing.PipeFit;
import org.heatshed.pipes.sizing.PipeModel;
import org.heatshed.pipes.sizing.PipeSize;
import org.heatshed.pipes.sizing.SizingSettings;
import org.heatshed.pipes.sizing.WaterProperties;
import org.heatshed.roads.OpenStreets;
import org.junit.jupiter.api.Test;

class SizingTest {
  private final PipeModel sizer = new PipeModel(GridTowns.SIZING, Examples.DISTRIBUTION);
  private final OpenStreets street = GridTowns.streets(new double[] {0, 0, 2000, 0});
  private final List<SupplyPoint> plant = List.of(new SupplyPoint("p", new Point(0, -10)));

  /**
   * 500 kW at 80/45 °C is 500 / (4.19 × 35) = 3.409 kg/s. At 62.5 °C the steam tables give ρ = 982
   * kg/m³ and μ = 0.449 mPa s. With k = 0.1 mm:
   *
   * <pre>
   *         d, m    v, m/s  Re       f        f ρ v² / 2d
   * DN 65   0.0703  0.894   137,500  0.0230   128 Pa/m, over the limit of 100
   * DN 80   0.0825  0.649   117,200  0.0226   56.6 Pa/m
   * </pre>
   */
  @Test
  void matchesDarcyWeisbachByHand() {
    PipeNetwork network = plan(house(1, 980, 10, 1000));

    assertThat(sizer.existing(65, 500).gradientPaM()).isCloseTo(128, withinPercentage(1));
    for (SizedPipe pipe : network.pipes()) {
      assertThat(pipe.fit().size().dn()).isEqualTo(80);
      assertThat(pipe.fit().velocityMs()).isCloseTo(0.649, within(0.001));
      assertThat(pipe.fit().gradientPaM()).isCloseTo(56.6, withinPercentage(0.5));
    }
    // 10 + 980 + 10 m, there and back, and 50 kPa for the substation.
    assertThat(network.criticalPathM()).isCloseTo(1000, within(1e-9));
    assertThat(network.pressureDropKpa()).isCloseTo(2 * 56.6 + 50, withinPercentage(0.5));
    // 0.23 W/(m K) × 1,000 m × (70 + 35) K × 8,760 h, and 1,000 m × (212 + 4,464 × 0.0825) €/m.
    assertThat(network.distribution().lossMwh()).isCloseTo(211.554, within(1e-6));
    assertThat(network.distribution().pipesEur()).isCloseTo(580_280, within(1e-6));
    // 1,211.6 MWh move 30,287 m³; at 163.2 kPa and 70 % that takes 7.06 GJ.
    assertThat(network.pumpingMwh()).isCloseTo(7.06 / 3.6, withinPercentage(0.5));
  }

  @Test
  void slowFlowFollowsHagenPoiseuille() {
    // 128 μ Q / (π d⁴) with Q = 1e-5 m³/s.
    assertThat(new WaterProperties(1000, 1e-3).gradientPaM(0.01, 0.02, 1e-4))
        .isCloseTo(2.546, within(1e-3));
  }

  @Test
  void velocityLimitsWhereTheGradientDoesNot() {
    SizingSettings slow =
        new SizingSettings(1, 1e6, 0.7, 0.1, 50, 0.7, false, 12, 0, 0, GridTowns.CATALOGUE);
    SizingSettings fast =
        new SizingSettings(1, 1e6, 0.9, 0.1, 50, 0.7, false, 12, 0, 0, GridTowns.CATALOGUE);

    assertThat(new PipeModel(slow, Examples.DISTRIBUTION).fit(500).size().dn()).isEqualTo(80);
    assertThat(new PipeModel(fast, Examples.DISTRIBUTION).fit(500).size().dn()).isEqualTo(65);
  }

  @Test
  void aLoadBeyondTheCatalogueGetsParallelPipesAtTheirListedPrice() {
    List<PipeSize> one = List.of(new PipeSize(80, 0.0825, 0.23, 700.0));
    PipeModel small =
        new PipeModel(
            new SizingSettings(1, 60, 3, 0.1, 50, 0.7, false, 12, 0, 0, one),
            Examples.DISTRIBUTION);

    PipeFit fit = small.fit(1500);

    assertThat(fit.pairs()).isEqualTo(3);
    assertThat(fit.gradientPaM()).isCloseTo(56.6, withinPercentage(0.5));
    assertThat(small.costEurM(fit, 0)).isEqualTo(2100);
    assertThat(small.lossMwhPerM(fit)).isCloseTo(3 * 0.211554, within(1e-9));
  }

  @Test
  void diversityLowersASharedPeakButNotBelowTheLargestBuilding() {
    assertThat(plan(house(1, 100, 10, 200), house(2, 200, 10, 200)).load().peakKw())
        .isCloseTo((0.62 + 0.38 / 2) * 200, within(1e-9));
    assertThat(plan(house(1, 100, 10, 2), house(2, 200, 10, 2000)).load().peakKw()).isEqualTo(1000);
  }

  @Test
  void theCriticalPathLeadsToTheLargestDropAndNotToTheFurthestBuilding() {
    PipeNetwork network = plan(house(1, 100, 300, 1200), house(2, 900, 10, 2));

    assertThat(network.criticalPathM()).isCloseTo(410, within(1e-9));
  }

  @Test
  void aGivenPeakIsUsed() {
    assertThat(plan(new Building(house(1, 9, 9, 100).site(), 77, null)).load().peakKw())
        .isEqualTo(77);
  }

  private PipeNetwork plan(Building... buildings) {
    return GridTowns.STEINER.plan(List.of(buildings), street, plant).networks().get(0);
  }
}
