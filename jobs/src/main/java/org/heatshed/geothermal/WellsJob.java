package org.heatshed.geothermal;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.demand.Building;
import org.heatshed.demand.Place;
import org.heatshed.geo.Grid;
import org.heatshed.links.LinkSettings;
import org.heatshed.municipal.Municipalities;
import org.heatshed.network.NetworkInputs;
import org.heatshed.pipes.streets.StreetRule;
import org.heatshed.pipes.streets.Streets;
import org.heatshed.roads.Roads;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.run.Job;
import org.heatshed.run.Run;
import org.heatshed.solver.Effort;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Shared;
import org.heatshed.study.Study;
import org.heatshed.supply.Technology;
import org.heatshed.text.Figures;
import org.heatshed.text.InputException;
import org.heatshed.wells.DrillingMap;
import org.heatshed.wells.Prospect;
import org.heatshed.wells.Prospector;
import org.heatshed.wells.SupplyModel;
import org.heatshed.wells.Surplus;
import org.heatshed.wells.WellSettings;
import org.heatshed.wells.Zoning;

/** Clusters that each suit one well, and whether central heating pays in them. */
public final class WellsJob implements Job {

  /** One municipality's clusters. */
  private record Zoned(List<Prospector.Surveyed> clusters, Search search) implements Serializable {}

  private record Search(Place place, double distanceM, boolean proven) implements Serializable {}

  @Override
  public String name() {
    return "wells";
  }

  @Override
  public Outcome run(Run run) throws IOException {
    Study study = run.study();
    Engine engine = run.engine();
    WellSettings settings = study.section("wells", WellSettings.class);
    WellRules.check(study, settings);
    Prospects found = prospect(run, settings);
    SupplyModel model =
        new SupplyModel(
            settings, study.costs(), study.section("technologies.peak_boiler", Technology.class));
    List<SupplyModel.Choice> choices =
        run.progress()
            .stage(
                "Solve",
                () -> choose(engine, model, found.clusters()),
                all ->
                    all.stream().filter(SupplyModel.Choice::central).count()
                        + " with central heating");
    WellRules.warn(run.findings(), study, found.clusters());
    if (settings.method() == WellSettings.Method.EXACT) {
      GeothermalInputs.warn(
          run.findings(),
          found.searches().stream().filter(s -> !s.proven()).map(Search::place).toList(),
          "the exact model proved no optimum within solver.time_limit_s. The clusters are the best found.");
    }
    run.write(
        writer ->
            WellTables.write(
                run, writer, choices, found.zoned().flatMap(z -> z.clusters().iterator())));
    WellsSummary summary =
        WellsSummary.of(
            settings.well(),
            choices,
            found.searches().stream().mapToDouble(Search::distanceM).sum());
    return new Outcome(summary, summary.text(study.name()));
  }

  private record Prospects(JavaRDD<Zoned> zoned, List<Prospect> clusters, List<Search> searches) {}

  private static Prospects prospect(Run run, WellSettings settings) throws IOException {
    Study study = run.study();
    Engine engine = run.engine();
    JavaRDD<List<Building>> buildings =
        Objects.requireNonNull(run.inputs().demand().buildings())
            .map(batch -> batch.stream().filter(b -> b.site().connectableMwh() > 0).toList());
    NetworkInputs network = NetworkInputs.read(run);
    JavaRDD<List<DrillingMap.Patch>> patches = GeothermalInputs.read(run, new DrillingKind());
    JavaRDD<List<Surplus>> surpluses = GeothermalInputs.read(run, new SurplusKind());
    Optional<RoadStore> store = run.roads();
    Municipalities towns =
        Municipalities.of(buildings, b -> b.site().place(), b -> Municipalities.bounds(b.site()));
    if (towns.size() == 0) {
      throw new InputException(
          "No building has heat left to connect. Check the columns connectable_share and existing_district_heat_mwh.");
    }
    Shared<Planner> planner =
        engine.share(
            new Planner(
                new Prospector(
                    settings,
                    network.planner(),
                    new Grid(study.at("demand.cell_m").asDouble()),
                    study.section("links", LinkSettings.class),
                    study.at("individual.cost_factor").asDouble(),
                    Engine.collect(surpluses).stream().flatMap(List::stream).toList()),
                network.rules(),
                study.at("time.hot_water_share").asDouble(),
                Effort.FULL.within(study.at("solver.time_limit_s").asDouble())));
    JavaRDD<Zoned> zoned =
        engine.keep(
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
                    Engine.collect(
                            zoned.map(
                                z ->
                                    z.clusters().stream()
                                        .map(Prospector.Surveyed::prospect)
                                        .toList()))
                        .stream()
                        .flatMap(List::stream)
                        .toList(),
                    Engine.collect(zoned.map(Zoned::search))),
            found -> Figures.count(found.clusters().size(), "cluster") + " with street networks");
  }

  private record Planner(
      Prospector prospector, List<StreetRule> rules, double hotWaterShare, Effort effort)
      implements Serializable {

    Zoned plan(List<Building> unsorted, List<DrillingMap.Patch> patches, Roads roads) {
      List<Building> buildings =
          unsorted.stream().sorted(Comparator.comparingLong(b -> b.site().key())).toList();
      Zoning zoning = Zoning.of(buildings, prospector.settings(), hotWaterShare, effort);
      Streets streets = new Streets(roads, rules);
      DrillingMap drilling = new DrillingMap(patches);
      return new Zoned(
          zoning.parts().stream()
              .map(part -> prospector.survey(part, zoning.range(), streets, drilling))
              .toList(),
          new Search(buildings.get(0).site().place(), zoning.distanceM(), zoning.proven()));
    }
  }

  /** Only the clusters that draw on one existing network need to share a model. */
  private static List<SupplyModel.Choice> choose(
      Engine engine, SupplyModel model, List<Prospect> clusters) {
    List<List<Prospect>> groups = new ArrayList<>();
    Map<Long, List<Prospect>> linked = new TreeMap<>();
    for (Prospect cluster : clusters) {
      Prospect.Link link = cluster.link();
      if (link == null) {
        groups.add(List.of(cluster));
      } else {
        linked.computeIfAbsent(link.from().key(), key -> new ArrayList<>()).add(cluster);
      }
    }
    groups.addAll(linked.values());
    int tasks = Math.min(groups.size(), engine.cores());
    List<List<List<Prospect>>> dealt =
        IntStream.range(0, tasks)
            .mapToObj(
                task ->
                    IntStream.iterate(task, i -> i < groups.size(), i -> i + tasks)
                        .mapToObj(groups::get)
                        .toList())
            .toList();
    return Engine.collect(
            engine
                .spread(dealt)
                .map(own -> own.stream().flatMap(g -> model.choose(g).stream()).toList()))
        .stream()
        .flatMap(List::stream)
        .sorted(
            Comparator.comparing(
                    (SupplyModel.Choice choice) -> choice.cluster().place(), Place.ORDER)
                .thenComparingDouble(SupplyModel.Choice::differenceEurM2)
                .thenComparingLong(choice -> choice.cluster().key()))
        .toList();
  }
}
