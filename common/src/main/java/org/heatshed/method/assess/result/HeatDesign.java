package org.heatshed.method.assess.result;

import static org.heatshed.core.Lists.sum;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.heatshed.economics.SupplyType;
import org.heatshed.method.assess.links.HeatLink;
import org.heatshed.method.assess.model.HeatGraph;

/**
 * What is built and how it runs, in the order of its {@link HeatGraph}. All is per year.
 *
 * @param annualCostEur of heating all clusters, by network or individually
 * @param links only those that carry heat
 */
public record HeatDesign(
    double annualCostEur,
    List<ClusterUse> clusters,
    List<SourceUse> sources,
    double[] zoneUsedMwh,
    List<LinkUse> links)
    implements Serializable {

  /**
   * How one cluster is heated.
   *
   * @param feedMwh what enters its network: the district heat and the network's loss
   * @param localSupply what is made at the cluster itself, zones included
   */
  public record ClusterUse(
      double districtHeatMwh,
      double feedMwh,
      double storageLossMwh,
      Map<SupplyType, Supplied> localSupply,
      double distributionEur,
      double individualEur,
      double storageEur)
      implements Serializable {

    public double localSupplyMwh() {
      return sum(localSupply.values(), Supplied::heatMwh);
    }

    public double localSupplyEur() {
      return sum(localSupply.values(), Supplied::costEur);
    }
  }

  /** Heat and what it costs to make. */
  public record Supplied(double heatMwh, double costEur) implements Serializable {
    public Supplied plus(Supplied other) {
      return new Supplied(heatMwh + other.heatMwh, costEur + other.costEur);
    }
  }

  /** How much of a source is used. */
  public record SourceUse(double availableMwh, Supplied used) implements Serializable {}

  /** A link in the direction in which its heat flows. */
  public record LinkUse(
      HeatLink link,
      int fromNode,
      int toNode,
      double heatInMwh,
      double heatOutMwh,
      double annualCostEur)
      implements Serializable {}

  public double districtHeatMwh() {
    return sum(clusters, ClusterUse::districtHeatMwh);
  }

  /** The district heat in each cluster. */
  public double[] clusterMwh() {
    return clusters.stream().mapToDouble(ClusterUse::districtHeatMwh).toArray();
  }

  /** The supply of each type that is used, local and from sources. */
  public Map<SupplyType, Supplied> supply(HeatGraph graph) {
    Map<SupplyType, Supplied> supply = new EnumMap<>(SupplyType.class);
    clusters.forEach(
        use -> use.localSupply().forEach((type, part) -> supply.merge(type, part, Supplied::plus)));
    for (int i = 0; i < sources.size(); i++) {
      supply.merge(graph.sources().get(i).type(), sources.get(i).used(), Supplied::plus);
    }
    supply.values().removeIf(part -> part.heatMwh() == 0);
    return supply;
  }
}
