package org.heatshed.command.network;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heatshed.demand.Building;
import org.heatshed.pipeline.pipes.BuildingNetworks;
import org.heatshed.pipes.ConnectionGroups;
import org.heatshed.pipes.NetworkPlan;
import org.heatshed.pipes.NetworkPlanner;
import org.heatshed.pipes.UnconnectedBuilding;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;

/**
 * The sums over plans that no single network has.
 *
 * @param existingM of street that has a pipe, needed or not
 * @param unconnected how many buildings have each reason
 * @param groupsIn the groups that have a building connected, as {@code groupsOut} have one left out
 */
record NetworkPlanFacts(
    double forbiddenM,
    double surchargedM,
    double existingM,
    double reusedM,
    double reinforcedM,
    double overloadedM,
    long crossings,
    long customers,
    long longServices,
    double longServiceM,
    double savingEur,
    Map<String, Long> unconnected,
    Set<String> groupsIn,
    Set<String> groupsOut)
    implements Serializable {

  /** Beyond this, a building more likely lacks its street in the data. */
  static final double LONG_SERVICE_M = 100;

  static NetworkPlanFacts of(BuildingNetworks.Planned planned, NetworkPlanner planner) {
    NetworkPlan plan = planned.plan();
    Predicate<SizedPipe> isLong =
        pipe ->
            pipe.stretch().kind() == PipeStretch.Kind.SERVICE
                && (pipe.stretch().upstream() != PipeStretch.NONE
                    || pipe.stretch().building() != PipeStretch.NONE)
                && !pipe.reversed()
                && pipe.stretch().lengthM() > LONG_SERVICE_M;
    return new NetworkPlanFacts(
        planned.forbiddenM(),
        planned.surchargedM(),
        planned.existingM(),
        lengthsM(
                plan,
                pipe -> !pipe.status().isLaid() && pipe.stretch().kind() == PipeStretch.Kind.STREET)
            .sum(),
        lengthsM(plan, pipe -> pipe.status() == SizedPipe.Status.REINFORCED).sum(),
        lengthsM(plan, pipe -> pipe.status() == SizedPipe.Status.OVERLOADED).sum(),
        planned.crossings(),
        plan.networks().stream()
            .flatMap(network -> network.buildings().stream())
            .filter(Building::isCustomer)
            .count(),
        lengthsM(plan, isLong).count(),
        lengthsM(plan, isLong).sum(),
        plan.networks().stream().mapToDouble(planner::savingEur).sum(),
        plan.unconnected().stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.reason().label(), TreeMap::new, Collectors.counting())),
        ConnectionGroups.groups(
            plan.networks().stream()
                .flatMap(network -> network.buildings().stream())
                .filter(b -> !b.isCustomer())),
        ConnectionGroups.groups(plan.unconnected().stream().map(UnconnectedBuilding::building)));
  }

  NetworkPlanFacts plus(NetworkPlanFacts other) {
    Map<String, Long> both = new TreeMap<>(unconnected);
    other.unconnected.forEach((reason, count) -> both.merge(reason, count, Long::sum));
    return new NetworkPlanFacts(
        forbiddenM + other.forbiddenM,
        surchargedM + other.surchargedM,
        existingM + other.existingM,
        reusedM + other.reusedM,
        reinforcedM + other.reinforcedM,
        overloadedM + other.overloadedM,
        crossings + other.crossings,
        customers + other.customers,
        longServices + other.longServices,
        longServiceM + other.longServiceM,
        savingEur + other.savingEur,
        both,
        union(groupsIn, other.groupsIn),
        union(groupsOut, other.groupsOut));
  }

  /**
   * Those whose buildings lie so far apart that they were planned by different tasks, with
   * different ends.
   */
  List<String> splitGroups() {
    return groupsIn.stream().filter(groupsOut::contains).sorted().toList();
  }

  private static Set<String> union(Set<String> some, Set<String> others) {
    return Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
  }

  private static DoubleStream lengthsM(NetworkPlan plan, Predicate<SizedPipe> wanted) {
    return plan.networks().stream()
        .flatMap(network -> network.pipes().stream())
        .filter(wanted)
        .mapToDouble(pipe -> pipe.stretch().lengthM());
  }
}
