package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heatshed.pipes.model.PipeStretch.Kind.SERVICE;
import static org.heatshed.pipes.model.PipeStretch.Kind.STREET;

import java.util.List;
import java.util.Random;
import org.heatshed.demand.Building;
import org.heatshed.roads.OpenStreets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default method against an exact MILP. The properties let a run by hand use larger grids. */
class OptimalityTest {
  private static final int GRIDS = Integer.getInteger("grids", 30);
  private static final int SIDE = Integer.getInteger("gridSide", 6);

  @ParameterizedTest
  @ValueSource(doubles = {25, 0})
  void isWithinOnePerCentOfTheOptimumAndNeverLongerThanThePaper(double nearStreetM) {
    NetworkPlanner planner =
        GridTowns.planner(NetworkSettings.Method.STEINER, NetworkSettings.Connect.ALL, nearStreetM);
    double streetGap = 0;
    double totalGap = 0;
    double paperGap = 0;
    for (int seed = 0; seed < GRIDS; seed++) {
      Random random = new Random(seed);
      OpenStreets streets = GridTowns.grid(random, SIDE);
      int count = SIDE * SIDE * (2 + seed % 3) / 4;
      List<Building> buildings = GridTowns.scatter(random, count, 100 * SIDE - 70);
      ExactTree exact = ExactTree.of(streets, buildings, nearStreetM);
      NetworkPlan plan = planner.plan(buildings, streets, List.of());
      double paperM = GridTowns.DELAUNAY.plan(buildings, streets, List.of()).lengthM(STREET);

      double totalM = plan.lengthM(STREET) + plan.lengthM(SERVICE);
      assertThat(plan.buildingsConnected()).isEqualTo(count);
      assertThat(plan.lengthM(STREET)).as("seed %d", seed).isLessThan(paperM + 0.05);
      assertThat(totalM).isGreaterThan(exact.streetM() + exact.serviceM() - 0.05);
      streetGap += 100 * Math.abs(plan.lengthM(STREET) / exact.streetM() - 1) / GRIDS;
      totalGap += 100 * (totalM / (exact.streetM() + exact.serviceM()) - 1) / GRIDS;
      paperGap += 100 * (paperM / exact.streetM() - 1) / GRIDS;
    }
    System.out.printf(
        "near_street_m %.0f: mean gap %.2f %% in street pipe, %.2f %% in all pipe; paper %.1f %%%n",
        nearStreetM, streetGap, totalGap, paperGap);
    assertThat(streetGap).isLessThan(1);
    assertThat(totalGap).isLessThan(1);
  }
}
