package org.heatshed.pipes.hydraulics;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.pipes.model.BoosterStation;

/**
 * The parts of a network between its boosters. Each has a holding pressure and a head of its own,
 * as a plant has, and is a customer of the zone before it.
 *
 * @param ofNode each node's zone; 0 is that of the supply point
 * @param entry the node at which each zone is fed, which lies in the zone before it
 */
public record PressureZones(int[] ofNode, int[] entry) {
  /** {@code boosted} has the pipes that start with a booster, in their order. */
  public static PressureZones of(int[] start, int[] boosted) {
    int[] ofNode = new int[start.length + 1];
    int[] entry = new int[boosted.length + 1];
    int zones = 1;
    for (int i = 0; i < start.length; i++) {
      boolean opens = zones < entry.length && boosted[zones - 1] == i;
      if (opens) {
        entry[zones] = start[i];
      }
      ofNode[i + 1] = opens ? zones++ : ofNode[start[i]];
    }
    return new PressureZones(ofNode, entry);
  }

  static PressureZones of(PipeTree tree) {
    return of(
        tree.start(), tree.network().boosters().stream().mapToInt(BoosterStation::pipe).toArray());
  }

  /**
   * For each zone, the most by which a figure at one of the wanted nodes, or at the next booster,
   * exceeds that at its entry; and no less than {@code least}.
   */
  public double[] largestRise(IntToDoubleFunction figure, IntPredicate wanted, double least) {
    double[] most = new double[entry.length];
    Arrays.fill(most, least);
    IntConsumer count =
        node ->
            most[ofNode[node]] =
                Math.max(
                    most[ofNode[node]],
                    figure.applyAsDouble(node) - figure.applyAsDouble(entry[ofNode[node]]));
    IntStream.range(0, ofNode.length).filter(wanted).forEach(count);
    Arrays.stream(entry).skip(1).forEach(count);
    return most;
  }
}
