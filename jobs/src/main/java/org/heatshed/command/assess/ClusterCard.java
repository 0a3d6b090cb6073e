package org.heatshed.command.assess;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.page.FeatureCard;
import org.heatshed.report.page.FeatureCard.Bar;
import org.heatshed.report.page.FeatureCard.Panel;
import org.heatshed.report.page.FeatureCard.Part;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.parts.ReportColours;
import org.heatshed.report.parts.ReportWords;
import org.heatshed.report.parts.SupplyStyle;
import org.jspecify.annotations.Nullable;

/** What a click on a cluster shows: the decision and its reason, the costs and the supply. */
final class ClusterCard {
  private ClusterCard() {}

  static FeatureCard of(ResultLayers layers) {
    Map<String, ResultRow> systems = byKey(layers.rows("systems"), "id");
    Map<String, ResultRow> robustness = byKey(layers.rows("robustness"), "cluster");
    List<Part> mix = SupplyStyle.ALL.stream().map(supply -> share(supply, systems)).toList();
    List<Part> district =
        List.of(
            part("supply_cost_eur_mwh", "Supply", ReportColours.HEAT),
            part("transport_cost_eur_mwh", "Transport", ReportColours.INK),
            part("distribution_cost_eur_mwh", "Distribution", ReportColours.PALE_HEAT));
    List<Part> individual = List.of(part("individual_cost_eur_mwh", "", ReportColours.GREY));
    Panel costs =
        new Panel(
            "Cost in its connected areas, or its best ones",
            List.of(new Bar("District heat", district), new Bar("Individual heating", individual)));
    return new FeatureCard(
        ClusterCard::title,
        ClusterCard::reason,
        List.of(
            ReportColumn.of("heat_mwh"),
            ReportColumn.of("district_heat_mwh"),
            ReportColumn.of("routed_trench_m"),
            ReportColumn.of("formula_trench_m"),
            ReportColumn.of("system"),
            ReportColumn.of("from_year"),
            ReportColumn.text("Connected in", row -> scenarios(robustness.get(row.text("id"))))),
        List.of(costs, new Panel("Supply of its system", List.of(new Bar("", mix)))));
  }

  static String title(ResultRow cluster) {
    String place = cluster.text("municipality");
    return place.isEmpty()
        ? "Cluster " + cluster.text("id")
        : place + ", cluster " + cluster.text("id");
  }

  static String reason(ResultRow cluster) {
    double gap = cluster.number("individual_cost_eur_mwh") - cluster.number("cost_eur_mwh");
    // A system's costs are shared by heat, so a cluster that is worth adding may bear more than it
    // saves.
    String verdict =
        gap >= 0
            ? "district heat costs %s less than individual heating."
                .formatted(FigureUnit.EUR_MWH.format(gap))
            : "it lowers the total cost, though its even share of the system is %s above individual heating."
                .formatted(FigureUnit.EUR_MWH.format(-gap));
    double shortfall = cluster.number("shortfall_eur_mwh");
    String missing =
        shortfall > 0
            ? " District heat would have to be %s cheaper."
                .formatted(FigureUnit.EUR_MWH.format(shortfall))
            : "";
    return switch (cluster.text("reason")) {
      case "connected" -> "Connected: " + verdict;
      case "partly_connected" ->
          "Connected for %s of its heat. There, %s"
              .formatted(
                  ReportWords.percent(
                      cluster.number("district_heat_mwh") / cluster.number("heat_mwh")),
                  verdict);
      case "distribution_too_dear" ->
          "Not connected: its pipes alone would cost more than individual heating." + missing;
      case "supply_too_dear" ->
          "Not connected: the heat to be had here is too costly to pay for the pipes." + missing;
      case "too_small" ->
          "Not connected: it takes too little heat to pay for plants of its own." + missing;
      case "source_too_far" -> "Not connected: the link to a source would cost too much." + missing;
      case "no_supply" ->
          "Not connected: no source near it has heat to spare, and it can make none itself.";
      case "national_limit" ->
          "Not connected: it would pay, but what the study limits is better used elsewhere.";
      case "group_left_out" -> "Not connected: it belongs to a group that does not pay as a whole.";
      case "build_up_too_dear" ->
          "Not connected: it would pay in the last year, but not over the years in which its connections build up.";
      case "missed_by_search" ->
          "Not connected, though it would pay: the search missed it or ran out of time.";
      default -> cluster.number("district_heat_mwh") > 0 ? "Connected." : "Not connected.";
    };
  }

  private static String scenarios(@Nullable ResultRow robustness) {
    return robustness == null || robustness.number("scenarios") < 2
        ? ""
        : "%s of %s scenarios"
            .formatted(robustness.text("scenarios_connected"), robustness.text("scenarios"));
  }

  private static Map<String, ResultRow> byKey(List<ResultRow> rows, String column) {
    return rows.stream().collect(Collectors.toMap(row -> row.text(column), row -> row));
  }

  private static Part part(String column, String label, String colour) {
    return new Part(ReportColumn.<ResultRow>of(column).labelled(label), colour);
  }

  private static Part share(SupplyStyle supply, Map<String, ResultRow> systems) {
    Function<ResultRow, @Nullable Object> share =
        row ->
            Optional.ofNullable(systems.get(row.text("system"))).map(supply::shareOf).orElse(null);
    return new Part(new ReportColumn<>(supply.label(), FigureUnit.SHARE, share), supply.colour());
  }
}
