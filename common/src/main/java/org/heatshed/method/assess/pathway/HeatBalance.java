package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.core.text.Labelled;
import org.heatshed.demand.Fuel;

/**
 * How some buildings are heated in one year. Figures are kept in whole millionths, which add up
 * alike in any order.
 */
public final class HeatBalance implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FIGURES = Figure.values().length;

  private final long[] millionths = new long[FIGURES];

  /** Each is named as its column in the results. */
  public enum Figure implements Labelled {
    HEAT_MWH,
    INSULATION_SAVED_MWH,
    INSULATION_EUR,
    // Final energy by carrier.
    DISTRICT_HEAT_MWH,
    GAS_MWH,
    OIL_MWH,
    LPG_MWH,
    COAL_MWH,
    WOOD_MWH,
    ELECTRICITY_MWH,
    AMBIENT_HEAT_MWH,
    UNKNOWN_FUEL_MWH,
    INDIVIDUAL_CO2_T,
    BUILDINGS,
    DISTRICT_BUILDINGS,
    GAS_BUILDINGS,
    HEAT_PUMP_BUILDINGS;

    public static List<Figure> carriers() {
      return List.copyOf(EnumSet.range(DISTRICT_HEAT_MWH, UNKNOWN_FUEL_MWH));
    }

    static Figure of(Fuel fuel) {
      return switch (fuel) {
        case GAS -> GAS_MWH;
        case OIL -> OIL_MWH;
        case LPG -> LPG_MWH;
        case COAL -> COAL_MWH;
        case WOOD, PELLETS -> WOOD_MWH;
        case HEAT_PUMP, GROUND_HEAT_PUMP, ELECTRIC -> ELECTRICITY_MWH;
      };
    }
  }

  @SuppressWarnings("EnumOrdinal") // Millions of these are summed, and a map would be slow.
  public double get(Figure figure) {
    return millionths[figure.ordinal()] / 1e6;
  }

  @SuppressWarnings("EnumOrdinal") // As above.
  void add(Figure figure, double value) {
    millionths[figure.ordinal()] += Math.round(1e6 * value);
  }

  public HeatBalance plus(HeatBalance other) {
    HeatBalance sum = new HeatBalance();
    Arrays.setAll(sum.millionths, i -> Math.addExact(millionths[i], other.millionths[i]));
    return sum;
  }

  /** Year by year. */
  public static List<HeatBalance> sum(List<HeatBalance> first, List<HeatBalance> second) {
    return IntStream.range(0, first.size())
        .mapToObj(year -> first.get(year).plus(second.get(year)))
        .toList();
  }
}
