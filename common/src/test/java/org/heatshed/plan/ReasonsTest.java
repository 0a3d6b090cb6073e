package org.heatshed.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.heatshed.Examples;
import org.heatshed.demand.Area;
import org.heatshed.geo.Point;
import org.heatshed.plan.Verdict.Reason;
import org.heatshed.supply.Source;
import org.heatshed.supply.SupplyType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReasonsTest {
  private static final Point HERE = new Point(0, 0);
  private static final PlanSettings DEFAULT =
      Instances.settings(Instances.ALL_ON, Instances.HALF_RENEWABLE, Instances.MONTHS);

  @Test
  void theDenseAreasOfAClusterAreConnectedWithoutTheSparse() {
    List<Area> town = Instances.town(HERE, 60, 2000, 100, 1500);
    Plan plan = Instances.region(List.of(town), List.of(), 0).plan(DEFAULT);
    List<Tranche> areas =
        town.stream().map(a -> Tranche.of(a, Examples.DISTRIBUTION.estimate(a), DEFAULT)).toList();

    assertThat(Tranche.shares(areas, plan.trancheShares().get(0), DEFAULT))
        .containsExactly(0, 1, 0, 1);
    assertThat(plan.verdicts().get(0).reason()).isEqualTo(Reason.PARTLY_CONNECTED);
    assertThat(plan.verdicts().get(0).marginalEurMwh()).isBetween(55.0, 85.0);
  }

  @Test
  void theShortfallIsTheRiseInIndividualCostAtWhichItConnects() {
    Instances.Region region = Instances.region(List.of(Instances.town(HERE, 200)), List.of(), 0);
    Verdict verdict = region.plan(DEFAULT).verdicts().get(0);
    Tranche area = region.tranches(DEFAULT).get(0).get(0);

    assertThat(verdict.reason()).isEqualTo(Reason.SUPPLY_TOO_DEAR);
    for (double offsetEurMwh : new double[] {-0.1, 0.1}) {
      double eur = area.individualEur() + 200 * (verdict.shortfallEurMwh() + offsetEurMwh);
      List<Tranche> dearer =
          List.of(new Tranche(area.individual(), eur, area.distribution(), area.pumpingMwh()));
      Plan plan =
          new Planner(region.graph(), List.of(dearer), Footprint.NONE, DEFAULT).solve(Workers.HERE);
      assertThat(plan.verdicts().get(0).connected()).isEqualTo(offsetEurMwh > 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "20, 50000, DISTRIBUTION_TOO_DEAR",
    "1000, 50000, SOURCE_TOO_FAR",
    "1000, 10, NO_SUPPLY"
  })
  void aClusterWithoutPlantsOfItsOwnIsToldWhy(double heatMwh, double sourceMwh, Reason reason) {
    PlanSettings onlySources =
        Instances.settings(
            new ModelSettings(true, 0, true, false, true, false, 0.5),
            new PolicySettings(1, 0, null, null, 2050),
            Instances.MONTHS);
    Source source =
        new Source("s", "", SupplyType.INDUSTRY_HIGH, new Point(9000, 0), sourceMwh, false);

    Plan plan =
        Instances.region(List.of(Instances.town(HERE, heatMwh)), List.of(source), 0)
            .plan(onlySources);

    assertThat(plan.verdicts().get(0).reason()).isEqualTo(reason);
  }
}
