package org.heatshed.method.assess.pathway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Point;
import org.heatshed.economics.HeatSource;
import org.heatshed.economics.SupplyType;
import org.heatshed.method.assess.AssessInstances;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.HeatDesign;
import org.heatshed.optimisation.solver.ModelException;
import org.heatshed.optimisation.solver.SolverEffort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathwayPlannerTest {
  private static final Point HERE = new Point(0, 0);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6})
  void oneYearWithoutLimitsGivesTheOrdinaryAnswer(int seed) {
    AssessSettings settings = AssessInstances.withFixedCosts(PathwayInstances.FEW_STEPS, 0.25);
    AssessInstances.Region region = AssessInstances.region(seed, 8, 2500);
    AssessPlan ordinary = region.plan(settings);

    AssessPlan last =
        new PathwayInstances(
                region, List.of(settings), new PathwayCalendar(2026, List.of(2045), 1, 10, 0.03), 0)
            .plan(List.of())
            .last();

    assertThat(ordinary.design().districtHeatMwh()).isPositive();
    assertThat(last.design().districtHeatMwh())
        .isCloseTo(ordinary.design().districtHeatMwh(), withinPercentage(0.01));
    assertThat(last.accounts().savingEur())
        .isCloseTo(ordinary.accounts().savingEur(), withinPercentage(0.1));
    assertThat(last.co2T()).isCloseTo(ordinary.co2T(), withinPercentage(0.1));
  }

  /**
   * The seeds have in turn no limit, and one on trench, money and CO₂; the large region needs
   * prices to keep them.
   */
  @ParameterizedTest
  @ValueSource(ints = {12, 21, 6, 3})
  void balancesCloseWhatIsBuiltStaysAndLimitsHold(int seed) {
    PathwayInstances instance = PathwayInstances.seeded(seed, seed > 20 ? 18 : 6);
    PathwayPlan free = instance.plan(List.of());
    List<PathwayLimit> limits = PathwayBenchmark.limits(seed, instance, free);
    PathwayPlan plan = limits.isEmpty() ? free : instance.plan(limits);

    assertThat(plan.savingEur())
        .isPositive()
        .isLessThan(free.savingEur() + (limits.isEmpty() ? 1 : -1));
    for (int stage = 0; stage < plan.stages().size(); stage++) {
      assertBalanced(instance.region().graph(), plan.stages().get(stage).design());
      assertStays(plan, stage);
      double leastShare =
          instance.settings().get(plan.calendar().pricedAs(stage)).policy().minRenewableShare();
      assertThat(plan.stages().get(stage).systemAccounts())
          .allMatch(system -> system.renewableShare() > leastShare - 1e-6);
      assertThat(plan.stages().get(stage).design().zoneUsedMwh())
          .satisfies(zones -> assertThat(DoubleStream.of(zones).sum()).isLessThan(20_000.1));
    }
    for (PathwayLimit limit : limits) {
      int stage = limit.lastStage();
      double used =
          switch (limit.kind()) {
            case CO2_T -> plan.stages().get(stage).co2T();
            case TRENCH_M ->
                plan.upTo(stage, PathwayOutlay::trenchM)
                    - plan.upTo(stage - 1, PathwayOutlay::trenchM);
            default ->
                plan.stages().get(stage).accounts().investmentEur()
                    - (stage == 0 ? 0 : plan.stages().get(stage - 1).accounts().investmentEur());
          };
      assertThat(used).isLessThanOrEqualTo(limit.max());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9})
  void itSavesNearlyAsMuchAsOneMilpOverAllYears(int seed) {
    PathwayInstances instance = PathwayInstances.seeded(seed, 3);
    List<PathwayLimit> limits = PathwayBenchmark.limits(seed, instance, instance.plan(List.of()));

    double exactEur =
        -instance
            .exact(limits, new SolverEffort(Double.POSITIVE_INFINITY, Long.MAX_VALUE, 1e-3))
            .boundEur();

    assertThat(instance.plan(limits).savingEur())
        .isPositive()
        .isBetween(0.97 * exactEur, exactEur + 1);
  }

  @Test
  void aPlantRetiresAtTheEndOfItsLifeAndIsReplaced() {
    // The plant of today goes in 2036, and one of 2040 lasts 25 years, so not to 2070.
    HeatSource old =
        new HeatSource("old", "", SupplyType.WASTE_TO_ENERGY, HERE, 1e6, false, 20, 2036);
    PathwayPlan plan = town(List.of(old), List.of(2030, 2035, 2040, 2060, 2070)).plan(List.of());

    assertThat(plan.outlays())
        .filteredOn(outlay -> outlay.type() == SupplyType.WASTE_TO_ENERGY)
        .extracting(PathwayOutlay::stage)
        .containsExactly(2, 4);
    assertThat(plan.stages())
        .allMatch(
            stage ->
                stage.plants().stream()
                    .anyMatch(plant -> plant.source() == 0 && plant.accounts().supplyMwh() > 0));
    assertThat(plan.stages().get(1).plants())
        .filteredOn(plant -> plant.source() == 0)
        .allMatch(plant -> plant.accounts().investmentEur() == 0);
  }

  @Test
  void connectionsBuildUpAfterAStreetIsOpened() {
    PathwayPlan plan =
        town(
                List.of(new HeatSource("w", "", SupplyType.WASTE_TO_ENERGY, HERE, 1e6, false)),
                List.of(2030, 2035, 2040))
            .plan(List.of());

    // Opened in 2028 on average: half at once, and a twentieth more each year.
    assertThat(Lists.mapped(plan.stages(), stage -> Math.round(stage.design().districtHeatMwh())))
        .containsExactly(18_000L, 25_500L, 30_000L, 30_000L);
  }

  @Test
  void aLateTargetAndASlowPaceMakeItStartEarly() {
    PathwayInstances town = town(List.of(), List.of(2030, 2034), 150);
    PathwayInstances thin =
        new PathwayInstances(
            town.region(),
            Lists.mapped(town.settings(), year -> PathwayInstances.inYear(year, 0, 0, 0.5)),
            town.calendar(),
            0);
    PathwayPlan free = thin.plan(List.of());
    PathwayLimit target =
        PathwayLimit.of(
            "pathway.co2_targets_t", PathwayLimit.Kind.CO2_T, 1, 0.9 * free.last().co2T());
    PathwayPlan late = thin.plan(List.of(target));
    List<PathwayLimit> both =
        new ArrayList<>(
            thin.eachPeriod(
                PathwayLimit.Kind.TRENCH_M, 0.6 * late.upTo(1, PathwayOutlay::trenchM)));
    both.add(target);

    PathwayPlan early = thin.plan(both);

    assertThat(free.outlays()).isEmpty();
    assertThat(late.upTo(0, PathwayOutlay::trenchM)).isZero();
    assertThat(early.upTo(0, PathwayOutlay::trenchM)).isPositive();
    assertThat(early.last().co2T()).isLessThanOrEqualTo(target.max());
  }

  @Test
  void aTargetOutOfReachIsAnErrorThatGivesTheLeastFound() {
    assertThatThrownBy(
            () ->
                town(List.of(), List.of(2030, 2040))
                    .plan(
                        List.of(
                            PathwayLimit.of(
                                "pathway.co2_targets_t", PathwayLimit.Kind.CO2_T, 0, 100))))
        .isInstanceOf(ModelException.class)
        .hasMessageMatching(
            "pathway.co2_targets_t of 100 t cannot be met in 2030.* emits [\\d,]{5} t.*");
  }

  /** 30 GWh in dense hectares, with steady demand and prices. */
  private static PathwayInstances town(List<HeatSource> sources, List<Integer> years) {
    return town(sources, years, 1500);
  }

  private static PathwayInstances town(
      List<HeatSource> sources, List<Integer> years, double hectareMwh) {
    double[] hectares = DoubleStream.generate(() -> hectareMwh).limit(20).toArray();
    return new PathwayInstances(
        AssessInstances.region(List.of(AssessInstances.town(HERE, hectares)), sources, 0),
        Collections.nCopies(
            years.size(), AssessInstances.withFixedCosts(PathwayInstances.FEW_STEPS, 0)),
        new PathwayCalendar(2026, years, 0.5, 10, 0.03),
        0);
  }

  private static void assertBalanced(HeatGraph graph, HeatDesign design) {
    double[] netMwh = new double[graph.nodes().count()];
    for (int c = 0; c < design.clusters().size(); c++) {
      HeatDesign.ClusterUse use = design.clusters().get(c);
      netMwh[graph.nodes().ofCluster()[c]] +=
          use.localSupplyMwh() - use.feedMwh() - use.storageLossMwh();
    }
    IntStream.range(0, design.sources().size())
        .forEach(
            s -> netMwh[graph.nodes().ofSource()[s]] += design.sources().get(s).used().heatMwh());
    for (HeatDesign.LinkUse link : design.links()) {
      netMwh[link.fromNode()] -= link.heatInMwh();
      netMwh[link.toNode()] += link.heatOutMwh();
    }
    assertThat(netMwh).containsOnly(new double[] {0}, within(0.05));
  }

  /** All plants of these regions outlive the pathway. */
  private static void assertStays(PathwayPlan plan, int stage) {
    AssessPlan before = plan.stages().get(Math.max(0, stage - 1));
    AssessPlan now = plan.stages().get(stage);
    assertThat(Lists.mapped(now.design().links(), HeatDesign.LinkUse::link))
        .containsAll(Lists.mapped(before.design().links(), HeatDesign.LinkUse::link));
    for (AssessPlan.Built old : before.plants()) {
      assertThat(now.plants())
          .anyMatch(
              plant ->
                  plant.node() == old.node()
                      && plant.type() == old.type()
                      && plant.capacityMw() >= old.capacityMw());
    }
    for (int c = 0; c < now.trancheShares().size(); c++) {
      double[] shares = now.trancheShares().get(c);
      for (int rank = 0; rank < shares.length; rank++) {
        assertThat(shares[rank]).isGreaterThanOrEqualTo(before.trancheShares().get(c)[rank]);
        assertThat(shares[rank]).isLessThanOrEqualTo(rank == 0 ? 1 : shares[rank - 1] + 1e-6);
      }
    }
    assertThat(now.accounts().investmentEur())
        .isCloseTo(plan.upTo(stage, PathwayOutlay::eur), within(1.0));
  }
}
