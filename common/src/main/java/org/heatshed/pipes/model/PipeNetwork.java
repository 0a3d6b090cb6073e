package org.heatshed.pipes.model;

import java.io.Serializable;
import java.util.List;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Building;
import org.heatshed.economics.DistributionCosts;
import org.jspecify.annotations.Nullable;

/**
 * Sized pipes that hang together: a tree, with any rings that existing pipes close. Energy is per
 * year.
 *
 * @param feeds none where the tree is fed at its centre of load
 * @param load of all its buildings
 * @param criticalPathM one way to the building that needs the most pressure
 * @param pressureDropKpa there and back at the peak, with that building's substation
 * @param distribution whose substations include the boosters
 */
public record PipeNetwork(
    Point supply,
    List<PlantFeed> feeds,
    List<Building> buildings,
    List<SizedPipe> pipes,
    List<RingJoint> rings,
    List<BoosterStation> boosters,
    PipeLoad load,
    double criticalPathM,
    double pressureDropKpa,
    double pumpingMwh,
    DistributionCosts distribution)
    implements Serializable {

  public double lengthM(PipeStretch.Kind kind) {
    double lengthM = 0;
    for (SizedPipe pipe : pipes) {
      lengthM += pipe.stretch().kind() == kind ? pipe.stretch().lengthM() : 0;
    }
    return lengthM;
  }

  /** The one at the supply point, if any. */
  public @Nullable SupplyPoint plant() {
    return feeds.isEmpty() ? null : feeds.get(0).plant();
  }

  /** Whether all heat flows from one point, and by one way. */
  public boolean isTree() {
    return NetworkLayout.isTree(feeds, rings);
  }

  public PipeNetwork withoutPumping() {
    return new PipeNetwork(
        supply,
        feeds,
        buildings,
        pipes,
        rings,
        boosters,
        load,
        criticalPathM,
        pressureDropKpa,
        0,
        distribution.plus(new DistributionCosts(0, 0, 0, 0, -distribution.pumpingEur())));
  }

  public double feedMwh() {
    return load.heatMwh() + distribution.lossMwh();
  }

  /** What the plan adds to the feed. Pipes that have customers lose their heat anyway. */
  public double addedFeedMwh() {
    return feedMwh()
        - load.servedMwh()
        - Lists.sum(
            pipes,
            pipe ->
                pipe.load().servedMwh() > 0 && pipe.stretch().marking().existing()
                    ? pipe.lossMwh()
                    : 0);
  }
}
