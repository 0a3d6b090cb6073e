package org.heatshed.network;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.heatshed.pipes.NetworkPlan;
import org.heatshed.pipes.NetworkPlanner;
import org.heatshed.pipes.Pipe;
import org.heatshed.pipes.Stretch;

/**
 * The sums over plans that no single network has.
 *
 * @param existingM of street that has a pipe, needed or not
 * @param unconnected how many buildings have each reason
 */
record PlanFacts(
    double forbiddenM,
    double surchargedM,
    double existingM,
    double reusedM,
    double overloadedM,
    long longServices,
    double longServiceM,
    double savingEur,
    Map<String, Long> unconnected)
    implements Serializable {

  /** Beyond this, a building more likely lacks its street in the data. */
  static final double LONG_SERVICE_M = 100;

  static PlanFacts of(AllBuildings.Planned planned, NetworkPlanner planner) {
    NetworkPlan plan = planned.plan();
    Predicate<Pipe> isLong =
        pipe ->
            pipe.stretch().building() != Stretch.NONE && pipe.stretch().lengthM() > LONG_SERVICE_M;
    return new PlanFacts(
        planned.forbiddenM(),
        planned.surchargedM(),
        planned.existingM(),
        lengthsM(plan, pipe -> pipe.stretch().marking().existing()).sum(),
        lengthsM(plan, pipe -> pipe.stretch().marking().existing() && pipe.fit().overloaded())
            .sum(),
        lengthsM(plan, isLong).count(),
        lengthsM(plan, isLong).sum(),
        plan.networks().stream().mapToDouble(planner::savingEur).sum(),
        plan.unconnected().stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.reason().label(), TreeMap::new, Collectors.counting())));
  }

  PlanFacts plus(PlanFacts other) {
    Map<String, Long> both = new TreeMap<>(unconnected);
    other.unconnected.forEach((reason, count) -> both.merge(reason, count, Long::sum));
    return new PlanFacts(
        forbiddenM + other.forbiddenM,
        surchargedM + other.surchargedM,
        existingM + other.existingM,
        reusedM + other.reusedM,
        overloadedM + other.overloadedM,
        longServices + other.longServices,
        longServiceM + other.longServiceM,
        savingEur + other.savingEur,
        both);
  }

  private static DoubleStream lengthsM(NetworkPlan plan, Predicate<Pipe> wanted) {
    return plan.networks().stream()
        .flatMap(network -> network.pipes().stream())
        .filter(wanted)
        .mapToDouble(pipe -> pipe.stretch().lengthM());
  }
}
