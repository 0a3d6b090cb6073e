package org.heatshed.method.assess.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatshed.cluster.Cluster;
import org.heatshed.demand.Area;
import org.heatshed.economics.CostSettings;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.economics.Finance;
import org.heatshed.economics.HeaterOffer;
import org.jspecify.annotations.Nullable;

/**
 * Areas of one cluster that pay at nearly the same price of heat, and are chosen together. So the
 * model sees a few numbers for each cluster, and the areas stay on the executors.
 *
 * @param individualEur what their individual heating costs in a year, its CO₂ included
 * @param distribution whose pumping includes the price of its CO₂
 * @param premiumEur above 0 if it must be served. The search gains this much more by serving it,
 *     and no result counts it
 */
public record AreaTranche(
    IndividualHeat individual,
    double individualEur,
    DistributionCosts distribution,
    double pumpingMwh,
    double premiumEur)
    implements Serializable {
  /** Enough for nearly any plant. {@code AssessPlanner} raises the premium where it is not. */
  private static final double PREMIUM_EUR_MWH = 150;

  private static final double PREMIUM_FOR_PLANTS_EUR = 200_000;
  private static final double BAND_EUR_MWH = 2;

  /** Areas that would not pay even with free heat matter only under a CO₂ cap. */
  private static final double LOSS_MAKING_BAND_EUR_MWH = 20;

  /** One that the model is free to leave out. */
  public AreaTranche(
      IndividualHeat individual,
      double individualEur,
      DistributionCosts distribution,
      double pumpingMwh) {
    this(individual, individualEur, distribution, pumpingMwh, 0);
  }

  /** One area with its own network. */
  public static AreaTranche of(Area area, DistributionCosts distribution, AssessSettings settings) {
    return of(area, distribution, settings, 1);
  }

  /** The same with a factor on the cost of its individual heating. */
  public static AreaTranche of(
      Area area, DistributionCosts distribution, AssessSettings settings, double individualFactor) {
    CostSettings costs = settings.costs();
    HeaterOffer heater = costs.chosen(area).orElse(null);
    IndividualHeat individual = IndividualHeat.of(area, heater, area.connectableMwh(), settings);
    double eurMwh =
        individualFactor * (heater == null ? costs.individualEurMwh(area) : heater.eurMwh());
    return of(
        individual,
        area.connectableMwh() * eurMwh + settings.policy().co2PriceEurT() * individual.co2T(),
        distribution,
        settings);
  }

  /**
   * Heat whose individual cost is known. The loss in substations and the CO₂ of pumping are added.
   */
  public static AreaTranche of(
      IndividualHeat individual,
      double individualEur,
      DistributionCosts distribution,
      AssessSettings settings) {
    DistributionSettings network = settings.costs().distribution();
    double pumpingMwh =
        network.electricityEurMwh() > 0
            ? distribution.pumpingEur() / network.electricityEurMwh()
            : network.pumpingShare() * (individual.heatMwh() + distribution.lossMwh());
    double co2EurT = settings.policy().co2PriceEurT();
    double pumpingCo2Eur =
        co2EurT * pumpingMwh * settings.emissions().electricity().co2KgMwh() / 1000;
    return new AreaTranche(
        individual,
        individualEur,
        distribution.plus(
            new DistributionCosts(
                0, network.substationLossShare() * individual.heatMwh(), 0, 0, pumpingCo2Eur)),
        pumpingMwh);
  }

  /** A whole cluster with its network by the formula, and no account of emissions. */
  public static AreaTranche whole(Cluster cluster) {
    return new AreaTranche(
        new IndividualHeat(cluster.heatMwh(), 0, 0, 0),
        cluster.individualEur(),
        cluster.distribution(),
        0);
  }

  /**
   * Sums single areas into tranches, the best first. With a tree, each hangs on those before it.
   * All that must be served forms the first. Beyond the tree's areas, the list may hold more of
   * those.
   */
  public static List<AreaTranche> group(
      List<AreaTranche> areas, @Nullable AreaTree tree, AssessSettings settings) {
    return bands(areas, tree, settings).stream()
        .map(band -> band.stream().map(areas::get).reduce(AreaTranche::plus).orElseThrow())
        .map(sum -> sum.isBound() ? sum.boundWithPlants(settings.finance()) : sum)
        .toList();
  }

  /** Each area's connected share, given those of the tranches. A tranche fills from its best. */
  public static double[] shares(
      List<AreaTranche> areas,
      @Nullable AreaTree tree,
      double[] trancheShares,
      AssessSettings settings) {
    return fill(areas, bands(areas, tree, settings), trancheShares, settings);
  }

  /** The same where the areas of each tranche are known. */
  public static double[] fill(
      List<AreaTranche> areas,
      List<List<Integer>> bands,
      double[] trancheShares,
      AssessSettings settings) {
    double[] shares = new double[areas.size()];
    for (int b = 0; b < bands.size(); b++) {
      double share = trancheShares[b];
      double leftMwh = share * bands.get(b).stream().mapToDouble(i -> areas.get(i).heatMwh()).sum();
      for (int i : bands.get(b)) {
        double heatMwh = areas.get(i).heatMwh();
        boolean alike = share == 1 || !settings.model().chooseAreas();
        shares[i] = alike ? share : Math.max(0, Math.min(1, leftMwh / heatMwh));
        leftMwh -= heatMwh;
      }
    }
    return shares;
  }

  /** The same as one that must be served: an existing customer, or an area that is required. */
  public AreaTranche bound(Finance finance) {
    return bound(finance, 0);
  }

  /** The same for a whole tranche, which may have to pay for plants of its own. */
  public AreaTranche boundWithPlants(Finance finance) {
    return bound(finance, PREMIUM_FOR_PLANTS_EUR);
  }

  private AreaTranche bound(Finance finance, double extraEur) {
    return withPremium(
        distribution.annualCostEur(finance) + PREMIUM_EUR_MWH * feedMwh() + extraEur);
  }

  public AreaTranche withPremium(double eur) {
    return new AreaTranche(individual, individualEur, distribution, pumpingMwh, eur);
  }

  public boolean isBound() {
    return premiumEur > 0;
  }

  public double heatMwh() {
    return individual.heatMwh();
  }

  public double feedMwh() {
    return heatMwh() + distribution.lossMwh();
  }

  /** The highest price of the heat fed in at which connecting it pays. */
  public double breakEvenEurMwh(Finance finance) {
    return (individualEur - distribution.annualCostEur(finance)) / feedMwh();
  }

  public AreaTranche times(double factor) {
    return new AreaTranche(
        individual.times(factor),
        factor * individualEur,
        distribution.times(factor),
        factor * pumpingMwh);
  }

  public AreaTranche plus(AreaTranche other) {
    return new AreaTranche(
        individual.plus(other.individual),
        individualEur + other.individualEur,
        distribution.plus(other.distribution),
        pumpingMwh + other.pumpingMwh,
        premiumEur + other.premiumEur);
  }

  /** The areas of each tranche, the best first. */
  public static List<List<Integer>> bands(
      List<AreaTranche> areas, @Nullable AreaTree tree, AssessSettings settings) {
    double[] eurMwh =
        areas.stream().mapToDouble(area -> area.breakEvenEurMwh(settings.finance())).toArray();
    Map<Double, List<Integer>> bands = new LinkedHashMap<>();
    BitSet bound = new BitSet();
    IntStream.range(0, areas.size()).filter(i -> areas.get(i).isBound()).forEach(bound::set);
    if (!bound.isEmpty()) {
      if (tree != null) {
        tree.addWays(bound);
      }
      bands.put(
          Double.POSITIVE_INFINITY,
          bound.stream().filter(i -> areas.get(i).heatMwh() > 0).boxed().toList());
    }
    if (tree != null && settings.model().chooseAreas()) {
      double[] feedMwh =
          areas.stream().mapToDouble(area -> area.heatMwh() > 0 ? area.feedMwh() : 0).toArray();
      double[] marginEur =
          IntStream.range(0, feedMwh.length).mapToDouble(i -> feedMwh[i] * eurMwh[i]).toArray();
      tree.order(
          marginEur,
          feedMwh,
          bound,
          (i, price) -> bands.computeIfAbsent(band(price), key -> new ArrayList<>()).add(i));
      return List.copyOf(bands.values());
    }
    IntStream.range(0, areas.size())
        .filter(i -> areas.get(i).heatMwh() > 0 && !bound.get(i))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -eurMwh[i]))
        .forEach(
            i -> {
              double band = settings.model().chooseAreas() ? band(eurMwh[i]) : 0;
              bands.computeIfAbsent(band, key -> new ArrayList<>()).add(i);
            });
    return List.copyOf(bands.values());
  }

  private static double band(double eurMwh) {
    return eurMwh >= 0
        ? Math.floor(eurMwh / BAND_EUR_MWH)
        : Math.max(-10, Math.floor(eurMwh / LOSS_MAKING_BAND_EUR_MWH));
  }
}
