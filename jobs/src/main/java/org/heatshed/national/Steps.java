package org.heatshed.national;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.assess.HeatGraph;
import org.heatshed.cluster.Cluster;
import org.heatshed.demand.Place;
import org.heatshed.geo.Point;
import org.heatshed.inputs.Demand;
import org.heatshed.inputs.Inputs;
import org.heatshed.links.Link;
import org.heatshed.links.LinkSettings;
import org.heatshed.links.Nodes;
import org.heatshed.output.Shapes;
import org.heatshed.run.Run;
import org.heatshed.spark.Engine;
import org.heatshed.stages.Clustering;
import org.heatshed.stages.LabelledAreas;
import org.heatshed.stages.Linking;
import org.heatshed.stages.Partitions;
import org.heatshed.stages.Radii;
import org.heatshed.store.Stages;
import org.heatshed.study.Study;
import org.heatshed.supply.Zone;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** Clusters and routes for one run. What no price changes is a stored stage. */
final class Steps {
  static final List<String> CLUSTER = List.of("clustering", "model.max_cluster_m");
  static final List<String> ROUTE =
      List.of(
          "links.max_length_m",
          "links.across_regions",
          "links.detour_factor",
          "links.max_unrouted_m",
          "links.source_reach");

  private Steps() {}

  /**
   * A study's clusters.
   *
   * @param sample the positions of some of its areas
   */
  record Clusters(
      String fingerprint,
      List<Point> sample,
      JavaRDD<LabelledAreas> labelled,
      JavaRDD<List<ClusterAreas>> areas,
      List<Cluster> sums) {}

  private record Labelled(List<Point> sample, JavaRDD<LabelledAreas> areas)
      implements Serializable {}

  private record Routes(List<Place> places, List<Link> links) implements Serializable {}

  /** The clusters of the demand that {@code reader} has read. */
  static Clusters cluster(Run reader, Study study) throws IOException {
    Engine engine = reader.engine();
    String fingerprint = reader.stages().fingerprint(study, CLUSTER, reader.fingerprint("demand"));
    Labelled labelled =
        reader
            .stages()
            .get(
                "clusters",
                fingerprint,
                Labelled.class,
                () -> label(engine, study.only(CLUSTER), reader.inputs()));
    double maxWidthM = study.at("model.max_cluster_m").asDouble();
    JavaRDD<List<ClusterAreas>> areas =
        engine.keep(
            Clustering.members(labelled.areas())
                .map(
                    batch ->
                        batch.stream()
                            .flatMap(members -> ClusterAreas.split(members, maxWidthM).stream())
                            .toList()));
    return new Clusters(
        fingerprint,
        labelled.sample(),
        labelled.areas(),
        areas,
        Clustering.sum(ClusterAreas.members(areas), study.costs()));
  }

  private static Labelled label(Engine engine, Study study, Inputs inputs) {
    Demand demand = inputs.demand();
    long rows = demand.tally().kept();
    Partitions partitions =
        Partitions.of(
            demand.areas(),
            rows,
            study.at("clustering.partitions").asInt(Partitions.wanted(rows, engine.cores())));
    return new Labelled(
        partitions.sample(),
        Clustering.label(
            engine,
            demand.areas(),
            partitions,
            Radii.of(engine, study, inputs),
            study.at("clustering.min_heat_mwh").asDouble()));
  }

  /** The graph of the clusters and {@code reader}'s sources, along {@code roadReader}'s roads. */
  static HeatGraph connect(Run reader, Run roadReader, Study study, Clusters clusters)
      throws IOException {
    Engine engine = reader.engine();
    Stages stages = reader.stages();
    Inputs inputs = reader.inputs();
    Nodes nodes = Nodes.of(clusters.sums(), inputs.sources());
    Routes routes =
        stages.get(
            "routes",
            stages.fingerprint(
                study,
                ROUTE,
                clusters.fingerprint(),
                reader.fingerprint("sources"),
                roadReader.fingerprint("roads")),
            Routes.class,
            () -> {
              List<Place> places =
                  Linking.places(
                      engine,
                      nodes,
                      clusters.labelled().map(LabelledAreas::areas),
                      clusters.sample());
              return new Routes(
                  places,
                  Linking.links(
                      engine,
                      nodes,
                      places,
                      inputs.sources(),
                      roadReader.roads().orElse(null),
                      study.section("links", LinkSettings.class)));
            });
    return new HeatGraph(
        clusters.sums(),
        inputs.sources(),
        inputs.zones(),
        zoneClusters(inputs.zones(), clusters.sums()),
        nodes,
        routes.places(),
        routes.links());
  }

  /** The driver holds both sides, so Sedona's SQL would add only its five seconds of start-up. */
  private static List<int[]> zoneClusters(List<Zone> zones, List<Cluster> clusters) {
    STRtree index = new STRtree();
    for (int i = 0; i < clusters.size(); i++) {
      index.insert(Shapes.of(clusters.get(i).position()).getEnvelopeInternal(), i);
    }
    return zones.stream()
        .map(
            zone -> {
              PreparedGeometry outline = PreparedGeometryFactory.prepare(zone.outline());
              List<?> near = index.query(zone.outline().getEnvelopeInternal());
              return near.stream()
                  .mapToInt(Integer.class::cast)
                  .filter(i -> outline.covers(Shapes.of(clusters.get(i).position())))
                  .sorted()
                  .toArray();
            })
        .toList();
  }
}
