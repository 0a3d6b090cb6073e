package org.heatshed.envelope;

import java.io.Serializable;
import java.util.List;
import org.heatshed.estimate.Use;

/**
 * What is known of a building beyond its heat. A figure that is not known is NaN.
 *
 * @param monthShares each month's part of its space heat; empty without a heat balance
 */
public record Traits(
    Use use,
    double yearBuilt,
    double groundM2,
    List<Roof> roofs,
    double[] monthShares,
    double electricityMwh,
    double coolingMwh)
    implements Serializable {
  public static final Traits UNKNOWN =
      new Traits(
          Use.UNKNOWN, Double.NaN, Double.NaN, List.of(), new double[0], Double.NaN, Double.NaN);
}
