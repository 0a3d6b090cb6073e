package org.heatshed.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.heatshed.time.Weather;

/** What no design can beat, and which links no best design needs. */
final class Bounds {
  private final Problem problem;
  private final PriceList prices;
  private final Block block;

  /** Each node's cost at each price, without zones. */
  private final double[][] nodeEur;

  /** Each zone's cost at each price, kept at its first node. */
  private final double[][] zoneEur;

  private final double[] totalEur;

  Bounds(Problem problem, PriceList prices, Block block) {
    this.problem = problem;
    this.prices = prices;
    this.block = block;
    nodeEur = new double[problem.sites().size()][];
    zoneEur = new double[problem.sites().size()][];
    double[] total = new double[prices.size()];
    Arrays.fill(zoneEur, total);
    for (Problem.Field zone : problem.zones()) {
      if (zone.nodes().length > 0) {
        double[] eur = new double[prices.size()];
        Arrays.setAll(eur, k -> -zone.heatMwh() * prices.get(k).profit(zone.type()).eurMwh());
        zoneEur[zone.nodes()[0]] = Trade.sum(zoneEur[zone.nodes()[0]], eur);
      }
    }
    for (int node : block.nodes()) {
      Site site = problem.sites().get(node).withZoneMwh(plant -> 0);
      nodeEur[node] = Trade.of(site, problem.catalogue(), prices).eur();
      total = Trade.sum(total, tradeEur(node));
    }
    totalEur = total;
  }

  /** The bound if heat moved for nothing. */
  double freeTransportEur() {
    return totalEur[Trade.best(totalEur)];
  }

  /**
   * The links that may pay. A node gains from joining others at most what it gains by trading at
   * one price. If moats with those gains as budgets leave part of a link dry, any system that has
   * the link pays more for links than it gains, and does no better than its nodes alone.
   *
   * @param aloneEur each node's cost without links or zones
   */
  int[] usefulLinks(double[] aloneEur) {
    int k = Trade.best(totalEur);
    Moats moats =
        new Moats(
            problem,
            block,
            node ->
                new double[] {Math.max(0, aloneEur[node] - nodeEur[node][k]) - zoneEur[node][k]},
            sums -> sums[0],
            link -> leastEur(link, k));
    return Arrays.stream(block.links()).filter(moats::cover).toArray();
  }

  /**
   * A lower bound on the block's cost. Start from all nodes trading at one price. A set that no
   * link leaves must settle for its own best price, and loses the difference; otherwise a link
   * crosses its moat. So moats with those losses as budgets are paid for either way.
   */
  double lowerEur() {
    return IntStream.of(Trade.best(totalEur), PriceList.DEAREST)
        .distinct()
        .mapToDouble(
            k ->
                totalEur[k]
                    + new Moats(
                            problem,
                            block,
                            this::tradeEur,
                            sums -> sums[Trade.best(sums)] - sums[k],
                            link -> leastEur(link, k))
                        .spentEur(block.nodes()))
        .max()
        .orElseThrow();
  }

  private double[] tradeEur(int node) {
    return Trade.sum(nodeEur[node], zoneEur[node]);
  }

  /** The smallest pipe, and its loss at price k. */
  private double leastEur(int link, int k) {
    Catalogue catalogue = problem.catalogue();
    double lengthM = problem.edges().get(link).lengthM();
    return catalogue.linkEur(lengthM, 0)
        + lengthM * catalogue.link().lossMwPerM() * Weather.HOURS * prices.get(k).steadyEurMwh();
  }
}
