package org.heatshed.district;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.crs.Crs;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.envelope.Sun;
import org.heatshed.geo.Grid;
import org.heatshed.geo.Point;
import org.heatshed.inputs.Inputs;
import org.heatshed.loads.LoadSettings;
import org.heatshed.loads.Premises;
import org.heatshed.loads.SolarRoofs;
import org.heatshed.pipes.streets.StreetRule;
import org.heatshed.pipes.streets.Streets;
import org.heatshed.roads.Roads;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.run.Run;
import org.heatshed.spark.Engine;
import org.heatshed.study.Study;
import org.heatshed.text.Figures;
import org.heatshed.text.InputException;
import org.heatshed.time.Weather;
import org.heatshed.weather.Years;
import scala.Tuple2;

/**
 * A study that is small enough for the driver: its buildings, streets and weather.
 *
 * @param buildings in the order of the input, as are {@code premises}
 */
record Neighbourhood(
    List<Building> buildings, List<Premises> premises, Weather weather, double latitudeDegrees) {
  private static final Grid CELLS = new Grid(1000);

  /** Reads the buildings, or refuses more than {@code most} of them with the advice. */
  static Neighbourhood read(Run run, String command, int most, String advice) throws IOException {
    Study study = run.study();
    require(study, "buildings", command);
    Inputs inputs = run.inputs();
    JavaRDD<List<Building>> batches = Objects.requireNonNull(inputs.demand().buildings());
    long count = Engine.collect(batches.map(List::size)).stream().mapToLong(size -> size).sum();
    if (count > most) {
      throw new InputException(
          "The study has "
              + Figures.count(count, "building")
              + ", and "
              + command
              + " plans at most "
              + Figures.count(most)
              + ". Keep one district with inputs.buildings.where or a smaller file. "
              + advice);
    }
    List<Building> buildings =
        Engine.collect(batches).stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingLong(building -> building.site().key()))
            .toList();
    Premises.Assumptions assumed =
        new Premises.Assumptions(
            study.section("loads", LoadSettings.class),
            study.at("demand.retrofit_saving").asDouble(),
            study.at("time.hot_water_share").asDouble(),
            study.at("distribution.heat_mwh_per_floor_m2").asDouble());
    Area first = buildings.get(0).site();
    double latitude = inputs.crs().to(Crs.LON_LAT).apply(first.x(), first.y()).y();
    Optional<Weather> weather = Years.weather(study, run.engine().storage());
    if (weather.isEmpty()) {
      run.findings()
          .warn(
              "The study has no inputs.weather, so the hours follow a made-up northern year with "
                  + study.at("time.degree_days").asText()
                  + " degree days.");
    } else if (Arrays.equals(weather.get().sunWm2(), Weather.typicalSunWm2())) {
      run.findings()
          .warn(
              "inputs.weather has no irradiance_w_m2, so the sun is made up. Name its column in inputs.weather.columns.");
    }
    return new Neighbourhood(
        buildings,
        buildings.stream().map(building -> Premises.of(building, assumed)).toList(),
        weather.orElseGet(() -> Weather.ofDegreeDays(study.at("time.degree_days").asDouble())),
        weather.isPresent() ? latitude : Math.abs(latitude));
  }

  static void require(Study study, String input, String command) {
    if (study.inputs(input).isEmpty()) {
      throw new InputException(
          "inputs." + input + " is missing, and " + command + " needs it. Add it, with a path.");
    }
  }

  SolarRoofs solarRoofs() {
    return new SolarRoofs(new Sun(weather, latitudeDegrees));
  }

  /** The streets within a kilometre or so of the buildings and of some other places. */
  Streets streets(Run run, RoadStore store, List<StreetRule> rules, List<Point> places) {
    LongOpenHashSet cells = new LongOpenHashSet();
    Stream.concat(premises.stream().map(Premises::position), places.stream())
        .forEach(point -> CELLS.forEachCell(point, CELLS.sizeM(), cells::add));
    JavaRDD<Roads> near =
        store
            .gather(run.engine(), CELLS, List.of(cells.longStream().sorted().toArray()))
            .map(Tuple2::_2);
    return new Streets(Roads.merge(Engine.collect(near)), rules);
  }
}
