package org.heatshed.wells;

import java.io.Serializable;
import org.heatshed.cost.Distribution;
import org.heatshed.demand.Place;
import org.heatshed.wells.clustering.LoadRange;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A cluster with its street network, before its supply is chosen. Heat and cost are per year.
 *
 * @param key that of its first building
 * @param outline the hull of its buildings
 * @param floorEstimated whether some of the floor area is worked out from the heat
 * @param formulaTrenchM the part of the trench that is not routed, for lack of streets
 * @param drillingMapped whether the drilling cost comes from the study's map of it
 */
public record Prospect(
    long key,
    Place place,
    Geometry outline,
    Zoning.Fit fit,
    LoadRange range,
    int buildings,
    double baseLoadKw,
    double heatMwh,
    double peakKw,
    double floorAreaM2,
    boolean floorEstimated,
    double individualEur,
    Distribution distribution,
    double formulaTrenchM,
    double drillingEur,
    boolean drillingMapped,
    @Nullable Link link)
    implements Serializable {

  /** The pipe that could bring heat from an existing network. */
  public record Link(Surplus from, double lengthM, double investmentEur, double lossMwh)
      implements Serializable {}

  /** The mean load in each period. The year's sum is the heat. */
  public Seasonal demandKw(double winterShare) {
    double spaceKwh = Math.max(0, heatMwh * 1000 - baseLoadKw * Season.YEAR_HOURS);
    double midKw = (1 - winterShare) * spaceKwh / Season.MID_SEASON.hours();
    double winterKwh = winterShare * spaceKwh;
    double meanKw = winterKwh / (Season.WINTER.hours() + Season.PEAK.hours());
    // The peak hour is one of the winter's.
    double topKw = Math.min(winterKwh, Math.max(meanKw, peakKw - baseLoadKw));
    return new Seasonal(
        baseLoadKw + (winterKwh - topKw) / Season.WINTER.hours(),
        baseLoadKw + midKw,
        baseLoadKw,
        baseLoadKw + topKw);
  }
}
