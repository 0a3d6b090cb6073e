package org.heatshed.energy;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;

/** The cheapest way to run an energy system. */
public record Dispatch(double costEur, Map<String, Double> flowsMwh) implements Serializable {

  /** What enters a converter or sink, or leaves a supply, in a year. */
  public double flowMwh(String component) {
    return Objects.requireNonNull(flowsMwh.get(component), component);
  }
}
