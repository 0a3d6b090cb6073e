package org.heatshed.pipes.cost;

/** What a load costs each year on each edge of a {@link FlowForest}. */
public interface FlowCosts {
  /**
   * For a load of at least one building; never below 0.
   *
   * @param connectedKw the sum of the buildings' peaks
   * @param newMwh the heat that they do not take yet
   */
  double eur(int edge, int buildings, double connectedKw, double dwellings, double newMwh);

  /** What the edge costs with the least load. */
  double leastEur(int edge);
}
