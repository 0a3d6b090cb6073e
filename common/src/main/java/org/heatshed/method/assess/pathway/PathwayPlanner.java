package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.heatshed.core.Lists;
import org.heatshed.core.parallel.WorkerPool;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.BlockOperation;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.model.IndividualHeat;
import org.heatshed.method.assess.model.NodeOptions;
import org.heatshed.method.assess.model.ShadowPrices;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.ClusterExplainer;
import org.heatshed.method.assess.result.ClusterVerdict;
import org.heatshed.method.assess.result.HeatAccounts;
import org.heatshed.method.assess.result.ResultAllocator;
import org.heatshed.method.assess.search.DesignSolution;
import org.heatshed.method.assess.search.LinkLayout;
import org.heatshed.method.assess.search.SearchDeadline;
import org.heatshed.optimisation.solver.ModelException;

/**
 * The national model through several years. Single years are searched for what is worth building;
 * then each group of linked nodes is planned for all years at once, within the shared limits.
 */
public final class PathwayPlanner {
  /**
   * Under CO₂ targets the years are searched again, at a price that may rise fourfold each time.
   */
  private static final int SEARCHES = 4;

  /** The solver's rounding must not take a plan over a limit. */
  private static final double MARGIN = 1e-6;

  private final List<PathwayYear> years;
  private final PathwayCalendar calendar;
  private final List<PathwayLimit> given;
  private final PathwayProblem problem;

  /** A limit on CO₂ is here one on all the study's heat. */
  public PathwayPlanner(
      HeatGraph graph,
      List<List<StagedTranche>> tranches,
      List<PathwayYear> years,
      PathwayCalendar calendar,
      List<PathwayLimit> limits) {
    this.years = years;
    this.calendar = calendar;
    given = limits;
    problem =
        PathwayProblem.of(
            graph,
            tranches,
            years,
            calendar,
            Lists.mapped(
                limits,
                limit -> {
                  double baselineT =
                      limit.kind() == PathwayLimit.Kind.CO2_T
                          ? years.get(limit.lastStage()).outside().co2T()
                              + Lists.sum(
                                  tranches,
                                  own ->
                                      Lists.sum(
                                          own,
                                          tranche ->
                                              tranche
                                                  .years()
                                                  .get(limit.lastStage())
                                                  .individual()
                                                  .co2T()))
                          : 0;
                  return new PathwayLimit(
                      limit.key(),
                      limit.kind(),
                      limit.firstStage(),
                      limit.lastStage(),
                      limit.municipality(),
                      -1,
                      limit.max() * (1 - MARGIN) - baselineT);
                }));
  }

  /**
   * The best plan found in the time allowed; a {@link ModelException} if none keeps the limits.
   *
   * @param lastLinks those of the best design of the last year by itself. A search for links takes
   *     long, so only the first year has one of its own
   */
  public PathwayPlan solve(LinkLayout lastLinks, WorkerPool workers) {
    SearchDeadline deadline = SearchDeadline.in(years.get(0).settings().solver().timeLimitS());
    PathwayCandidates candidates = new PathwayCandidates(problem);
    DesignSolution first = DesignSolution.search(problem.years().get(0), workers, deadline);
    candidates.add(0, first, workers);
    for (int year = 1; year < years.size(); year++) {
      candidates.add(
          year, DesignSolution.of(problem.years().get(year), lastLinks, workers), workers);
    }
    PathwayRationing rationing =
        new PathwayRationing(
            candidates.blocks(),
            problem.terms(),
            new double[problem.terms().limits().size()],
            1,
            workers,
            deadline);
    for (int search = 1;
        search <= SEARCHES && (search == 1 || rationing.emitsTooMuch());
        search++) {
      if (widen(candidates, rationing.prices(), workers, deadline) || rationing.emitsTooMuch()) {
        rationing =
            new PathwayRationing(
                candidates.blocks(),
                problem.terms(),
                rationing.prices(),
                Math.pow(4, search),
                workers,
                deadline);
      }
    }
    List<BlockPathway> pathways = rationing.pathways(candidates::widened);
    requireWithinLimits(pathways);
    double premiumEur =
        Lists.sum(
            problem.tranches(), own -> Lists.sum(own, tranche -> tranche.last().premiumEur()));
    // A single year's bound says nothing of a plan that must also suit other years and limits.
    double boundEur =
        calendar.stages() == 1 && given.isEmpty()
            ? first.layout().boundEur() + premiumEur
            : Double.NaN;
    return plan(
        pathways,
        rationing.prices(),
        new LinkLayout(new TreeMap<>(), boundEur, deadline.passed()),
        workers);
  }

  PathwayProblem problem() {
    return problem;
  }

  /** Searches each year whose CO₂ has a price. Returns whether that found anything new. */
  private boolean widen(
      PathwayCandidates candidates, double[] prices, WorkerPool workers, SearchDeadline deadline) {
    boolean wider = false;
    for (int year = 0; year < years.size(); year++) {
      double co2EurT = co2EurT(prices, year);
      if (co2EurT > 0) {
        wider |=
            candidates.add(
                year,
                DesignSolution.search(
                    problem.years().get(year).at(new ShadowPrices(co2EurT, 0)), workers, deadline),
                workers);
      }
    }
    return wider;
  }

  private double co2EurT(double[] prices, int stage) {
    return IntStream.range(0, given.size())
            .filter(
                i -> given.get(i).kind() == PathwayLimit.Kind.CO2_T && given.get(i).covers(stage))
            .mapToDouble(i -> prices[i])
            .sum()
        / calendar.weight(stage);
  }

  private void requireWithinLimits(List<BlockPathway> pathways) {
    List<double[]> uses = Lists.mapped(pathways, pathway -> pathway.used(problem.terms()));
    List<PathwayLimit> shared = problem.terms().limits();
    for (int i = 0; i < shared.size(); i++) {
      int place = i;
      PathwayLimit limit = (i < given.size() ? given : shared).get(i);
      double overBy =
          Lists.sum(uses, used -> used[place]) - shared.get(i).max() - MARGIN * limit.max();
      if (overBy > 1e-3) {
        throw new ModelException(
            String.format(
                Locale.ROOT,
                switch (limit.kind()) {
                  case CO2_T ->
                      "%s of %,.0f t cannot be met in %d. All the study's heat counts, and the cleanest pathway found emits %,.0f t. Networks alone answer to a target, so raise it, loosen the limits on pace, or set individual.allow_fossil or emissions.electricity.co2_kg_mwh in pathway.changes.";
                  case TRENCH_M ->
                      "%s cannot be met: it allows %,.0f m in the period to %d, and the buildings that must be served need %,.0f m. Raise it.";
                  case ZONE_MWH ->
                      "%s cannot be met: a zone has %,.0f MWh in %d, and the buildings that must be served need %,.0f MWh of it. Allow other plants there.";
                  case INVESTMENT_EUR ->
                      "%s cannot be met: it allows %,.0f EUR in the period to %d, and the buildings that must be served need %,.0f EUR. Raise it, or list the plants that exist in inputs.sources.";
                },
                limit.key(),
                limit.max(),
                calendar.year(limit.lastStage()),
                limit.max() + overBy));
      }
    }
  }

  private PathwayPlan plan(
      List<BlockPathway> pathways, double[] prices, LinkLayout bound, WorkerPool workers) {
    List<PathwayLimit> binding =
        IntStream.range(0, given.size()).filter(i -> prices[i] > 0).mapToObj(given::get).toList();
    List<AssessPlan> stages = new ArrayList<>();
    List<List<HeatAccounts>> nodeAccounts = new ArrayList<>();
    List<List<List<AreaTranche>>> tranches = new ArrayList<>();
    for (int i = 0; i < calendar.stages(); i++) {
      int stage = i;
      int year = calendar.pricedAs(stage);
      List<BlockOperation> operations =
          Lists.mapped(pathways, pathway -> pathway.stages().get(stage));
      List<List<AreaTranche>> own =
          Lists.mapped(
              problem.tranches(),
              cluster -> new ArrayList<>(Lists.mapped(cluster, tranche -> tranche.at(year, 1))));
      // Those who have yet to connect still heat individually.
      IndividualHeat outside = years.get(year).outside();
      for (BlockOperation.Served served :
          operations.stream().flatMap(operation -> operation.served().stream()).toList()) {
        NodeOptions.Demand demand = served.demand();
        AreaTranche whole = own.get(demand.cluster()).set(demand.rank(), demand.tranche());
        outside = outside.plus(whole.individual()).plus(demand.tranche().individual().times(-1));
      }
      DesignSolution solution =
          new DesignSolution(
              bound, List.of(), operations, new ShadowPrices(co2EurT(prices, stage), 0));
      ClusterExplainer reasons =
          stage != calendar.last()
              ? null
              : new ClusterExplainer(
                  DesignProblem.of(problem.graph(), own, years.get(year).settings()),
                  solution,
                  binding.stream().noneMatch(limit -> limit.covers(stage))
                      ? years.size() > 1
                          ? ClusterVerdict.Reason.BUILD_UP_TOO_DEAR
                          : ClusterVerdict.Reason.MISSED_BY_SEARCH
                      : ClusterVerdict.Reason.NATIONAL_LIMIT);
      ResultAllocator allocator =
          new ResultAllocator(problem.graph(), own, problem.terms().in(stage), solution);
      stages.add(allocator.plan(solution, reasons, outside, workers));
      nodeAccounts.add(allocator.nodeAccounts());
      tranches.add(own);
    }
    return new PathwayPlan(
        calendar,
        stages,
        nodeAccounts,
        tranches.get(calendar.last()),
        pathways.stream().flatMap(pathway -> pathway.outlays().stream()).toList(),
        binding,
        -Lists.sum(pathways, BlockPathway::eur));
  }
}
