package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Summary;
import org.heatshed.report.data.Written;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Listing;
import org.heatshed.report.page.Unit;

/** The sheets for a comprehensive assessment under Annex X of Directive (EU) 2023/1791. */
final class AnnexSheets {
  private static final String OVERVIEW = "Annex X, overview: ";
  private static final String POTENTIAL = "Annex X, economic potential: ";
  private static final String BASELINE = "baseline: all individual";

  private AnnexSheets() {}

  static List<Listing> of(Written result) {
    Layers layers = result.layers();
    Summary summary = result.summary();
    List<Listing> sheets =
        new ArrayList<>(
            List.of(
                Listing.of(
                    "Scenarios",
                    POTENTIAL
                        + "net present value, CO₂, primary energy and renewable share. The baseline heats every building individually; each scenario's savings are against that at its own prices and demand.",
                    Stream.concat(baseline(summary).stream(), summary.list("scenarios").stream())
                        .toList(),
                    indicators(List.of(Column.text("Scenario", row -> row.text("name"))))),
                Listing.of(
                    "Sensitivity",
                    POTENTIAL + "the same figures with one assumption changed at a time.",
                    summary.list("sensitivity"),
                    indicators(
                        List.of(
                            Column.text(
                                "Assumption", row -> ScenarioCharts.label(row.text("parameter"))),
                            Column.text("Set to", ScenarioCharts::setting)))),
                Sheets.layer(
                    layers,
                    "regions",
                    "Demand by region",
                    OVERVIEW + "useful heat demand a year, and the part that networks can serve."),
                Sheets.layer(
                    layers,
                    "municipalities",
                    "Demand by municipality",
                    OVERVIEW + "the same for each municipality."),
                Sheets.layer(
                    layers,
                    "sources",
                    "Waste heat sources",
                    OVERVIEW + "installations with waste heat, their potential and its use."),
                Sheets.layer(
                    layers,
                    "zones",
                    "Renewable zones",
                    POTENTIAL + "renewable potentials and their use."),
                Sheets.layer(
                    layers,
                    "supply",
                    "Supply by technology",
                    POTENTIAL + "the heat that each technology gives, and its cost."),
                Listing.of(
                    "Supply by month",
                    POTENTIAL + "the heat balance of all networks.",
                    summary.list("months"),
                    months()),
                Sheets.layer(
                    layers,
                    "systems",
                    "Systems",
                    POTENTIAL
                        + "each system's costs, savings and supply, and whether it is efficient under Article 26."),
                Sheets.layer(
                    layers,
                    "clusters",
                    "Clusters",
                    POTENTIAL
                        + "each cluster's costs against individual heating, and the decision."),
                StreetPipes.sheet(StreetPipes.bySize(layers))));
    sheets.add(0, Sheets.totals(summary));
    sheets.addAll(Sheets.basis(result));
    return sheets;
  }

  static List<String> unknown(Summary summary) {
    List<String> unknown =
        new ArrayList<>(
            List.of(
                "Cooling; demand by sector; final energy; and a forecast of demand, except as the study's scenarios give it.",
                "Today's supply by technology, existing district heating, and the thermal input of installations.",
                "The share of high-efficiency cogeneration, external costs other than a CO₂ price, and effects on jobs or security of supply.",
                "Objectives, strategies and policy measures, which are the Member State's to give."));
    if (summary.list("sensitivity").isEmpty()) {
      unknown.add(
          "A sensitivity analysis. Run the study with --set sensitivity.run=true to get one.");
    }
    return unknown;
  }

  /** The study's own design with its savings added back. */
  private static Optional<Summary> baseline(Summary summary) {
    if (summary.list("scenarios").isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Summary(
            com.fasterxml.jackson.databind.node.JsonNodeFactory.instance
                .objectNode()
                .put("name", BASELINE)
                .put("district_heat_mwh", 0.0)
                .put("annual_cost_eur", summary.number("all_individual_cost_eur"))
                .put("co2_t", summary.number("co2_t") + summary.number("co2_saved_t"))
                .put(
                    "primary_energy_mwh",
                    summary.number("primary_energy_mwh")
                        + summary.number("primary_energy_saved_mwh"))));
  }

  private static List<Column<Summary>> indicators(List<Column<Summary>> first) {
    List<Column<Summary>> columns = new ArrayList<>(first);
    columns.addAll(
        List.of(
            Column.figure("district_heat_mwh", "District heat"),
            Column.figure("annual_cost_eur", "Annual cost of heating all clusters"),
            Column.figure("annual_saving_eur", "Annual saving"),
            Column.figure("investment_eur", "Investment"),
            Column.figure("net_present_value_eur", "Net present value"),
            Column.figure("co2_t", "CO₂ from all heat"),
            Column.figure("co2_saved_t", "CO₂ saved"),
            Column.figure("primary_energy_mwh", "Primary energy for all heat"),
            Column.figure("primary_energy_saved_mwh", "Primary energy saved"),
            Column.figure("renewable_share", "Renewable and waste share of district heat"),
            Column.figure("systems", "Systems"),
            Column.figure("efficient_systems", "Efficient systems"),
            Column.text("Problem", row -> row.text("problem"))));
    columns.addAll(supply());
    return columns;
  }

  private static List<Column<Summary>> months() {
    return Stream.concat(
            Stream.of(
                Column.figure("month", "Month"),
                Column.figure("district_heat_mwh", "Delivered"),
                Column.figure("loss_mwh", "Lost"),
                Column.figure("storage_mwh", "From storage")),
            supply().stream())
        .toList();
  }

  private static List<Column<Summary>> supply() {
    return Supply.ALL.stream()
        .map(
            supply ->
                new Column<Summary>(
                    supply.label(), Unit.MWH, row -> row.at("supply_mwh").number(supply.type())))
        .toList();
  }
}
