package org.heatshed.method.assess.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.Examples;
import org.heatshed.demand.Area;
import org.junit.jupiter.api.Test;

class AreaTreeTest {
  @Test
  void aPoorAreaIsReachedTogetherWithTheGoodOneBehindIt() {
    // In a row: the core, a park, a block, and houses.
    AreaTree tree = new AreaTree(new int[] {-1, 0, 1, 2}, new double[4], new BitSet());
    List<String> reached = new ArrayList<>();

    tree.order(
        new double[] {81_000, -2000, 24_000, 1000},
        new double[] {900, 100, 300, 100},
        new BitSet(),
        (area, eurMwh) -> reached.add(area + " at " + eurMwh));

    assertThat(reached).containsExactly("0 at 90.0", "1 at 55.0", "2 at 55.0", "3 at 10.0");
  }

  @Test
  void anAreaBeyondOpenLandPaysForTheWayThere() {
    AreaTree tree =
        AreaTree.of(
            List.of(
                Examples.hectare(0, 0, 0, 900, 0),
                Examples.hectare(1, 100, 100, 100, 0),
                Examples.hectare(2, 400, 100, 100, 0)));

    assertThat(tree.parent()).containsExactly(-1, 0, 1);
    assertThat(tree.gapM()).containsExactly(new double[] {0, 0, 200}, within(1e-9));
  }

  @Test
  void atAnyPriceTheReachedAreasHangTogetherAndNoSuchSetSavesMore() {
    Random random = new Random(17);
    for (int trial = 0; trial < 50; trial++) {
      List<Area> areas =
          IntStream.range(0, 9)
              .mapToObj(
                  i -> Examples.hectare(i, i % 3 * 100, i / 3 * 130, random.nextDouble(50, 900), 0))
              .toList();
      AreaTree tree = AreaTree.of(areas);
      double[] mwh = areas.stream().mapToDouble(Area::heatMwh).toArray();
      double[] marginEur =
          Arrays.stream(mwh).map(own -> own * random.nextDouble(-40, 120)).toArray();
      double priceEurMwh = random.nextDouble(60);
      int[] taken = {0};

      tree.order(
          marginEur,
          mwh,
          new BitSet(),
          (area, eurMwh) -> taken[0] |= eurMwh > priceEurMwh ? 1 << area : 0);

      IntToDoubleFunction savedEur =
          set ->
              members(set).allMatch(i -> tree.parent()[i] < 0 || (set >> tree.parent()[i] & 1) == 1)
                  ? members(set).mapToDouble(i -> marginEur[i] - priceEurMwh * mwh[i]).sum()
                  : Double.NEGATIVE_INFINITY;
      assertThat(savedEur.applyAsDouble(taken[0]))
          .isCloseTo(
              IntStream.range(0, 512).mapToDouble(savedEur).max().orElseThrow(), within(1e-6));
    }
  }

  private static IntStream members(int set) {
    return IntStream.range(0, 9).filter(i -> (set >> i & 1) == 1);
  }
}
