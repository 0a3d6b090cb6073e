package org.heatshed.pipes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.heatshed.cost.Costs;
import org.heatshed.demand.Building;
import org.heatshed.geo.Point;
import org.heatshed.pipes.sizing.Sizer;
import org.heatshed.pipes.streets.Streets;
import org.heatshed.pipes.streets.TapGraph;
import org.heatshed.roads.Snap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Plans and sizes the pipes for some buildings: one tree for each piece of their streets. */
public record NetworkPlanner(NetworkSettings settings, Costs costs) implements Serializable {

  /**
   * The answer does not depend on the order of the buildings.
   *
   * @param plants the first that reaches a piece feeds it; any other piece is fed at its centre
   */
  public NetworkPlan plan(List<Building> buildings, Streets streets, List<Plant> plants) {
    List<Unconnected> unconnected = new ArrayList<>();
    Map<Integer, Piece> pieces = new TreeMap<>();
    List<Building> sorted = new ArrayList<>(buildings);
    sorted.sort(Comparator.comparingLong(building -> building.site().key()));
    // A city is one task, beside which cores are idle.
    List<List<Snap>> tapsOfBuildings =
        sorted.parallelStream()
            .map(b -> taps(streets, b.site().position(), b.footprint()))
            .toList();
    for (int i = 0; i < sorted.size(); i++) {
      Building building = sorted.get(i);
      List<Snap> taps = tapsOfBuildings.get(i);
      Unconnected refusal = refusal(building, streets, taps);
      if (refusal != null) {
        unconnected.add(refusal);
      } else {
        Piece piece = pieces.computeIfAbsent(streets.piece(taps.get(0).edge()), id -> new Piece());
        piece.buildings.add(building);
        piece.taps.add(inReach(taps));
      }
    }
    for (Plant plant : plants) {
      List<Snap> taps = inReach(taps(streets, plant.position(), null));
      Piece piece = taps.isEmpty() ? null : pieces.get(streets.piece(taps.get(0).edge()));
      if (piece != null && piece.plant == null) {
        piece.plant = plant;
        // A plant's pipe is the dearest of all, so it takes the shortest way to a street.
        piece.taps.add(taps.subList(0, 1));
      }
    }
    List<Network> networks = new ArrayList<>();
    List<Stretch> idle = new ArrayList<>();
    NetworkSizing sizing = sizing();
    pieces.forEach(
        (id, piece) -> {
          TapGraph graph = new TapGraph(streets, id, piece.taps);
          PiecePlanner planner =
              new PiecePlanner(settings, sizing, graph, piece.buildings, piece.plant);
          if (settings.connect() == NetworkSettings.Connect.PROFITABLE) {
            planner.keepProfitable(new Profit(costs, settings.heatCostEurMwh()));
          }
          NetworkPlan plan = planner.plan();
          networks.addAll(plan.networks());
          unconnected.addAll(plan.unconnected());
          idle.addAll(plan.idle());
        });
    streets
        .piecesWithPipes()
        .filter(id -> !pieces.containsKey(id))
        .forEach(id -> idle.addAll(Layout.idle(new TapGraph(streets, id, List.of()), e -> false)));
    return new NetworkPlan(networks, unconnected, idle);
  }

  /** What a network saves each year against individual heating, with heat at the study's cost. */
  public double savingEur(Network network) {
    return network.buildings().stream().mapToDouble(b -> costs.individualEur(b.site())).sum()
        - settings.heatCostEurMwh() * network.feedMwh()
        - network.distribution().annualCostEur(costs.finance());
  }

  NetworkSizing sizing() {
    return new NetworkSizing(
        new Sizer(settings.sizing(), costs.distribution()), costs.distribution());
  }

  private List<Snap> taps(Streets streets, Point position, @Nullable Geometry footprint) {
    return settings.method() == NetworkSettings.Method.STEINER
        ? streets.taps(position, footprint, settings.nearStreetM())
        : streets.taps(position, null, 0).stream().limit(1).toList();
  }

  private List<Snap> inReach(List<Snap> taps) {
    int count = taps.size();
    while (count > 0 && taps.get(count - 1).joinM() > settings.maxServiceM()) {
      count--;
    }
    return count == taps.size() ? taps : taps.subList(0, count);
  }

  private @Nullable Unconnected refusal(Building building, Streets streets, List<Snap> taps) {
    double streetM = taps.isEmpty() ? Double.POSITIVE_INFINITY : taps.get(0).joinM();
    if (building.site().connectableMwh() <= 0) {
      return new Unconnected(building, Unconnected.Reason.NO_CONNECTABLE_HEAT, streetM);
    }
    if (streetM <= settings.maxServiceM()) {
      return null;
    }
    return new Unconnected(
        building,
        streets.nearestRoadM(building.site().position()) <= settings.maxServiceM()
            ? Unconnected.Reason.STREETS_FORBIDDEN
            : Unconnected.Reason.NO_STREET_IN_REACH,
        streetM);
  }

  private static final class Piece {
    final List<Building> buildings = new ArrayList<>();
    final List<List<Snap>> taps = new ArrayList<>();
    @Nullable Plant plant;
  }
}
