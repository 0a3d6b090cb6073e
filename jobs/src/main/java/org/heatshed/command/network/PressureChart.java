package org.heatshed.command.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.Chart;
import org.heatshed.report.parts.ReportColours;
import org.heatshed.report.parts.StreetPipeLayer;

/** The pressures along the critical path of the network with the highest pressure. */
final class PressureChart {
  private PressureChart() {}

  static Chart of(RunResult result, List<ResultRow> networks) {
    ResultRow network =
        Collections.max(networks, Comparator.comparingDouble(n -> n.number("max_pressure_kpa")));
    List<ResultRow> path =
        result
            .layers()
            .select(
                StreetPipeLayer.name(result.layers()),
                "id, length_m, supply_pressure_kpa, return_pressure_kpa",
                "WHERE critical AND network = " + (long) network.number("id") + " ORDER BY id");
    double holdingKpa = network.number("holding_pressure_kpa");
    double outletKpa = holdingKpa + network.number("pump_head_kpa");
    List<Chart.Line> lines = new ArrayList<>();
    Map<String, ResultRow> boosters =
        result.layers().rows("boosters").stream()
            .collect(Collectors.toMap(row -> row.text("pipe"), row -> row));
    lines.add(line("Supply", ReportColours.HEAT, outletKpa, path, boosters, "supply_pressure_kpa"));
    lines.add(
        line("Return", ReportColours.COOL, holdingKpa, path, boosters, "return_pressure_kpa"));
    double classKpa =
        100 * Double.parseDouble(result.setting("network.hydraulics.pressure_class_bar"));
    // A class far above the pressures would only flatten their lines.
    if (classKpa < 2 * network.number("max_pressure_kpa")) {
      List<List<Double>> ends =
          List.of(List.of(0.0, classKpa), List.of(ResultRow.sum(path, "length_m"), classKpa));
      lines.add(new Chart.Line("Pressure class", ReportColours.GREY, ends, List.of()));
    }
    return new Chart(
        "Pressure along the critical path of network " + network.text("id"),
        "At the peak, from the supply point to the building that loses the most pressure. A step is a booster. The dots mark the highest pressures on the way.",
        new Chart.Lines(FigureUnit.METRES, FigureUnit.KPA, lines));
  }

  private static Chart.Line line(
      String label,
      String colour,
      double startKpa,
      List<ResultRow> path,
      Map<String, ResultRow> boosters,
      String column) {
    List<List<Double>> points = new ArrayList<>(List.of(List.of(0.0, startKpa)));
    double distanceM = 0;
    for (ResultRow pipe : path) {
      ResultRow booster = boosters.get(pipe.text("id"));
      if (booster != null) {
        points.add(List.of(distanceM, booster.number(column)));
      }
      distanceM += pipe.number("length_m");
      points.add(List.of(distanceM, pipe.number(column)));
    }
    return new Chart.Line(
        label, colour, points, Collections.max(points, Comparator.comparing(p -> p.get(1))));
  }
}
