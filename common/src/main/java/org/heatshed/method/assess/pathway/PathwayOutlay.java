package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import org.heatshed.core.text.Labelled;
import org.heatshed.demand.AdminPlace;
import org.heatshed.economics.SupplyType;
import org.jspecify.annotations.Nullable;

/**
 * An investment in the period before a stage. A link's is halved between its two ends.
 *
 * @param type of a plant
 * @param size in MW, or in MWh for a seasonal store
 */
public record PathwayOutlay(
    int stage,
    int node,
    AdminPlace place,
    Kind kind,
    @Nullable SupplyType type,
    double size,
    double eur,
    double trenchM,
    double lifeYears)
    implements Serializable {
  /** What is built. */
  public enum Kind implements Labelled {
    PLANT,
    STORAGE,
    TANK,
    LINK,
    /** Mains, service pipes and substations. */
    DISTRIBUTION;

    /** Pipes are renewed where they lie, and never retire. */
    double standsYears(double lifeYears) {
      return this == LINK || this == DISTRIBUTION ? Double.POSITIVE_INFINITY : lifeYears;
    }
  }

  public boolean standsIn(int later, PathwayCalendar calendar) {
    return calendar.stands(stage, later, kind.standsYears(lifeYears));
  }
}
