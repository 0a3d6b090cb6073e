package org.heatshed.grow;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.heatshed.energy.Timeline;
import org.heatshed.loads.Days;
import org.heatshed.loads.SolarRoofs;
import org.heatshed.time.Weather;

/**
 * A district as one node, in each step.
 *
 * @param wind a turbine's output, with a mean of 1
 * @param roofs by the class of their facing
 */
public record NodeLoads(
    Timeline timeline,
    double[] heatMw,
    double[] electricityMw,
    double[] coolingMw,
    double[] airC,
    double[] wind,
    Map<SolarRoofs.Facing, SolarRoofs.Field> roofs)
    implements Serializable {

  public double heatMwh() {
    return timeline.mwh(heatMw);
  }

  /** The hourly demand in the steps of some days. */
  public NodeLoads on(Days days) {
    Map<SolarRoofs.Facing, SolarRoofs.Field> reduced = new TreeMap<>();
    roofs.forEach(
        (facing, field) ->
            reduced.put(facing, new SolarRoofs.Field(field.areaM2(), days.reduce(field.wm2()))));
    return new NodeLoads(
        days.timeline(),
        days.reduce(heatMw),
        days.reduce(electricityMw),
        days.reduce(coolingMw),
        days.pick(airC),
        days.reduce(wind),
        reduced);
  }

  /** Made-up wind, with a mean of 1: spells of some days, and more in winter. */
  public static double[] usualWind() {
    double[] wind = new double[Weather.HOURS];
    Arrays.setAll(
        wind,
        h ->
            Math.max(
                0,
                1
                    + 0.35 * StrictMath.cos(2 * Math.PI * h / Weather.HOURS)
                    + 0.9 * StrictMath.sin(h / 17.0)
                    + 0.8 * StrictMath.sin(h / 41.0)));
    double mean = Arrays.stream(wind).average().orElseThrow();
    return Arrays.stream(wind).map(level -> level / mean).toArray();
  }
}
