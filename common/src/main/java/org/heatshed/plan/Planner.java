package org.heatshed.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.heatshed.assess.Design;
import org.heatshed.assess.HeatGraph;
import org.heatshed.assess.LinearModel;
import org.heatshed.energy.Component;
import org.heatshed.energy.EnergySystem;
import org.heatshed.links.Link;
import org.heatshed.solver.ModelException;

/** The national model: which areas to connect, and which plants, storages and links to build. */
public final class Planner {
  /** The solver's rounding must not take a design over a limit. */
  private static final double MARGIN = 1e-7;

  private final HeatGraph graph;
  private final List<List<Tranche>> tranches;
  private final Footprint outside;
  private final PlanSettings settings;
  private final Problem problem;

  /**
   * A planner for one scenario.
   *
   * @param tranches for each cluster, the best first
   * @param outside the study's heat that is in no tranche, which counts towards a CO₂ cap
   */
  public Planner(
      HeatGraph graph, List<List<Tranche>> tranches, Footprint outside, PlanSettings settings) {
    this.graph = graph;
    this.tranches = tranches;
    this.outside = outside;
    this.settings = settings;
    problem = Problem.of(graph, tranches, settings);
  }

  /** The best plan found in the time allowed; a {@link ModelException} if none meets the cap. */
  public Plan solve(Workers workers) {
    Rationing rationing =
        new Rationing(problem, limits(), workers, Deadline.in(settings.solver().timeLimitS()));
    Solution solution = rationing.solve().orElse(null);
    if (solution == null) {
      throw new ModelException(
          String.format(
              Locale.ROOT,
              "policy.co2_cap_t of %,.0f t cannot be met. All the study's heat counts, clustered or "
                  + "not, and the cleanest design found%s emits %,.0f t. Raise the cap.",
              settings.policy().co2CapT(),
              settings.policy().budgetEur() == null ? "" : " within policy.budget_eur",
              baselineT() + rationing.leastCo2T()));
    }
    return new Ledger(graph, tranches, problem.catalogue(), solution)
        .plan(solution, new Reasons(problem, solution), outside, workers);
  }

  /** The LP behind a plan: with its links built, or, with the paper's links, with all of them. */
  public EnergySystem system(Plan plan) {
    Block whole = LayoutSearch.whole(problem);
    BlockModel model;
    if (settings.model().buildLinks()) {
      int[] links = plan.design().links().stream().mapToInt(this::numberOf).toArray();
      int[] bands =
          plan.sizes().stream()
              .mapToInt(
                  size ->
                      problem
                          .catalogue()
                          .link()
                          .band(size.peakMw() / Catalogue.peakFactor(settings)))
              .toArray();
      model = new BlockModel(problem, new Block(whole.nodes(), links), false).withBuiltLinks(bands);
    } else {
      model = new BlockModel(problem, whole, false).withLinearLinks();
    }
    EnergySystem net = model.system(limits());
    List<Component> components = new ArrayList<>(net.components());
    components.add(new Component.Choice("all_individual", List.of(), individualEur(), 1, 1));
    return new EnergySystem(net.timeline(), components, net.limits());
  }

  /**
   * The annual cost of the paper's design on the same graph, with its links at their real price.
   *
   * @param asDesignedEur with its own flows and supply, each link sized for its flow
   * @param rerunEur with its links, and all else chosen anew by this model
   */
  public record Linear(double asDesignedEur, double rerunEur) implements Serializable {}

  public Linear linear(Workers workers) {
    Design paper =
        new LinearModel(graph, settings.finance(), settings.supply(), settings.links()).solve();
    Catalogue catalogue = problem.catalogue();
    NavigableMap<Integer, Double> linkMw = new TreeMap<>();
    double asDesignedEur = paper.annualCostEur();
    for (Design.LinkUse use : paper.links()) {
      double mw =
          use.heatInMwh() / settings.supply().networkHours() / Catalogue.peakFactor(settings);
      linkMw.put(numberOf(use), mw);
      asDesignedEur += catalogue.linkEur(use.link().lengthM(), mw) - use.annualCostEur();
    }
    Solution rerun = Solution.of(problem, new Layout(linkMw, 0, false), workers);
    return new Linear(asDesignedEur, individualEur() + rerun.tally().eur());
  }

  private int numberOf(Design.LinkUse use) {
    return Collections.binarySearch(graph.links(), use.link(), Link.ORDER);
  }

  private Tally limits() {
    Double capT = settings.policy().co2CapT();
    Double budgetEur = settings.policy().budgetEur();
    return new Tally(
        0,
        capT == null ? Double.POSITIVE_INFINITY : capT * (1 - MARGIN) - baselineT(),
        budgetEur == null ? Double.POSITIVE_INFINITY : budgetEur * (1 - MARGIN));
  }

  private double baselineT() {
    return outside.co2T()
        + tranches.stream().flatMap(List::stream).mapToDouble(t -> t.individual().co2T()).sum();
  }

  private double individualEur() {
    return tranches.stream().flatMap(List::stream).mapToDouble(Tranche::individualEur).sum();
  }
}
