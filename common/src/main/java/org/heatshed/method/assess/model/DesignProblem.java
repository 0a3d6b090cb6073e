package org.heatshed.method.assess.model;

import static java.lang.Double.POSITIVE_INFINITY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.economics.HeatSource;
import org.heatshed.economics.RenewableZone;
import org.heatshed.economics.SupplyType;
import org.heatshed.method.assess.model.NodeOptions.Origin;
import org.heatshed.method.assess.model.NodeOptions.Plant;

/**
 * The choice to be made, in numbers alone, small enough to send to executors. Costs count from
 * all-individual heating, so doing nothing costs 0.
 *
 * @param sites one for each node
 * @param edges one for each candidate link
 */
public record DesignProblem(
    ModelPrices catalogue, List<NodeOptions> sites, List<Edge> edges, List<Field> zones)
    implements Serializable {

  /** A candidate link. It loses heat by its length, and costs by its priced length. */
  public record Edge(int from, int to, double lengthM, double pricedM) implements Serializable {
    public int other(int node) {
      return node == from ? to : from;
    }
  }

  /** A zone and the nodes that share it. */
  public record Field(SupplyType type, double heatMwh, int[] nodes) implements Serializable {}

  public static DesignProblem of(
      HeatGraph graph, List<List<AreaTranche>> tranches, AssessSettings settings) {
    ModelPrices catalogue = ModelPrices.of(settings);
    int[] nodeOf = graph.nodes().ofCluster();
    int[] firstCluster = new int[graph.nodes().count()];
    Arrays.fill(firstCluster, -1);
    IntStream.range(0, nodeOf.length)
        .filter(c -> firstCluster[nodeOf[c]] < 0)
        .forEach(c -> firstCluster[nodeOf[c]] = c);
    List<NodeOptions> sites =
        Arrays.stream(firstCluster)
            .mapToObj(cluster -> new NodeOptions(cluster, new ArrayList<>(), new ArrayList<>()))
            .toList();
    for (int c = 0; c < nodeOf.length; c++) {
      addCluster(sites.get(nodeOf[c]), graph, c, tranches.get(c), catalogue);
    }
    for (int s = 0; s < graph.sources().size(); s++) {
      sites.get(graph.nodes().ofSource()[s]).plants().add(atSource(graph, s, catalogue));
    }
    List<Field> zones = new ArrayList<>();
    for (int z = 0; z < graph.zones().size(); z++) {
      RenewableZone zone = graph.zones().get(z);
      int[] clusters = graph.zoneClusters().get(z);
      for (int c : clusters) {
        offer(
            sites.get(nodeOf[c]),
            new Plant(zone.type(), Origin.ZONE, z, c, POSITIVE_INFINITY, zone.heatMwh()),
            graph,
            settings);
      }
      int[] nodes = Arrays.stream(clusters).map(c -> nodeOf[c]).distinct().toArray();
      zones.add(new Field(zone.type(), zone.heatMwh(), nodes));
    }
    List<Edge> edges =
        graph.links().stream()
            .map(
                link ->
                    new Edge(
                        link.fromNode(), link.toNode(), link.lengthM(), link.works().pricedM()))
            .toList();
    return new DesignProblem(catalogue, sites, edges, zones);
  }

  /** With steps, the model itself finds how much of a source meets the demand in time. */
  public static double availableMwh(HeatSource source, AssessSettings settings) {
    return settings.annual() ? settings.supply().availableMwh(source) : source.heatMwh();
  }

  public DesignProblem at(ShadowPrices shadow) {
    return new DesignProblem(catalogue.at(shadow), sites, edges, zones);
  }

  public DesignProblem withZoneMwh(ToDoubleFunction<Plant> mwh) {
    return new DesignProblem(
        catalogue,
        sites.stream().map(site -> site.inZone() ? site.withZoneMwh(mwh) : site).toList(),
        edges,
        zones);
  }

  /** For each node, which of these links end there. */
  public IntArrayList[] linksAt(int[] links) {
    IntArrayList[] linksAt = new IntArrayList[sites.size()];
    Arrays.setAll(linksAt, node -> new IntArrayList(0));
    for (int link : links) {
      linksAt[edges.get(link).from()].add(link);
      linksAt[edges.get(link).to()].add(link);
    }
    return linksAt;
  }

  private static void addCluster(
      NodeOptions site,
      HeatGraph graph,
      int cluster,
      List<AreaTranche> tranches,
      ModelPrices catalogue) {
    AssessSettings settings = catalogue.settings();
    for (int rank = 0; rank < tranches.size(); rank++) {
      site.demands().add(new NodeOptions.Demand(cluster, rank, tranches.get(rank)));
    }
    List<Plant> plants = new ArrayList<>();
    catalogue
        .unlimited()
        .forEach(type -> plants.add(Plant.local(type, cluster, POSITIVE_INFINITY)));
    double solarMwh =
        settings.supply().solarShare() * tranches.stream().mapToDouble(AreaTranche::heatMwh).sum();
    plants.add(
        Plant.local(
            SupplyType.SOLAR_THERMAL,
            cluster,
            capacityMw(SupplyType.SOLAR_THERMAL, solarMwh, catalogue)));
    double woodMwh = settings.supply().biomassShare() * graph.clusters().get(cluster).networkMwh();
    plants.add(
        Plant.local(SupplyType.BIOMASS_BOILER, cluster, POSITIVE_INFINITY).limitedTo(woodMwh));
    for (PlantSiting.Intake intake : graph.siting().at(cluster).intakes()) {
      // The pipe is priced for half the cluster's mean demand, which is about what such a plant
      // gives.
      double likelyMw =
          Math.min(
              intake.maxMw(), graph.clusters().get(cluster).networkMwh() / HourlyWeather.HOURS / 2);
      plants.add(
          new Plant(
              intake.type(),
              Origin.CLUSTER,
              cluster,
              cluster,
              intake.maxMw(),
              POSITIVE_INFINITY,
              false,
              intake.distanceM() * catalogue.link().eurPerM(likelyMw)));
    }
    plants.forEach(plant -> offer(site, plant, graph, settings));
  }

  /** Adds a cluster's plant, within the limits of its type and its place. */
  private static void offer(
      NodeOptions site, Plant plant, HeatGraph graph, AssessSettings settings) {
    Plant allowed =
        plant.atMost(
            limitMw(
                plant.type(), graph.siting().at(plant.cluster()).maxMw(plant.type()), settings));
    if (allowed.maxMw() > 0 && allowed.maxMwh() > 0) {
      site.plants().add(allowed);
    }
  }

  private static Plant atSource(HeatGraph graph, int s, ModelPrices catalogue) {
    HeatSource source = graph.sources().get(s);
    AssessSettings settings = catalogue.settings();
    if (source.existingMw() > 0) {
      return new Plant(
          source.type(),
          Origin.SOURCE,
          s,
          -1,
          source.existingMw() / ModelPrices.peakFactor(settings),
          source.heatMwh(),
          true,
          0);
    }
    Plant plant =
        new Plant(
            source.type(),
            Origin.SOURCE,
            s,
            -1,
            capacityMw(source.type(), availableMwh(source, settings), catalogue),
            POSITIVE_INFINITY);
    return plant.atMost(limitMw(plant, graph, settings));
  }

  /** The largest new plant that a source may have. */
  public static double limitMw(Plant atSource, HeatGraph graph, AssessSettings settings) {
    return limitMw(
        atSource.type(),
        graph.siting().sourceMaxMw().getOrDefault(atSource.index(), POSITIVE_INFINITY),
        settings);
  }

  private static double limitMw(SupplyType type, double placeMw, AssessSettings settings) {
    return Math.min(placeMw, Objects.requireNonNull(settings.technologies().get(type)).limitMw())
        / ModelPrices.peakFactor(settings);
  }

  /** Whether a link can be worth building only to carry the heat of a cluster's own plants. */
  public boolean sharesPlants() {
    int everywhere = catalogue.unlimited().size();
    return catalogue.fixedCosts()
        || sites.stream()
            .anyMatch(
                site ->
                    site.cluster() >= 0
                        && site.plants().stream().filter(Plant::unlimited).count() != everywhere);
  }

  private static double capacityMw(SupplyType type, double heatMwh, ModelPrices catalogue) {
    double hours = catalogue.tariff(type).yieldHours(catalogue.settings().year());
    return hours > 0 ? heatMwh / hours : 0;
  }
}
