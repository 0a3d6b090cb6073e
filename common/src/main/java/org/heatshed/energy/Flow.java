package org.heatshed.energy;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Energy that moves at a price.
 *
 * @param maxMwh in a year; infinite for no limit
 * @param capacity or null if its power has no limit
 * @param availability the part of the capacity that can run in each step
 */
public record Flow(
    Profile costEurMwh, double maxMwh, @Nullable Investment capacity, Profile availability)
    implements Serializable {

  public Flow {
    if (!(maxMwh >= 0) || availability.least() < 0) {
      throw new IllegalArgumentException(
          "A flow needs a limit and an availability of 0 or more, not "
              + maxMwh
              + " MWh and "
              + availability.least());
    }
  }

  public Flow(double costEurMwh, double maxMwh) {
    this(Profile.of(costEurMwh), maxMwh, null, Profile.ONE);
  }

  public static Flow unlimited(double costEurMwh) {
    return new Flow(costEurMwh, Double.POSITIVE_INFINITY);
  }
}
