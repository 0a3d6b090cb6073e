package org.heatshed.demand.estimate;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heatshed.core.text.InputException;

/** The space heat of homes by type and age, for each degree day. */
public final class HomeArchetypes implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2030;

  // For houses, then for blocks of flats: kWh per m² and degree day, for each year.
  private final double[][] byYear = new double[2][LAST_YEAR - FIRST_YEAR + 1];
  private final double[] ofAnyYear = new double[2];

  /** A type of home built in these years, both included, and its need in a stated climate. */
  public record Archetype(
      BuildingUse use, double fromYear, double toYear, double heatKwhM2, double degreeDays)
      implements Serializable {}

  /** A year takes the mean of the archetypes that cover it, or of the nearest where none does. */
  public HomeArchetypes(List<Archetype> archetypes) {
    for (BuildingUse use : List.of(BuildingUse.SINGLE_FAMILY, BuildingUse.MULTI_FAMILY)) {
      List<Archetype> ofUse =
          archetypes.stream().filter(archetype -> archetype.use() == use).toList();
      if (ofUse.isEmpty()) {
        throw new InputException(
            "The archetypes have no row of the type %s. Add one, or widen the input's 'where'."
                .formatted(use.label()));
      }
      Arrays.setAll(row(use), year -> meanNear(ofUse, FIRST_YEAR + year));
      ofAnyYear[number(use)] = mean(use, ConstructionPeriod.ANY.get(0));
    }
  }

  /** The mean over the years of a period, in kWh per m² and degree day. */
  public double kwhPerM2Kd(BuildingUse use, ConstructionPeriod period) {
    // Most rows give one year or none, and millions of streams are slow.
    if (period.fromYear() == period.toYear()) {
      return row(use)[index(period.fromYear())];
    }
    return period.equals(ConstructionPeriod.ANY.get(0))
        ? ofAnyYear[number(use)]
        : mean(use, period);
  }

  private double mean(BuildingUse use, ConstructionPeriod period) {
    return Arrays.stream(row(use), index(period.fromYear()), index(period.toYear()) + 1)
        .average()
        .orElseThrow();
  }

  private double[] row(BuildingUse use) {
    return byYear[number(use)];
  }

  private static int number(BuildingUse use) {
    return use == BuildingUse.SINGLE_FAMILY ? 0 : 1;
  }

  private static int index(int year) {
    return Math.min(LAST_YEAR, Math.max(FIRST_YEAR, year)) - FIRST_YEAR;
  }

  private static double meanNear(List<Archetype> archetypes, int year) {
    ToDoubleFunction<Archetype> gap =
        archetype -> Math.max(0, Math.max(archetype.fromYear() - year, year - archetype.toYear()));
    double least = archetypes.stream().mapToDouble(gap).min().orElseThrow();
    return archetypes.stream()
        .filter(archetype -> gap.applyAsDouble(archetype) == least)
        .mapToDouble(archetype -> archetype.heatKwhM2() / archetype.degreeDays())
        .average()
        .orElseThrow();
  }
}
