package org.heatshed.district;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heatshed.grow.GrowPlan;
import org.heatshed.grow.GrowPlanner;
import org.heatshed.grow.GrowSettings;
import org.heatshed.grow.Node;
import org.heatshed.grow.NodeLoads;
import org.heatshed.grow.Segment;
import org.heatshed.grow.SegmentMap;
import org.heatshed.grow.Segments;
import org.heatshed.loads.Days;
import org.heatshed.loads.Premises;
import org.heatshed.loads.Profiles;
import org.heatshed.national.SparkWorkers;
import org.heatshed.network.NetworkInputs;
import org.heatshed.pipes.Plant;
import org.heatshed.pipes.streets.StreetRule;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.run.Job;
import org.heatshed.run.Run;
import org.heatshed.spark.Storage;
import org.heatshed.study.Study;
import org.heatshed.text.Figures;
import org.heatshed.time.Weather;
import org.heatshed.weather.Years;

/** Grows a grid street by street, as far as the district's energy system wants its heat. */
public final class GrowJob implements Job {
  private static final int MOST_BUILDINGS = 50_000;

  /**
   * What the tables and the summary are made from.
   *
   * @param segmentOf each building's segment, or −1
   */
  record Grown(
      Neighbourhood place,
      GrowSettings settings,
      NodeLoads hourly,
      Days days,
      SegmentMap map,
      int[] segmentOf,
      GrowPlan plan) {

    double districtMwh(int building) {
      return segmentOf[building] >= 0 && plan.grid().get(segmentOf[building])
          ? place.premises().get(building).connectableMwh()
          : 0;
    }
  }

  @Override
  public String name() {
    return "grow";
  }

  @Override
  public Outcome run(Run run) throws IOException {
    Study study = run.study();
    GrowSettings settings = study.section("grow", GrowSettings.class);
    Neighbourhood.require(study, "roads", "grow");
    GrowChecks.settings(study, settings);
    Neighbourhood place =
        Neighbourhood.read(run, "grow", MOST_BUILDINGS, "For a whole region, run assess.");
    NetworkInputs network = NetworkInputs.read(run);
    RoadStore store = run.roads().orElseThrow();
    GrowSettings.Start start = settings.start();
    boolean auto = start == GrowSettings.Start.AUTO;
    List<Plant> plants =
        auto || start == GrowSettings.Start.SUPPLY_POINTS ? network.plants() : List.of();
    List<StreetRule> rules =
        network.rules().stream()
            .filter(
                rule ->
                    auto
                        || start == GrowSettings.Start.EXISTING_PIPES
                        || !rule.marking().existing())
            .toList();
    Segments segments =
        new Segments(
            place.streets(run, store, rules, plants.stream().map(Plant::position).toList()));
    int[] segmentOf =
        place.buildings().stream()
            .mapToInt(
                b -> segments.nearest(b.site().position(), b.footprint(), settings.maxDistanceM()))
            .toArray();
    SegmentMap map = map(place, segments, segmentOf);
    GrowChecks.streets(run, place, map, segmentOf, rules);
    int[] plantSegments = GrowChecks.plantSegments(study, segments, plants);
    NodeLoads hourly = loads(run, place);
    Days days =
        settings.typicalDays() == 0
            ? Days.hourly()
            : Days.typical(
                settings.typicalDays(),
                List.of(
                    hourly.heatMw(),
                    hourly.electricityMw(),
                    hourly.coolingMw(),
                    place.weather().sunWm2()));
    GrowPlanner planner =
        new GrowPlanner(
            new Node(hourly.on(days), settings, carbon(study)), new SparkWorkers(run.engine()));
    GrowPlan plan =
        run.progress()
            .stage(
                "Grow",
                () ->
                    planner.plan(map, plantSegments, study.at("demand.connection_rate").asDouble()),
                found ->
                    Figures.count(map.size(), "segment")
                        + ", "
                        + Figures.count(found.solves(), "LP"));
    GrowChecks.plan(plan);
    Grown grown = new Grown(place, settings, hourly, days, map, segmentOf, plan);
    run.write(writer -> GrowTables.write(writer, grown));
    GrowSummary summary = GrowSummary.of(grown);
    return new Outcome(summary, summary.text(study.name()));
  }

  private static SegmentMap map(Neighbourhood place, Segments segments, int[] segmentOf) {
    List<Segment> all = segments.all();
    double[] heatMwh = new double[all.size()];
    for (int b = 0; b < segmentOf.length; b++) {
      if (segmentOf[b] >= 0) {
        heatMwh[segmentOf[b]] += place.premises().get(b).connectableMwh();
      }
    }
    return SegmentMap.of(all, heatMwh);
  }

  private static NodeLoads loads(Run run, Neighbourhood place) throws IOException {
    Profiles profiles = new Profiles(place.weather());
    List<Premises> all = place.premises();
    Storage storage = run.engine().storage();
    double heatMwh = all.stream().mapToDouble(Premises::heatMwh).sum();
    return new NodeLoads(
        Days.hourly().timeline(),
        Years.series(run.study(), storage, "profile")
            .map(shape -> withSum(shape, heatMwh))
            .orElseGet(() -> profiles.heatMw(all)),
        profiles.electricityMw(all),
        profiles.coolingMw(all),
        place.weather().airC(),
        Years.series(run.study(), storage, "wind_profile")
            .map(shape -> withSum(shape, Weather.HOURS))
            .orElseGet(NodeLoads::usualWind),
        place.solarRoofs().byFacing(all.stream().flatMap(one -> one.roofs().stream()).toList()));
  }

  private static double[] withSum(double[] shape, double sum) {
    double factor = sum / Arrays.stream(shape).sum();
    return Arrays.stream(shape).map(value -> value * factor).toArray();
  }

  private static Node.Carbon carbon(Study study) {
    ToDoubleFunction<String> of = key -> study.at("emissions." + key + ".co2_kg_mwh").asDouble();
    return new Node.Carbon(
        of.applyAsDouble("electricity"),
        of.applyAsDouble("fuels.gas"),
        of.applyAsDouble("fuels.oil"),
        of.applyAsDouble("fuels.wood"));
  }
}
