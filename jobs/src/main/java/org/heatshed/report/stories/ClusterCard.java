package org.heatshed.report.stories;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Row;
import org.heatshed.report.page.Card;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Unit;
import org.jspecify.annotations.Nullable;

/** What a click on a cluster shows: the decision and its reason, the costs and the supply. */
final class ClusterCard {
  private ClusterCard() {}

  static Card of(Layers layers) {
    Map<String, Row> systems = byKey(layers.rows("systems"), "id");
    Map<String, Row> robustness = byKey(layers.rows("robustness"), "cluster");
    List<Card.Part> mix =
        Supply.ALL.stream()
            .map(
                supply ->
                    new Card.Part(
                        new Column<>(
                            supply.label(),
                            Unit.SHARE,
                            row -> {
                              Row system = systems.get(row.text("system"));
                              return system == null ? null : supply.shareOf(system);
                            }),
                        supply.colour()))
            .toList();
    Card.Panel costs =
        new Card.Panel(
            "Cost in its connected areas, or its best ones",
            List.of(
                new Card.Bar(
                    "District heat",
                    List.of(
                        new Card.Part(Column.of("supply_cost_eur_mwh", "Supply"), Colours.HEAT),
                        new Card.Part(
                            Column.of("transport_cost_eur_mwh", "Transport"), Colours.INK),
                        new Card.Part(
                            Column.of("distribution_cost_eur_mwh", "Distribution"),
                            Colours.PALE_HEAT))),
                new Card.Bar(
                    "Individual heating",
                    List.of(
                        new Card.Part(Column.of("individual_cost_eur_mwh", ""), Colours.GREY)))));
    return new Card(
        ClusterCard::title,
        ClusterCard::reason,
        List.of(
            Column.of("heat_mwh", "Connectable heat"),
            Column.of("district_heat_mwh", "District heat a year"),
            Column.of("routed_trench_m", "Trench for all of it, routed"),
            Column.of("formula_trench_m", "Trench for all of it, by formula"),
            Column.of("system"),
            Column.text("Connected in", row -> scenarios(robustness.get(row.text("id"))))),
        List.of(costs, new Card.Panel("Supply of its system", List.of(new Card.Bar("", mix)))));
  }

  static String title(Row cluster) {
    String place = cluster.text("municipality");
    return place.isEmpty()
        ? "Cluster " + cluster.text("id")
        : place + ", cluster " + cluster.text("id");
  }

  static String reason(Row cluster) {
    double gap = cluster.number("individual_cost_eur_mwh") - cluster.number("cost_eur_mwh");
    // A system's costs are shared by heat, so a cluster that is worth adding may bear more than it
    // saves.
    String verdict =
        gap >= 0
            ? "district heat costs " + Unit.EUR_MWH.format(gap) + " less than individual heating."
            : "it lowers the total cost, though its even share of the system is "
                + Unit.EUR_MWH.format(-gap)
                + " above individual heating.";
    double shortfall = cluster.number("shortfall_eur_mwh");
    String missing =
        shortfall > 0
            ? " District heat would have to be " + Unit.EUR_MWH.format(shortfall) + " cheaper."
            : "";
    return switch (cluster.text("reason")) {
      case "connected" -> "Connected: " + verdict;
      case "partly_connected" ->
          "Connected for "
              + Words.percent(cluster.number("district_heat_mwh") / cluster.number("heat_mwh"))
              + " of its heat. There, "
              + verdict;
      case "distribution_too_dear" ->
          "Not connected: its pipes alone would cost more than individual heating." + missing;
      case "supply_too_dear" ->
          "Not connected: the heat to be had here is too dear to pay for the pipes." + missing;
      case "source_too_far" -> "Not connected: the link to a source would cost too much." + missing;
      case "no_supply" ->
          "Not connected: no source near it has heat to spare, and it can make none itself.";
      case "national_limit" ->
          "Not connected: it would pay, but the budget or the CO₂ cap is better used elsewhere.";
      default -> cluster.number("district_heat_mwh") > 0 ? "Connected." : "Not connected.";
    };
  }

  private static String scenarios(@Nullable Row robustness) {
    return robustness == null || robustness.number("scenarios") < 2
        ? ""
        : robustness.text("scenarios_connected")
            + " of "
            + robustness.text("scenarios")
            + " scenarios";
  }

  private static Map<String, Row> byKey(List<Row> rows, String column) {
    return rows.stream().collect(Collectors.toMap(row -> row.text(column), row -> row));
  }
}
