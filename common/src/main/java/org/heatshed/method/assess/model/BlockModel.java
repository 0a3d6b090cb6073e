package org.heatshed.method.assess.model;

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
import org.heatshed.core.graph.UnionFind;
import org.heatshed.optimisation.model.CapacityInvestment;
import org.heatshed.optimisation.model.EnergyBus;
import org.heatshed.optimisation.model.EnergyComponent;
import org.heatshed.optimisation.model.EnergyComponent.Choice;
import org.heatshed.optimisation.model.EnergyFlow;
import org.heatshed.optimisation.model.EnergySystem;
import org.heatshed.optimisation.model.LinearLimit;
import org.heatshed.optimisation.model.LinearLimit.Quantity;
import org.heatshed.optimisation.model.LinearLimit.Term;

/** A block as an energy system. Its links are added by one of three calls. */
public final class BlockModel {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private final DesignProblem problem;
  private final ModelPrices catalogue;
  private final ShadowPrices shadow;
  private final NodeBlock block;
  private final NodeComponents parts;
  private double fixedInvestmentEur;

  /** With {@code connectAll}, each tranche must be served whatever it costs. */
  public BlockModel(DesignProblem problem, NodeBlock block, boolean connectAll) {
    this.problem = problem;
    this.catalogue = problem.catalogue();
    this.shadow = catalogue.shadow();
    this.block = block;
    parts = new NodeComponents(problem, block, connectAll);
  }

  /** Each link is there, priced by the straight line of its band. */
  public BlockModel withBuiltLinks(int[] bands) {
    for (int i = 0; i < bands.length; i++) {
      int link = block.links()[i];
      double lengthM = problem.edges().get(link).pricedM();
      double fixedEur = lengthM * catalogue.link().eurPerM(bands[i], 0);
      addLine(link, new CapacityInvestment(List.of(band(lengthM, bands[i], ENDLESS)), false));
      fixedInvestmentEur += fixedEur;
      parts.investment.add(
          Term.size(link(link), lengthM * catalogue.link().eurPerM(bands[i], 1) - fixedEur));
    }
    return poolCredits();
  }

  /** The MILP: each link is built in one band or not at all, up to a size. */
  public BlockModel withOptionalLinks(IntToDoubleFunction mostMw) {
    LinkPriceBands price = catalogue.link();
    double maxCreditMwh =
        Arrays.stream(block.nodes())
            .mapToObj(problem.sites()::get)
            .flatMap(site -> site.demands().stream())
            .mapToDouble(demand -> demand.tranche().feedMwh())
            .sum();
    for (int link : block.links()) {
      DesignProblem.Edge edge = problem.edges().get(link);
      double maxMw = mostMw.applyAsDouble(link);
      addLine(
          link,
          CapacityInvestment.builtOrNot(
              IntStream.rangeClosed(0, price.band(maxMw))
                  .mapToObj(b -> band(edge.pricedM(), b, Math.min(maxMw, price.topMw(b))))
                  .toList()));
      if (catalogue.settings().policy().minRenewableShare() > 0) {
        addCreditTransfer(link, maxCreditMwh);
      }
    }
    return this;
  }

  /** The paper's links, which cost and lose in proportion to what they carry. */
  public BlockModel withLinearLinks() {
    double efficiency = 1 - catalogue.settings().links().lossShare();
    for (int link : block.links()) {
      DesignProblem.Edge edge = problem.edges().get(link);
      CostTotals perMwh = catalogue.perCarriedMwh(edge.pricedM());
      for (int from : new int[] {edge.from(), edge.to()}) {
        String name = from == edge.from() ? link(link) : back(link);
        parts.components.add(
            new EnergyComponent.Converter(
                name,
                bus(from),
                bus(edge.other(from)),
                efficiency,
                EnergyFlow.unlimited(shadow.eur(perMwh))));
        parts.investment.add(new Term(name, perMwh.investmentEur()));
      }
    }
    // Which nodes will form a system is not known, so renewable heat must travel as heat.
    for (int link : block.links()) {
      DesignProblem.Edge edge = problem.edges().get(link);
      if (catalogue.settings().policy().minRenewableShare() > 0) {
        addCarriedCredits(link(link), edge.from(), edge.to());
        addCarriedCredits(back(link), edge.to(), edge.from());
      }
    }
    return this;
  }

  /** The system, in which the block may add no more CO₂ and investment than it is allowed. */
  public EnergySystem system(CostTotals allowed) {
    List<LinearLimit> all = new ArrayList<>(parts.limits);
    if (catalogue.settings().policy().minRenewableShare() > 0) {
      parts.credits.forEach(
          (node, terms) -> all.add(new LinearLimit(share(node), terms, 0, ENDLESS)));
    }
    if (allowed.co2T() < ENDLESS) {
      all.add(LinearLimit.atMost("co2", parts.co2, allowed.co2T()));
    }
    if (allowed.investmentEur() < ENDLESS) {
      all.add(
          LinearLimit.atMost(
              "budget", parts.investment, allowed.investmentEur() - fixedInvestmentEur));
    }
    return new EnergySystem(catalogue.timeline(), parts.components, all);
  }

  /** What each component adds to the CO₂ of individual heating. */
  public List<Term> co2Terms() {
    return parts.co2;
  }

  public static EnergyBus bus(int node) {
    return new EnergyBus("node_" + (node + 1));
  }

  public static String link(int link) {
    return "link_" + (link + 1);
  }

  static String back(int link) {
    return link(link) + "_back";
  }

  public static String share(int node) {
    return "renewable_share_at_node_" + (node + 1);
  }

  private void addLine(int link, CapacityInvestment capacity) {
    DesignProblem.Edge edge = problem.edges().get(link);
    double lossMw = edge.lengthM() * catalogue.link().lossMwPerM();
    parts.components.add(
        new EnergyComponent.Line(link(link), bus(edge.from()), bus(edge.to()), lossMw, capacity));
  }

  private CapacityInvestment.Band band(double lengthM, int band, double maxMw) {
    double fixedEur = shadow.eur(catalogue.pipe(lengthM * catalogue.link().eurPerM(band, 0)));
    double oneMwEur = shadow.eur(catalogue.pipe(lengthM * catalogue.link().eurPerM(band, 1)));
    return new CapacityInvestment.Band(fixedEur, oneMwEur - fixedEur, 0, maxMw);
  }

  /** The least share holds for a system as a whole, so its nodes share one row. */
  private BlockModel poolCredits() {
    Map<Integer, Integer> places = new HashMap<>();
    Arrays.stream(block.nodes()).forEach(node -> places.put(node, places.size()));
    IntUnaryOperator place = node -> Objects.requireNonNull(places.get(node));
    UnionFind systems = new UnionFind(places.size());
    for (int link : block.links()) {
      DesignProblem.Edge edge = problem.edges().get(link);
      systems.union(place.applyAsInt(edge.from()), place.applyAsInt(edge.to()));
    }
    Map<Integer, List<Term>> byNode = new TreeMap<>(parts.credits);
    parts.credits.clear();
    byNode.forEach(
        (node, terms) ->
            parts.creditsAt(block.nodes()[systems.find(place.applyAsInt(node))]).addAll(terms));
    return this;
  }

  /** In the MILP, a surplus of renewable heat counts across each link that is built. */
  private void addCreditTransfer(int link, double maxMwh) {
    String name = "credits_on_" + link(link);
    parts.components.add(new Choice(name, List.of(), 0, -maxMwh, maxMwh));
    parts.creditsAt(problem.edges().get(link).from()).add(Term.size(name, -1));
    parts.creditsAt(problem.edges().get(link).to()).add(Term.size(name, 1));
    Term built = new Term(link(link), Quantity.BUILT, -maxMwh);
    parts.limits.add(LinearLimit.atMost(name, List.of(Term.size(name, 1), built), 0));
    parts.limits.add(LinearLimit.atMost(name + "_back", List.of(Term.size(name, -1), built), 0));
  }

  /** Each MWh that a link carries may bring the credit of one renewable MWh. */
  private void addCarriedCredits(String converter, int from, int to) {
    String name = "credits_on_" + converter;
    double perMwh = 1 - catalogue.settings().policy().minRenewableShare();
    parts.components.add(new Choice(name, List.of(), 0, 0, ENDLESS));
    parts.creditsAt(from).add(Term.size(name, -1));
    parts.creditsAt(to).add(Term.size(name, 1));
    parts.limits.add(
        LinearLimit.atMost(name, List.of(Term.size(name, 1), new Term(converter, -perMwh)), 0));
  }
}
