package org.heatshed.economics;

import java.io.Serializable;
import org.heatshed.core.geo.Point;

/**
 * A plant with heat to spare.
 *
 * @param heatMwh recoverable in a year, before matching its hours to a network's
 * @param estimated whether Heatshed worked out the heat, rather than read it
 * @param existingMw of a plant that stands already, or 0
 * @param retirementYear the first in which that plant no longer runs, or 0 if not known
 */
public record HeatSource(
    String id,
    String name,
    SupplyType type,
    Point position,
    double heatMwh,
    boolean estimated,
    double existingMw,
    int retirementYear)
    implements Serializable {

  /** One whose plant is still to be built. */
  public HeatSource(
      String id, String name, SupplyType type, Point position, double heatMwh, boolean estimated) {
    this(id, name, type, position, heatMwh, estimated, 0, 0);
  }
}
