package org.heatshed.plan;

import java.io.Serializable;

/** The yearly cost, the yearly CO₂ and the investment that a choice adds to individual heating. */
record Tally(double eur, double co2T, double investmentEur) implements Serializable {
  static final Tally NONE = new Tally(0, 0, 0);
  static final Tally UNLIMITED = new Tally(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  Tally plus(Tally other) {
    return new Tally(eur + other.eur, co2T + other.co2T, investmentEur + other.investmentEur);
  }

  Tally times(double factor) {
    return new Tally(eur * factor, co2T * factor, investmentEur * factor);
  }

  boolean within(Tally limits) {
    return co2T <= limits.co2T && investmentEur <= limits.investmentEur;
  }
}
