package org.heatshed.method.assess.result;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.climate.ModelYear;
import org.heatshed.core.Lists;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.BlockOperation;
import org.heatshed.method.assess.model.BlockSolver;
import org.heatshed.method.assess.model.CostTotals;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.NodeBlock;
import org.heatshed.method.assess.model.NodeOptions;
import org.heatshed.method.assess.model.ShadowPrices;
import org.heatshed.method.assess.result.ClusterVerdict.Reason;
import org.heatshed.method.assess.search.DesignSolution;
import org.heatshed.method.assess.search.LinkSearch;
import org.heatshed.method.assess.search.SystemTreeEstimator;

/** Explains each cluster. For one that is left out, it works out what serving it would cost. */
public final class ClusterExplainer implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int NODES_SEARCHED = 200;
  private static final int SOURCES_TRIED = 3;
  private static final double ROUNDING_EUR_MWH = 0.01;

  /** The problem with only the heat that the design leaves unused. */
  private final DesignProblem rest;

  private final HashMap<Integer, double[]> pricesEurMwh = new HashMap<>();
  private final IntArrayList[] linksAt;
  private final boolean rationed;
  private final Reason ifItWouldPay;

  /** A cluster, with the accounts of its connected areas and of the system at its node. */
  record Case(int cluster, int node, HeatAccounts served, HeatAccounts system)
      implements Serializable {}

  /** What it would cost a year to bring heat to a tranche. */
  private record Offer(
      double supplyEur, double transportEur, double marginalEurMwh, double fixedEur) {}

  private record Path(double lengthM, int[] nodes, int[] links) {}

  public ClusterExplainer(DesignProblem problem, DesignSolution solution) {
    this(problem, solution, Reason.MISSED_BY_SEARCH);
  }

  /** With the reason of a cluster that would pay, and that no price on CO₂ or capital keeps out. */
  public ClusterExplainer(DesignProblem problem, DesignSolution solution, Reason ifItWouldPay) {
    this.ifItWouldPay = ifItWouldPay;
    Map<Integer, Double> sourceMw = new HashMap<>();
    double[] zoneMwh = new double[problem.zones().size()];
    for (BlockOperation operation : solution.operations()) {
      pricesEurMwh.putAll(operation.pricesEurMwh());
      for (BlockOperation.Made made : operation.made()) {
        if (made.plant().origin() == NodeOptions.Origin.ZONE) {
          zoneMwh[made.plant().index()] += problem.catalogue().timeline().mwh(made.mw());
        } else if (made.plant().origin() == NodeOptions.Origin.SOURCE) {
          sourceMw.put(made.plant().index(), made.sizeMw());
        }
      }
    }
    List<NodeOptions> sites =
        problem.withZoneMwh(plant -> plant.maxMwh() - zoneMwh[plant.index()]).sites().stream()
            .map(site -> site.withSourcesLess(source -> sourceMw.getOrDefault(source, 0.0)))
            .toList();
    rest = new DesignProblem(problem.catalogue(), sites, problem.edges(), problem.zones());
    linksAt = problem.linksAt(LinkSearch.whole(problem).links());
    rationed = !solution.shadow().equals(ShadowPrices.NONE);
  }

  ClusterVerdict verdict(Case of) {
    List<NodeOptions.Demand> demands =
        rest.sites().get(of.node()).demands().stream()
            .filter(demand -> demand.cluster() == of.cluster())
            .toList();
    if (demands.isEmpty()) {
      return new ClusterVerdict(
          Reason.GROUP_LEFT_OUT, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    double heatMwh = of.served().replaced().heatMwh();
    if (heatMwh == 0) {
      return leftOut(
          of,
          nearestToPaying(
              demands, of.system().feedMwh() > 0 ? 0 : rest.catalogue().usualFixedEur()));
    }
    double allMwh = demands.stream().mapToDouble(demand -> demand.tranche().heatMwh()).sum();
    // A system's plants and links are shared by the heat that each cluster takes in.
    double part = of.served().feedMwh() / of.system().feedMwh() / heatMwh;
    return new ClusterVerdict(
        heatMwh >= allMwh * (1 - 1e-9) ? Reason.CONNECTED : Reason.PARTLY_CONNECTED,
        part * of.system().supplyEur(),
        part * of.system().transportEur(),
        of.served().distributionEur() / heatMwh,
        of.served().replacedEur() / heatMwh,
        marginalEurMwh(pricesEurMwh, of.node()));
  }

  /** The first tranches as one: as many as leave the most for each MWh after the fixed costs. */
  private NodeOptions.Demand nearestToPaying(List<NodeOptions.Demand> demands, double fixedEur) {
    ToDoubleFunction<AreaTranche> leftEurMwh =
        some ->
            some.breakEvenEurMwh(rest.catalogue().settings().finance()) - fixedEur / some.feedMwh();
    AreaTranche best = demands.get(0).tranche();
    for (int rank = 1; rank < demands.size() && fixedEur > 0; rank++) {
      AreaTranche more = best.plus(demands.get(rank).tranche());
      if (leftEurMwh.applyAsDouble(more) <= leftEurMwh.applyAsDouble(best)) {
        break;
      }
      best = more;
    }
    return new NodeOptions.Demand(demands.get(0).cluster(), 0, best);
  }

  private ClusterVerdict leftOut(Case of, NodeOptions.Demand best) {
    AreaTranche tranche = best.tranche();
    double distributionEur =
        tranche.distribution().annualCostEur(rest.catalogue().settings().finance());
    Offer offer = offer(of, best).orElse(new Offer(Double.NaN, Double.NaN, Double.NaN, 0));
    double costEur = distributionEur + offer.supplyEur() + offer.transportEur();
    Reason reason;
    if (rationed && costEur < tranche.individualEur()) {
      reason = Reason.NATIONAL_LIMIT;
    } else if (costEur < tranche.individualEur() - ROUNDING_EUR_MWH * tranche.heatMwh()) {
      reason = ifItWouldPay;
    } else if (distributionEur >= tranche.individualEur()) {
      reason = Reason.DISTRIBUTION_TOO_DEAR;
    } else if (Double.isNaN(costEur)) {
      reason = Reason.NO_SUPPLY;
    } else if (offer.fixedEur() > 0 && costEur - offer.fixedEur() < tranche.individualEur()) {
      reason = Reason.TOO_SMALL;
    } else {
      reason = offer.transportEur() > 0 ? Reason.SOURCE_TOO_FAR : Reason.SUPPLY_TOO_DEAR;
    }
    return new ClusterVerdict(
        reason,
        offer.supplyEur() / tranche.heatMwh(),
        offer.transportEur() / tranche.heatMwh(),
        distributionEur / tranche.heatMwh(),
        tranche.individualEur() / tranche.heatMwh(),
        offer.marginalEurMwh());
  }

  /** From a system that passes through, else from its own plants, else from the nearest source. */
  private Optional<Offer> offer(Case of, NodeOptions.Demand demand) {
    ModelPrices catalogue = rest.catalogue();
    if (of.system().feedMwh() > 0 && !rationed) {
      double[] eurMwh = Objects.requireNonNull(pricesEurMwh.get(of.node()));
      double[] eurPerHour = new double[eurMwh.length];
      Arrays.setAll(eurPerHour, t -> eurMwh[t] * catalogue.feedMw(demand.tranche(), t));
      return Optional.of(
          new Offer(
              catalogue.timeline().mwh(eurPerHour), 0, marginalEurMwh(pricesEurMwh, of.node()), 0));
    }
    PriorityQueue<Path> queue = new PriorityQueue<>(Comparator.comparingDouble(Path::lengthM));
    queue.add(new Path(0, new int[] {of.node()}, new int[0]));
    IntOpenHashSet reached = new IntOpenHashSet();
    int tried = 0;
    while (!queue.isEmpty() && reached.size() < NODES_SEARCHED && tried <= SOURCES_TRIED) {
      Path path = queue.remove();
      int end = path.nodes()[path.links().length];
      if (!reached.add(end)) {
        continue;
      }
      if (end == of.node() || hasSourceFor(end, demand.tranche())) {
        tried++;
        Optional<Offer> offer = serve(path, demand);
        if (offer.isPresent()) {
          return offer;
        }
      }
      for (int link : linksAt[end].toIntArray()) {
        DesignProblem.Edge edge = rest.edges().get(link);
        queue.add(
            new Path(
                path.lengthM() + edge.lengthM(),
                SystemTreeEstimator.concat(path.nodes(), new int[] {edge.other(end)}),
                SystemTreeEstimator.concat(path.links(), new int[] {link})));
      }
    }
    return Optional.empty();
  }

  private boolean hasSourceFor(int node, AreaTranche tranche) {
    double share = rest.catalogue().settings().policy().minRenewableShare();
    return rest.sites().get(node).plants().stream()
        .anyMatch(
            plant ->
                plant.origin() == NodeOptions.Origin.SOURCE
                    && plant.maxMw() * HourlyWeather.HOURS
                        > Math.max(0.5, share) * tranche.feedMwh());
  }

  private Optional<Offer> serve(Path path, NodeOptions.Demand demand) {
    int node = path.nodes()[0];
    List<NodeOptions> sites = new ArrayList<>(rest.sites());
    for (int at : path.nodes()) {
      NodeOptions site = sites.get(at);
      sites.set(
          at,
          new NodeOptions(site.cluster(), at == node ? List.of(demand) : List.of(), site.plants()));
    }
    DesignProblem only = new DesignProblem(rest.catalogue(), sites, rest.edges(), rest.zones());
    NodeBlock block = new NodeBlock(path.nodes(), path.links());
    return BlockSolver.attempt(only, block, link -> 0, true, CostTotals.UNLIMITED)
        .map(
            run -> {
              double linksEur = run.carried().stream().mapToDouble(c -> c.tally().eur()).sum();
              double heatEur =
                  run.tally().eur() - rest.catalogue().connecting(demand.tranche()).eur();
              return new Offer(
                  heatEur - linksEur,
                  linksEur,
                  marginalEurMwh(run.pricesEurMwh(), node),
                  Lists.sum(run.made(), made -> rest.catalogue().fixed(made.plant()).eur()));
            });
  }

  private double marginalEurMwh(Map<Integer, double[]> prices, int node) {
    double[] eurMwh = Objects.requireNonNull(prices.get(node));
    ModelYear year = rest.catalogue().settings().year();
    return IntStream.range(0, year.size())
            .mapToDouble(t -> eurMwh[t] * year.period(t).load() * year.period(t).hours())
            .sum()
        / HourlyWeather.HOURS;
  }
}
