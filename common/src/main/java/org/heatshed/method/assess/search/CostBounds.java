package org.heatshed.method.assess.search;

import static org.heatshed.climate.HourlyWeather.HOURS;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.NodeBlock;
import org.heatshed.method.assess.model.NodeOptions;

/** What no design can beat, and which links no best design needs. */
final class CostBounds {
  private final DesignProblem problem;
  private final HeatPriceList prices;
  private final NodeBlock block;

  /** Each node's cost at each price, without zones. */
  private final double[][] nodeEur;

  /** Each zone's cost at each price, kept at its first node. */
  private final double[][] zoneEur;

  private final double[] totalEur;

  CostBounds(DesignProblem problem, HeatPriceList prices, NodeBlock block) {
    this.problem = problem;
    this.prices = prices;
    this.block = block;
    nodeEur = new double[problem.sites().size()][];
    zoneEur = new double[problem.sites().size()][];
    double[] total = new double[prices.size()];
    Arrays.fill(zoneEur, total);
    for (DesignProblem.Field zone : problem.zones()) {
      if (zone.nodes().length > 0) {
        double[] eur = new double[prices.size()];
        Arrays.setAll(eur, k -> -zone.heatMwh() * prices.get(k).profit(zone.type()).eurMwh());
        zoneEur[zone.nodes()[0]] = NodeCostAtPrices.sum(zoneEur[zone.nodes()[0]], eur);
      }
    }
    for (int node : block.nodes()) {
      NodeOptions site = problem.sites().get(node).withZoneMwh(plant -> 0);
      nodeEur[node] = NodeCostAtPrices.of(site, problem.catalogue(), prices).eur();
      total = NodeCostAtPrices.sum(total, tradeEur(node));
    }
    totalEur = total;
  }

  /** The bound if heat moved for nothing. */
  double freeTransportEur() {
    return totalEur[NodeCostAtPrices.best(totalEur)];
  }

  /**
   * The links that may pay. A node gains from joining others at most what it gains by trading at
   * one price. If moats with those gains as budgets leave part of a link dry, any system that has
   * the link pays more for links than it gains, and does no better than its nodes alone.
   *
   * @param aloneEur each node's cost without links or zones
   */
  int[] usefulLinks(double[] aloneEur) {
    int k = NodeCostAtPrices.best(totalEur);
    DualGrowthBound moats =
        new DualGrowthBound(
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
  double lowerEur(IntToDoubleFunction aloneBoundEur) {
    // Two more numbers for each node: a count, and what it costs alone with its fixed costs.
    int count = prices.size();
    IntFunction<double[]> sums =
        node -> {
          double[] own = Arrays.copyOf(tradeEur(node), count + 2);
          boolean known = problem.catalogue().fixedCosts() && !problem.sites().get(node).inZone();
          own[count] = known ? 1 : 2;
          own[count + 1] = known ? aloneBoundEur.applyAsDouble(node) : 0;
          return own;
        };
    ToDoubleFunction<double[]> settledEur =
        own ->
            Math.max(
                Arrays.stream(own, 0, count).max().orElseThrow(),
                own[count] == 1 ? own[count + 1] : Double.NEGATIVE_INFINITY);
    return IntStream.of(NodeCostAtPrices.best(totalEur), HeatPriceList.HIGHEST)
        .distinct()
        .mapToDouble(
            k ->
                totalEur[k]
                    + new DualGrowthBound(
                            problem,
                            block,
                            sums,
                            own -> settledEur.applyAsDouble(own) - own[k],
                            link -> leastEur(link, k))
                        .spentEur(block.nodes()))
        .max()
        .orElseThrow();
  }

  private double[] tradeEur(int node) {
    return NodeCostAtPrices.sum(nodeEur[node], zoneEur[node]);
  }

  /** The smallest pipe, and its loss at price k. */
  private double leastEur(int link, int k) {
    ModelPrices catalogue = problem.catalogue();
    double lengthM = problem.edges().get(link).lengthM();
    return catalogue.linkEur(problem.edges().get(link).pricedM(), 0)
        + lengthM * catalogue.link().lossMwPerM() * HOURS * prices.get(k).steadyEurMwh();
  }
}
