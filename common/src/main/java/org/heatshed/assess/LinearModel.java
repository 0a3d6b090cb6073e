package org.heatshed.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.assess.Design.ClusterUse;
import org.heatshed.assess.Design.LinkUse;
import org.heatshed.assess.Design.SourceUse;
import org.heatshed.assess.Design.Supplied;
import org.heatshed.cluster.Cluster;
import org.heatshed.cost.Finance;
import org.heatshed.energy.Bus;
import org.heatshed.energy.Component;
import org.heatshed.energy.Component.Converter;
import org.heatshed.energy.Component.Sink;
import org.heatshed.energy.Component.Supply;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.EnergySystem;
import org.heatshed.energy.Flow;
import org.heatshed.energy.Limit;
import org.heatshed.links.Link;
import org.heatshed.links.LinkSettings;
import org.heatshed.solver.EnergySolver;
import org.heatshed.supply.Source;
import org.heatshed.supply.SupplySettings;
import org.heatshed.supply.SupplyType;
import org.heatshed.supply.Zone;

/** The national LP of Spirito et al. (2024), Fig. 7 and 8, in one annual step. */
public final class LinearModel {
  /** Flows below a watt-hour are the solver's rounding. */
  private static final double NOISE_MWH = 1e-6;

  private final HeatGraph graph;
  private final SupplySettings supply;
  private final LinkSettings links;
  private final Finance finance;
  private final List<Component> components = new ArrayList<>();
  private final List<List<Plant>> plants = new ArrayList<>();
  private final EnergySystem system;

  private record Plant(String name, SupplyType type) {}

  public LinearModel(HeatGraph graph, Finance finance, SupplySettings supply, LinkSettings links) {
    this.graph = graph;
    this.finance = finance;
    this.supply = supply;
    this.links = links;
    for (int i = 0; i < graph.clusters().size(); i++) {
      addCluster(i);
    }
    for (int i = 0; i < graph.sources().size(); i++) {
      Source source = graph.sources().get(i);
      components.add(
          new Supply(
              name("source", i),
              node(graph.nodes().ofSource()[i]),
              new Flow(supply.eurPerMwh(source.type()), supply.availableMwh(source))));
    }
    for (Link link : graph.links()) {
      addLink(link, link.fromNode(), link.toNode());
      addLink(link, link.toNode(), link.fromNode());
    }
    List<Limit> limits = new ArrayList<>();
    for (int z = 0; z < graph.zones().size(); z++) {
      Zone zone = graph.zones().get(z);
      List<String> names = new ArrayList<>();
      for (int cluster : graph.zoneClusters().get(z)) {
        names.add(addPlant(cluster, name("zone", z), zone.type(), Double.POSITIVE_INFINITY));
      }
      if (!names.isEmpty()) {
        limits.add(Limit.shared(name("zone", z), names, zone.heatMwh()));
      }
    }
    system = new EnergySystem(components, limits);
  }

  public EnergySystem system() {
    return system;
  }

  public Design solve() {
    Dispatch dispatch = EnergySolver.solve(system);
    List<SourceUse> sources = new ArrayList<>();
    for (int i = 0; i < graph.sources().size(); i++) {
      Source source = graph.sources().get(i);
      sources.add(
          new SourceUse(
              supply.availableMwh(source), supplied(dispatch, name("source", i), source.type())));
    }
    double[] zoneUsedMwh = new double[graph.zones().size()];
    Arrays.setAll(
        zoneUsedMwh,
        z ->
            Arrays.stream(graph.zoneClusters().get(z))
                .mapToDouble(cluster -> flowMwh(dispatch, plantName(cluster, name("zone", z))))
                .sum());
    List<LinkUse> used =
        graph.links().stream()
            .flatMap(
                link ->
                    Stream.of(
                        linkUse(dispatch, link, link.fromNode(), link.toNode()),
                        linkUse(dispatch, link, link.toNode(), link.fromNode())))
            .filter(use -> use.heatInMwh() > 0)
            .toList();
    List<ClusterUse> clusters =
        IntStream.range(0, graph.clusters().size()).mapToObj(i -> clusterUse(dispatch, i)).toList();
    return new Design(dispatch.costEur(), clusters, sources, zoneUsedMwh, used);
  }

  private void addCluster(int i) {
    Cluster cluster = graph.clusters().get(i);
    plants.add(new ArrayList<>());
    Bus homes = new Bus(name("cluster", i));
    components.add(new Sink(name("demand", i), homes, cluster.heatMwh()));
    components.add(
        new Supply(
            name("individual", i),
            homes,
            Flow.unlimited(cluster.individualEur() / cluster.heatMwh())));
    components.add(
        new Converter(
            name("distribution", i),
            node(graph.nodes().ofCluster()[i]),
            homes,
            cluster.heatMwh() / cluster.feedMwh(),
            Flow.unlimited(cluster.distribution().annualCostEur(finance) / cluster.feedMwh())));
    addPlant(i, "solar", SupplyType.SOLAR_THERMAL, supply.solarShare() * cluster.heatMwh());
    if (supply.gasChp()) {
      addPlant(i, "gas", SupplyType.GAS_CHP, Double.POSITIVE_INFINITY);
    }
  }

  private String addPlant(int cluster, String kind, SupplyType type, double maxMwh) {
    String name = plantName(cluster, kind);
    components.add(
        new Supply(
            name,
            node(graph.nodes().ofCluster()[cluster]),
            new Flow(supply.eurPerMwh(type), maxMwh)));
    plants.get(cluster).add(new Plant(name, type));
    return name;
  }

  private void addLink(Link link, int from, int to) {
    components.add(
        new Converter(
            linkName(from, to),
            node(from),
            node(to),
            1 - links.lossShare(),
            Flow.unlimited(links.costEurMwhM() * link.lengthM())));
  }

  private ClusterUse clusterUse(Dispatch dispatch, int i) {
    Cluster cluster = graph.clusters().get(i);
    double feedMwh = flowMwh(dispatch, name("distribution", i));
    double share = Math.min(1, feedMwh / cluster.feedMwh());
    Map<SupplyType, Supplied> local = new EnumMap<>(SupplyType.class);
    for (Plant plant : plants.get(i)) {
      local.merge(plant.type(), supplied(dispatch, plant.name(), plant.type()), Supplied::plus);
    }
    return new ClusterUse(
        share * cluster.heatMwh(),
        feedMwh,
        0,
        local,
        share * cluster.distribution().annualCostEur(finance),
        (1 - share) * cluster.individualEur(),
        0);
  }

  private LinkUse linkUse(Dispatch dispatch, Link link, int from, int to) {
    double inMwh = flowMwh(dispatch, linkName(from, to));
    return new LinkUse(
        link,
        from,
        to,
        inMwh,
        inMwh * (1 - links.lossShare()),
        inMwh * links.costEurMwhM() * link.lengthM());
  }

  private Supplied supplied(Dispatch dispatch, String component, SupplyType type) {
    double heatMwh = flowMwh(dispatch, component);
    return new Supplied(heatMwh, heatMwh * supply.eurPerMwh(type));
  }

  private static double flowMwh(Dispatch dispatch, String component) {
    double flowMwh = dispatch.flowMwh(component);
    return flowMwh < NOISE_MWH ? 0 : flowMwh;
  }

  /** Names count from 1, as the ids in the results do. */
  private static String name(String kind, int index) {
    return kind + "_" + (index + 1);
  }

  private static String plantName(int cluster, String kind) {
    return kind + "_at_" + name("cluster", cluster);
  }

  private static String linkName(int from, int to) {
    return name(name("link", from), to);
  }

  private static Bus node(int node) {
    return new Bus(name("node", node));
  }
}
