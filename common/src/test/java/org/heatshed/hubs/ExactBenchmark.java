package org.heatshed.hubs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.heatshed.energy.Dispatch;
import org.heatshed.loads.Days;
import org.heatshed.plan.Workers;
import org.heatshed.solver.Effort;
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
    Dispatch exact =
        Quarters.exact(quarter, settings, days, new Effort(Double.POSITIVE_INFINITY, 0, 0.005));
    double cost = plan.combined().cost();
    System.out.printf(
        Locale.ROOT,
        "Four buildings in %.0f m: no network %.0f, hierarchy %.0f, one MILP %.0f with a lower bound of %.0f; %+.2f %% above that bound%n",
        sideM,
        plan.noNetwork().cost(),
        cost,
        exact.costEur(),
        exact.boundEur(),
        100 * (cost / exact.boundEur() - 1));
    assertThat(cost).isBetween(0.995 * exact.boundEur(), 1.02 * exact.boundEur());
  }
}
