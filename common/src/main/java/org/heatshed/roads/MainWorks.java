package org.heatshed.roads;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heatshed.core.Lists;

/**
 * What it takes to lay a main.
 *
 * @param pricedM the length of ordinary trench that costs as much, with surcharges and crossings
 *     and without the pipes that lie already
 */
public record MainWorks(double pricedM, List<Reused> reused) implements Serializable {
  /** A bore is a little wider than its nominal diameter. */
  private static final double BORE_M_PER_DN = 0.0011;

  /**
   * A stretch of existing pipe of a known size, and what it would count for if it were replaced.
   */
  public record Reused(int dn, double pricedM) implements Serializable {}

  public static MainWorks plain(double lengthM) {
    return new MainWorks(lengthM, List.of());
  }

  /** The works if the main needs this bore, so that thinner pipes must be replaced. */
  public MainWorks at(double diameterM) {
    Map<Boolean, List<Reused>> fits =
        reused.stream()
            .collect(Collectors.partitioningBy(part -> BORE_M_PER_DN * part.dn() >= diameterM));
    return new MainWorks(
        pricedM + Lists.sum(fits.getOrDefault(false, List.of()), Reused::pricedM),
        fits.getOrDefault(true, List.of()));
  }
}
