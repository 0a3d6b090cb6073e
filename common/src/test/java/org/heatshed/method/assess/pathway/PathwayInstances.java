package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatshed.Examples;
import org.heatshed.climate.ModelYear;
import org.heatshed.climate.TimeSettings;
import org.heatshed.core.Lists;
import org.heatshed.core.parallel.WorkerPool;
import org.heatshed.demand.Area;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.economics.EmissionSettings;
import org.heatshed.economics.SupplySettings;
import org.heatshed.method.assess.AssessInstances;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.IndividualHeat;
import org.heatshed.method.assess.model.ModelSettings;
import org.heatshed.method.assess.model.PolicySettings;
import org.heatshed.method.assess.search.DesignSolution;
import org.heatshed.method.assess.search.SearchDeadline;
import org.heatshed.optimisation.model.EnergyDispatch;
import org.heatshed.optimisation.solver.EnergySolver;
import org.heatshed.optimisation.solver.SolverEffort;

/** Seeded pathways for tests, and their exact MILP. */
record PathwayInstances(
    AssessInstances.Region region,
    List<AssessSettings> settings,
    PathwayCalendar calendar,
    double yearlyFall) {
  static final ModelYear FEW_STEPS = AssessInstances.year(TimeSettings.Steps.TYPICAL_DAYS, 2);

  /**
   * Three years in which CO₂ gets dearer, power cleaner, the rules stricter and the demand lower.
   */
  static PathwayInstances seeded(long seed, int nodes) {
    AssessSettings base = AssessInstances.withFixedCosts(FEW_STEPS, seed % 2 == 0 ? 0.25 : 0);
    List<AssessSettings> years =
        List.of(inYear(base, 0, 250, 0.3), inYear(base, 100, 150, 0.5), inYear(base, 200, 50, 0.8));
    return new PathwayInstances(
        AssessInstances.region(seed, nodes, 2000),
        years,
        new PathwayCalendar(2026, List.of(2030, 2037, 2045), 0.5, 10, 0.03),
        0.013);
  }

  /** Without stores, cogeneration and electric boilers, so that the MILP ends. */
  static AssessSettings inYear(
      AssessSettings base, double co2EurT, double gridKgMwh, double renewableShare) {
    return new AssessSettings(
        base.costs(),
        new SupplySettings(Map.of(), 2, 7000, 3500, 0.05, false, base.supply().biomassShare(), 0),
        base.links(),
        base.sizing(),
        new ModelSettings(true, 0, true, true, true, false, 0.5, null, true, false, false),
        base.technologies(),
        base.storage(),
        base.tank(),
        base.takeUp(),
        new EmissionSettings(
            new EmissionSettings.Factors(gridKgMwh, 1.9),
            base.emissions().individual(),
            base.emissions().fuels()),
        new PolicySettings(renewableShare, co2EurT, null, null, 2030),
        base.solver(),
        base.year());
  }

  PathwayPlanner planner(List<PathwayLimit> limits) {
    List<List<StagedTranche>> tranches =
        Lists.mapped(
            region.areas(),
            areas ->
                StagedTranche.group(
                    Lists.mapped(areas, this::staged), null, settings.get(calendar.last())));
    return new PathwayPlanner(
        region.graph(),
        tranches,
        Lists.mapped(settings, year -> new PathwayYear(year, IndividualHeat.NONE)),
        calendar,
        limits);
  }

  PathwayPlan plan(List<PathwayLimit> limits) {
    PathwayPlanner planner = planner(limits);
    return planner.solve(
        DesignSolution.search(
                planner.problem().years().get(calendar.last()),
                WorkerPool.HERE,
                SearchDeadline.in(1e6))
            .layout(),
        WorkerPool.HERE);
  }

  /** The same limit in each period. */
  List<PathwayLimit> eachPeriod(PathwayLimit.Kind kind, double max) {
    return IntStream.rangeClosed(0, calendar.last())
        .mapToObj(stage -> PathwayLimit.of("pathway.limit", kind, stage, max))
        .toList();
  }

  /** One MILP with every year, link, band, plant and tranche, as SCIP leaves it. */
  EnergyDispatch exact(List<PathwayLimit> limits, SolverEffort effort) {
    PathwayProblem problem = planner(limits).problem();
    DesignProblem first = problem.years().get(0);
    int[] bands = IntStream.range(0, first.catalogue().link().corners().size() - 1).toArray();
    PathwayBlock all =
        new PathwayBlock(
            IntStream.range(0, first.sites().size())
                .mapToObj(node -> problem.site(node, cluster -> Integer.MAX_VALUE, name -> true))
                .toList(),
            IntStream.range(0, first.edges().size())
                .mapToObj(
                    link ->
                        new PathwayBlock.Link(
                            link, first.edges().get(link), Arrays.copyOf(bands, 3)))
                .toList(),
            List.of());
    List<PathwayLimit> shared = problem.terms().limits();
    LimitCharges hard =
        new LimitCharges(
            shared.stream().mapToDouble(limit -> 400 * limit.kind().usualPrice()).toArray(),
            shared.stream().mapToDouble(PathwayLimit::max).toArray());
    return EnergySolver.attempt(new PathwayModel(all, problem.terms()).system(hard), effort)
        .orElseThrow();
  }

  private StagedTranche staged(Area area) {
    DistributionCosts network = Examples.DISTRIBUTION.estimate(area);
    DistributionCosts mains =
        new DistributionCosts(network.trenchM(), network.lossMwh(), network.pipesEur(), 0, 0);
    List<AreaTranche> years = new ArrayList<>();
    List<AreaTranche> empty = new ArrayList<>();
    for (int year = 0; year <= calendar.last(); year++) {
      double mwh =
          area.heatMwh() * Math.pow(1 - yearlyFall, calendar.year(year) - calendar.start());
      years.add(AreaTranche.of(area.withHeat(mwh, mwh), network, settings.get(year)));
      empty.add(AreaTranche.of(area.withHeat(mwh, 0), mains, settings.get(year)));
    }
    return new StagedTranche(years, empty, StagedTranche.Duty.NONE);
  }
}
