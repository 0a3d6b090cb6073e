package org.heatshed.report.stories;

import java.util.List;
import java.util.Map;
import org.heatshed.report.data.Row;
import org.heatshed.report.data.Summary;
import org.heatshed.report.page.Chart;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Rule;

/**
 * How a supply type is shown. The hues are Paul Tol's muted set for colour-blind readers, and
 * fossil heat is grey.
 *
 * @param type as the tables name it
 */
public record Supply(String type, String label, String colour, Rule.Symbol symbol) {
  /** In the order of a stack: base load first. */
  public static final List<Supply> ALL =
      List.of(
          new Supply("waste_to_energy", "Waste incineration", "#aa4499", Rule.Symbol.PENTAGON),
          new Supply("industry_high", "Hot industrial waste heat", "#332288", Rule.Symbol.SQUARE),
          new Supply("industry_low", "Warm industrial waste heat", "#999933", Rule.Symbol.DIAMOND),
          new Supply("geothermal_deep", "Deep geothermal", "#882255", Rule.Symbol.DIAMOND),
          new Supply("wastewater", "Wastewater", "#44aa99", Rule.Symbol.TRIANGLE),
          new Supply("geothermal_shallow", "Shallow geothermal", "#cc6677", Rule.Symbol.PENTAGON),
          new Supply("ambient_heat_pump", "Ambient heat pumps", "#88ccee", Rule.Symbol.TRIANGLE),
          new Supply("biomass_chp", "Biomass cogeneration", "#117733", Rule.Symbol.SQUARE),
          new Supply("solar_thermal", "Solar thermal", "#ddcc77", Rule.Symbol.DIAMOND),
          new Supply("gas_chp", "Gas cogeneration", "#6b6b6b", Rule.Symbol.SQUARE),
          new Supply("peak_boiler", "Peak boilers", "#b5b5b5", Rule.Symbol.SQUARE));

  public static Supply of(String type) {
    return ALL.stream()
        .filter(supply -> supply.type().equals(type))
        .findFirst()
        .orElseGet(() -> new Supply(type, Column.labelOf(type), Colours.SLATE, Rule.Symbol.SQUARE));
  }

  /** The types in the supply_mwh of a summary, a scenario or a month, the largest first. */
  public static List<Chart.Part> mix(Summary of) {
    return of.at("supply_mwh").figures().entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .map(entry -> of(entry.getKey()).part(entry.getValue()))
        .toList();
  }

  /** The same in one order for all, so that stacks can be compared. */
  public static List<Chart.Part> stack(Summary of) {
    return ALL.stream()
        .map(supply -> supply.part(of.at("supply_mwh").number(supply.type())))
        .filter(part -> part.value() > 0)
        .toList();
  }

  private Chart.Part part(double mwh) {
    return new Chart.Part(label, colour, mwh);
  }

  /** This type's share of the supply in a row of the systems table; NaN if it has none. */
  double shareOf(Row system) {
    double mwh = system.number(type + "_mwh");
    return mwh > 0
        ? mwh
            / ALL.stream()
                .mapToDouble(each -> system.number(each.type() + "_mwh"))
                .filter(Double::isFinite)
                .sum()
        : Double.NaN;
  }
}
