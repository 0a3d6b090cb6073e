package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatshed.core.Lists;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.BlockModel;
import org.heatshed.method.assess.model.CostTotals;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.NodeComponents;
import org.heatshed.method.assess.model.NodeOptions;
import org.heatshed.optimisation.model.CapacityInvestment;
import org.heatshed.optimisation.model.EnergyBus;
import org.heatshed.optimisation.model.EnergyComponent;
import org.heatshed.optimisation.model.EnergyComponent.Choice;
import org.heatshed.optimisation.model.EnergyComponent.Port;
import org.heatshed.optimisation.model.EnergyFlow;
import org.heatshed.optimisation.model.EnergySystem;
import org.heatshed.optimisation.model.LinearLimit;
import org.heatshed.optimisation.model.LinearLimit.Quantity;
import org.heatshed.optimisation.model.LinearLimit.Term;
import org.heatshed.optimisation.model.StepValues;

/**
 * One stage of a block: the model of a single year under names of its own, with its running costs
 * at the stage's weight. Plants, stores and links cost nothing here, since their vintages are paid
 * for. A tranche appears once for each stage in which it could have been opened, with the customers
 * that it would have by now, and these <i>openings</i> have one name in all stages.
 */
final class StageModel {
  final List<EnergyComponent> components = new ArrayList<>();
  final List<Choice> openings = new ArrayList<>();
  final List<LinearLimit> limits = new ArrayList<>();
  final List<Term> co2;
  private final int stage;
  private final double weight;
  private final ModelPrices prices;

  /** By each component's name in the year's model, its name here. One that is left out has none. */
  private final Map<String, String> names = new HashMap<>();

  private final Map<String, NodeOptions.Plant> plants = new HashMap<>();
  private final Set<String> opened = new HashSet<>();

  /** {@code assets} are the stores that may be built. */
  StageModel(PathwayBlock block, PathwayTerms terms, int stage, Set<String> assets) {
    this.stage = stage;
    weight = terms.calendar().weight(stage);
    prices = terms.in(stage).withoutFixedCosts();
    DesignProblem problem =
        block.problem(prices, terms.zones(), site -> options(site, terms.calendar()));
    // The bands of the year's own links are not used, so any size will do.
    BlockModel year = new BlockModel(problem, block.numbers(), false).withOptionalLinks(link -> 1);
    EnergySystem system = year.system(CostTotals.UNLIMITED);
    Set<String> stores =
        block.sites().stream()
            .flatMap(
                site ->
                    Stream.of(
                        NodeComponents.storage(site.node()), NodeComponents.tank(site.node())))
            .collect(Collectors.toSet());
    system.components().stream()
        .filter(own -> !stores.contains(own.name()) || assets.contains(own.name()))
        .forEach(this::add);
    for (LinearLimit limit : system.limits()) {
      // How openings depend on each other is a matter for all stages together.
      if (limit.terms().stream()
          .anyMatch(
              term -> names.containsKey(term.component()) && !opened.contains(term.component()))) {
        limits.add(
            new LinearLimit(
                name(limit.name(), stage), own(limit.terms()), limit.min(), limit.max()));
      }
    }
    co2 = own(year.co2Terms());
  }

  static String name(String name, int stage) {
    return name + "_in_stage_" + (stage + 1);
  }

  static EnergyBus bus(int node, int stage) {
    return new EnergyBus(name(BlockModel.bus(node).name(), stage));
  }

  /** How many pipes of a link lie in the ground. */
  static String laid(String link, int stage) {
    return name(link + "_laid", stage);
  }

  static String opening(PathwayBlock.Demand demand, int opened, PathwayCalendar calendar) {
    return NodeComponents.demand(opened(demand, opened, demand.tranche().last(), calendar));
  }

  private static NodeOptions.Demand opened(
      PathwayBlock.Demand demand, int opened, AreaTranche tranche, PathwayCalendar calendar) {
    return new NodeOptions.Demand(
        demand.cluster(), demand.rank() * calendar.years().size() + opened, tranche);
  }

  private NodeOptions options(PathwayBlock.Site site, PathwayCalendar calendar) {
    int year = calendar.pricedAs(stage);
    List<NodeOptions.Demand> demands = new ArrayList<>();
    for (PathwayBlock.Demand demand : site.demands()) {
      for (int from = 0; from <= year; from++) {
        demands.add(
            opened(
                demand,
                from,
                demand.tranche().at(year, calendar.connected(from, stage)),
                calendar));
      }
    }
    demands.forEach(demand -> opened.add(NodeComponents.demand(demand)));
    List<NodeOptions.Plant> running = site.running(year);
    running.forEach(plant -> plants.put(plant.name(), plant));
    return new NodeOptions(site.cluster(), demands, running);
  }

  private void add(EnergyComponent component) {
    String name =
        opened.contains(component.name()) ? component.name() : name(component.name(), stage);
    names.put(component.name(), name);
    if (component instanceof Choice choice) {
      List<Port> draws =
          Lists.mapped(choice.draws(), port -> new Port(own(port.bus()), port.factor()));
      if (opened.contains(name)) {
        openings.add(new Choice(name, draws, weight * choice.costEur(), 0, 1));
      } else {
        components.add(new Choice(name, draws, 0, choice.min(), choice.max()));
      }
    } else if (component instanceof EnergyComponent.Supply supply) {
      components.add(
          new EnergyComponent.Supply(
              name, own(supply.bus()), flow(Objects.requireNonNull(plants.get(supply.name())))));
    } else if (component instanceof EnergyComponent.Storage store) {
      components.add(
          new EnergyComponent.Storage(
              name,
              own(store.bus()),
              store.lossPerHour(),
              CapacityInvestment.linear(0, Double.POSITIVE_INFINITY)));
    } else {
      EnergyComponent.Line line = (EnergyComponent.Line) component;
      StepValues halfLossMw = StepValues.of(line.lossMw() / 2);
      components.add(
          new EnergyComponent.Line(
              name,
              own(line.from()),
              own(line.to()),
              0,
              CapacityInvestment.linear(0, Double.POSITIVE_INFINITY)));
      components.add(
          new Choice(
              laid(line.name(), stage),
              List.of(new Port(own(line.from()), halfLossMw), new Port(own(line.to()), halfLossMw)),
              0,
              0,
              Double.POSITIVE_INFINITY));
    }
  }

  private EnergyFlow flow(NodeOptions.Plant plant) {
    double upkeepEurMw = plant.existing() ? prices.perMw(plant.type(), true).eur() : 0;
    return new EnergyFlow(
        StepValues.of(prices.steps(), t -> weight * prices.perMwh(plant.type(), t).eur()),
        plant.maxMwh(),
        CapacityInvestment.linear(weight * upkeepEurMw, plant.maxMw()),
        prices.tariff(plant.type()).availability());
  }

  private EnergyBus own(EnergyBus bus) {
    return new EnergyBus(name(bus.name(), stage));
  }

  /** Only links are counted as built or not. */
  private List<Term> own(List<Term> terms) {
    return terms.stream()
        .filter(term -> names.containsKey(term.component()))
        .map(
            term ->
                term.quantity() == Quantity.BUILT
                    ? new Term(laid(term.component(), stage), Quantity.SIZE, term.weight())
                    : new Term(
                        Objects.requireNonNull(names.get(term.component())),
                        term.quantity(),
                        term.weight()))
        .toList();
  }
}
