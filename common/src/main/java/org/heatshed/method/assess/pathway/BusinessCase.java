package org.heatshed.method.assess.pathway;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heatshed.core.Lists;
import org.jspecify.annotations.Nullable;

/**
 * A system as its operator sees it: real euros by year, before taxes, grants and financing.
 *
 * @param start the year to which all is discounted
 * @param givenEurMwh the tariff; null for the cost of the customers' alternative
 */
public record BusinessCase(
    List<Year> years, int start, double discountRate, @Nullable Double givenEurMwh) {
  private static final double LOWEST_RATE = -0.5;
  private static final double HIGHEST_RATE = 1;

  /**
   * One year.
   *
   * @param runningEur fuel, power, CO₂, upkeep and administration
   * @param residualEur in the last year, what is left of all investments
   * @param alternativeEur what the customers would pay for individual heating
   */
  public record Year(
      int year,
      double heatMwh,
      double investmentEur,
      double runningEur,
      double residualEur,
      double alternativeEur) {
    public double costEur() {
      return investmentEur + runningEur - residualEur;
    }

    public double netEur(double tariffEurMwh) {
      return tariffEurMwh * heatMwh - costEur();
    }
  }

  public double tariffEurMwh() {
    return givenEurMwh == null ? alternativeEurMwh() : givenEurMwh;
  }

  /** The one price for all years at which the net present value is 0. */
  public double breakEvenEurMwh() {
    return present(Year::costEur, discountRate) / discountedMwh();
  }

  /** The same for individual heating. */
  public double alternativeEurMwh() {
    return present(Year::alternativeEur, discountRate) / discountedMwh();
  }

  public double discountedMwh() {
    return present(Year::heatMwh, discountRate);
  }

  public double netPresentValueEur() {
    return netPresentValueEur(discountRate, tariffEurMwh());
  }

  /** The grant, paid at the start, with which it breaks even. */
  public double fundingGapEur() {
    return Math.max(0, -netPresentValueEur());
  }

  /** NaN if it never earns its investment back, or needs next to none. */
  public double internalRate() {
    double tariffEurMwh = tariffEurMwh();
    double low = LOWEST_RATE;
    double high = HIGHEST_RATE;
    if (!(netPresentValueEur(low, tariffEurMwh) > 0
        && netPresentValueEur(high, tariffEurMwh) < 0)) {
      return Double.NaN;
    }
    while (high - low > 1e-9) {
      double middle = (low + high) / 2;
      if (netPresentValueEur(middle, tariffEurMwh) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The sum of the net cash flows up to each year, not discounted. */
  public double[] cumulativeEur() {
    double tariffEurMwh = tariffEurMwh();
    double[] eur = years.stream().mapToDouble(year -> year.netEur(tariffEurMwh)).toArray();
    for (int i = 1; i < eur.length; i++) {
      eur[i] += eur[i - 1];
    }
    return eur;
  }

  private double netPresentValueEur(double rate, double tariffEurMwh) {
    return present(year -> year.netEur(tariffEurMwh), rate);
  }

  private double present(ToDoubleFunction<Year> figure, double rate) {
    return Lists.sum(
        years, year -> figure.applyAsDouble(year) * Math.pow(1 + rate, start - year.year()));
  }
}
