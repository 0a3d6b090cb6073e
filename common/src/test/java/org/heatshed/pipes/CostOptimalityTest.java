package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.heatshed.Examples;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Building;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.pipes.sizing.SizingSettings;
import org.heatshed.roads.OpenStreets;
import org.junit.jupiter.api.Test;

/**
 * Routing by cost against an exact MILP with pipe sizes. Some grids take SCIP a minute, so more of
 * them are left to {@code -Dgrids=30}.
 */
class CostOptimalityTest {
  private static final int GRIDS = Integer.getInteger("grids", 5);
  private static final int SIDE = Integer.getInteger("gridSide", 4);

  @Test
  void isWithinOneAndAHalfPerCentOfTheOptimum() {
    // A pump that needs next to no power leaves a cost that a MILP can state exactly.
    SizingSettings sizing =
        new SizingSettings(1, 100, 3, 0.1, 50, 1e12, false, 12, 0, 0, GridTowns.CATALOGUE);
    NetworkPlanner byCost = new PlannerChoice().byCost().sized(sizing).planner();
    NetworkPlanner byLength = new PlannerChoice().sized(sizing).planner();
    DoubleSummaryStatistics costGap = new DoubleSummaryStatistics();
    DoubleSummaryStatistics lengthGap = new DoubleSummaryStatistics();
    for (int seed = 0; seed < GRIDS; seed++) {
      Random random = new Random(seed);
      OpenStreets streets = GridTowns.grid(random, SIDE);
      List<Building> buildings =
          IntStream.range(0, SIDE * SIDE / 2 + seed % 3)
              .mapToObj(
                  key ->
                      GridTowns.house(
                          key,
                          random.nextDouble(100 * SIDE - 70),
                          random.nextDouble(100 * SIDE - 70),
                          200 * Math.exp(random.nextGaussian())))
              .toList();
      SupplyPoint plant = new SupplyPoint("p", new Point(random.nextDouble(100 * SIDE - 70), -10));
      double exactEur = ExactSizedTree.annualEur(byCost, streets, buildings, plant.position());
      costGap.accept(
          100 * (pipesEur(byCost.plan(buildings, streets, List.of(plant))) / exactEur - 1));
      lengthGap.accept(
          100 * (pipesEur(byLength.plan(buildings, streets, List.of(plant))) / exactEur - 1));
    }
    System.out.printf(
        "Gap to the MILP with sizes: cost %.2f %% on average and %.2f %% at worst; length %.2f %% and %.2f %%%n",
        costGap.getAverage(), costGap.getMax(), lengthGap.getAverage(), lengthGap.getMax());

    assertThat(costGap.getMin()).isGreaterThan(-0.01);
    assertThat(costGap.getAverage()).isLessThan(1.5);
    assertThat(costGap.getAverage()).isLessThan(lengthGap.getAverage() / 2);
  }

  private static double pipesEur(NetworkPlan plan) {
    DistributionCosts costs = plan.networks().get(0).distribution();
    return Examples.FINANCE.annuity() * costs.pipesEur() + 60 * costs.lossMwh();
  }
}
