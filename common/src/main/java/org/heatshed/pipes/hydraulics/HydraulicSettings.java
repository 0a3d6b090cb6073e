package org.heatshed.pipes.hydraulics;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The study's {@code network.hydraulics} section. Pressures are above that of the air.
 *
 * @param keepLimits whether the design is changed to keep the class and the least temperature
 * @param minPressureKpa kept at the highest point, beyond what stops the supply from boiling
 * @param maxBypassShare of a building's flow at the peak
 */
public record HydraulicSettings(
    boolean keepLimits,
    double pressureClassBar,
    double minPressureKpa,
    @Nullable Double minSupplyTemperatureC,
    @Nullable Double maxBypassShare,
    double boosterEur,
    double boosterEurKw)
    implements Serializable {
  private static final double FOR_HOT_WATER_C = 60;
  private static final double LEAST_ALLOWANCE_K = 10;
  private static final double USUAL_BYPASS_SHARE = 0.25;

  /** Enough to keep several kilometres of pipe warm. */
  private static final double WIDE_BYPASS_KW = 500;

  /** What must reach each building, if water leaves the plant at this temperature. */
  public double leastSupplyC(double plantC) {
    return minSupplyTemperatureC != null
        ? minSupplyTemperatureC
        : Math.min(FOR_HOT_WATER_C, plantC - LEAST_ALLOWANCE_K);
  }

  /** The load whose flow the bypass of a building with this peak lets through at most. */
  double bypassKw(double peakKw) {
    if (maxBypassShare != null) {
      return maxBypassShare * peakKw;
    }
    return keepLimits ? Math.max(peakKw, WIDE_BYPASS_KW) : USUAL_BYPASS_SHARE * peakKw;
  }
}
