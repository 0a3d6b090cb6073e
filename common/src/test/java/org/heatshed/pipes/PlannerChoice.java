package org.heatshed.pipes;

import org.heatshed.Examples;
import org.heatshed.pipes.hydraulics.HydraulicSettings;
import org.heatshed.pipes.sizing.SizingSettings;

/** Builds a planner that has the settings of version 1, but for those chosen. */
public final class PlannerChoice {
  private NetworkSettings.Method method = NetworkSettings.Method.STEINER;
  private NetworkSettings.Minimise minimise = NetworkSettings.Minimise.LENGTH;
  private NetworkSettings.Connect connect = NetworkSettings.Connect.ALL;
  private double nearStreetM = 25;
  private boolean engineered;
  private SizingSettings sizing = GridTowns.SIZING;

  public PlannerChoice routed(NetworkSettings.Method newMethod, double newNearStreetM) {
    method = newMethod;
    nearStreetM = newNearStreetM;
    return this;
  }

  public PlannerChoice byCost() {
    minimise = NetworkSettings.Minimise.COST;
    return this;
  }

  public PlannerChoice connecting(NetworkSettings.Connect which) {
    connect = which;
    return this;
  }

  public PlannerChoice sized(SizingSettings newSizing) {
    sizing = newSizing;
    return this;
  }

  /**
   * By cost, with shared service pipes, several plants, rings, reinforcement and the limits kept.
   */
  public PlannerChoice engineered() {
    engineered = true;
    return byCost();
  }

  public NetworkPlanner planner() {
    return new NetworkPlanner(
        new NetworkSettings(
            method,
            minimise,
            connect,
            500,
            nearStreetM,
            engineered,
            30,
            60,
            engineered,
            new NetworkSettings.Existing(engineered, engineered, 1.2),
            sizing,
            new HydraulicSettings(engineered, 16, 100, null, null, 80_000, 1500)),
        Examples.COSTS,
        0.2);
  }
}
