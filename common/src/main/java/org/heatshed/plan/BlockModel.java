package org.heatshed.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.heatshed.energy.Bus;
import org.heatshed.energy.Component;
import org.heatshed.energy.Component.Choice;
import org.heatshed.energy.Component.Port;
import org.heatshed.energy.EnergySystem;
import org.heatshed.energy.Flow;
import org.heatshed.energy.Investment;
import org.heatshed.energy.Limit;
import org.heatshed.energy.Limit.Quantity;
import org.heatshed.energy.Limit.Term;
import org.heatshed.energy.Profile;
import org.heatshed.geo.UnionFind;
import org.heatshed.supply.SupplyType;
import org.heatshed.time.Weather;

/** A block as an energy system. Its links are added by one of three calls. */
final class BlockModel {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private final Problem problem;
  private final Catalogue catalogue;
  private final Shadow shadow;
  private final Block block;
  private final List<Component> components = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<Term> co2 = new ArrayList<>();
  private final List<Term> investment = new ArrayList<>();
  private final Map<Integer, List<Term>> credits = new TreeMap<>();
  private double fixedInvestmentEur;

  /** With {@code connectAll}, each tranche must be served whatever it costs. */
  BlockModel(Problem problem, Block block, boolean connectAll) {
    this.problem = problem;
    this.catalogue = problem.catalogue();
    this.shadow = catalogue.shadow();
    this.block = block;
    Map<Integer, List<String>> zones = new TreeMap<>();
    for (int node : block.nodes()) {
      Site site = problem.sites().get(node);
      site.demands().forEach(demand -> addDemand(node, demand, connectAll));
      for (Site.Plant plant : site.plants()) {
        addPlant(node, plant);
        if (plant.origin() == Site.Origin.ZONE) {
          zones.computeIfAbsent(plant.index(), zone -> new ArrayList<>()).add(plant.name());
        }
      }
      if (site.cluster() >= 0 && catalogue.stores()) {
        addStorage(node);
      }
    }
    zones.forEach(
        (z, names) ->
            limits.add(Limit.shared("zone_" + (z + 1), names, problem.zones().get(z).heatMwh())));
  }

  /** Each link is there, priced by the straight line of its band. */
  BlockModel withBuiltLinks(int[] bands) {
    for (int i = 0; i < bands.length; i++) {
      int link = block.links()[i];
      double lengthM = problem.edges().get(link).lengthM();
      double fixedEur = lengthM * catalogue.link().eurPerM(bands[i], 0);
      addLine(link, new Investment(List.of(band(lengthM, bands[i], ENDLESS)), false));
      fixedInvestmentEur += fixedEur;
      investment.add(
          new Term(
              link(link),
              Quantity.SIZE,
              lengthM * catalogue.link().eurPerM(bands[i], 1) - fixedEur));
    }
    return poolCredits();
  }

  /** The MILP: each link is built in one band or not at all, up to a size. */
  BlockModel withOptionalLinks(IntToDoubleFunction mostMw) {
    LinkPrice price = catalogue.link();
    double maxCreditMwh =
        Arrays.stream(block.nodes())
            .mapToObj(problem.sites()::get)
            .flatMap(site -> site.demands().stream())
            .mapToDouble(demand -> demand.tranche().feedMwh())
            .sum();
    for (int link : block.links()) {
      Problem.Edge edge = problem.edges().get(link);
      double maxMw = mostMw.applyAsDouble(link);
      addLine(
          link,
          Investment.builtOrNot(
              IntStream.rangeClosed(0, price.band(maxMw))
                  .mapToObj(b -> band(edge.lengthM(), b, Math.min(maxMw, price.topMw(b))))
                  .toList()));
      if (catalogue.settings().policy().minRenewableShare() > 0) {
        addCreditTransfer(link, maxCreditMwh);
      }
    }
    return this;
  }

  /** The paper's links, which cost and lose in proportion to what they carry. */
  BlockModel withLinearLinks() {
    double efficiency = 1 - catalogue.settings().links().lossShare();
    for (int link : block.links()) {
      Problem.Edge edge = problem.edges().get(link);
      Tally perMwh = catalogue.perCarriedMwh(edge.lengthM());
      for (int from : new int[] {edge.from(), edge.to()}) {
        String name = from == edge.from() ? link(link) : back(link);
        components.add(
            new Component.Converter(
                name,
                bus(from),
                bus(edge.other(from)),
                efficiency,
                Flow.unlimited(shadow.eur(perMwh))));
        investment.add(new Term(name, perMwh.investmentEur()));
      }
    }
    // Which nodes will form a system is not known, so renewable heat must travel as heat.
    for (int link : block.links()) {
      Problem.Edge edge = problem.edges().get(link);
      if (catalogue.settings().policy().minRenewableShare() > 0) {
        addCarriedCredits(link(link), edge.from(), edge.to());
        addCarriedCredits(back(link), edge.to(), edge.from());
      }
    }
    return this;
  }

  /** The system, in which the block may add no more CO₂ and investment than it is allowed. */
  EnergySystem system(Tally allowed) {
    List<Limit> all = new ArrayList<>(limits);
    if (catalogue.settings().policy().minRenewableShare() > 0) {
      credits.forEach((node, terms) -> all.add(new Limit(share(node), terms, 0, ENDLESS)));
    }
    if (allowed.co2T() < ENDLESS) {
      all.add(Limit.atMost("co2", co2, allowed.co2T()));
    }
    if (allowed.investmentEur() < ENDLESS) {
      all.add(Limit.atMost("budget", investment, allowed.investmentEur() - fixedInvestmentEur));
    }
    return new EnergySystem(catalogue.timeline(), components, all);
  }

  static Bus bus(int node) {
    return new Bus("node_" + (node + 1));
  }

  static String demand(Site.Demand demand) {
    return "tranche_" + (demand.rank() + 1) + "_of_cluster_" + (demand.cluster() + 1);
  }

  static String storage(int node) {
    return "storage_at_node_" + (node + 1);
  }

  static String link(int link) {
    return "link_" + (link + 1);
  }

  static String back(int link) {
    return link(link) + "_back";
  }

  static String share(int node) {
    return "renewable_share_at_node_" + (node + 1);
  }

  private void addDemand(int node, Site.Demand demand, boolean connect) {
    Tally tally = catalogue.connecting(demand.tranche());
    Profile feedMw = Profile.of(catalogue.steps(), t -> catalogue.feedMw(demand.tranche(), t));
    String name = demand(demand);
    components.add(
        new Choice(
            name, List.of(new Port(bus(node), feedMw)), shadow.eur(tally), connect ? 1 : 0, 1));
    co2.add(new Term(name, Quantity.SIZE, tally.co2T()));
    investment.add(new Term(name, Quantity.SIZE, tally.investmentEur()));
  }

  private void addPlant(int node, Site.Plant plant) {
    SupplyType type = plant.type();
    Tariff tariff = catalogue.tariff(type);
    String name = plant.name();
    Profile eurMwh = Profile.of(catalogue.steps(), t -> shadow.eur(catalogue.perMwh(type, t)));
    double eurMw = shadow.eur(catalogue.perMw(type));
    Flow flow;
    if (catalogue.settings().annual()) {
      // In one step, the size is the flow.
      flow =
          new Flow(
              eurMwh.at(0) + eurMw / Weather.HOURS,
              Math.min(plant.maxMwh(), plant.maxMw() * Weather.HOURS));
      investment.add(new Term(name, tariff.investmentEurMw() / Weather.HOURS));
    } else {
      flow =
          new Flow(
              eurMwh,
              plant.maxMwh(),
              Investment.linear(eurMw, plant.maxMw()),
              tariff.availability());
      investment.add(new Term(name, Quantity.SIZE, tariff.investmentEurMw()));
    }
    components.add(new Component.Supply(name, bus(node), flow));
    co2.add(new Term(name, Quantity.ENERGY, tariff.co2TonnesMwh()));
    creditsAt(node).add(new Term(name, catalogue.credit(type)));
  }

  private void addStorage(int node) {
    Tally perMwh = catalogue.perStoredMwh();
    components.add(
        new Component.Storage(
            storage(node),
            bus(node),
            catalogue.settings().storage().lossPerHour(),
            Investment.linear(shadow.eur(perMwh), ENDLESS)));
    investment.add(new Term(storage(node), Quantity.SIZE, perMwh.investmentEur()));
  }

  private void addLine(int link, Investment capacity) {
    Problem.Edge edge = problem.edges().get(link);
    double lossMw = edge.lengthM() * catalogue.link().lossMwPerM();
    components.add(
        new Component.Line(link(link), bus(edge.from()), bus(edge.to()), lossMw, capacity));
  }

  private Investment.Band band(double lengthM, int band, double maxMw) {
    double fixedEur = shadow.eur(catalogue.pipe(lengthM * catalogue.link().eurPerM(band, 0)));
    double oneMwEur = shadow.eur(catalogue.pipe(lengthM * catalogue.link().eurPerM(band, 1)));
    return new Investment.Band(fixedEur, oneMwEur - fixedEur, 0, maxMw);
  }

  /** The least share holds for a system as a whole, so its nodes share one row. */
  private BlockModel poolCredits() {
    Map<Integer, Integer> places = new HashMap<>();
    Arrays.stream(block.nodes()).forEach(node -> places.put(node, places.size()));
    IntUnaryOperator place = node -> Objects.requireNonNull(places.get(node));
    UnionFind systems = new UnionFind(places.size());
    for (int link : block.links()) {
      Problem.Edge edge = problem.edges().get(link);
      systems.union(place.applyAsInt(edge.from()), place.applyAsInt(edge.to()));
    }
    Map<Integer, List<Term>> byNode = new TreeMap<>(credits);
    credits.clear();
    byNode.forEach(
        (node, terms) ->
            creditsAt(block.nodes()[systems.find(place.applyAsInt(node))]).addAll(terms));
    return this;
  }

  /** In the MILP, a surplus of renewable heat counts across each link that is built. */
  private void addCreditTransfer(int link, double maxMwh) {
    String name = "credits_on_" + link(link);
    components.add(new Choice(name, List.of(), 0, -maxMwh, maxMwh));
    creditsAt(problem.edges().get(link).from()).add(new Term(name, Quantity.SIZE, -1));
    creditsAt(problem.edges().get(link).to()).add(new Term(name, Quantity.SIZE, 1));
    Term built = new Term(link(link), Quantity.BUILT, -maxMwh);
    limits.add(Limit.atMost(name, List.of(new Term(name, Quantity.SIZE, 1), built), 0));
    limits.add(Limit.atMost(name + "_back", List.of(new Term(name, Quantity.SIZE, -1), built), 0));
  }

  /** Each MWh that a link carries may bring the credit of one renewable MWh. */
  private void addCarriedCredits(String converter, int from, int to) {
    String name = "credits_on_" + converter;
    double perMwh = 1 - catalogue.settings().policy().minRenewableShare();
    components.add(new Choice(name, List.of(), 0, 0, ENDLESS));
    creditsAt(from).add(new Term(name, Quantity.SIZE, -1));
    creditsAt(to).add(new Term(name, Quantity.SIZE, 1));
    limits.add(
        Limit.atMost(
            name, List.of(new Term(name, Quantity.SIZE, 1), new Term(converter, -perMwh)), 0));
  }

  private List<Term> creditsAt(int node) {
    return credits.computeIfAbsent(node, key -> new ArrayList<>());
  }
}
