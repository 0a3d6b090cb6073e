package org.heatshed.national;

import com.fasterxml.jackson.databind.node.ObjectNode;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.assess.HeatGraph;
import org.heatshed.cluster.Cluster;
import org.heatshed.demand.Area;
import org.heatshed.demand.Place;
import org.heatshed.inputs.Demand;
import org.heatshed.inputs.Inputs;
import org.heatshed.links.Link;
import org.heatshed.links.LinkSettings;
import org.heatshed.links.Nodes;
import org.heatshed.network.ClusterNetworks;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.run.Run;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Progress;
import org.heatshed.spark.SpatialJoin;
import org.heatshed.stages.Clustering;
import org.heatshed.stages.LabelledAreas;
import org.heatshed.stages.Linking;
import org.heatshed.stages.Partitions;
import org.heatshed.stages.Radii;
import org.heatshed.study.Study;
import org.heatshed.supply.Zone;
import org.heatshed.text.Figures;
import org.jspecify.annotations.Nullable;

/** Reads, clusters and routes for a study and its scenarios, each step once for equal settings. */
final class Grounds {
  private static final List<String> READ =
      List.of(
          "inputs.areas",
          "inputs.buildings",
          "inputs.sources",
          "inputs.zones",
          "inputs.regions",
          "inputs.municipalities",
          "inputs.archetypes",
          "demand",
          "estimates",
          "problems",
          "individual.single_family_share");
  private static final List<String> ROADS =
      List.of("inputs.roads", "links.min_road_piece_m", "links.road_gap_m");
  private static final List<String> CLUSTER = List.of("clustering", "model.max_cluster_m");
  private static final List<String> ROUTE =
      List.of(
          "links.max_length_m",
          "links.across_regions",
          "links.detour_factor",
          "links.max_unrouted_m",
          "links.source_reach");

  private final Run base;
  private final Engine engine;
  private final Map<String, Run> readers = new HashMap<>();
  private final Map<String, Run> roadReaders = new HashMap<>();
  private final Map<String, Clusters> clusterings = new HashMap<>();
  private final Map<String, Run> pipeReaders = new HashMap<>();
  private final Map<String, HeatGraph> graphs = new HashMap<>();
  private final Map<String, Streets> streets = new HashMap<>();

  private record Streets(JavaRDD<List<ClusterAreas>> areas, Routing routing) {}

  private record Clusters(
      Partitions partitions,
      JavaRDD<LabelledAreas> labelled,
      JavaRDD<List<ClusterAreas>> areas,
      List<Cluster> sums) {}

  Grounds(Run base) {
    this.base = base;
    engine = base.engine();
    readers.put(key(base.study(), READ), base);
    roadReaders.put(key(base.study(), ROADS), base);
    pipeReaders.put(pipeKey(base.study()), base);
  }

  Ground of(Study study) throws IOException {
    String clusterKey = key(study, READ) + key(study, CLUSTER);
    String roadKey = key(study, ROADS);
    Inputs inputs = once(readers, key(study, READ), () -> runOf(study)).inputs();
    RoadStore roads = once(roadReaders, roadKey, () -> runOf(study)).roads().orElse(null);
    Clusters clusters =
        once(
            clusterings,
            clusterKey,
            () ->
                base.progress().stage("Cluster", () -> cluster(study, inputs), Grounds::describe));
    LinkSettings links = study.section("links", LinkSettings.class);
    HeatGraph graph =
        once(
            graphs,
            clusterKey + roadKey + key(study, ROUTE),
            () ->
                base.progress()
                    .stage(
                        "Route", () -> connect(inputs, clusters, roads, links), Grounds::describe));
    JavaRDD<List<Area>> outside = clusters.labelled().map(LabelledAreas::outside);
    if (!ClusterNetworks.applies(study) || clusters.sums().isEmpty()) {
      return new Ground(clusters.areas(), outside, graph, null);
    }
    Streets own = once(streets, clusterKey + pipeKey(study), () -> streets(study, clusters));
    return new Ground(own.areas(), outside, graph, own.routing());
  }

  private Streets streets(Study study, Clusters clusters) throws IOException {
    Run run = once(pipeReaders, pipeKey(study), () -> runOf(study));
    run.roads();
    double electricityEurMwh = run.study().costs().distribution().electricityEurMwh();
    return base.progress()
        .stage(
            "Pipes",
            () -> {
              ClusterNetworks networks =
                  ClusterNetworks.route(run, ClusterAreas.members(clusters.areas()));
              JavaRDD<List<ClusterAreas>> areas =
                  engine.keep(ClusterAreas.routed(networks, electricityEurMwh));
              return new Streets(areas, Routing.of(networks, areas));
            },
            found ->
                "street networks for "
                    + Figures.count(found.routing().trenchM().size(), "cluster"));
  }

  /** A new run reads only what it is asked for. */
  private Run runOf(Study study) throws IOException {
    Run run =
        new Run(engine, study.with("crs", base.inputs().crs().toString()), base.progress(), null);
    pipeReaders.putIfAbsent(pipeKey(study), run);
    return run;
  }

  private static <T> T once(Map<String, T> known, String key, Progress.Work<T> work)
      throws IOException {
    T value = known.get(key);
    if (value == null) {
      value = work.run();
      known.put(key, value);
    }
    return value;
  }

  private static String describe(Clusters clusters) {
    return Figures.count(clusters.sums().size(), "cluster")
        + " with "
        + Figures.heat(clusters.sums().stream().mapToDouble(Cluster::heatMwh).sum());
  }

  private static String describe(HeatGraph graph) {
    return Figures.count(graph.links().size(), "possible link")
        + ", "
        + Figures.length(graph.links().stream().mapToDouble(Link::lengthM).sum());
  }

  /** Street pipes depend on all inputs but those of time, and on no price of energy. */
  private static String pipeKey(Study study) {
    ObjectNode inputs = study.at("inputs").deepCopy();
    ObjectNode distribution = study.at("distribution").deepCopy();
    return key(study, READ)
        + key(study, ROADS)
        + key(study, List.of("network", "links.detour_factor"))
        + inputs.remove(List.of("weather", "profile"))
        + distribution.remove(List.of("electricity_eur_mwh"));
  }

  private static String key(Study study, List<String> paths) {
    return paths.stream().map(study::at).toList().toString();
  }

  private Clusters cluster(Study study, Inputs inputs) {
    Demand demand = inputs.demand();
    long rows = demand.tally().kept();
    int wanted = study.at("clustering.partitions").asInt(Partitions.wanted(rows, engine.cores()));
    Partitions partitions = Partitions.of(demand.areas(), rows, wanted);
    JavaRDD<LabelledAreas> labelled =
        Clustering.label(
            engine,
            demand.areas(),
            partitions,
            Radii.of(engine, study, inputs),
            study.at("clustering.min_heat_mwh").asDouble());
    double maxWidthM = study.at("model.max_cluster_m").asDouble();
    JavaRDD<List<ClusterAreas>> areas =
        engine.keep(
            Clustering.members(labelled)
                .map(
                    batch ->
                        batch.stream()
                            .flatMap(members -> ClusterAreas.split(members, maxWidthM).stream())
                            .toList()));
    return new Clusters(
        partitions, labelled, areas, Clustering.sum(ClusterAreas.members(areas), study.costs()));
  }

  private HeatGraph connect(
      Inputs inputs, Clusters clusters, @Nullable RoadStore roads, LinkSettings settings) {
    Nodes nodes = Nodes.of(clusters.sums(), inputs.sources());
    List<Place> places =
        Linking.places(
            engine,
            nodes,
            clusters.labelled().map(LabelledAreas::areas),
            clusters.partitions().sample());
    return new HeatGraph(
        clusters.sums(),
        inputs.sources(),
        inputs.zones(),
        zoneClusters(inputs.zones(), clusters.sums()),
        nodes,
        places,
        Linking.links(engine, nodes, places, inputs.sources(), roads, settings));
  }

  private List<int[]> zoneClusters(List<Zone> zones, List<Cluster> clusters) {
    List<IntArrayList> covered = zones.stream().map(zone -> new IntArrayList()).toList();
    if (!zones.isEmpty() && !clusters.isEmpty()) {
      List<IntArrayList> zonesOfCluster =
          Engine.collect(
                  SpatialJoin.covering(
                          engine,
                          engine.spread(List.of(clusters.stream().map(Cluster::position).toList())),
                          points -> points,
                          zones.stream().map(Zone::outline).toList())
                      .map(SpatialJoin.Covered::shapes))
              .get(0);
      for (int cluster = 0; cluster < clusters.size(); cluster++) {
        for (int zone : zonesOfCluster.get(cluster).toIntArray()) {
          covered.get(zone).add(cluster);
        }
      }
    }
    return covered.stream().map(IntArrayList::toIntArray).toList();
  }
}
