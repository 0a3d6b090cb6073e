package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.List;

/**
 * The stages of a pathway. Each of its years is a stage, and what is built in the period before a
 * year stands in that year. If connections ramp up, one more stage shows the last year's network
 * with all its customers; without it, no street would be worth opening in the last period.
 *
 * @param firstShare of a street's customers, who connect as it is opened
 * @param rampYears after which all have
 */
public record PathwayCalendar(
    int start, List<Integer> years, double firstShare, double rampYears, double discountRate)
    implements Serializable {
  /** How long after the last year costs still count. */
  public static final int TAIL_YEARS = 20;

  public int last() {
    return years.size() - 1;
  }

  public int stages() {
    return years.size() + (firstShare < 1 && rampYears > 0 ? 1 : 0);
  }

  /** The place among the years of the one whose prices and demand a stage has. */
  public int pricedAs(int stage) {
    return Math.min(stage, last());
  }

  /** Stage −1 is the start. */
  public int year(int stage) {
    return stage < 0
        ? start
        : stage <= last() ? years.get(stage) : years.get(last()) + (int) Math.ceil(rampYears);
  }

  /** The years in which a stage is built. One that falls on the start has that year. */
  public int periodYears(int stage) {
    return Math.max(1, year(stage) - year(stage - 1));
  }

  public int horizon() {
    return year(last()) + TAIL_YEARS;
  }

  /** A stage's part of all discounted years: those that are nearer to it than to another. */
  public double weight(int stage) {
    return discounted(middle(stage), stage + 1 == stages() ? horizon() : middle(stage + 1))
        / discounted(middle(0), horizon());
  }

  /** The share of its customers that a street opened in one stage has in another. */
  public double connected(int opened, int stage) {
    double age = year(stage) - middle(opened);
    return stage < opened
        ? 0
        : age >= rampYears ? 1 : firstShare + (1 - firstShare) * age / rampYears;
  }

  /** Life counts from the stage's year. What stands in the last year is renewed after it. */
  public boolean stands(int built, int stage, double lifeYears) {
    return built <= stage && year(pricedAs(stage)) - year(built) < lifeYears;
  }

  private double middle(int stage) {
    return (year(stage - 1) + year(stage)) / 2.0;
  }

  private double discounted(double from, double to) {
    return discountRate == 0
        ? to - from
        : Math.pow(1 + discountRate, start - from) - Math.pow(1 + discountRate, start - to);
  }
}
