package org.heatshed.pipeline.places;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.climate.SunOnPlanes;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.demand.loads.BuildingLoads;
import org.heatshed.demand.loads.LoadSettings;
import org.heatshed.demand.loads.SolarRoofs;
import org.heatshed.io.crs.Crs;
import org.heatshed.io.input.RoadStore;
import org.heatshed.io.input.StudyInputs;
import org.heatshed.io.input.series.StudyClimate;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.StreetRules;
import org.heatshed.spark.SparkEngine;
import org.heatshed.study.Study;
import scala.Tuple2;

/**
 * A study that is small enough for the driver: its buildings, streets and weather.
 *
 * @param buildings in the order of the input, as are {@code premises}
 */
public record DistrictInputs(
    List<Building> buildings,
    List<BuildingLoads> premises,
    HourlyWeather weather,
    double latitudeDegrees) {
  private static final SquareGrid CELLS = new SquareGrid(1000);

  /** Reads the buildings, or refuses more than {@code most} of them with the advice. */
  public static DistrictInputs read(StudyRun run, String command, int most, String advice)
      throws IOException {
    Study study = run.study();
    require(study, "buildings", command);
    StudyInputs inputs = run.inputs();
    JavaRDD<List<Building>> batches = Objects.requireNonNull(inputs.demand().buildings());
    long count =
        SparkEngine.collect(batches.map(List::size)).stream().mapToLong(size -> size).sum();
    if (count > most) {
      throw new InputException(
          "The study has %s, and %s plans at most %s. Keep one district with inputs.buildings.where or a smaller file. %s"
              .formatted(
                  NumberText.count(count, "building"), command, NumberText.count(most), advice));
    }
    List<Building> buildings =
        SparkEngine.collectAll(batches).stream()
            .sorted(Comparator.comparingLong(building -> building.site().key()))
            .toList();
    BuildingLoads.Assumptions assumed =
        new BuildingLoads.Assumptions(
            study.section("loads", LoadSettings.class),
            study.number("demand.retrofit_saving"),
            study.number("time.hot_water_share"),
            study.number("distribution.heat_mwh_per_floor_m2"));
    Area first = buildings.get(0).site();
    double latitude = inputs.crs().to(Crs.LON_LAT).apply(first.x(), first.y()).y();
    return new DistrictInputs(
        buildings,
        buildings.stream().map(building -> BuildingLoads.of(building, assumed)).toList(),
        StudyClimate.hours(study, run.engine().storage(), run.findings()::warn),
        StudyClimate.sunLatitude(study, latitude));
  }

  public static void require(Study study, String input, String command) {
    if (study.inputs(input).isEmpty()) {
      throw new InputException(
          "inputs." + input + " is missing, and " + command + " needs it. Add it, with a path.");
    }
  }

  public SolarRoofs solarRoofs() {
    return new SolarRoofs(new SunOnPlanes(weather, latitudeDegrees));
  }

  /** The streets within a kilometre or so of the buildings and of some other places. */
  public OpenStreets streets(StudyRun run, RoadStore store, StreetRules rules, List<Point> places) {
    LongOpenHashSet cells = new LongOpenHashSet();
    Stream.concat(premises.stream().map(BuildingLoads::position), places.stream())
        .forEach(point -> CELLS.forEachCell(point, CELLS.sizeM(), cells::add));
    JavaRDD<PackedRoads> near =
        store
            .gather(run.engine(), CELLS, List.of(cells.longStream().sorted().toArray()))
            .map(Tuple2::_2);
    return new OpenStreets(PackedRoads.merge(SparkEngine.collect(near)), rules);
  }
}
