package org.heatshed.demand;

import java.io.Serializable;

/** The study's {@code demand} section. */
public record DemandSettings(double retrofitSaving, double connectionRate, double cellM)
    implements Serializable {

  /** The heat that a new network could serve: what an existing one serves is taken off first. */
  public double connectableMwh(
      double heatMwh, double connectableShare, double existingDistrictMwh) {
    return Math.max(0, heatMwh * connectableShare - existingDistrictMwh)
        * (1 - retrofitSaving)
        * connectionRate;
  }
}
