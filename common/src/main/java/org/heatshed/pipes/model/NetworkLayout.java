package org.heatshed.pipes.model;

import java.util.ArrayList;
import java.util.List;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Building;

/**
 * Where a network's pipes run, before they are sized. The pipes beyond any one lie together in the
 * list, after it.
 *
 * @param feeds none where the network is fed at its centre of load
 */
public record NetworkLayout(
    Point supply,
    List<Building> buildings,
    List<PipeStretch> stretches,
    List<PlantFeed> feeds,
    List<RingJoint> rings) {
  /**
   * The same, where a pipe is taken to lie already if it leads to a customer that no known pipe
   * reaches.
   */
  public NetworkLayout withMainsToCustomers() {
    long all = buildings.stream().filter(Building::isCustomer).count();
    if (all == 0) {
      return this;
    }
    int[] customers = new int[stretches.size()];
    boolean[] loose = new boolean[stretches.size()];
    List<PipeStretch> marked = new ArrayList<>(stretches);
    for (int i = stretches.size() - 1; i >= 0; i--) {
      PipeStretch stretch = stretches.get(i);
      if (stretch.building() != PipeStretch.NONE
          && buildings.get(stretch.building()).isCustomer()) {
        customers[i] = 1;
        loose[i] = true;
      }
      loose[i] &= !stretch.marking().existing() && customers[i] < all;
      marked.set(i, loose[i] ? stretch.existing() : stretch);
      if (stretch.upstream() != PipeStretch.NONE) {
        customers[stretch.upstream()] += customers[i];
        loose[stretch.upstream()] |= loose[i];
      }
    }
    return new NetworkLayout(supply, buildings, marked, feeds, rings);
  }

  /** Whether all heat flows from one point, and by one way. */
  public boolean isTree() {
    return isTree(feeds, rings);
  }

  static boolean isTree(List<PlantFeed> feeds, List<RingJoint> rings) {
    return feeds.size() <= 1 && rings.isEmpty();
  }
}
