package org.heatshed.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.assess.HeatGraph;
import org.heatshed.supply.Source;
import org.heatshed.supply.SupplyType;
import org.heatshed.supply.Zone;

/**
 * The choice to be made, in numbers alone, small enough to send to executors. Costs count from
 * all-individual heating, so doing nothing costs 0.
 *
 * @param sites one for each node
 * @param edges one for each candidate link
 */
record Problem(Catalogue catalogue, List<Site> sites, List<Edge> edges, List<Field> zones)
    implements Serializable {

  /** A candidate link. */
  record Edge(int from, int to, double lengthM) implements Serializable {
    int other(int node) {
      return node == from ? to : from;
    }
  }

  /** A zone and the nodes that share it. */
  record Field(SupplyType type, double heatMwh, int[] nodes) implements Serializable {}

  static Problem of(HeatGraph graph, List<List<Tranche>> tranches, PlanSettings settings) {
    Catalogue catalogue = Catalogue.of(settings);
    int[] nodeOf = graph.nodes().ofCluster();
    int[] firstCluster = new int[graph.nodes().count()];
    Arrays.fill(firstCluster, -1);
    IntStream.range(0, nodeOf.length)
        .filter(c -> firstCluster[nodeOf[c]] < 0)
        .forEach(c -> firstCluster[nodeOf[c]] = c);
    List<Site> sites =
        Arrays.stream(firstCluster)
            .mapToObj(cluster -> new Site(cluster, new ArrayList<>(), new ArrayList<>()))
            .toList();
    for (int c = 0; c < nodeOf.length; c++) {
      addCluster(sites.get(nodeOf[c]), c, tranches.get(c), catalogue);
    }
    for (int s = 0; s < graph.sources().size(); s++) {
      Source source = graph.sources().get(s);
      double maxMw = capacityMw(source.type(), availableMwh(source, settings), catalogue);
      sites
          .get(graph.nodes().ofSource()[s])
          .plants()
          .add(
              new Site.Plant(
                  source.type(), Site.Origin.SOURCE, s, -1, maxMw, Double.POSITIVE_INFINITY));
    }
    List<Field> zones = new ArrayList<>();
    for (int z = 0; z < graph.zones().size(); z++) {
      Zone zone = graph.zones().get(z);
      int[] clusters = graph.zoneClusters().get(z);
      for (int c : clusters) {
        sites
            .get(nodeOf[c])
            .plants()
            .add(
                new Site.Plant(
                    zone.type(), Site.Origin.ZONE, z, c, Double.POSITIVE_INFINITY, zone.heatMwh()));
      }
      int[] nodes = Arrays.stream(clusters).map(c -> nodeOf[c]).distinct().toArray();
      zones.add(new Field(zone.type(), zone.heatMwh(), nodes));
    }
    List<Edge> edges =
        graph.links().stream()
            .map(link -> new Edge(link.fromNode(), link.toNode(), link.lengthM()))
            .toList();
    return new Problem(catalogue, sites, edges, zones);
  }

  /** With steps, the model itself finds how much of a source meets the demand in time. */
  static double availableMwh(Source source, PlanSettings settings) {
    return settings.annual() ? settings.supply().availableMwh(source) : source.heatMwh();
  }

  Problem at(Shadow shadow) {
    return new Problem(catalogue.at(shadow), sites, edges, zones);
  }

  Problem withZoneMwh(ToDoubleFunction<Site.Plant> mwh) {
    return new Problem(
        catalogue,
        sites.stream().map(site -> site.inZone() ? site.withZoneMwh(mwh) : site).toList(),
        edges,
        zones);
  }

  /** For each node, which of these links end there. */
  IntArrayList[] linksAt(int[] links) {
    IntArrayList[] linksAt = new IntArrayList[sites.size()];
    Arrays.setAll(linksAt, node -> new IntArrayList(0));
    for (int link : links) {
      linksAt[edges.get(link).from()].add(link);
      linksAt[edges.get(link).to()].add(link);
    }
    return linksAt;
  }

  private static void addCluster(
      Site site, int cluster, List<Tranche> tranches, Catalogue catalogue) {
    for (int rank = 0; rank < tranches.size(); rank++) {
      site.demands().add(new Site.Demand(cluster, rank, tranches.get(rank)));
    }
    for (SupplyType type : catalogue.unlimited()) {
      site.plants().add(Site.Plant.local(type, cluster, Double.POSITIVE_INFINITY));
    }
    double solarMwh =
        catalogue.settings().supply().solarShare()
            * tranches.stream().mapToDouble(Tranche::heatMwh).sum();
    if (solarMwh > 0) {
      SupplyType solar = SupplyType.SOLAR_THERMAL;
      site.plants().add(Site.Plant.local(solar, cluster, capacityMw(solar, solarMwh, catalogue)));
    }
  }

  private static double capacityMw(SupplyType type, double heatMwh, Catalogue catalogue) {
    double hours = catalogue.tariff(type).yieldHours(catalogue.settings().year());
    return hours > 0 ? heatMwh / hours : 0;
  }
}
