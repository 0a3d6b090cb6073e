package org.heatshed.wells;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.heatshed.energy.Profile;
import org.heatshed.energy.Timeline;

/** The four periods of the energy model. */
public enum Season {
  /** December to February. */
  WINTER(2159),
  MID_SEASON(4392),
  /** June to August, with no space heating. */
  SUMMER(2208),
  /** The hour that sizes the plants. */
  PEAK(1);

  public static final int YEAR_HOURS = 8760;

  private final double hours;

  Season(double hours) {
    this.hours = hours;
  }

  public double hours() {
    return hours;
  }

  static Timeline timeline() {
    return new Timeline(
        Arrays.stream(values()).map(s -> new Timeline.Step(s.hours, 0, 0)).toList());
  }

  static Profile profile(ToDoubleFunction<Season> value) {
    return Profile.of(Arrays.stream(values()).mapToDouble(value).toArray());
  }
}
