package org.heatshed.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The links worth offering when they are paid by use and the year has several steps. With all of
 * them, a region of 400 clusters did not solve in 40 seconds.
 */
final class Reach {
  /** Once a plant is built, its further heat earns more than its mean profit. */
  private static final double MARGIN = 2;

  private Reach() {}

  private record Arrival(int node, double leftEurMwh) {}

  /** The links over which some source or zone can send heat before the cost eats its profit. */
  static int[] links(Problem problem, PriceList prices) {
    PriorityQueue<Arrival> queue =
        new PriorityQueue<>(Comparator.comparingDouble(a -> -a.leftEurMwh()));
    for (int node = 0; node < problem.sites().size(); node++) {
      for (Site.Plant plant : problem.sites().get(node).plants()) {
        if (plant.origin() != Site.Origin.CLUSTER) {
          queue.add(
              new Arrival(
                  node, MARGIN * prices.get(PriceList.DEAREST).profit(plant.type()).eurMwh()));
        }
      }
    }
    Catalogue catalogue = problem.catalogue();
    IntArrayList[] linksAt = problem.linksAt(LayoutSearch.whole(problem).links());
    BitSet reached = new BitSet();
    BitSet links = new BitSet();
    while (!queue.isEmpty()) {
      Arrival arrival = queue.remove();
      if (reached.get(arrival.node())) {
        continue;
      }
      reached.set(arrival.node());
      for (int link : linksAt[arrival.node()].toIntArray()) {
        Problem.Edge edge = problem.edges().get(link);
        double left =
            arrival.leftEurMwh() - catalogue.shadow().eur(catalogue.perCarriedMwh(edge.lengthM()));
        if (left > 0) {
          links.set(link);
          queue.add(new Arrival(edge.other(arrival.node()), left));
        }
      }
    }
    return links.stream().toArray();
  }
}
