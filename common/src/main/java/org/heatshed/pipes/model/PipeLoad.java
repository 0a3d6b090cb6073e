package org.heatshed.pipes.model;

import java.io.Serializable;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.pipes.sizing.SizingSettings;

/**
 * The buildings that a pipe serves.
 *
 * @param connectedKw the sum of their peaks
 * @param peakKw what they draw at once
 * @param heatMwh what they take in a year
 * @param servedMwh the part of that which the network delivers already
 * @param dwellings for their peak of hot water; a building without any counts as one
 */
public record PipeLoad(
    int buildings,
    double connectedKw,
    double peakKw,
    double heatMwh,
    double servedMwh,
    double dwellings)
    implements Serializable {
  public static final PipeLoad NONE = new PipeLoad(0, 0, 0, 0, 0, 0);

  /** A given peak shrinks with the heat that stays off the network. */
  public static PipeLoad of(
      Building building, DistributionSettings settings, SizingSettings sizing) {
    Area site = building.site();
    double heatMwh = site.networkMwh();
    double peakKw =
        building.peakKw() > 0
            ? building.peakKw() * heatMwh / site.heatMwh()
            : settings.peakKw(heatMwh);
    double dwellings =
        switch (building.traits().use()) {
          case MULTI_FAMILY, RESIDENTIAL, UNKNOWN -> Math.max(1, heatMwh / sizing.dwellingMwh());
          default -> 1;
        };
    return new PipeLoad(1, peakKw, peakKw, heatMwh, site.servedMwh(), dwellings);
  }

  /** The heat that the plan adds. */
  public double newMwh() {
    return heatMwh - servedMwh;
  }

  /** Whether that is more than rounding. */
  public boolean hasNewHeat() {
    return newMwh() > 1e-9 * heatMwh;
  }

  /** Small neighbours must not shrink the pipe to one large building, hence the maximum. */
  public PipeLoad plus(PipeLoad other) {
    return new PipeLoad(
        buildings + other.buildings,
        connectedKw + other.connectedKw,
        Math.max(peakKw, other.peakKw),
        heatMwh + other.heatMwh,
        servedMwh + other.servedMwh,
        dwellings + other.dwellings);
  }

  /** Once all branches have been added: the diversified peak, and at least that of each branch. */
  public PipeLoad diversified(SizingSettings settings) {
    double atOnceKw = settings.diversity(buildings) * connectedKw;
    return new PipeLoad(
        buildings, connectedKw, Math.max(peakKw, atOnceKw), heatMwh, servedMwh, dwellings);
  }

  /**
   * A part of a network's load, for a pipe whose buildings cannot be named, as in a ring.
   *
   * @param largestKw the peak of the largest building, which may be all that the pipe feeds
   */
  public PipeLoad part(double kw, double largestKw, SizingSettings settings) {
    double share = kw / connectedKw;
    return share < 1e-9
        ? NONE
        : new PipeLoad(
                (int) Math.max(1, Math.round(share * buildings)),
                kw,
                Math.min(kw, largestKw),
                share * heatMwh,
                share * servedMwh,
                share * dwellings)
            .diversified(settings);
  }
}
