package org.heatshed.command.assess;

import java.util.ArrayList;
import java.util.List;
import org.heatshed.core.Lists;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.page.Chart;
import org.heatshed.report.parts.ReportColours;
import org.heatshed.report.parts.SupplyStyle;

/** A pathway's supply, CO₂ and money through the years. */
final class PathwayCharts {
  private static final List<Carrier> CARRIERS =
      List.of(
          new Carrier("district_heat_mwh", "District heat", ReportColours.HEAT),
          new Carrier("electricity_mwh", "Electricity", "#ddcc77"),
          new Carrier("ambient_heat_mwh", "Ambient heat", "#88ccee"),
          new Carrier("wood_mwh", "Wood", "#5aae61"),
          new Carrier("gas_mwh", "Gas", "#b5b5b5"),
          new Carrier("lpg_mwh", "LPG", "#8d8d8d"),
          new Carrier("oil_mwh", "Oil", "#6b6b6b"),
          new Carrier("coal_mwh", "Coal", "#333333"),
          new Carrier("unknown_fuel_mwh", "Fuel not known", "#e3dccf"));

  private PathwayCharts() {}

  private record Carrier(String column, String label, String colour) {}

  static List<Chart> of(ResultLayers layers) {
    PathwayYears years = PathwayYears.of(layers);
    if (years.isEmpty()) {
      return List.of();
    }
    List<Chart> charts = new ArrayList<>();
    charts.add(
        new Chart(
            "What heats the buildings",
            "Final energy a year. Individual heaters are replaced as they wear out.",
            columns(FigureUnit.MWH, years.all(), CARRIERS)));
    charts.add(
        new Chart(
            "CO₂ from all heat goes from %s to %s a year"
                .formatted(
                    FigureUnit.TONNES.format(years.today().of("co2_t")),
                    FigureUnit.TONNES.format(years.last().of("co2_t"))),
            "From networks and individual heaters, with that of their electricity.",
            columns(
                FigureUnit.TONNES,
                years.all(),
                List.of(new Carrier("co2_t", "CO₂", ReportColours.SLATE)))));
    if (years.last().of("district_heat_mwh") > 0) {
      charts.add(
          new Chart(
              "Where the district heat comes from",
              "Heat delivered a year, by the plants that make it.",
              columns(
                  FigureUnit.MWH,
                  years.planned(),
                  Lists.mapped(
                      SupplyStyle.ALL,
                      supply ->
                          new Carrier(supply.type() + "_mwh", supply.label(), supply.colour())))));
      charts.add(
          cashFlow(
              layers.select(
                  "cash_flow",
                  "year, TOTAL(revenue_eur) AS revenue_eur, TOTAL(running_eur) AS running_eur, TOTAL(investment_eur) AS investment_eur",
                  "GROUP BY year ORDER BY year")));
    }
    return charts;
  }

  private static Chart.Columns columns(
      FigureUnit unit, List<PathwayYears.Sums> years, List<Carrier> parts) {
    List<Chart.Series> stacks =
        parts.stream()
            .map(
                part ->
                    new Chart.Series(
                        part.label(),
                        part.colour(),
                        Lists.mapped(years, year -> year.of(part.column()))))
            .filter(stack -> stack.values().stream().anyMatch(value -> value > 1e-3))
            .toList();
    return new Chart.Columns(unit, Lists.mapped(years, PathwayYears.Sums::label), stacks, null);
  }

  private static Chart cashFlow(List<ResultRow> years) {
    List<Double> netEur =
        Lists.mapped(
            years,
            row ->
                row.number("revenue_eur")
                    - row.number("running_eur")
                    - row.number("investment_eur"));
    int lastInDebt = -1;
    double sumEur = 0;
    for (int i = 0; i < netEur.size(); i++) {
      sumEur += netEur.get(i);
      lastInDebt = sumEur < 0 ? i : lastInDebt;
    }
    String title =
        lastInDebt < 0
            ? "Cash flow by year"
            : lastInDebt == years.size() - 1
                ? "The networks do not earn their investment back by "
                    + years.get(lastInDebt).text("year")
                : "The networks have earned their investment back in "
                    + years.get(lastInDebt + 1).text("year");
    return new Chart(
        title,
        "All systems together, in real euros before taxes, grants and interest. Later investments are renewals.",
        new Chart.Columns(
            FigureUnit.EUR,
            Lists.mapped(years, row -> row.text("year")),
            List.of(
                new Chart.Series(
                    "Revenue",
                    ReportColours.PALE_HEAT,
                    Lists.mapped(years, row -> row.number("revenue_eur"))),
                new Chart.Series(
                    "Running costs",
                    ReportColours.GREY,
                    Lists.mapped(years, row -> -row.number("running_eur"))),
                new Chart.Series(
                    "Investment",
                    ReportColours.COOL,
                    Lists.mapped(years, row -> -row.number("investment_eur")))),
            new Chart.Series("Net", ReportColours.INK, netEur)));
  }
}
