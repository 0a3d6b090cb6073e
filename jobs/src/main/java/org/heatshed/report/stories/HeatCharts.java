package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Row;
import org.heatshed.report.data.Summary;
import org.heatshed.report.data.Written;
import org.heatshed.report.page.Chart;
import org.heatshed.report.page.Unit;

/** The charts of one design: how much heat, from where to where, at what cost, and when. */
final class HeatCharts {
  private static final int PLACES_NAMED = 6;
  private static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

  private HeatCharts() {}

  static Chart funnel(Summary summary) {
    double totalMwh = summary.number("total_heat_mwh");
    double clusteredMwh = summary.number("clustered_heat_mwh");
    return new Chart(
        Words.sentence(Words.percent(clusteredMwh / totalMwh))
            + " of the demand is dense enough for a network, and "
            + Words.percent(summary.number("district_heat_mwh") / totalMwh)
            + " gets one",
        "Heat a year. Connectable heat is what remains after retrofits, in buildings that could and would join.",
        Chart.Bars.of(
            Unit.MWH,
            List.of(
                stage(summary, "All heat demand", "total_heat_mwh", Colours.PALE),
                stage(summary, "Connectable", "connectable_heat_mwh", Colours.GREY),
                stage(summary, "In dense clusters", "clustered_heat_mwh", Colours.SLATE),
                stage(summary, "Served by district heating", "district_heat_mwh", Colours.HEAT))));
  }

  private static Chart.Bar stage(Summary summary, String label, String key, String colour) {
    return Chart.Bar.of(
        label,
        colour,
        summary.number(key),
        Words.percent(summary.number(key) / summary.number("total_heat_mwh")));
  }

  static Optional<Chart> sankey(Written result) {
    List<Chart.Part> mix = Supply.mix(result.summary());
    if (mix.isEmpty()) {
      return Optional.empty();
    }
    double madeMwh = mix.stream().mapToDouble(Chart.Part::value).sum();
    double servedMwh = result.summary().number("district_heat_mwh");
    List<Chart.Part> to = consumers(result.layers(), servedMwh);
    to.add(new Chart.Part("Lost", Colours.PALE, Math.max(0, madeMwh - servedMwh)));
    return Optional.of(
        new Chart(
            (mix.get(0).value() > madeMwh / 2
                    ? "Most of the heat comes from "
                    : "The largest share comes from ")
                + Words.lower(mix.get(0).label())
                + "; "
                + Words.percent(1 - servedMwh / madeMwh)
                + " is lost on the way",
            "Heat a year, from its sources through the networks to the consumers. Losses are those of pipes, links and storage.",
            new Chart.Sankey(Unit.MWH, mix, to)));
  }

  /** By region where there are several, else by municipality. */
  private static List<Chart.Part> consumers(Layers layers, double servedMwh) {
    List<Row> regions = Boundaries.named(layers, "regions");
    List<Chart.Part> parts = new ArrayList<>();
    (regions.size() > 1 ? regions : Boundaries.named(layers, "municipalities"))
        .stream()
            .filter(place -> place.number("district_heat_mwh") > 0)
            .sorted(Comparator.comparingDouble(place -> -place.number("district_heat_mwh")))
            .limit(PLACES_NAMED)
            .forEach(
                place ->
                    parts.add(
                        new Chart.Part(
                            place.text("name"), Colours.HEAT, place.number("district_heat_mwh"))));
    double restMwh = servedMwh - parts.stream().mapToDouble(Chart.Part::value).sum();
    if (restMwh > 1e-4 * servedMwh) {
      parts.add(new Chart.Part(parts.isEmpty() ? "Consumers" : "Elsewhere", Colours.HEAT, restMwh));
    }
    return parts;
  }

  static Optional<Chart> curve(Summary summary) {
    List<Chart.Step> steps =
        summary.list("cost_curve").stream()
            .map(
                step ->
                    new Chart.Step(
                        step.number("heat_mwh"),
                        step.number("district_heat_mwh"),
                        step.number("cost_eur_mwh"),
                        step.number("individual_eur_mwh")))
            .toList();
    return steps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                "What each further MWh of district heat would cost",
                "The heat in clusters, from the cheapest to the dearest. Each step is the cost of its own pipes and of one more MWh from its cluster's supply.",
                new Chart.Curve(steps, "#e8894a", Colours.PALE)));
  }

  static Optional<Chart> months(Summary summary) {
    List<Summary> months = summary.list("months");
    if (months.size() != MONTHS.size() || !(summary.number("district_heat_mwh") > 0)) {
      return Optional.empty();
    }
    List<Chart.Series> stacks = new ArrayList<>();
    for (Supply supply : Supply.ALL) {
      stacks.add(
          series(
              supply.label(),
              supply.colour(),
              months,
              month -> month.at("supply_mwh").number(supply.type())));
    }
    stacks.add(
        series(
            "Storage (below zero: filling)",
            Colours.PALE_HEAT,
            months,
            month -> month.number("storage_mwh")));
    stacks.removeIf(stack -> stack.values().stream().allMatch(mwh -> Math.abs(mwh) < 1e-3));
    Chart.Series delivered =
        series("Delivered", Colours.INK, months, month -> month.number("district_heat_mwh"));
    double ratio = Collections.max(delivered.values()) / Collections.min(delivered.values());
    return Optional.of(
        new Chart(
            Double.isFinite(ratio) && ratio >= 1.5
                ? String.format(
                    Locale.ROOT,
                    "The coldest month needs %.1f times the heat of the warmest",
                    ratio)
                : "Supply month by month",
            "Heat made in each month, by source. What lies above the line is lost or stored.",
            new Chart.Columns(Unit.MWH, MONTHS, stacks, delivered)));
  }

  private static Chart.Series series(
      String label, String colour, List<Summary> months, ToDoubleFunction<Summary> mwh) {
    return new Chart.Series(
        label,
        colour,
        months.stream()
            .mapToDouble(mwh)
            .map(value -> Double.isNaN(value) ? 0 : value)
            .boxed()
            .toList());
  }
}
