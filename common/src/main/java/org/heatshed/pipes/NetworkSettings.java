package org.heatshed.pipes;

import java.io.Serializable;
import org.heatshed.core.text.Labelled;
import org.heatshed.demand.Building;
import org.heatshed.demand.ConnectionRule;
import org.heatshed.pipes.hydraulics.HydraulicSettings;
import org.heatshed.pipes.sizing.SizingSettings;

/**
 * How street networks are planned.
 *
 * @param nearStreetM how much longer than its shortest a building's service pipe may be
 * @param sharedServiceM a building further than this from its street may share a neighbour's pipe
 * @param heatCostEurMwh at the supply point, which prices the losses and decides what is profitable
 */
public record NetworkSettings(
    Method method,
    Minimise minimise,
    Connect connect,
    double maxServiceM,
    double nearStreetM,
    boolean sharedServices,
    double sharedServiceM,
    double heatCostEurMwh,
    boolean severalPlants,
    Existing existing,
    SizingSettings sizing,
    HydraulicSettings hydraulics)
    implements Serializable {

  /** How the tree is found. */
  public enum Method implements Labelled {
    STEINER,
    /** Section 2.3 of Unternährer et al. (2017). */
    DELAUNAY
  }

  /** What the routes keep small. */
  public enum Minimise {
    LENGTH,
    COST
  }

  /** Which buildings get a pipe, of those that have no rule of their own. */
  public enum Connect {
    ALL,
    PROFITABLE
  }

  /** What is done with the pipes that lie already. */
  public record Existing(boolean rings, boolean reinforce, double reinforcementFactor)
      implements Serializable {}

  boolean routesByCost() {
    return minimise == Minimise.COST && method == Method.STEINER;
  }

  /** Whether a building is connected only if that pays. */
  boolean isOptional(Building building) {
    ConnectionRule rule = building.site().terms().rule();
    return !building.isCustomer()
        && (rule == ConnectionRule.OPTIONAL
            || (rule == ConnectionRule.UNSTATED && connect == Connect.PROFITABLE));
  }
}
