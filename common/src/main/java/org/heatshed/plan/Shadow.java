package org.heatshed.plan;

import java.io.Serializable;

/**
 * Prices that stand in for the national limits while systems are solved one by one. Nobody pays
 * them.
 *
 * @param capitalShare a yearly charge on each euro invested
 */
record Shadow(double co2EurT, double capitalShare) implements Serializable {
  static final Shadow NONE = new Shadow(0, 0);

  double eur(Tally tally) {
    return tally.eur() + co2EurT * tally.co2T() + capitalShare * tally.investmentEur();
  }
}
