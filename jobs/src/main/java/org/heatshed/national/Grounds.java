package org.heatshed.national;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.assess.HeatGraph;
import org.heatshed.cluster.Cluster;
import org.heatshed.demand.Area;
import org.heatshed.links.Link;
import org.heatshed.national.Steps.Clusters;
import org.heatshed.network.ClusterNetworks;
import org.heatshed.run.Run;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Progress;
import org.heatshed.stages.LabelledAreas;
import org.heatshed.study.Study;
import org.heatshed.text.Figures;

/** Reads, clusters and routes for a study and its scenarios, each step once for equal settings. */
final class Grounds {
  private static final List<String> READ = Run.INPUT_KEYS;
  private static final List<String> ROADS = Run.ROAD_KEYS;

  private final Run base;
  private final Engine engine;
  private final Map<String, Run> readers = new HashMap<>();
  private final Map<String, Run> roadReaders = new HashMap<>();
  private final Map<String, Clusters> clusterings = new HashMap<>();
  private final Map<String, Run> pipeReaders = new HashMap<>();
  private final Map<String, HeatGraph> graphs = new HashMap<>();
  private final Map<String, Streets> streets = new HashMap<>();

  private record Streets(JavaRDD<List<ClusterAreas>> areas, Routing routing) {}

  Grounds(Run base) {
    this.base = base;
    engine = base.engine();
    readers.put(key(base.study(), READ), base);
    roadReaders.put(key(base.study(), ROADS), base);
    pipeReaders.put(pipeKey(base.study()), base);
  }

  Ground of(Study study) throws IOException {
    String clusterKey = key(study, READ) + key(study, Steps.CLUSTER);
    String roadKey = key(study, ROADS);
    Run reader = once(readers, key(study, READ), () -> runOf(study));
    reader.inputs();
    Run roadReader = once(roadReaders, roadKey, () -> runOf(study));
    roadReader.roads();
    Clusters clusters =
        once(
            clusterings,
            clusterKey,
            () ->
                base.progress()
                    .stage(
                        "Cluster",
                        () -> Steps.cluster(reader, study),
                        found -> describe(found) + base.storedNote("clusters")));

    HeatGraph graph =
        once(
            graphs,
            clusterKey + roadKey + key(study, Steps.ROUTE),
            () ->
                base.progress()
                    .stage(
                        "Route",
                        () -> Steps.connect(reader, roadReader, study, clusters),
                        found -> describe(found) + base.storedNote("routes")));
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
    Run run = base.reading(study.with("crs", base.inputs().crs().toString()));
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
}
