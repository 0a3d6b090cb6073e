package org.heatshed.grow;

import java.io.Serializable;

/**
 * How large a grid is.
 *
 * @param existingMwh the heat along pipes that lie already
 * @param newMwh the heat along new pipes
 * @param lengthM of the new pipes
 * @param pricedM the same with surcharges
 */
public record Extent(double existingMwh, double newMwh, double lengthM, double pricedM)
    implements Serializable {
  static final Extent NONE = new Extent(0, 0, 0, 0);

  public double heatMwh() {
    return existingMwh + newMwh;
  }

  Extent plus(Segment segment, double mwh) {
    return segment.existing()
        ? new Extent(existingMwh + mwh, newMwh, lengthM, pricedM)
        : new Extent(
            existingMwh, newMwh + mwh, lengthM + segment.lengthM(), pricedM + segment.pricedM());
  }

  /** The same streets, with this multiple of their heat. */
  Extent times(double factor) {
    return new Extent(factor * existingMwh, factor * newMwh, lengthM, pricedM);
  }
}
