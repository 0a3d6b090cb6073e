package org.heatshed.climate;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.heatshed.core.YearLength;

/**
 * The hours of a year without a leap day, from 1 January.
 *
 * @param sunWm2 global irradiance on the horizontal
 */
public record HourlyWeather(double[] airC, double[] sunWm2) implements Serializable {
  public static final int HOURS = YearLength.HOURS;

  /** Buildings need heat below this outdoor temperature. */
  static final double HEATING_LIMIT_C = 15;

  static final double DEGREE_DAY_BASE_C = 18;

  public HourlyWeather {
    if (airC.length != HOURS || sunWm2.length != HOURS) {
      throw new IllegalArgumentException("A year has 8,760 hours, not " + airC.length);
    }
  }

  /** Made-up northern weather with these degree days: seasons, spells of 11 days, and nights. */
  public static HourlyWeather ofDegreeDays(double degreeDays) {
    double coldC = -40;
    double warmC = 40;
    while (warmC - coldC > 1e-6) {
      double meanC = (coldC + warmC) / 2;
      if (new HourlyWeather(waves(meanC), new double[HOURS]).degreeDays() > degreeDays) {
        coldC = meanC;
      } else {
        warmC = meanC;
      }
    }
    return new HourlyWeather(waves(coldC), typicalSunWm2());
  }

  /** About 1,200 kWh/m² a year, four times as much in June as in December. */
  public static double[] typicalSunWm2() {
    double[] sunWm2 = new double[HOURS];
    Arrays.setAll(
        sunWm2, h -> 430 * (1 - 0.6 * wave(h + 240, HOURS)) * Math.max(0, -wave(h + 0.5, 24)));
    return sunWm2;
  }

  /** The sum of 18 °C less the day's mean, over the days whose mean is at most 15 °C. */
  public double degreeDays() {
    return IntStream.range(0, HOURS / 24)
        .mapToDouble(day -> Arrays.stream(airC, 24 * day, 24 * day + 24).sum() / 24)
        .map(meanC -> meanC <= HEATING_LIMIT_C ? DEGREE_DAY_BASE_C - meanC : 0)
        .sum();
  }

  /**
   * Each hour's demand, with a mean of 1. Hot water is flat. Space heating follows the mean of the
   * hour's air and the last day's, because buildings are slow.
   */
  public double[] load(double hotWaterShare) {
    double[] kelvin = new double[HOURS];
    for (int hour = 0; hour < HOURS; hour++) {
      double dayC = 0;
      for (int back = 0; back < 24; back++) {
        dayC += airC[(hour + HOURS - back) % HOURS] / 24;
      }
      kelvin[hour] =
          dayC <= HEATING_LIMIT_C ? Math.max(0, DEGREE_DAY_BASE_C - (dayC + airC[hour]) / 2) : 0;
    }
    double mean = Arrays.stream(kelvin).sum() / HOURS;
    return Arrays.stream(kelvin)
        .map(k -> mean > 0 ? hotWaterShare + (1 - hotWaterShare) * k / mean : 1)
        .toArray();
  }

  /**
   * The part of the space heat that falls in December to February, or in June to August if that is
   * more.
   */
  public double winterShare() {
    double[] load = load(0);
    double northern =
        Arrays.stream(load, 0, 24 * 59).sum() + Arrays.stream(load, 24 * 334, HOURS).sum();
    return Math.max(northern, Arrays.stream(load, 24 * 151, 24 * 243).sum()) / HOURS;
  }

  private static double[] waves(double meanC) {
    double[] airC = new double[HOURS];
    Arrays.setAll(
        airC,
        h -> meanC - 10 * wave(h - 400, HOURS) - 6 * wave(h - 400, 264) - 3 * wave(h - 4, 24));
    return airC;
  }

  /** The warming, to a thousandth of a kelvin, at which the degree days are those wanted. */
  static double shiftK(DoubleUnaryOperator degreeDaysAt, double wanted) {
    double coldK = -64;
    double warmK = 64;
    while (warmK - coldK > 1e-3) {
      double middleK = (coldK + warmK) / 2;
      if (degreeDaysAt.applyAsDouble(middleK) > wanted) {
        coldK = middleK;
      } else {
        warmK = middleK;
      }
    }
    return (coldK + warmK) / 2;
  }

  static double wave(double hour, double periodHours) {
    return StrictMath.cos(2 * Math.PI * hour / periodHours);
  }
}
