package org.heatshed.method.assess.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.core.Lists;
import org.heatshed.economics.StorageTechnology;
import org.heatshed.economics.SupplyType;
import org.heatshed.optimisation.model.CapacityInvestment;
import org.heatshed.optimisation.model.EnergyComponent;
import org.heatshed.optimisation.model.EnergyComponent.Choice;
import org.heatshed.optimisation.model.EnergyComponent.Port;
import org.heatshed.optimisation.model.EnergyFlow;
import org.heatshed.optimisation.model.LinearLimit;
import org.heatshed.optimisation.model.LinearLimit.Quantity;
import org.heatshed.optimisation.model.LinearLimit.Term;
import org.heatshed.optimisation.model.StepValues;

/** The demands, plants and stores of a block's nodes, and what each adds to the block's limits. */
public final class NodeComponents {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** Room for the loss of links that lose a share of their heat. */
  private static final double HEADROOM = 1.25;

  final List<EnergyComponent> components = new ArrayList<>();
  final List<LinearLimit> limits = new ArrayList<>();
  final List<Term> co2 = new ArrayList<>();
  final List<Term> investment = new ArrayList<>();
  final Map<Integer, List<Term>> credits = new TreeMap<>();

  private final ModelPrices catalogue;
  private final ShadowPrices shadow;

  /** The most that the block can need in each step, which bounds what has a fixed cost. */
  private final double[] mostMw;

  NodeComponents(DesignProblem problem, NodeBlock block, boolean connectAll) {
    catalogue = problem.catalogue();
    shadow = catalogue.shadow();
    mostMw = catalogue.fixedCosts() ? mostMw(problem, block, connectAll) : new double[0];
    Map<Integer, List<String>> zones = new TreeMap<>();
    for (int node : block.nodes()) {
      NodeOptions site = problem.sites().get(node);
      site.demands().forEach(demand -> addDemand(node, demand, connectAll));
      if (catalogue.settings().model().areasHangTogether()) {
        addOrder(site.demands());
      }
      for (NodeOptions.Plant plant : site.plants()) {
        addPlant(node, plant);
        if (plant.origin() == NodeOptions.Origin.ZONE) {
          zones.computeIfAbsent(plant.index(), zone -> new ArrayList<>()).add(plant.name());
        }
      }
      if (site.cluster() >= 0 && catalogue.stores()) {
        addStorage(node);
      }
      if (catalogue.tanks() && !site.demands().isEmpty()) {
        addTank(node, site.demands());
      }
    }
    zones.forEach(
        (z, names) ->
            limits.add(
                LinearLimit.shared("zone_" + (z + 1), names, problem.zones().get(z).heatMwh())));
  }

  List<Term> creditsAt(int node) {
    return credits.computeIfAbsent(node, key -> new ArrayList<>());
  }

  public static String demand(NodeOptions.Demand demand) {
    return "tranche_" + (demand.rank() + 1) + "_of_cluster_" + (demand.cluster() + 1);
  }

  public static String storage(int node) {
    return "storage_at_node_" + (node + 1);
  }

  public static String tank(int node) {
    return "tank_at_node_" + (node + 1);
  }

  private static double[] mostMw(DesignProblem problem, NodeBlock block, boolean connectAll) {
    ModelPrices prices = problem.catalogue();
    double lossMw =
        prices.link().lossMwPerM()
            * Arrays.stream(block.links())
                .mapToDouble(link -> problem.edges().get(link).lengthM())
                .sum();
    List<AreaTranche> wanted =
        Arrays.stream(block.nodes())
            .mapToObj(problem.sites()::get)
            .flatMap(site -> site.demands().stream())
            .map(NodeOptions.Demand::tranche)
            .filter(
                tranche ->
                    connectAll
                        || prices.connecting(tranche).eur() < 0
                        || prices.shadow().co2EurT() > 0
                        || prices.settings().policy().co2CapT() != null)
            .toList();
    double room = prices.settings().model().buildLinks() ? 1 : HEADROOM;
    return IntStream.range(0, prices.steps())
        .mapToDouble(t -> room * (lossMw + Lists.sum(wanted, tranche -> prices.feedMw(tranche, t))))
        .toArray();
  }

  private void addDemand(int node, NodeOptions.Demand demand, boolean connect) {
    CostTotals tally = catalogue.connecting(demand.tranche());
    StepValues feedMw =
        StepValues.of(catalogue.steps(), t -> catalogue.feedMw(demand.tranche(), t));
    String name = demand(demand);
    components.add(
        new Choice(
            name,
            List.of(new Port(BlockModel.bus(node), feedMw)),
            shadow.eur(tally),
            connect ? 1 : 0,
            1));
    co2.add(Term.size(name, tally.co2T()));
    investment.add(Term.size(name, tally.investmentEur()));
  }

  /** A tranche is reached through those before it. */
  private void addOrder(List<NodeOptions.Demand> demands) {
    for (int i = 1; i < demands.size(); i++) {
      if (demands.get(i).cluster() == demands.get(i - 1).cluster()) {
        String name = demand(demands.get(i));
        limits.add(
            LinearLimit.atMost(
                "order_of_" + name,
                List.of(Term.size(name, 1), Term.size(demand(demands.get(i - 1)), -1)),
                0));
      }
    }
  }

  private void addPlant(int node, NodeOptions.Plant plant) {
    SupplyType type = plant.type();
    PlantCosts tariff = catalogue.tariff(type);
    String name = plant.name();
    StepValues eurMwh =
        StepValues.of(catalogue.steps(), t -> shadow.eur(catalogue.perMwh(type, t)));
    CostTotals perMw = catalogue.perMw(type, plant.existing());
    EnergyFlow flow;
    if (catalogue.settings().annual()) {
      // In one step, the size is the flow.
      flow =
          new EnergyFlow(
              eurMwh.at(0) + shadow.eur(perMw) / HourlyWeather.HOURS,
              Math.min(plant.maxMwh(), plant.maxMw() * HourlyWeather.HOURS));
      investment.add(new Term(name, perMw.investmentEur() / HourlyWeather.HOURS));
    } else {
      CostTotals fixed = catalogue.fixed(plant);
      double maxMw =
          fixed.eur() > 0 ? Math.min(plant.maxMw(), tariff.usefulMw(mostMw)) : plant.maxMw();
      flow =
          new EnergyFlow(
              eurMwh, plant.maxMwh(), invest(name, fixed, perMw, maxMw), tariff.availability());
    }
    components.add(new EnergyComponent.Supply(name, BlockModel.bus(node), flow));
    co2.add(new Term(name, Quantity.ENERGY, tariff.co2TonnesMwh()));
    creditsAt(node).add(new Term(name, catalogue.credit(type)));
  }

  private void addStorage(int node) {
    StorageTechnology store = catalogue.settings().storage();
    CostTotals fixed = catalogue.fixed(store);
    double maxMwh = fixed.eur() > 0 ? catalogue.timeline().mwh(mostMw) : ENDLESS;
    components.add(
        new EnergyComponent.Storage(
            storage(node),
            BlockModel.bus(node),
            store.hourlyLossShare(),
            invest(storage(node), fixed, catalogue.perStoredMwh(), maxMwh)));
  }

  /** It carries a share of the peak of what is connected at its node. */
  private void addTank(int node, List<NodeOptions.Demand> demands) {
    String name = tank(node);
    double[] givenMw = catalogue.tankMw();
    CostTotals fixed = catalogue.fixed(catalogue.settings().tank().store());
    double maxMw = catalogue.mostTankMw(Lists.sum(demands, demand -> demand.tranche().heatMwh()));
    CapacityInvestment.Band price =
        invest(name, fixed, catalogue.perTankMw(), maxMw).bands().get(0);
    Port port = new Port(BlockModel.bus(node), StepValues.of(givenMw.length, t -> -givenMw[t]));
    components.add(new Choice(name, List.of(port), price.eurPerUnit(), 0, maxMw, price.fixedEur()));
    List<Term> terms = new ArrayList<>(List.of(Term.size(name, 1)));
    demands.forEach(
        demand ->
            terms.add(
                Term.size(demand(demand), -catalogue.mostTankMw(demand.tranche().heatMwh()))));
    limits.add(LinearLimit.atMost(name, terms, 0));
  }

  /** The price of a size, which also counts towards the budget. */
  private CapacityInvestment invest(String name, CostTotals fixed, CostTotals perUnit, double max) {
    investment.add(Term.size(name, perUnit.investmentEur()));
    if (shadow.eur(fixed) > 0) {
      investment.add(new Term(name, Quantity.BUILT, fixed.investmentEur()));
    }
    return CapacityInvestment.of(shadow.eur(fixed), shadow.eur(perUnit), max);
  }
}
