package org.heatshed.estimate;

import java.util.List;

/** The heated floor area of an area or a building, by use, and when it was built. */
public record Stock(
    double singleFamilyM2,
    double multiFamilyM2,
    double servicesM2,
    double industryM2,
    List<Period> ages) {

  public double floorM2() {
    return singleFamilyM2 + multiFamilyM2 + servicesM2 + industryM2;
  }

  /** The use of a single building, which has only one. */
  public Use use() {
    return singleFamilyM2 > 0
        ? Use.SINGLE_FAMILY
        : multiFamilyM2 > 0 ? Use.MULTI_FAMILY : servicesM2 > 0 ? Use.SERVICES : Use.INDUSTRY;
  }
}
