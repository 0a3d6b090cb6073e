package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.Comparator;
import org.heatshed.core.text.Labelled;
import org.heatshed.demand.AdminPlace;

/**
 * What the areas inside one outline share.
 *
 * @param cluster its id, or 0 for none
 * @param fromYear the first with a network; 0 for none
 * @param network the class that it has from then on
 * @param tile keeps the outlines of a large study without municipalities small
 */
public record SupplyAreaKind(
    AdminPlace place, int cluster, int fromYear, SupplyClass network, Grade grade, long tile)
    implements Serializable {
  public static final Comparator<SupplyAreaKind> ORDER =
      Comparator.comparing(SupplyAreaKind::place, AdminPlace.ORDER)
          .thenComparingInt(SupplyAreaKind::cluster)
          .thenComparingInt(SupplyAreaKind::fromYear)
          .thenComparing(SupplyAreaKind::network)
          .thenComparing(SupplyAreaKind::grade)
          .thenComparingLong(SupplyAreaKind::tile);

  /** How an area is heated in a year, after § 18 of the German Heat Planning Act. */
  public enum SupplyClass implements Labelled {
    EXISTING_NETWORK,
    NETWORK_EXTENSION,
    NEW_NETWORK,
    /** It gets a network in a later year of the plan. */
    NETWORK_LATER,
    /** The plan gives it no network, though one is likely to pay. */
    TO_BE_EXAMINED,
    INDIVIDUAL
  }

  /** How likely a network is to suit it in the last year, after § 19. */
  public enum Grade implements Labelled {
    VERY_LIKELY,
    LIKELY,
    UNLIKELY,
    VERY_UNLIKELY;

    /** By the number of runs that connect it: all, half or more, some, or none. */
    public static Grade of(int connecting, int runs) {
      return connecting == runs
          ? VERY_LIKELY
          : 2 * connecting >= runs ? LIKELY : connecting > 0 ? UNLIKELY : VERY_UNLIKELY;
    }
  }

  public SupplyClass classIn(int year) {
    if (fromYear > 0) {
      return year >= fromYear ? network : SupplyClass.NETWORK_LATER;
    }
    return grade == Grade.VERY_LIKELY || grade == Grade.LIKELY
        ? SupplyClass.TO_BE_EXAMINED
        : SupplyClass.INDIVIDUAL;
  }
}
