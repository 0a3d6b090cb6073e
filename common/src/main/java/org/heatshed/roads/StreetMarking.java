package org.heatshed.roads;

import java.io.Serializable;

/**
 * How a stretch of street differs from an ordinary one.
 *
 * @param costFactor on the price of a new pipe
 * @param existing whether a pipe lies there already
 * @param dn of that pipe, or 0 if not known
 */
public record StreetMarking(double costFactor, boolean forbidden, boolean existing, int dn)
    implements Serializable {
  public static final StreetMarking ORDINARY = surcharged(1);
  public static final StreetMarking FORBIDDEN = new StreetMarking(1, true, false, 0);

  /** Not quite nothing, so that heat takes the shorter of two existing routes. */
  private static final double REUSE_WEIGHT = 1e-3;

  public static StreetMarking surcharged(double costFactor) {
    return new StreetMarking(costFactor, false, false, 0);
  }

  public static StreetMarking existing(int dn) {
    return new StreetMarking(1, false, true, dn);
  }

  /** Both markings at once. The larger factor and the larger pipe count. */
  StreetMarking and(StreetMarking other) {
    return new StreetMarking(
        Math.max(costFactor, other.costFactor),
        forbidden || other.forbidden,
        existing || other.existing,
        Math.max(dn, other.dn));
  }

  /** The marking of a stretch that also pays for crossing a barrier. */
  public StreetMarking crossing(double crossingM, double lengthM) {
    return existing || crossingM == 0 ? this : surcharged(costFactor + crossingM / lengthM);
  }

  /** A ban is on digging, so it does not close a pipe that is there. */
  boolean isOpen() {
    return existing || !forbidden;
  }

  /** What a metre counts for when routes are compared. */
  public double weight() {
    return existing ? REUSE_WEIGHT : costFactor;
  }
}
