package org.heatshed.pipes.hydraulics;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import org.heatshed.core.graph.IntGroups;
import org.heatshed.pipes.model.SizedPipe;

/**
 * Finds few boosters that keep a network within its pressure class. From the far ends inwards, a
 * zone grows until it would break the class.
 */
final class BoosterSiting {
  private final PipeTree tree;
  private final double allowedKpa;
  private final double kpaPerM;
  private final BitSet inRings;
  private final BitSet boosted = new BitSet();
  private double worstKpa;

  /**
   * What decides the highest pressure in a zone, seen from the node that would feed it.
   *
   * @param topKpa the height that the holding pressure must reach, while the pump runs
   * @param restingKpa the same while it stands
   * @param dropKpa there and back to the worst placed customer
   * @param lowKpa what the lowest point gains on the supply, by its depth less its friction
   */
  private record Zone(double topKpa, double restingKpa, double dropKpa, double lowKpa) {
    Zone with(Zone other) {
      return new Zone(
          Math.max(topKpa, other.topKpa),
          Math.max(restingKpa, other.restingKpa),
          Math.max(dropKpa, other.dropKpa),
          Math.max(lowKpa, other.lowKpa));
    }

    Zone behind(double frictionKpa) {
      return new Zone(
          topKpa - frictionKpa, restingKpa, dropKpa + 2 * frictionKpa, lowKpa - frictionKpa);
    }

    double highestKpa() {
      return Math.max(topKpa, restingKpa) + dropKpa + lowKpa;
    }
  }

  /** {@code allowedKpa} is what the class leaves for friction and height. */
  BoosterSiting(PipeTree tree, double allowedKpa, double kpaPerM) {
    this.tree = tree;
    this.allowedKpa = allowedKpa;
    this.kpaPerM = kpaPerM;
    inRings = tree.inRings();
    IntGroups onward = IntGroups.of(tree.start(), tree.nodeCount());
    Zone[] ofPipe = new Zone[tree.pipes().length];
    for (int node = tree.nodeCount() - 1; node >= 0; node--) {
      Zone zone = grow(node, onward.group(node), ofPipe);
      worstKpa = Math.max(worstKpa, node == 0 ? zone.highestKpa() : 0);
      if (node > 0) {
        ofPipe[node - 1] = zone;
      }
    }
  }

  /** The pipes that start with a booster. */
  int[] boosted() {
    return boosted.stream().toArray();
  }

  /** By how much the class is broken all the same, as in a long ring; or 0. */
  double excessKpa() {
    return Math.max(0, worstKpa - allowedKpa);
  }

  /** The zone that reaches from the start of the pipe that feeds a node. */
  private Zone grow(int node, int[] pipes, Zone[] ofPipe) {
    Zone zone = at(node);
    for (int pipe : pipes) {
      zone = canBoost(pipe) ? zone : zone.with(ofPipe[pipe]);
    }
    // A booster on a side branch would not mend what is broken already.
    double limitKpa =
        fed(node, zone).highestKpa() > allowedKpa && !zone.equals(at(node))
            ? Double.POSITIVE_INFINITY
            : allowedKpa;
    IntArrays.mergeSort(
        pipes, (a, b) -> Double.compare(ofPipe[a].highestKpa(), ofPipe[b].highestKpa()));
    for (int pipe : pipes) {
      Zone larger = zone.with(ofPipe[pipe]);
      if (!canBoost(pipe) || fed(node, larger).highestKpa() <= limitKpa) {
        zone = larger;
      } else {
        boosted.set(pipe);
        worstKpa = Math.max(worstKpa, ofPipe[pipe].highestKpa());
      }
    }
    return fed(node, zone);
  }

  private Zone fed(int node, Zone zone) {
    return node == 0
        ? zone
        : zone.behind(tree.network().pipes().get(node - 1).frictionPa() / 1000)
            .with(at(tree.start()[node - 1]));
  }

  private Zone at(int node) {
    double heightKpa = kpaPerM * tree.heightM(node);
    return new Zone(heightKpa, heightKpa, 0, -heightKpa);
  }

  /** A booster needs all the flow beyond it to pass, and in one direction. */
  private boolean canBoost(int pipe) {
    SizedPipe sized = tree.network().pipes().get(pipe);
    return !inRings.get(pipe) && !sized.reversed() && sized.load().peakKw() > 0;
  }
}
