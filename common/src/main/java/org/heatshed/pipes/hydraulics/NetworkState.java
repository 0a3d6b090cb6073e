package org.heatshed.pipes.hydraulics;

import java.io.Serializable;
import java.util.BitSet;

/**
 * A planned network in operation. The arrays are by node, as in {@link PipeTree}.
 *
 * @param heightM empty where no height is known
 * @param holdingKpa of the return at the supply point, and then beyond each booster
 * @param criticalPath the nodes on the way to the building that loses the most pressure at the peak
 */
public record NetworkState(
    HydraulicFigures figures,
    double[] heightM,
    double[] holdingKpa,
    BitSet criticalPath,
    Load peak,
    Load summer)
    implements Serializable {

  /**
   * The pressures and the supply temperatures at one load.
   *
   * @param outletKpa of the supply point, and then of each booster
   */
  public record Load(double[] outletKpa, double[] supplyKpa, double[] returnKpa, double[] supplyC)
      implements Serializable {}

  /** NaN where it is not known. */
  public double heightM(int node) {
    return heightM.length == 0 ? Double.NaN : heightM[node];
  }
}
