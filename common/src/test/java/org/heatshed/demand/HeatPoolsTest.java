package org.heatshed.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatshed.Examples;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.SquareGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeatPoolsTest {
  private static final HeatPools FIVE = new HeatPools(5, new SquareGrid(100));

  @ParameterizedTest
  @ValueSource(ints = {5, 9, 60, 900})
  void everyFigureIsSharedByFiveAndFullCellsKeepTheirSum(int count) {
    Random random = new Random(count);
    List<Building> given =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Building(
                        Examples.hectare(
                                i,
                                random.nextDouble(1200),
                                random.nextDouble(1200),
                                10 * Math.exp(random.nextGaussian()),
                                1)
                            .in(new AdminPlace(i == 7 && count < 100 ? "Hamlet" : "Town", ""), 0),
                        random.nextDouble(5, 50),
                        null))
            .toList();

    List<Building> pooled = FIVE.ofBuildings(given);

    assertThat(
            pooled.stream()
                .collect(
                    Collectors.groupingBy(
                        one -> List.of(one.site().heatMwh(), one.peakKw()), Collectors.counting()))
                .values())
        .allMatch(size -> size >= 5);
    assertThat(Lists.sum(pooled, one -> one.site().heatMwh()))
        .isCloseTo(Lists.sum(given, one -> one.site().heatMwh()), within(1e-6));
    List<Area> before = BuildingCells.sum(FIVE.cells(), Lists.mapped(given, Building::site));
    List<Area> after = BuildingCells.sum(FIVE.cells(), Lists.mapped(pooled, Building::site));
    assertThat(
            IntStream.range(0, before.size())
                .filter(i -> count > 100 && before.get(i).buildings() >= 5))
        .allMatch(i -> Math.abs(before.get(i).heatMwh() - after.get(i).heatMwh()) < 1e-6);
  }

  @Test
  void anAreaWithTooFewBuildingsJoinsTheNearest() {
    List<Area> areas =
        List.of(
            Examples.hectare(0, 0, 0, 900, 2),
            Examples.hectare(1, 100, 0, 100, 8),
            Examples.hectare(2, 900, 0, 70, 7));

    assertThat(FIVE.ofAreas(areas, Area::buildings))
        .extracting(Area::heatMwh)
        .containsExactly(200.0, 800.0, 70.0);
  }
}
