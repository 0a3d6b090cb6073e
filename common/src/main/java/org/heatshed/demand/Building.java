package org.heatshed.demand;

import java.io.Serializable;
import org.heatshed.demand.envelope.BuildingTraits;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A heated building. Heat is per year.
 *
 * @param site its heat, position and place, as an area of one building with no land
 * @param peakKw as given, or 0 if not known
 * @param footprint its outline in the study's CRS, if known
 * @param hotWaterShare of its heat, or NaN if not known
 * @param area null unless it was joined to the outlines of areas
 */
public record Building(
    Area site,
    double peakKw,
    @Nullable Geometry footprint,
    double hotWaterShare,
    BuildingTraits traits,
    @Nullable AreaLink area)
    implements Serializable {
  public Building(
      Area site,
      double peakKw,
      @Nullable Geometry footprint,
      double hotWaterShare,
      BuildingTraits traits) {
    this(site, peakKw, footprint, hotWaterShare, traits, null);
  }

  public Building(Area site, double peakKw, @Nullable Geometry footprint, double hotWaterShare) {
    this(site, peakKw, footprint, hotWaterShare, BuildingTraits.UNKNOWN);
  }

  public Building(Area site, double peakKw, @Nullable Geometry footprint) {
    this(site, peakKw, footprint, Double.NaN);
  }

  /** Whether a network serves it already. */
  public boolean isCustomer() {
    return site.traits().servedShare() > 0;
  }

  /** As if no network served it; its connectable heat stays. */
  public Building unserved() {
    return isCustomer()
        ? new Building(site.unserved(), peakKw, footprint, hotWaterShare, traits, area)
        : this;
  }
}
