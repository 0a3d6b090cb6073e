package org.heatshed.hubs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.heatshed.loads.Days;
import org.heatshed.plan.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hierarchy against one MILP of four buildings; ci/benchmark-district runs it. */
class ExactBenchmark {
  @ParameterizedTest
  @CsvSource({"1, 100", "2, 200", "3, 300"})
  void theHierarchyIsWithinTwoPercent(long seed, double sideM) {
    Quarter quarter = Quarters.random(4, sideM, seed);
    HubSettings settings = Quarters.settings(0, 500);
    Days days = quarter.days(2);
    HubPlan plan = HubPlan.of(quarter, settings, days, Workers.HERE);
    OneMilp.Answer exact = OneMilp.solve(quarter, settings, days, 3000);
    double cost = plan.combined().cost();
    System.out.printf(
        Locale.ROOT,
        "Four buildings in %.0f m: hierarchy %.0f; %+.2f %% on the MILP's best of %.0f, %+.2f %% on its lower bound of %.0f%n",
        sideM,
        cost,
        100 * (cost / exact.cost() - 1),
        exact.cost(),
        100 * (cost / exact.bound() - 1),
        exact.bound());
    // The optimum lies above the bound, so this holds for the optimum too.
    assertThat(cost).isBetween(exact.bound(), 1.02 * exact.bound());
  }
}
