package org.heatshed.method.assess.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.heatshed.economics.SupplyType;

/**
 * What lies at one node.
 *
 * @param cluster the first cluster there, which would own a storage; -1 for none
 */
public record NodeOptions(int cluster, List<Demand> demands, List<Plant> plants)
    implements Serializable {

  /** One tranche, by its place among those of its cluster. */
  public record Demand(int cluster, int rank, AreaTranche tranche) implements Serializable {}

  /** Where a plant's heat comes from. */
  public enum Origin {
    CLUSTER,
    SOURCE,
    ZONE
  }

  /**
   * A plant that could be built.
   *
   * @param index of its cluster, source or zone
   * @param cluster the one it stands in; -1 for a source
   * @param existing whether it stands already, so that its capital is spent
   * @param pipeEur the investment in its pipe from a river, lake or sea
   */
  public record Plant(
      SupplyType type,
      Origin origin,
      int index,
      int cluster,
      double maxMw,
      double maxMwh,
      boolean existing,
      double pipeEur)
      implements Serializable {
    /** A new one that needs no pipe of its own. */
    public Plant(
        SupplyType type, Origin origin, int index, int cluster, double maxMw, double maxMwh) {
      this(type, origin, index, cluster, maxMw, maxMwh, false, 0);
    }

    public static Plant local(SupplyType type, int cluster, double maxMw) {
      return new Plant(type, Origin.CLUSTER, cluster, cluster, maxMw, Double.POSITIVE_INFINITY);
    }

    Plant limitedTo(double mwh) {
      return new Plant(type, origin, index, cluster, maxMw, mwh, existing, pipeEur);
    }

    Plant atMost(double mw) {
      return new Plant(
          type, origin, index, cluster, Math.min(maxMw, mw), maxMwh, existing, pipeEur);
    }

    /** The same place and type, standing or not, up to another size. */
    public Plant rebuilt(boolean stands, double mw) {
      return new Plant(type, origin, index, cluster, mw, maxMwh, stands, pipeEur);
    }

    public boolean unlimited() {
      return Double.isInfinite(maxMw) && Double.isInfinite(maxMwh);
    }

    /** Names count from 1, as the ids in the results do. */
    public String name() {
      return switch (origin) {
        case CLUSTER -> type.label() + "_at_cluster_" + (cluster + 1);
        case SOURCE -> "source_" + (index + 1);
        case ZONE -> "zone_" + (index + 1) + "_at_cluster_" + (cluster + 1);
      };
    }
  }

  /** The site with this many MW of each source already taken. */
  public NodeOptions withSourcesLess(IntToDoubleFunction takenMw) {
    List<Plant> left = new ArrayList<>();
    for (Plant p : plants) {
      double mw = p.maxMw() - (p.origin() == Origin.SOURCE ? takenMw.applyAsDouble(p.index()) : 0);
      left.add(p.atMost(Math.max(0, mw)));
    }
    return new NodeOptions(cluster, demands, left);
  }

  public boolean inZone() {
    return plants.stream().anyMatch(plant -> plant.origin() == Origin.ZONE);
  }

  /** The site with each zone's plant held to a part of the zone; with none, the plant goes. */
  public NodeOptions withZoneMwh(ToDoubleFunction<Plant> mwh) {
    return new NodeOptions(
        cluster,
        demands,
        plants.stream()
            .map(p -> p.origin() == Origin.ZONE ? p.limitedTo(mwh.applyAsDouble(p)) : p)
            .filter(plant -> plant.maxMwh() > 0)
            .toList());
  }
}
