package org.heatshed.pipes;

import java.io.Serializable;
import org.heatshed.core.text.Labelled;
import org.heatshed.demand.Building;

/**
 * A building that has no pipe, and why.
 *
 * @param streetM to the nearest street that is open to pipes; infinite if none is known
 */
public record UnconnectedBuilding(Building building, Reason reason, double streetM)
    implements Serializable {

  /** The names are codes in the results. */
  public enum Reason implements Labelled {
    NO_CONNECTABLE_HEAT,
    NO_STREET_IN_REACH,
    STREETS_FORBIDDEN,
    UNPROFITABLE,
    /** The plants or the existing pipes have no room for it, at a price that it would pay. */
    NO_CAPACITY,
    FORBIDDEN,
    /** Its group does not pay as a whole, or has a building that cannot be reached. */
    GROUP_LEFT_OUT
  }
}
