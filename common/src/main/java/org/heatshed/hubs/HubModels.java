package org.heatshed.hubs;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.energy.Bus;
import org.heatshed.energy.Component;
import org.heatshed.energy.EnergySystem;
import org.heatshed.energy.Flow;
import org.heatshed.energy.Profile;
import org.heatshed.energy.Timeline;
import org.heatshed.solver.CommitmentSolver;
import org.heatshed.solver.Effort;
import org.heatshed.solver.EnergySolver;
import org.heatshed.solver.ModelException;

/** The MILPs of the method: one hub alone, and hubs that pipes may join. */
record HubModels(HubSettings settings, Timeline timeline) implements Serializable {

  /** A hub of fixed design. */
  record Member(HubLoads loads, Hub hub) implements Serializable {}

  /** A pipe that may carry heat from one hub to another. */
  record Link(int from, int to, double lengthM) implements Serializable {}

  /** How hubs run with the links that are built. */
  record Joined(List<Hub> hubs, List<Link> links) implements Serializable {}

  /** Chooses one hub's machines. */
  Hub design(HubLoads loads) {
    HubParts parts = new HubParts("", settings, timeline, loads, null, loads.peakMw());
    EnergySystem system = new EnergySystem(timeline, parts.components, parts.limits);
    return parts.read(
        CommitmentSolver.scheduled(
                system,
                parts.leastLoads,
                effort(),
                relaxed -> Schedules.best(settings, timeline, loads, parts.read(relaxed).design()))
            .orElseThrow(
                () ->
                    new ModelException(
                        "No design was found for a hub with a peak of "
                            + loads.peakMw()
                            + " MW.")));
  }

  /** About the most that a hub could gain in a year by standing in for another's boiler. */
  double gain(Member seller, Hub buyer) {
    HubParts parts = parts("", seller);
    Bus sold = new Bus("sold");
    double price = 1000 * settings.prices().gasPerKwh() / buyer.design().boilerEfficiency();
    parts.components.add(new Component.Sink("wanted", sold, Profile.of(buyer.boilerMw())));
    parts.components.add(new Component.Supply("unsold", sold, Flow.unlimited(0)));
    parts.components.add(
        new Component.Converter("sale", parts.bus("heat"), sold, 1, Flow.unlimited(-price)));
    return seller.hub().energyCost()
        - EnergySolver.solve(new EnergySystem(timeline, parts.components, parts.limits)).costEur();
  }

  /** Chooses among the links; with none, the hubs run as they did alone. */
  Joined join(List<Member> members, List<Link> links) {
    List<HubParts> parts =
        IntStream.range(0, members.size()).mapToObj(i -> parts(i + "_", members.get(i))).toList();
    Links pipes = new Links(settings, parts, members.stream().map(Member::loads).toList(), links);
    double aloneCost = members.stream().mapToDouble(member -> member.hub().energyCost()).sum();
    return CommitmentSolver.solve(pipes.system(timeline), pipes.leastLoads(), effort())
        .filter(dispatch -> dispatch.costEur() < aloneCost && !pipes.built(dispatch).isEmpty())
        .map(
            dispatch ->
                new Joined(
                    parts.stream().map(one -> one.read(dispatch)).toList(), pipes.built(dispatch)))
        .orElseGet(() -> new Joined(members.stream().map(Member::hub).toList(), List.of()));
  }

  private HubParts parts(String prefix, Member member) {
    return new HubParts(
        prefix, settings, timeline, member.loads(), member.hub().design(), member.loads().peakMw());
  }

  /** A limit on nodes, unlike one on time, gives the same answer on any machine. */
  private Effort effort() {
    return new Effort(Double.POSITIVE_INFINITY, settings.searchNodes(), settings.gap());
  }
}
