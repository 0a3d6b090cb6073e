package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.optimisation.model.EnergyDispatch;
import org.heatshed.optimisation.solver.SolverEffort;

/** The pathway's saving as a share of that of one MILP over all years, on seeded regions. */
public final class PathwayBenchmark {
  private static final double TARGET = 0.97;
  private static final double GAP = 2e-3;

  private PathwayBenchmark() {}

  /** Takes the first seed, the number of regions, and the seconds for each MILP. */
  public static void main(String[] args) {
    int first = Integer.parseInt(args[0]);
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (int seed = first; shares.getCount() < Integer.parseInt(args[1]); seed++) {
      PathwayInstances instance = PathwayInstances.seeded(seed, seed / 4 % 3 == 1 ? 4 : 3);
      PathwayPlan free = instance.plan(List.of());
      if (free.savingEur() > 0 && limitCanBind(seed, instance, free)) {
        List<PathwayLimit> limits = limits(seed, instance, free);
        long start = System.nanoTime();
        PathwayPlan plan = instance.plan(limits);
        long planned = System.nanoTime();
        EnergyDispatch exact =
            instance.exact(
                limits, new SolverEffort(Double.parseDouble(args[2]), Long.MAX_VALUE, GAP));
        // A MILP that is cut short is no yardstick, so its region is shown and not counted.
        boolean proven = exact.costEur() / exact.boundEur() > 1 - 2 * GAP;
        double share = plan.savingEur() / -(proven ? exact.boundEur() : exact.costEur());
        if (proven) {
          shares.accept(share);
        }
        System.out.printf(
            Locale.ROOT,
            "seed %2d %-14s %d links  pathway %,9.0f in %4.1f s  MILP %,9.0f, at most %,9.0f, in %4.1f s  %6.2f %%%s%n",
            seed,
            limits.isEmpty() ? "no limit" : limits.get(0).kind(),
            plan.last().design().links().size(),
            plan.savingEur(),
            (planned - start) / 1e9,
            -exact.costEur(),
            -exact.boundEur(),
            (System.nanoTime() - planned) / 1e9,
            100 * share,
            proven ? "" : " of its best so far; not counted");
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%.2f %% on average and %.2f %% at worst (target %.0f %%)%n",
        100 * shares.getAverage(),
        100 * shares.getMin(),
        100 * TARGET);
    System.exit(shares.getMin() >= TARGET ? 0 : 1);
  }

  private static boolean limitCanBind(int seed, PathwayInstances instance, PathwayPlan free) {
    return seed % 4 != 3 || cleanestT(instance) < 0.99 * free.stages().get(1).co2T();
  }

  /** The second year's CO₂ if each tonne of it costs 1,000 €. */
  private static double cleanestT(PathwayInstances instance) {
    List<AssessSettings> years = new ArrayList<>(instance.settings());
    AssessSettings second = years.get(1);
    years.set(
        1,
        PathwayInstances.inYear(
            second,
            1000,
            second.emissions().electricity().co2KgMwh(),
            second.policy().minRenewableShare()));
    return new PathwayInstances(
            instance.region(), years, instance.calendar(), instance.yearlyFall())
        .plan(List.of())
        .stages()
        .get(1)
        .co2T();
  }

  /** In turn none, and one on trench, on money and on CO₂ that binds. */
  static List<PathwayLimit> limits(int seed, PathwayInstances instance, PathwayPlan free) {
    int last = instance.calendar().last();
    return switch (seed % 4) {
      case 0 -> List.of();
      case 1 ->
          instance.eachPeriod(
              PathwayLimit.Kind.TRENCH_M, 0.3 * free.upTo(last, PathwayOutlay::trenchM));
      case 2 ->
          instance.eachPeriod(
              PathwayLimit.Kind.INVESTMENT_EUR, 0.35 * free.upTo(last, PathwayOutlay::eur));
      default ->
          List.of(
              PathwayLimit.of(
                  "pathway.co2_targets_t",
                  PathwayLimit.Kind.CO2_T,
                  1,
                  (free.stages().get(1).co2T() + cleanestT(instance)) / 2));
    };
  }
}
