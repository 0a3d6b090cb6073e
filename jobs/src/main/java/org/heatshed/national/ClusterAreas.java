package org.heatshed.national;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.cluster.ClusterSplit;
import org.heatshed.cost.Distribution;
import org.heatshed.cost.DistributionSettings;
import org.heatshed.demand.Area;
import org.heatshed.network.ClusterNetworks;
import org.heatshed.pipes.RoutedArea;
import org.heatshed.plan.Tranche;
import org.heatshed.spark.Engine;
import org.heatshed.stages.Clustering;

/**
 * The areas of one cluster, in input order.
 *
 * @param routed by key, for the areas whose pipes follow streets
 * @param electricityEurMwh the price at which the routed areas' pumping was worked out
 */
record ClusterAreas(
    long label, List<Area> areas, Map<Long, RoutedArea> routed, double electricityEurMwh)
    implements Serializable {

  /** A cluster in pieces no wider than the limit, each named by its first area. */
  static List<ClusterAreas> split(Clustering.Members members, double maxWidthM) {
    List<List<Area>> pieces =
        ClusterSplit.pieces(
            members.areas().stream().sorted(Comparator.comparingLong(Area::key)).toList(),
            maxWidthM);
    return pieces.stream()
        .map(
            piece ->
                new ClusterAreas(
                    pieces.size() == 1 ? members.label() : piece.get(0).key(), piece, Map.of(), 0))
        .toList();
  }

  /** The clusters again, each whole in one batch, now with their routed networks. */
  static JavaRDD<List<ClusterAreas>> routed(ClusterNetworks networks, double electricityEurMwh) {
    int tasks = Math.max(1, networks.parts().getNumPartitions());
    JavaPairRDD<Integer, List<ClusterNetworks.Part>> sent =
        networks
            .parts()
            .flatMapToPair(
                parts ->
                    Engine.addressed(
                        parts.stream()
                            .collect(
                                Collectors.groupingBy(
                                    part -> Engine.bucket(part.label(), tasks)))));
    return Engine.exchange(sent, tasks)
        .map(
            group ->
                group.values().stream()
                    .flatMap(List::stream)
                    .collect(
                        Collectors.groupingBy(
                            ClusterNetworks.Part::label, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(parts -> joined(parts, electricityEurMwh))
                    .toList());
  }

  private static ClusterAreas joined(List<ClusterNetworks.Part> parts, double electricityEurMwh) {
    Map<Long, RoutedArea> routed = new HashMap<>();
    parts.forEach(part -> routed.putAll(part.routed()));
    return new ClusterAreas(
        parts.get(0).label(),
        parts.stream()
            .flatMap(part -> part.areas().stream())
            .sorted(Comparator.comparingLong(Area::key))
            .toList(),
        routed,
        electricityEurMwh);
  }

  static JavaRDD<List<Clustering.Members>> members(JavaRDD<List<ClusterAreas>> clusters) {
    return clusters.map(
        batch ->
            batch.stream().map(own -> new Clustering.Members(own.label(), own.areas())).toList());
  }

  /** Each area as a tranche of its own. This is the one place where an area gets its network. */
  List<Tranche> priced(Variant variant) {
    return areas.stream()
        .map(variant::apply)
        .map(area -> Tranche.of(area, network(area, variant), variant.settings()))
        .toList();
  }

  private Distribution network(Area area, Variant variant) {
    DistributionSettings settings = variant.settings().costs().distribution();
    RoutedArea share = routed.get(area.key());
    if (share == null) {
      return settings.estimate(area);
    }
    // The sweep keeps the pipes; what depends on the heat or the price of power follows it.
    Distribution pipes = share.distribution();
    double factor = variant.heatFactor() * variant.connectionFactor();
    return new Distribution(
        pipes.trenchM(),
        pipes.lossMwh(),
        pipes.pipesEur(),
        factor * pipes.substationsEur(),
        electricityEurMwh > 0
            ? factor * pipes.pumpingEur() * settings.electricityEurMwh() / electricityEurMwh
            : settings.estimate(area).pumpingEur());
  }
}
