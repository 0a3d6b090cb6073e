package org.heatshed.pipes.streets;

import java.io.Serializable;

/**
 * How a stretch of street differs from an ordinary one.
 *
 * @param costFactor on the price of a new pipe
 * @param existing whether a pipe lies there already
 * @param dn of that pipe, or 0 if not known
 */
public record Marking(double costFactor, boolean forbidden, boolean existing, int dn)
    implements Serializable {
  public static final Marking ORDINARY = surcharged(1);
  public static final Marking FORBIDDEN = new Marking(1, true, false, 0);

  /** Not quite nothing, so that heat takes the shorter of two existing routes. */
  private static final double REUSE_WEIGHT = 1e-3;

  public static Marking surcharged(double costFactor) {
    return new Marking(costFactor, false, false, 0);
  }

  public static Marking existing(int dn) {
    return new Marking(1, false, true, dn);
  }

  /** Both markings at once. The larger factor and the larger pipe count. */
  Marking and(Marking other) {
    return new Marking(
        Math.max(costFactor, other.costFactor),
        forbidden || other.forbidden,
        existing || other.existing,
        Math.max(dn, other.dn));
  }

  /** A ban is on digging, so it does not close a pipe that is there. */
  boolean isOpen() {
    return existing || !forbidden;
  }

  /** What a metre counts for when routes are compared. */
  double weight() {
    return existing ? REUSE_WEIGHT : costFactor;
  }
}
