package org.heatshed.national;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.assess.Design;
import org.heatshed.assess.HeatGraph;
import org.heatshed.assess.LinearModel;
import org.heatshed.assess.Systems;
import org.heatshed.cluster.Cluster;
import org.heatshed.cost.Costs;
import org.heatshed.demand.Place;
import org.heatshed.inputs.Demand;
import org.heatshed.inputs.Findings;
import org.heatshed.inputs.Inputs;
import org.heatshed.links.Link;
import org.heatshed.links.LinkSettings;
import org.heatshed.links.Nodes;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.run.Job;
import org.heatshed.run.Run;
import org.heatshed.solver.EnergySolver;
import org.heatshed.spark.Engine;
import org.heatshed.spark.SpatialJoin;
import org.heatshed.stages.Clustering;
import org.heatshed.stages.LabelledAreas;
import org.heatshed.stages.Linking;
import org.heatshed.stages.Partitions;
import org.heatshed.stages.Radii;
import org.heatshed.study.Study;
import org.heatshed.supply.SupplySettings;
import org.heatshed.supply.Zone;
import org.heatshed.text.Figures;
import org.jspecify.annotations.Nullable;

/** The national assessment: clusters, links, the model, and what it means for each place. */
public final class AssessJob implements Job {

  private record Clusters(
      Partitions partitions, JavaRDD<LabelledAreas> areas, List<Cluster> sums) {}

  @Override
  public String name() {
    return "assess";
  }

  @Override
  public Outcome run(Run run) throws IOException {
    Study study = run.study();
    Inputs inputs = run.inputs();
    RoadStore roads = run.roads().orElse(null);
    Costs costs = study.costs();
    LinkSettings linkSettings = study.section("links", LinkSettings.class);
    Clusters clusters =
        run.progress()
            .stage(
                "Cluster",
                () -> cluster(run.engine(), study, inputs),
                found ->
                    Figures.count(found.sums().size(), "cluster")
                        + " with "
                        + Figures.heat(found.sums().stream().mapToDouble(Cluster::heatMwh).sum()));
    HeatGraph graph =
        run.progress()
            .stage(
                "Route",
                () -> connect(run.engine(), inputs, clusters, roads, linkSettings),
                found ->
                    Figures.count(found.links().size(), "possible link")
                        + ", "
                        + Figures.length(found.links().stream().mapToDouble(Link::lengthM).sum()));
    LinearModel model =
        new LinearModel(
            graph, costs.finance(), study.section("supply", SupplySettings.class), linkSettings);
    Design design =
        run.progress()
            .stage(
                "Solve",
                model::solve,
                found -> Figures.heat(found.districtHeatMwh()) + " of district heat");
    warn(run.findings(), graph, roads != null, linkSettings);

    Assessment result = new Assessment(graph, design, Systems.of(graph, design));
    JavaRDD<List<AreaResult>> areas = AreaResult.of(run.engine(), clusters.areas(), result, costs);
    SortedMap<Place, PlaceTotals> places = PlaceTotals.of(areas);
    run.write(
        writer -> {
          writer.table(AreaResult.table(), areas);
          NetworkTables.write(writer, result);
          PlaceTables.write(writer, result, places, inputs);
          if (study.at("output.lp_file").asBoolean()) {
            writer.text("model.lp", EnergySolver.lpText(model.system()));
          }
        });
    AssessSummary summary =
        AssessSummary.of(
            result, places.values().stream().reduce(PlaceTotals.NONE, PlaceTotals::plus));
    return new Outcome(summary, summary.text(study.name()));
  }

  private static Clusters cluster(Engine engine, Study study, Inputs inputs) {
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
    return new Clusters(
        partitions, labelled, Clustering.sum(Clustering.members(labelled), study.costs()));
  }

  private static HeatGraph connect(
      Engine engine,
      Inputs inputs,
      Clusters clusters,
      @Nullable RoadStore roads,
      LinkSettings settings) {
    Nodes nodes = Nodes.of(clusters.sums(), inputs.sources());
    List<Place> places =
        Linking.places(
            engine,
            nodes,
            clusters.areas().map(LabelledAreas::areas),
            clusters.partitions().sample());
    return new HeatGraph(
        clusters.sums(),
        inputs.sources(),
        inputs.zones(),
        zoneClusters(engine, inputs.zones(), clusters.sums()),
        nodes,
        places,
        Linking.links(engine, nodes, places, inputs.sources(), roads, settings));
  }

  private static List<int[]> zoneClusters(Engine engine, List<Zone> zones, List<Cluster> clusters) {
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

  private static void warn(
      Findings findings, HeatGraph graph, boolean hasRoads, LinkSettings settings) {
    long unrouted = graph.links().stream().filter(link -> !link.routed()).count();
    if (unrouted > 0) {
      findings.warn(
          (hasRoads
                  ? "No road joins the ends of "
                      + Figures.count(unrouted, "possible link")
                      + ", so each"
                  : "The study has no roads, so each link")
              + " is taken as "
              + Figures.exact(settings.detourFactor())
              + " times its straight length.");
    }
    if (graph.clusters().isEmpty()) {
      findings.warn(
          "No area has clustering.min_heat_mwh within its radius, so there is no cluster and no district heating.");
    }
  }
}
