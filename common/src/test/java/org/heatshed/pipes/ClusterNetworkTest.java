package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heatshed.pipes.GridTowns.house;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.Examples;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.roads.OpenStreets;
import org.junit.jupiter.api.Test;

class ClusterNetworkTest {
  private final OpenStreets street = GridTowns.streets(new double[] {0, 0, 1000, 0});

  @Test
  void aPipeIsSharedByThePeaksThatItServes() {
    // Fed at the large building. The first 100 m serve areas 2 and 3, the next 100 m only area 3.
    ClusterNetwork cluster =
        plan(street, house(1, 0, 5, 500), house(2, 100, 7, 30), house(3, 200, 9, 10));

    assertThat(cluster.areas().get(1L).streetM()).isZero();
    assertThat(cluster.areas().get(2L).streetM()).isCloseTo(75, within(1e-9));
    assertThat(cluster.areas().get(3L).streetM()).isCloseTo(125, within(1e-9));
    assertThat(cluster.areas().get(3L).serviceM()).isCloseTo(9, within(1e-9));
  }

  @Test
  void theSharesAddUpToTheNetwork() {
    Random random = new Random(3);
    ClusterNetwork cluster =
        plan(
            GridTowns.grid(random, 8),
            GridTowns.scatter(random, 300, 700).toArray(Building[]::new));

    assertThat(total(cluster))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
        .isEqualTo(cluster.networks().get(0).distribution());
  }

  @Test
  void aTreeThatNoStreetLeadsToPaysForABridge() {
    OpenStreets apart =
        GridTowns.streets(new double[] {0, 0, 100, 0}, new double[] {0, 200, 100, 200});

    ClusterNetwork cluster = plan(apart, house(1, 50, 5, 500), house(2, 50, 205, 30));

    assertThat(cluster.areas().get(1L).distribution().trenchM()).isCloseTo(5, within(1e-9));
    assertThat(cluster.areas().get(2L).distribution().trenchM())
        .isCloseTo(5 + 1.7 * 200, within(1e-9));
  }

  @Test
  void whereOnlyAMainRoadIsMappedTheFormulaStays() {
    assertThat(plan(street, house(1, 0, 5, 9), house(2, 0, 200, 9), house(3, 0, 300, 9)).areas())
        .isEmpty();
  }

  @Test
  void aBuildingOutOfReachPaysItsPartOfTheFormula() {
    List<Building> buildings =
        List.of(house(1, 0, 5, 10), house(2, 0, 5, 10), house(3, 0, 5, 10), house(4, 0, 900, 10));
    Area area = Examples.hectare(1, 0, 0, 40, 4);

    ClusterNetwork cluster =
        ClusterNetwork.plan(
            GridTowns.STEINER, List.of(new AreaBuildings(area, buildings)), street, List.of(), 1.7);

    assertThat(total(cluster).trenchM())
        .isCloseTo(15 + Examples.DISTRIBUTION.estimate(area).trenchM() / 4, within(1e-9));
  }

  @Test
  void aHugeClusterFallsIntoDistrictsOfLimitedSize() {
    List<Area> areas =
        IntStream.range(0, 400)
            .mapToObj(i -> Examples.hectare(i, i % 20 * 100, i / 20 * 100, 9, 10))
            .toList();

    List<List<Area>> districts = DistrictSplit.split(areas, 1000);

    assertThat(districts).hasSize(4).allMatch(district -> district.size() == 100);
    assertThat(districts.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(areas);
    assertThat(districts.get(0)).allMatch(area -> area.x() < 1000 && area.y() < 1000);
  }

  private static DistributionCosts total(ClusterNetwork cluster) {
    return cluster.areas().values().stream()
        .reduce(RoutedArea.NONE, RoutedArea::plus)
        .distribution();
  }

  /** Each building is an area of its own. */
  private static ClusterNetwork plan(OpenStreets streets, Building... buildings) {
    List<AreaBuildings> blocks =
        Stream.of(buildings).map(b -> new AreaBuildings(b.site(), List.of(b))).toList();
    return ClusterNetwork.plan(GridTowns.PROFITABLE, blocks, streets, List.of(), 1.7);
  }
}
