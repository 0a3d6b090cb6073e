package org.heatshed.method.assess.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.climate.ModelYear;
import org.heatshed.economics.SupplyType;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.ModelPrices;

/** Makes, joins and cuts trees, and estimates their cost without an LP. */
public final class SystemTreeEstimator {
  private final DesignProblem problem;
  private final HeatPriceList prices;
  private final NodeCostAtPrices[] trades;

  /** For each node, what its plants' fixed costs add to its cost alone; empty to leave them out. */
  private final double[] fixedEur;

  private final double winterLoad;
  private final int[] degree;
  private final int[] linkSum;
  private final double[] flowMw;

  /** With each node's cost alone, the estimates count fixed costs; with none, they do not. */
  SystemTreeEstimator(DesignProblem problem, HeatPriceList prices, int[] nodes, double[] aloneEur) {
    this.problem = problem;
    this.prices = prices;
    trades = new NodeCostAtPrices[problem.sites().size()];
    fixedEur = new double[aloneEur.length];
    for (int node : nodes) {
      trades[node] = NodeCostAtPrices.of(problem.sites().get(node), problem.catalogue(), prices);
      if (aloneEur.length > 0) {
        double[] eur = trades[node].eur();
        fixedEur[node] = Math.max(0, aloneEur[node] - eur[NodeCostAtPrices.best(eur)]);
      }
    }
    // The peak itself is cheaper to meet with a local boiler than with a wider link.
    boolean boilers = problem.catalogue().unlimited().contains(SupplyType.PEAK_BOILER);
    winterLoad =
        problem.catalogue().settings().year().periods().stream()
            .filter(period -> !(boilers && period.peak()))
            .mapToDouble(ModelYear.Period::load)
            .reduce(1, Math::max);
    degree = new int[trades.length];
    linkSum = new int[trades.length];
    flowMw = new double[trades.length];
  }

  SystemTree alone(int node) {
    return estimate(new int[] {node}, new int[0], trades[node].eur());
  }

  /** Another estimator's tree, by this one. */
  SystemTree again(SystemTree tree) {
    return estimate(tree.nodes(), tree.links(), tree.tradeEur());
  }

  SystemTree join(SystemTree first, int link, SystemTree second) {
    return estimate(
        concat(first.nodes(), second.nodes()),
        concat(concat(first.links(), new int[] {link}), second.links()),
        NodeCostAtPrices.sum(first.tradeEur(), second.tradeEur()));
  }

  /** What stays joined to one end of a link when the link goes. */
  SystemTree side(SystemTree tree, int link, int end) {
    Map<Integer, IntArrayList> linksAt = new HashMap<>();
    for (int other : tree.links()) {
      DesignProblem.Edge edge = problem.edges().get(other);
      if (other != link) {
        linksAt.computeIfAbsent(edge.from(), node -> new IntArrayList()).add(other);
        linksAt.computeIfAbsent(edge.to(), node -> new IntArrayList()).add(other);
      }
    }
    IntArrayList nodes = IntArrayList.of(end);
    IntArrayList links = new IntArrayList();
    double[] tradeEur = new double[prices.size()];
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.getInt(i);
      tradeEur = NodeCostAtPrices.sum(tradeEur, trades[node].eur());
      for (int next : linksAt.getOrDefault(node, IntArrayList.of()).toIntArray()) {
        if (i == 0 || next != links.getInt(i - 1)) {
          links.add(next);
          nodes.add(problem.edges().get(next).other(node));
        }
      }
    }
    return estimate(nodes.toIntArray(), links.toIntArray(), tradeEur);
  }

  private SystemTree estimate(int[] nodes, int[] links, double[] tradeEur) {
    ModelPrices catalogue = problem.catalogue();
    double lossMwh = 0;
    for (int link : links) {
      lossMwh +=
          problem.edges().get(link).lengthM() * catalogue.link().lossMwPerM() * HourlyWeather.HOURS;
    }
    int best = 0;
    double withLossEur = Double.NEGATIVE_INFINITY;
    double heatEur = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < tradeEur.length; k++) {
      double eur = tradeEur[k] + lossMwh * prices.get(k).steadyEurMwh();
      heatEur = Math.max(heatEur, tradeEur[k]);
      if (eur > withLossEur) {
        withLossEur = eur;
        best = k;
      }
    }
    double[] linkMw = peaksMw(nodes, links, best);
    double linksEur = withLossEur - heatEur;
    for (int i = 0; i < links.length; i++) {
      linksEur += catalogue.linkEur(problem.edges().get(links[i]).pricedM(), linkMw[i]);
    }
    return new SystemTree(
        nodes, links, tradeEur, Math.min(0, heatEur + fixedEur(nodes)), linksEur, linkMw);
  }

  /**
   * At best, joined nodes need one set of plants, and with a source only a boiler beside it. What a
   * node pays beyond one set is the price list's error, which no link saves.
   */
  private double fixedEur(int[] nodes) {
    if (fixedEur.length == 0) {
      return 0;
    }
    if (nodes.length == 1) {
      return fixedEur[nodes[0]];
    }
    double oneSetEur = problem.catalogue().usualFixedEur();
    double eur =
        hasSource(nodes) ? problem.catalogue().fixedEur(SupplyType.PEAK_BOILER) : oneSetEur;
    for (int node : nodes) {
      eur += Math.max(0, fixedEur[node] - oneSetEur);
    }
    return eur;
  }

  private boolean hasSource(int[] nodes) {
    return Arrays.stream(nodes).anyMatch(node -> trades[node].source());
  }

  /**
   * Sources feed all clusters in proportion. Where plants are shared, the largest feeds the rest.
   */
  private void spreadFlows(int[] nodes, int price) {
    double supplyMw = 1e-12;
    double demandMw = 1e-12;
    int hub = nodes[0];
    for (int node : nodes) {
      supplyMw += trades[node].supplyMw();
      demandMw += trades[node].demandMw()[price];
      hub = trades[node].demandMw()[price] > trades[hub].demandMw()[price] ? node : hub;
    }
    boolean shared = fixedEur.length > 0 && !hasSource(nodes);
    double usedMw = shared ? winterLoad * demandMw : Math.min(supplyMw, winterLoad * demandMw);
    for (int node : nodes) {
      NodeCostAtPrices trade = trades[node];
      double gives = shared ? (node == hub ? 1 : 0) : trade.supplyMw() / supplyMw;
      flowMw[node] = usedMw * (gives - trade.demandMw()[price] / demandMw);
    }
  }

  /** The links' flows follow by plucking leaves. */
  private double[] peaksMw(int[] nodes, int[] links, int price) {
    spreadFlows(nodes, price);
    for (int node : nodes) {
      degree[node] = 0;
      linkSum[node] = 0;
    }
    for (int i = 0; i < links.length; i++) {
      DesignProblem.Edge edge = problem.edges().get(links[i]);
      degree[edge.from()]++;
      degree[edge.to()]++;
      linkSum[edge.from()] += i;
      linkSum[edge.to()] += i;
    }
    double[] linkMw = new double[links.length];
    for (int start : nodes) {
      int leaf = start;
      while (degree[leaf] == 1) {
        int i = linkSum[leaf];
        int next = problem.edges().get(links[i]).other(leaf);
        linkMw[i] = Math.abs(flowMw[leaf]);
        flowMw[next] += flowMw[leaf];
        degree[leaf] = 0;
        degree[next]--;
        linkSum[next] -= i;
        leaf = next;
      }
    }
    return linkMw;
  }

  public static int[] concat(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
