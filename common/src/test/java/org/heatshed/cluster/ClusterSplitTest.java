package org.heatshed.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.Examples;
import org.heatshed.demand.Area;
import org.junit.jupiter.api.Test;

class ClusterSplitTest {
  private static final List<Area> ROW =
      IntStream.range(0, 80).mapToObj(i -> Examples.hectare(i, 100.0 * i, 0, 500, 0)).toList();

  @Test
  void aLongTownFallsIntoEqualPieces() {
    assertThat(ClusterSplit.pieces(ROW, 3000))
        .containsExactly(
            ROW.subList(0, 20), ROW.subList(20, 40), ROW.subList(40, 60), ROW.subList(60, 80));
  }

  @Test
  void noLimitKeepsItWhole() {
    assertThat(ClusterSplit.pieces(ROW, 0)).containsExactly(ROW);
  }
}
