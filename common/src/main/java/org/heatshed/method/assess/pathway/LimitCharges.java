package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How a block meets the limits that it shares with others, each by its place in the list.
 *
 * @param prices for each unit that it uses or, with allowances, for each beyond them
 */
record LimitCharges(double[] prices, double @Nullable [] allowed) implements Serializable {
  static LimitCharges none(int limits) {
    return new LimitCharges(new double[limits], null);
  }

  /** What this use of each limit is charged. */
  double eur(double[] used) {
    double eur = 0;
    for (int i = 0; i < used.length; i++) {
      eur += prices[i] * (allowed == null ? used[i] : Math.max(0, used[i] - allowed[i]));
    }
    return eur;
  }
}
