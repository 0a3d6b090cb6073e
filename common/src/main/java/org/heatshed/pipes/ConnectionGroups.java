package org.heatshed.pipes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatshed.demand.Building;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;

/**
 * Plans until each group is connected wholly or not at all. A group that a plan splits is required
 * in the next, and is dropped if it then loses money.
 */
public final class ConnectionGroups {
  private final NetworkSettings settings;
  private final Set<String> required = new HashSet<>();
  private final Set<String> dropped = new HashSet<>();

  /** The groups with a building that must be connected if it can be. */
  private final Set<String> firm;

  ConnectionGroups(NetworkSettings settings, List<Building> buildings) {
    this.settings = settings;
    firm = groups(buildings.stream().filter(building -> !settings.isOptional(building)));
  }

  private static String of(Building building) {
    return building.site().terms().group();
  }

  boolean isOptional(Building building) {
    return settings.isOptional(building) && !required.contains(of(building));
  }

  /** A customer stays, whatever becomes of its group. */
  boolean isDropped(Building building) {
    return dropped.contains(of(building)) && !building.isCustomer();
  }

  /** Learns from a plan. Returns whether another is needed. */
  boolean revise(NetworkPlan plan, ConnectionProfit profit) {
    Set<String> connected =
        groups(
            plan.networks().stream()
                .flatMap(network -> network.buildings().stream())
                .filter(b -> !b.isCustomer()));
    int known = required.size() + dropped.size();
    gainsEur(plan, profit)
        .forEach(
            (group, eur) -> {
              if (eur < 0 && required.contains(group) && !firm.contains(group)) {
                dropped.add(group);
              }
            });
    for (UnconnectedBuilding left : plan.unconnected()) {
      String group = of(left.building());
      if (connected.contains(group)) {
        (left.reason() == UnconnectedBuilding.Reason.UNPROFITABLE ? required : dropped).add(group);
      }
    }
    return required.size() + dropped.size() > known;
  }

  /** What each group saves, after the pipes that serve nobody else. */
  private Map<String, Double> gainsEur(NetworkPlan plan, ConnectionProfit given) {
    Map<String, Double> gains = new HashMap<>();
    ConnectionProfit profit = new ConnectionProfit(given.sizing(), any -> true);
    for (PipeNetwork network : required.isEmpty() ? List.<PipeNetwork>of() : plan.networks()) {
      double[] marginEur = profit.marginsEur(network);
      Map<Integer, String> only = new HashMap<>();
      for (int i = marginEur.length - 1; i >= 0; i--) {
        SizedPipe pipe = network.pipes().get(i);
        int building = pipe.stretch().building();
        String group =
            building == PipeStretch.NONE
                ? only.getOrDefault(i, "")
                : of(network.buildings().get(building));
        gains.merge(group, marginEur[i] - profit.costEur(pipe), Double::sum);
        only.merge(pipe.stretch().upstream(), group, (a, b) -> a.equals(b) ? a : "");
      }
    }
    return gains;
  }

  /** The names of those that these buildings belong to. */
  public static Set<String> groups(Stream<Building> buildings) {
    return buildings
        .map(ConnectionGroups::of)
        .filter(group -> !group.isEmpty())
        .collect(Collectors.toSet());
  }
}
