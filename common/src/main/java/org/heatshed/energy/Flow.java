package org.heatshed.energy;

import java.io.Serializable;

/**
 * Energy that moves in a year, at a price and up to a limit.
 *
 * @param maxMwh infinite for no limit
 */
public record Flow(double costEurMwh, double maxMwh) implements Serializable {

  public Flow {
    if (!Double.isFinite(costEurMwh) || !(maxMwh >= 0)) {
      throw new IllegalArgumentException(
          "A flow needs a finite cost and a limit of 0 or more, not "
              + costEurMwh
              + " €/MWh and "
              + maxMwh
              + " MWh");
    }
  }

  public static Flow unlimited(double costEurMwh) {
    return new Flow(costEurMwh, Double.POSITIVE_INFINITY);
  }
}
