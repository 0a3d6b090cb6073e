package org.heatshed.time;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The study's {@code time} section. */
public record TimeSettings(
    Steps steps, int typicalDays, int stepsPerDay, double degreeDays, double hotWaterShare)
    implements Serializable {

  /** How the year is cut. */
  public enum Steps {
    YEAR,
    MONTHS,
    TYPICAL_DAYS
  }

  /** The steps, from what the study has: a profile, else weather, else degree days. */
  public Year year(@Nullable Weather given, double @Nullable [] profile) {
    Weather weather = given == null ? Weather.ofDegreeDays(degreeDays) : given;
    double[] load = profile == null ? weather.load(hotWaterShare) : profile;
    return switch (steps) {
      case YEAR -> Year.whole(weather, load);
      case MONTHS -> Year.months(weather, load);
      case TYPICAL_DAYS -> Year.typicalDays(weather, load, typicalDays, stepsPerDay);
    };
  }
}
