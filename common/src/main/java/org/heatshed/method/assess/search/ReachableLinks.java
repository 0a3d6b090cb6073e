package org.heatshed.method.assess.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.heatshed.core.graph.ShortestPaths;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.NodeOptions;

/**
 * The links worth offering when they are paid by use and the year has several steps. With all of
 * them, a region of 400 clusters did not solve in 40 seconds.
 */
final class ReachableLinks {
  /** Once a plant is built, its further heat earns more than its mean profit. */
  private static final double MARGIN = 2;

  private ReachableLinks() {}

  /** The links over which some source or zone can send heat before the cost eats its profit. */
  static int[] links(DesignProblem problem, HeatPriceList prices) {
    // A node's distance is the cost of bringing a MWh there, less the profit on it.
    ShortestPaths paths = new ShortestPaths(problem.sites().size(), false);
    for (int node = 0; node < problem.sites().size(); node++) {
      for (NodeOptions.Plant plant : problem.sites().get(node).plants()) {
        if (plant.origin() != NodeOptions.Origin.CLUSTER) {
          double profitEurMwh = prices.get(HeatPriceList.HIGHEST).profit(plant.type()).eurMwh();
          paths.offer(node, -MARGIN * profitEurMwh, ShortestPaths.NONE);
        }
      }
    }
    ModelPrices catalogue = problem.catalogue();
    IntArrayList[] linksAt = problem.linksAt(LinkSearch.whole(problem).links());
    BitSet links = new BitSet();
    for (int node = paths.next(); node >= 0; node = paths.next()) {
      for (int link : linksAt[node].toIntArray()) {
        DesignProblem.Edge edge = problem.edges().get(link);
        double eurMwh =
            paths.distance(node) + catalogue.shadow().eur(catalogue.perCarriedMwh(edge.pricedM()));
        if (eurMwh < 0) {
          links.set(link);
          paths.offer(edge.other(node), eurMwh, link);
        }
      }
    }
    return links.stream().toArray();
  }
}
