package org.heatshed.demand;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;

/**
 * How an area is heated today.
 *
 * @param shares each fuel's part of the heat, adding up to 1
 * @param singleFamilyShare the part of the heat used in single-family houses, which pay more
 */
public record HeatingMix(Map<Fuel, Double> shares, double singleFamilyShare)
    implements Serializable {

  /** The mix with these weights, which need not add up to 1. */
  public static HeatingMix of(Map<Fuel, Double> weights, double singleFamilyShare) {
    Map<Fuel, Double> shares = new EnumMap<>(Fuel.class);
    shares.putAll(weights);
    double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    if (!(sum > 0)) {
      throw new IllegalArgumentException("A heating mix needs a fuel with a share above 0");
    }
    shares.replaceAll((fuel, weight) -> weight / sum);
    return new HeatingMix(shares, singleFamilyShare);
  }
}
