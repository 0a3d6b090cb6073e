package org.heatshed.command.grow;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.climate.TimeSteps;
import org.heatshed.core.text.NumberText;
import org.heatshed.demand.loads.BuildingLoads;
import org.heatshed.demand.loads.LoadProfiles;
import org.heatshed.io.input.RoadStore;
import org.heatshed.io.input.series.StudyClimate;
import org.heatshed.method.grow.DistrictLoads;
import org.heatshed.method.grow.DistrictModel;
import org.heatshed.method.grow.GrowPlan;
import org.heatshed.method.grow.GrowPlanner;
import org.heatshed.method.grow.GrowSettings;
import org.heatshed.method.grow.GrowSettings.Start;
import org.heatshed.method.grow.SegmentMap;
import org.heatshed.method.grow.StreetSegment;
import org.heatshed.method.grow.StreetSegmenter;
import org.heatshed.pipeline.StudyJob;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipeline.pipes.NetworkInputs;
import org.heatshed.pipeline.places.DistrictInputs;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.ReportContent;
import org.heatshed.roads.StreetRules;
import org.heatshed.spark.FileStorage;
import org.heatshed.spark.SparkWorkerPool;
import org.heatshed.study.Study;

/** Grows a grid street by street, as far as the district's energy system wants its heat. */
public final class GrowJob implements StudyJob {
  private static final int MAX_BUILDINGS = 50_000;

  /**
   * What the tables and the summary are made from.
   *
   * @param segmentOf each building's segment, or −1
   */
  record Grown(
      DistrictInputs place,
      GrowSettings settings,
      DistrictLoads hourly,
      TimeSteps days,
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
  public ReportContent report(RunResult result) {
    return GrowReport.of(result);
  }

  @Override
  public Record run(StudyRun run) throws IOException {
    Study study = run.study();
    GrowSettings settings = study.section("grow", GrowSettings.class);
    DistrictInputs.require(study, "roads", "grow");
    GrowChecks.settings(study, settings);
    DistrictInputs place =
        DistrictInputs.read(run, "grow", MAX_BUILDINGS, "For a whole region, run assess.");
    NetworkInputs network = NetworkInputs.read(run);
    RoadStore store = run.roads().orElseThrow();
    Start start = settings.start();
    boolean auto = start == Start.AUTO;
    List<SupplyPoint> plants = auto || start == Start.SUPPLY_POINTS ? network.plants() : List.of();
    StreetRules rules =
        auto || start == Start.EXISTING_PIPES ? network.rules() : network.rules().withoutExisting();
    StreetSegmenter segments =
        new StreetSegmenter(
            place.streets(run, store, rules, plants.stream().map(SupplyPoint::position).toList()));
    int[] segmentOf =
        place.buildings().stream()
            .mapToInt(
                b -> segments.nearest(b.site().position(), b.footprint(), settings.maxDistanceM()))
            .toArray();
    int[] plantSegments = GrowChecks.plantSegments(study, segments, plants);
    SegmentMap map = map(place, segments, segmentOf);
    GrowChecks.streets(run, place, map, segmentOf, rules);

    DistrictLoads hourly = loads(run, place);
    TimeSteps days =
        settings.typicalDays() == 0
            ? TimeSteps.hourly()
            : TimeSteps.typical(
                settings.typicalDays(),
                List.of(
                    hourly.heatMw(),
                    hourly.electricityMw(),
                    hourly.coolingMw(),
                    place.weather().sunWm2()));
    GrowPlanner planner =
        new GrowPlanner(
            new DistrictModel(hourly.on(days), settings, carbon(study)),
            new SparkWorkerPool(run.engine()),
            study.number("solver.time_limit_s"));
    GrowPlan plan =
        run.progress()
            .stage(
                "Grow",
                () -> planner.plan(map, plantSegments, study.number("demand.connection_rate")),
                found ->
                    NumberText.count(map.size(), "segment")
                        + ", "
                        + NumberText.count(found.solves(), "LP"));
    GrowChecks.plan(plan, run.findings());
    Grown grown = new Grown(place, settings, hourly, days, map, segmentOf, plan);
    run.write(writer -> GrowTables.write(writer, grown));
    return GrowSummary.of(grown);
  }

  private static SegmentMap map(DistrictInputs place, StreetSegmenter segments, int[] segmentOf) {
    List<StreetSegment> all = segments.all();
    double[] heatMwh = new double[all.size()];
    for (int b = 0; b < segmentOf.length; b++) {
      if (segmentOf[b] >= 0) {
        heatMwh[segmentOf[b]] += place.premises().get(b).connectableMwh();
      }
    }
    return SegmentMap.of(all, heatMwh);
  }

  private static DistrictLoads loads(StudyRun run, DistrictInputs place) throws IOException {
    LoadProfiles profiles = new LoadProfiles(place.weather());
    List<BuildingLoads> all = place.premises();
    FileStorage storage = run.engine().storage();
    double heatMwh = all.stream().mapToDouble(BuildingLoads::heatMwh).sum();
    return new DistrictLoads(
        TimeSteps.hourly().timeline(),
        StudyClimate.series(run.study(), storage, "profile")
            .map(shape -> withSum(shape, heatMwh))
            .orElseGet(() -> profiles.heatMw(all)),
        profiles.electricityMw(all),
        profiles.coolingMw(all),
        place.weather().airC(),
        StudyClimate.series(run.study(), storage, "wind_profile")
            .map(shape -> withSum(shape, HourlyWeather.HOURS))
            .orElseGet(DistrictLoads::usualWind),
        place.solarRoofs().byFacing(all.stream().flatMap(one -> one.roofs().stream()).toList()));
  }

  private static double[] withSum(double[] shape, double sum) {
    double factor = sum / Arrays.stream(shape).sum();
    return Arrays.stream(shape).map(value -> value * factor).toArray();
  }

  private static DistrictModel.Carbon carbon(Study study) {
    ToDoubleFunction<String> of = key -> study.number("emissions." + key + ".co2_kg_mwh");
    return new DistrictModel.Carbon(
        of.applyAsDouble("electricity"),
        of.applyAsDouble("fuels.gas"),
        of.applyAsDouble("fuels.oil"),
        of.applyAsDouble("fuels.wood"));
  }
}
