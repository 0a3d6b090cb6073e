package org.heatshed.demand;

import java.io.Serializable;

/**
 * What is known of an area's place and buildings beyond their heat. A number that is not known is
 * NaN, and shares are of the heat.
 *
 * @param country its ISO 3166 code of two letters, or empty
 * @param degreeDays to 18 °C, over the days at or below 15 °C
 * @param yearBuilt the mean
 * @param housesShare in single-family houses
 * @param servedShare what a network serves already
 */
public record AreaTraits(
    String country,
    double degreeDays,
    double yearBuilt,
    double housesShare,
    double servedShare,
    ConnectionTerms terms)
    implements Serializable {
  public static final AreaTraits UNKNOWN =
      new AreaTraits("", Double.NaN, Double.NaN, Double.NaN, 0, ConnectionTerms.NONE);

  public AreaTraits unserved() {
    return new AreaTraits(country, degreeDays, yearBuilt, housesShare, 0, terms);
  }

  public AreaTraits with(ConnectionTerms newTerms) {
    return new AreaTraits(country, degreeDays, yearBuilt, housesShare, servedShare, newTerms);
  }
}
