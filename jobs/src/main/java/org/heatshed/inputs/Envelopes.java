package org.heatshed.inputs;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.heatshed.envelope.Fabric;
import org.heatshed.envelope.Fabrics;
import org.heatshed.envelope.MonthlyClimate;
import org.heatshed.envelope.Roof;
import org.heatshed.envelope.Shell;
import org.heatshed.envelope.Traits;
import org.heatshed.estimate.Stock;
import org.heatshed.estimate.Use;
import org.heatshed.formats.Format;
import org.heatshed.spark.Storage;
import org.heatshed.study.Study;
import org.heatshed.study.Yaml;
import org.heatshed.study.YamlText;
import org.heatshed.time.Weather;
import org.heatshed.weather.Years;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The monthly heat balance of buildings whose walls are known.
 *
 * @param measured whether the climate is the study's own weather; if not, only its shape counts
 */
record Envelopes(Fabrics fabrics, MonthlyClimate climate, boolean measured)
    implements Serializable {

  private static final double USUAL_DEGREE_DAYS = 3000;

  static Envelopes of(Study study, Storage storage, double latitudeDegrees) {
    Optional<Weather> weather =
        Format.guarded("inputs.weather", () -> Years.weather(study, storage));
    return new Envelopes(
        shipped(),
        MonthlyClimate.of(
            weather.orElseGet(() -> Weather.ofDegreeDays(USUAL_DEGREE_DAYS)),
            weather.isPresent() ? latitudeDegrees : Math.abs(latitudeDegrees)),
        weather.isPresent());
  }

  /** The table that Heatshed ships. */
  static Fabrics shipped() {
    Yaml table = YamlText.schema("archetypes");
    List<Integer> years = table.texts("from_year").stream().map(Integer::valueOf).toList();
    List<Fabric> fabrics = new ArrayList<>();
    for (int i = 0; i < years.size(); i++) {
      int period = i;
      ToDoubleFunction<String> of = key -> Double.parseDouble(table.texts(key).get(period));
      fabrics.add(
          new Fabric(
              of.applyAsDouble("wall_u"),
              of.applyAsDouble("roof_u"),
              of.applyAsDouble("floor_u"),
              of.applyAsDouble("window_u"),
              of.applyAsDouble("bridges_u"),
              of.applyAsDouble("glazing"),
              of.applyAsDouble("leaks_per_hour")));
    }
    return new Fabrics(years, fabrics);
  }

  /** Each month's space heat; empty for a row without walls or without heated floor. */
  double[] monthKwh(Cells cells, Geometry shape, Stock stock) {
    double wallM2 = cells.number("wall_m2");
    if (Double.isNaN(wallM2) || stock.floorM2() == 0) {
      return new double[0];
    }
    double groundM2 = cells.number("footprint_m2", shape.getArea());
    if (groundM2 == 0) {
      throw cells.fault(
          "wall_m2", "needs a footprint for a heat balance. Give footprint_m2, or a polygon.");
    }
    double roofM2 = Math.max(groundM2, roofs(cells).stream().mapToDouble(Roof::areaM2).sum());
    return Shell.withUsualWindows(
            stock.floorM2(), wallM2, roofM2, groundM2, stock.singleFamilyM2() > 0)
        .monthKwh(fabrics.of(stock.ages().get(0)), climate);
  }

  /** What a building's row says beyond its heat. */
  static Traits traits(Cells cells, @Nullable Stock stock, double[] monthKwh) {
    if (stock == null
        && !cells
            .columns()
            .hasAny(
                "use", "year_built", "footprint_m2", "roofs", "electricity_mwh", "cooling_mwh")) {
      return Traits.UNKNOWN;
    }
    double yearKwh = Arrays.stream(monthKwh).sum();
    return new Traits(
        stock == null ? Use.of(cells.text("use")).orElse(Use.UNKNOWN) : stock.use(),
        cells.number("year_built") > 0 ? cells.number("year_built") : Double.NaN,
        cells.number("footprint_m2"),
        roofs(cells),
        yearKwh > 0 ? Arrays.stream(monthKwh).map(kwh -> kwh / yearKwh).toArray() : new double[0],
        cells.number("electricity_mwh"),
        cells.number("cooling_mwh"));
  }

  private static List<Roof> roofs(Cells cells) {
    String text = cells.text("roofs");
    try {
      return text.isEmpty() ? List.of() : Roof.parse(text);
    } catch (IllegalArgumentException e) {
      throw cells.fault(
          "roofs",
          "is not a list of roof planes. Write area/tilt/azimuth for each, as in 60/35/180 60/35/0.");
    }
  }
}
