package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heatshed.pipes.GridTowns.house;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Building;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.roads.OpenStreets;
import org.junit.jupiter.api.Test;

/**
 * Heat gains 110 - 60 €/MWh, so 100 MWh leave about 4,600 € a year after the substation. A metre of
 * the smallest pipe costs 25 € a year with its loss: that pays for about 170 m.
 */
class ProfitTest {
  private final OpenStreets street = GridTowns.streets(new double[] {0, 0, 9000, 0});
  private final List<SupplyPoint> plant = List.of(new SupplyPoint("p", new Point(0, -5)));

  @Test
  void aBranchThatDoesNotPayIsCut() {
    List<Building> buildings =
        List.of(
            house(1, 50, 5, 100),
            house(2, 60, 90, 10),
            house(3, 150, 5, 100),
            house(4, 500, 5, 100));

    NetworkPlan plan = GridTowns.PROFITABLE.plan(buildings, street, plant);

    assertThat(keys(plan)).containsExactly(1L, 3L);
    assertThat(plan.lengthM(PipeStretch.Kind.STREET)).isCloseTo(150, within(1e-9));
    assertThat(plan.unconnected())
        .hasSize(2)
        .allMatch(u -> u.reason() == UnconnectedBuilding.Reason.UNPROFITABLE);
  }

  @Test
  void buildingsPayTogetherForAPipeThatNoneCouldAlone() {
    List<Building> hamlet = IntStream.range(0, 6).mapToObj(i -> house(i, 400 + i, 5, 100)).toList();

    assertThat(keys(GridTowns.PROFITABLE.plan(hamlet, street, plant))).hasSize(6);
    assertThat(GridTowns.PROFITABLE.plan(hamlet.subList(0, 1), street, plant).networks()).isEmpty();
  }

  @Test
  void aBranchHasToPayForItsRealSize() {
    // 1,000 MWh would pay for 1.9 km of DN 25, but need DN 80, at 42 € a year for each metre.
    assertThat(keys(GridTowns.PROFITABLE.plan(List.of(house(1, 1000, 5, 1000)), street, plant)))
        .hasSize(1);
    assertThat(keys(GridTowns.PROFITABLE.plan(List.of(house(1, 1500, 5, 1000)), street, plant)))
        .isEmpty();
  }

  @Test
  void withoutAPlantTheBestPartWinsEvenFarFromTheCentreOfLoad() {
    List<Building> buildings = new ArrayList<>(List.of(house(1, 10, 5, 150), house(2, 30, 5, 150)));
    for (int i = 0; i < 20; i++) {
      buildings.add(house(10 + i, 4000 + 200 * i, 5, 50));
    }

    assertThat(keys(GridTowns.PROFITABLE.plan(buildings, street, List.of())))
        .containsExactly(1L, 2L);
  }

  @Test
  void comesCloseToTheBestOfAllChoicesOfBuildings() {
    double foundEur = 0;
    double bestEur = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      OpenStreets grid = GridTowns.grid(random, 3);
      List<Building> buildings = GridTowns.scatter(random, 8, 230);
      foundEur += savingEur(GridTowns.PROFITABLE.plan(buildings, grid, plant));
      double best = 0;
      for (int mask = 1; mask < 256; mask++) {
        List<Building> some =
            BitSet.valueOf(new long[] {mask}).stream().mapToObj(buildings::get).toList();
        best = Math.max(best, savingEur(GridTowns.STEINER.plan(some, grid, plant)));
      }
      bestEur += best;
    }
    assertThat(bestEur).isPositive();
    assertThat(foundEur).isGreaterThan(0.98 * bestEur);
  }

  private static double savingEur(NetworkPlan plan) {
    return plan.networks().stream().mapToDouble(GridTowns.STEINER::savingEur).sum();
  }

  private static List<Long> keys(NetworkPlan plan) {
    return plan.networks().stream()
        .flatMap(n -> n.buildings().stream())
        .map(b -> b.site().key())
        .toList();
  }
}
