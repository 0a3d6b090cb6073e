package org.heatshed.wells;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** A number for each period. */
public record Seasonal(double winter, double midSeason, double summer, double peak)
    implements Serializable {

  public static Seasonal of(ToDoubleFunction<Season> value) {
    return new Seasonal(
        value.applyAsDouble(Season.WINTER),
        value.applyAsDouble(Season.MID_SEASON),
        value.applyAsDouble(Season.SUMMER),
        value.applyAsDouble(Season.PEAK));
  }

  public double in(Season season) {
    return switch (season) {
      case WINTER -> winter;
      case MID_SEASON -> midSeason;
      case SUMMER -> summer;
      case PEAK -> peak;
    };
  }

  double most() {
    return Math.max(Math.max(winter, midSeason), Math.max(summer, peak));
  }

  /** The year's energy, where the numbers are powers. */
  public double timesHours() {
    return Arrays.stream(Season.values()).mapToDouble(s -> in(s) * s.hours()).sum();
  }
}
