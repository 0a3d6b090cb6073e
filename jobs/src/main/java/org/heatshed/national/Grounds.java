package org.heatshed.national;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.assess.HeatGraph;
import org.heatshed.cluster.Cluster;
import org.heatshed.demand.Place;
import org.heatshed.inputs.Demand;
import org.heatshed.inputs.Inputs;
import org.heatshed.links.Link;
import org.heatshed.links.LinkSettings;
import org.heatshed.links.Nodes;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.run.Run;
import org.heatshed.spark.Engine;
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
  private final Map<String, Ground> grounds = new HashMap<>();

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
  }

  Ground of(Study study) throws IOException {
    String clusterKey = key(study, READ) + key(study, CLUSTER);
    String groundKey = clusterKey + key(study, ROADS) + key(study, ROUTE);
    Ground ground = grounds.get(groundKey);
    if (ground != null) {
      return ground;
    }
    String crs = base.inputs().crs().toString();
    Run reader =
        readers.computeIfAbsent(
            key(study, READ),
            key -> new Run(engine, study.with("crs", crs), base.progress(), null));
    Inputs inputs = reader.inputs();
    RoadStore roads =
        roadReaders
            .computeIfAbsent(
                key(study, ROADS),
                key -> new Run(engine, study.with("crs", crs), base.progress(), null))
            .roads()
            .orElse(null);
    Clusters known = clusterings.get(clusterKey);
    Clusters clusters =
        known != null
            ? known
            : base.progress()
                .stage(
                    "Cluster",
                    () -> cluster(study, inputs),
                    found ->
                        Figures.count(found.sums().size(), "cluster")
                            + " with "
                            + Figures.heat(
                                found.sums().stream().mapToDouble(Cluster::heatMwh).sum()));
    clusterings.put(clusterKey, clusters);
    HeatGraph graph =
        base.progress()
            .stage(
                "Route",
                () -> connect(inputs, clusters, roads, study.section("links", LinkSettings.class)),
                found ->
                    Figures.count(found.links().size(), "possible link")
                        + ", "
                        + Figures.length(found.links().stream().mapToDouble(Link::lengthM).sum()));
    ground = new Ground(clusters.areas(), clusters.labelled().map(LabelledAreas::outside), graph);
    grounds.put(groundKey, ground);
    return ground;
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
    JavaRDD<List<Clustering.Members>> members =
        areas.map(
            batch ->
                batch.stream()
                    .map(own -> new Clustering.Members(own.label(), own.areas()))
                    .toList());
    return new Clusters(partitions, labelled, areas, Clustering.sum(members, study.costs()));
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
