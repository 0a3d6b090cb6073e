package org.heatshed.command.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.page.FeatureCard;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.MapLayer.Trait;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.page.RowFilter;
import org.heatshed.report.page.StyleRule;
import org.heatshed.report.parts.ReportColours;

/** The layers that a pathway adds to the map. */
final class PathwayMap {
  /** Beyond this many outlines, those outside clusters are left to the grid of demand. */
  private static final int MAX_OUTLINES = 500;

  private static final int MAX_STREETS = 40_000;

  /** The classes of the German federal guide to heat planning, in kWh for each metre. */
  private static final int[] STREET_LIMITS = {700, 1500, 2000};

  private static final List<String> STREET_COLOURS =
      List.of("#b5bcc4", "#ddcc77", "#cc6677", "#882255");

  private PathwayMap() {}

  static List<MapLayer> of(ResultLayers layers, PathwayYears years) {
    if (years.isEmpty()) {
      return List.of();
    }
    List<ResultRow> areas =
        layers.select(
            "supply_areas",
            "*",
            layers.count("supply_areas") > MAX_OUTLINES ? "WHERE cluster IS NOT NULL" : "");
    FeatureCard card =
        new FeatureCard(
            row -> row.text("municipality").isEmpty() ? "Supply area" : row.text("municipality"),
            row -> story(row, years.last().year()),
            ReportColumn.all(
                "from_year",
                "buildings",
                "today_heat_mwh",
                "density_mwh_ha",
                "heat_mwh",
                "district_heat_mwh",
                "system"),
            List.of());
    return List.of(
        MapLayer.of(
                "supply_areas",
                "Supply areas",
                areas,
                classes(years.last().year(), years),
                card,
                Trait.SOLID)
            .byYear(years.numbers(), year -> classes(year, years)),
        MapLayer.of(
            "grades",
            "Suited to a network in " + years.last().year(),
            areas,
            List.of(
                StyleRule.area("Very likely", RowFilter.is("grade", "very_likely"), "#117733"),
                StyleRule.area("Likely", RowFilter.is("grade", "likely"), "#7fc08a"),
                StyleRule.area("Unlikely", RowFilter.is("grade", "unlikely"), "#ddcc77")),
            card,
            Trait.SOLID,
            Trait.OFF),
        streets(layers));
  }

  private static List<StyleRule> classes(int year, PathwayYears years) {
    String last = "class_" + years.last().year();
    RowFilter open = RowFilter.atMost("from_year", year);
    return Stream.of(
            StyleRule.area("Existing network", RowFilter.is(last, "existing_network"), "#7a2d00"),
            StyleRule.area(
                "Network extension",
                RowFilter.is(last, "network_extension").and(open),
                ReportColours.HEAT),
            StyleRule.area("New network", RowFilter.is(last, "new_network").and(open), "#ee7a21"),
            StyleRule.area("Network later", RowFilter.above("from_year", year), "#f8d9bd"),
            StyleRule.area("To be examined", RowFilter.is(last, "to_be_examined"), "#b9a6d6"),
            StyleRule.area("Individual heating", RowFilter.is(last, "individual"), "#c9d6df"))
        .map(rule -> rule.sized(0.6))
        .toList();
  }

  private static String story(ResultRow area, int lastYear) {
    String plan =
        switch (area.text("class_" + lastYear)) {
          case "existing_network" -> "It has a network today.";
          case "network_extension" ->
              "The network is extended to it by " + area.text("from_year") + ".";
          case "new_network" -> "It gets a new network by " + area.text("from_year") + ".";
          case "to_be_examined" -> "The plan gives it no network, though one may pay.";
          default -> "It heats individually.";
        };
    return plan
        + " It is "
        + area.text("grade").replace('_', ' ')
        + " to suit a network in "
        + lastYear
        + ".";
  }

  private static MapLayer streets(ResultLayers layers) {
    String column = "density_kwh_m";
    List<StyleRule> rules = new ArrayList<>();
    for (int i = 0; i <= STREET_LIMITS.length; i++) {
      RowFilter above = RowFilter.above(column, i == 0 ? 0 : STREET_LIMITS[i - 1]);
      boolean last = i == STREET_LIMITS.length;
      rules.add(
          StyleRule.line(
                  (last ? "Over " : "Up to ")
                      + FigureUnit.KWH_M.format(STREET_LIMITS[last ? i - 1 : i]),
                  last ? above : above.and(RowFilter.atMost(column, STREET_LIMITS[i])),
                  STREET_COLOURS.get(i))
              .sized(2.2));
    }
    return MapLayer.of(
        "street_density",
        layers.count("street_density") > MAX_STREETS
            ? "Heat along the streets with most"
            : "Heat along streets",
        layers.select("street_density", "*", "ORDER BY heat_mwh DESC, fid LIMIT " + MAX_STREETS),
        rules,
        FeatureCard.of(
            row -> "Street section", ReportColumn.all("length_m", "buildings", "heat_mwh", column)),
        Trait.OFF);
  }
}
