package org.heatshed.command.wells;

import static org.heatshed.core.Lists.mapped;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;
import org.heatshed.demand.AdminPlace;
import org.heatshed.demand.Building;
import org.heatshed.economics.SupplyType;
import org.heatshed.io.input.RoadStore;
import org.heatshed.method.wells.DrillingMap;
import org.heatshed.method.wells.SurplusHeat;
import org.heatshed.method.wells.WellCluster;
import org.heatshed.method.wells.WellClusterBuilder;
import org.heatshed.method.wells.WellSettings;
import org.heatshed.method.wells.WellSupplyModel;
import org.heatshed.method.wells.WellSupplyModel.Choice;
import org.heatshed.method.wells.WellZoning;
import org.heatshed.optimisation.solver.SolverEffort;
import org.heatshed.pipeline.StudyJob;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipeline.pipes.NetworkInputs;
import org.heatshed.pipeline.places.MunicipalityTasks;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.ReportContent;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.StreetRules;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;
import org.heatshed.spark.SparkWorkerPool;
import org.heatshed.study.Study;

/** Clusters that each suit one well, and whether central heating pays in them. */
public final class WellsJob implements StudyJob {

  /** One municipality's clusters. */
  private record Zoned(List<WellClusterBuilder.Surveyed> clusters, Search search)
      implements Serializable {}

  private record Search(AdminPlace place, double distanceM, boolean proven)
      implements Serializable {}

  @Override
  public ReportContent report(RunResult result) {
    return WellsReport.of(result);
  }

  @Override
  public Record run(StudyRun run) throws IOException {
    Study study = run.study();
    SparkEngine engine = run.engine();
    WellSettings settings = study.section("wells", WellSettings.class);
    WellsChecks.check(study, settings);
    Prospects found = prospect(run, settings);
    WellSupplyModel model =
        new WellSupplyModel(settings, study.costs(), study.plant(SupplyType.PEAK_BOILER));
    List<Choice> choices =
        run.progress()
            .stage(
                "Solve",
                () -> choose(engine, model, found.clusters()),
                all -> all.stream().filter(Choice::central).count() + " with central heating");
    WellsChecks.warn(run.findings(), study, found.clusters());
    if (settings.method() == WellSettings.Method.EXACT) {
      MunicipalityTasks.warn(
          run.findings(),
          found.searches().stream().filter(s -> !s.proven()).map(Search::place).toList(),
          "the exact model proved no optimum within solver.time_limit_s. The clusters are the best found.");
    }
    run.write(
        writer ->
            WellsTables.write(
                run, writer, choices, found.zoned().flatMap(z -> z.clusters().iterator())));
    return WellsSummary.of(
        settings.well(), choices, found.searches().stream().mapToDouble(Search::distanceM).sum());
  }

  private record Prospects(
      JavaRDD<Zoned> zoned, List<WellCluster> clusters, List<Search> searches) {}

  private static Prospects prospect(StudyRun run, WellSettings settings) throws IOException {
    Study study = run.study();
    SparkEngine engine = run.engine();
    JavaRDD<List<Building>> buildings =
        Objects.requireNonNull(run.inputs().demand().buildings())
            .map(
                batch ->
                    batch.stream()
                        .filter(b -> b.site().connectableMwh() > 0)
                        .map(Building::unserved)
                        .toList());
    NetworkInputs network = NetworkInputs.read(run);
    JavaRDD<List<DrillingMap.Patch>> patches =
        run.read(new DrillingCostParser(), study.inputs("drilling_cost"));
    List<SurplusHeat> surpluses = run.readAll(new SurplusHeatParser(), "surplus_heat");
    Optional<RoadStore> store = run.roads();
    MunicipalityTasks towns =
        MunicipalityTasks.of(
            buildings, b -> b.site().place(), b -> MunicipalityTasks.bounds(b.site()));
    if (towns.size() == 0) {
      throw new InputException(
          "No building has heat left to connect. Check the columns connectable_share and existing_district_heat_mwh.");
    }
    BroadcastValue<Planner> planner =
        engine.broadcast(
            new Planner(
                new WellClusterBuilder(
                    settings,
                    network.planner(),
                    new SquareGrid(study.number("demand.cell_m")),
                    study.number("links.detour_factor"),
                    study.number("links.max_length_m"),
                    study.number("individual.cost_factor"),
                    surpluses),
                network.rules(),
                study.number("time.hot_water_share"),
                SolverEffort.FULL.within(study.number("solver.time_limit_s"))));
    JavaRDD<Zoned> zoned =
        engine.cache(
            towns
                .own(engine, buildings, b -> b.site().place())
                .zip(
                    towns.touching(engine, patches, patch -> patch.outline().getEnvelopeInternal()))
                .zip(towns.roads(engine, store, network.planner().settings().maxServiceM()))
                .map(town -> planner.get().plan(town._1()._1(), town._1()._2(), town._2())));
    return run.progress()
        .stage(
            "Cluster",
            () ->
                new Prospects(
                    zoned,
                    SparkEngine.collectAll(
                        zoned.map(
                            z -> mapped(z.clusters(), WellClusterBuilder.Surveyed::prospect))),
                    SparkEngine.collect(zoned.map(Zoned::search))),
            found ->
                NumberText.count(found.clusters().size(), "cluster") + " with street networks");
  }

  private record Planner(
      WellClusterBuilder prospector, StreetRules rules, double hotWaterShare, SolverEffort effort)
      implements Serializable {

    Zoned plan(List<Building> unsorted, List<DrillingMap.Patch> patches, PackedRoads roads) {
      List<Building> buildings =
          unsorted.stream().sorted(Comparator.comparingLong(b -> b.site().key())).toList();
      WellZoning zoning = WellZoning.of(buildings, prospector.settings(), hotWaterShare, effort);
      OpenStreets streets = new OpenStreets(roads, rules);
      DrillingMap drilling = new DrillingMap(patches);
      return new Zoned(
          mapped(
              zoning.parts(), part -> prospector.survey(part, zoning.range(), streets, drilling)),
          new Search(buildings.get(0).site().place(), zoning.distanceM(), zoning.proven()));
    }
  }

  /** Only the clusters that draw on one existing network need to share a model. */
  private static List<Choice> choose(
      SparkEngine engine, WellSupplyModel model, List<WellCluster> clusters) {
    List<List<WellCluster>> groups = new ArrayList<>();
    Map<Long, List<WellCluster>> linked = new TreeMap<>();
    for (WellCluster cluster : clusters) {
      WellCluster.Link link = cluster.link();
      if (link == null) {
        groups.add(List.of(cluster));
      } else {
        linked.computeIfAbsent(link.from().key(), key -> new ArrayList<>()).add(cluster);
      }
    }
    groups.addAll(linked.values());
    return new SparkWorkerPool(engine)
        .map(groups, model::choose).stream()
            .flatMap(List::stream)
            .sorted(
                Comparator.comparing((Choice choice) -> choice.cluster().place(), AdminPlace.ORDER)
                    .thenComparingDouble(Choice::differenceEurM2)
                    .thenComparingLong(choice -> choice.cluster().key()))
            .toList();
  }
}
