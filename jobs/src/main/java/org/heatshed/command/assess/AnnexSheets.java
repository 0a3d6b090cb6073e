package org.heatshed.command.assess;

import static org.heatshed.core.Lists.mapped;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultSummary;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.page.ReportTable;
import org.heatshed.report.parts.CommonSheets;
import org.heatshed.report.parts.StreetPipeLayer;
import org.heatshed.report.parts.SupplyStyle;

/** The sheets for a comprehensive assessment under Annex X of Directive (EU) 2023/1791. */
final class AnnexSheets {
  private static final String OVERVIEW = "Annex X, overview: ";
  private static final String POTENTIAL = "Annex X, economic potential: ";
  private static final String BASELINE = "baseline: all individual";

  private AnnexSheets() {}

  static List<ReportTable> of(RunResult result) {
    ResultLayers layers = result.layers();
    ResultSummary summary = result.summary();
    List<ReportTable> sheets = new ArrayList<>(PathwaySheets.sheets(layers));
    Collections.addAll(
        sheets,
        ReportTable.of(
            "Scenarios",
            POTENTIAL
                + "net present value, CO₂, primary energy and renewable share. The baseline heats every building individually; each scenario's savings are against that at its own prices and demand.",
            Stream.concat(baseline(summary).stream(), summary.list("scenarios").stream()).toList(),
            indicators(List.of(ReportColumn.text("Scenario", row -> row.text("name"))))),
        ReportTable.of(
            "Sensitivity",
            POTENTIAL + "the same figures with one assumption changed at a time.",
            summary.list("sensitivity"),
            indicators(
                List.of(
                    ReportColumn.text(
                        "Assumption", row -> ScenarioCharts.label(row.text("parameter"))),
                    ReportColumn.text("Set to", ScenarioCharts::setting)))),
        CommonSheets.layer(
            layers,
            "regions",
            "Demand by region",
            OVERVIEW + "useful heat demand a year, and the part that networks can serve."),
        CommonSheets.layer(
            layers,
            "municipalities",
            "Demand by municipality",
            OVERVIEW + "the same for each municipality."),
        CommonSheets.layer(
            layers,
            "sources",
            "Waste heat sources",
            OVERVIEW + "installations with waste heat, their potential and its use."),
        CommonSheets.layer(
            layers, "zones", "Renewable zones", POTENTIAL + "renewable potentials and their use."),
        CommonSheets.layer(
            layers,
            "supply",
            "Supply by technology",
            POTENTIAL + "the heat that each technology gives, and its cost."),
        ReportTable.of(
            "Supply by month",
            POTENTIAL + "the heat balance of all networks.",
            summary.list("months"),
            months()),
        CommonSheets.layer(
            layers,
            "systems",
            "Systems",
            POTENTIAL
                + "each system's costs, savings and supply, and which test of Article 26(1) it meets."),
        CommonSheets.layer(
            layers,
            "clusters",
            "Clusters",
            POTENTIAL + "each cluster's costs against individual heating, and the decision."),
        StreetPipeLayer.sheet(StreetPipeLayer.bySize(layers)));
    return CommonSheets.around(result, sheets.toArray(ReportTable[]::new));
  }

  static List<String> unknown(ResultSummary summary) {
    List<String> unknown =
        new ArrayList<>(
            List.of(
                "Cooling; demand by sector; final energy; and a forecast of demand, except as the study's scenarios give it.",
                "Today's supply by technology, existing district heating, and the thermal input of installations.",
                "The share of high-efficiency cogeneration, external costs other than a CO₂ price, and effects on jobs or security of supply.",
                "Objectives, strategies and policy measures, which are the Member State's to give."));
    if (!summary.list("pathway").isEmpty()) {
      unknown.set(0, "Cooling, and demand by sector.");
      unknown.set(
          1,
          "The plants behind the district heat of today, and the thermal input of installations.");
      unknown.addAll(PathwaySheets.UNKNOWN);
    }
    if (summary.list("sensitivity").isEmpty()) {
      unknown.add(
          "A sensitivity analysis. Run the study with --set sensitivity.run=true to get one.");
    }
    return unknown;
  }

  /** The study's own design with its savings added back. */
  private static Optional<ResultSummary> baseline(ResultSummary summary) {
    if (summary.list("scenarios").isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new ResultSummary(
            JsonNodeFactory.instance
                .objectNode()
                .put("name", BASELINE)
                .put("district_heat_mwh", 0.0)
                .put("annual_cost_eur", summary.number("all_individual_cost_eur"))
                .put("co2_t", summary.number("co2_t") + summary.number("co2_saved_t"))
                .put(
                    "primary_energy_mwh",
                    summary.number("primary_energy_mwh")
                        + summary.number("primary_energy_saved_mwh")),
            summary.schema().at("scenarios.0")));
  }

  private static List<ReportColumn<ResultSummary>> indicators(
      List<ReportColumn<ResultSummary>> first) {
    List<ReportColumn<ResultSummary>> columns = new ArrayList<>(first);
    columns.addAll(
        ReportColumn.all(
            "district_heat_mwh",
            "annual_cost_eur",
            "annual_saving_eur",
            "investment_eur",
            "net_present_value_eur",
            "co2_t",
            "co2_saved_t",
            "primary_energy_mwh",
            "primary_energy_saved_mwh",
            "renewable_share",
            "systems",
            "efficient_systems",
            "problem"));
    columns.addAll(supply());
    return columns;
  }

  private static List<ReportColumn<ResultSummary>> months() {
    return Stream.concat(
            ReportColumn.<ResultSummary>all("month", "district_heat_mwh", "loss_mwh", "storage_mwh")
                .stream(),
            supply().stream())
        .toList();
  }

  private static List<ReportColumn<ResultSummary>> supply() {
    return mapped(
        SupplyStyle.ALL,
        supply ->
            new ReportColumn<ResultSummary>(
                supply.label(), FigureUnit.MWH, row -> row.at("supply_mwh").number(supply.type())));
  }
}
