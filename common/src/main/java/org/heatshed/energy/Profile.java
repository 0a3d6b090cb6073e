package org.heatshed.energy;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A number for each step, or one for all steps. */
public final class Profile implements Serializable {
  public static final Profile ONE = of(1);

  private static final long serialVersionUID = 1L;

  private final double[] values;

  private Profile(double[] values) {
    if (values.length == 0 || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "A profile needs finite numbers, not " + Arrays.toString(values));
    }
    this.values = values;
  }

  public static Profile of(double... values) {
    return new Profile(values.clone());
  }

  public static Profile of(int steps, IntToDoubleFunction value) {
    double[] values = new double[steps];
    Arrays.setAll(values, value);
    return new Profile(values);
  }

  public double at(int step) {
    return values[values.length == 1 ? 0 : step];
  }

  double least() {
    return Arrays.stream(values).min().orElseThrow();
  }

  boolean fits(Timeline timeline) {
    return values.length == 1 || values.length == timeline.size();
  }
}
