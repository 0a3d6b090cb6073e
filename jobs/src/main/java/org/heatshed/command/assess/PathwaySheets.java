package org.heatshed.command.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.page.ReportTable;
import org.heatshed.report.page.RowFilter;
import org.heatshed.report.parts.CommonSheets;
import org.heatshed.report.parts.SupplyStyle;

/** A pathway's tables, and its sheets for Anlage 2 of the German Heat Planning Act (WPG). */
final class PathwaySheets {
  /** What the act asks for and the workbook lacks. */
  static final List<String> UNKNOWN =
      List.of(
          "WPG Anlage 2, I.1 and III.1: the split by sector; process heat; and the plants behind the district heat of today.",
          "WPG Anlage 2, I.2: maps by block of carriers, heaters, building types and ages; gas grids, sewers, large consumers, stores and electrolysers.",
          "WPG Anlage 2, II: potentials and exclusion areas beyond the study's own sources, zones and limits.",
          "WPG Anlage 2, III.2 and III.6: greenhouse gases other than CO₂; hydrogen and other gases in the gas grid. Buildings count as on gas only if they heat with it.",
          "WPG Anlage 2, IV to VI: hydrogen areas and their grades, areas with a duty to connect, and who carries out and pays for each measure.");

  private PathwaySheets() {}

  /** For the page. */
  static List<ReportTable> tables(ResultLayers layers) {
    List<ReportColumn<PathwayYears.Sums>> columns =
        new ArrayList<>(List.of(ReportColumn.text("Year", PathwayYears.Sums::label)));
    for (String column :
        List.of(
            "heat_mwh",
            "district_heat_mwh",
            "district_buildings",
            "gas_buildings",
            "co2_t",
            "trench_km",
            "investment_eur",
            "insulation_saved_mwh")) {
      columns.add(
          new ReportColumn<>(
              year -> year.rows().get(0).figure(column),
              year -> column.endsWith("buildings") ? Math.rint(year.of(column)) : year.of(column)));
    }
    return List.of(
        ReportTable.of(
            "Year by year",
            "The workbook has these figures for each municipality.",
            PathwayYears.of(layers).all(),
            columns),
        ReportTable.ofPlaces(
            "Business cases",
            "Each system until 20 years after the last year, before taxes, grants and financing. Prices are levelised over those years.",
            layers.rows("business_cases"),
            ReportColumn.<ResultRow>text(
                    "System", row -> (row.text("system") + " " + row.text("municipality")).strip())
                .before(
                    ReportColumn.all(
                        "from_year",
                        "district_heat_mwh",
                        "investment_eur",
                        "break_even_eur_mwh",
                        "tariff_eur_mwh",
                        "alternative_eur_mwh",
                        "net_present_value_eur",
                        "internal_rate_share",
                        "funding_gap_eur"))),
        ReportTable.ofPlaces(
            "Tests of Article 26",
            "Which test of the EU's Energy Efficiency Directive each system meets in each year. Meeting one does not make a plan lawful.",
            layers.rows("system_years"),
            ReportColumn.<ResultRow>text(
                    "System", row -> (row.text("system") + " " + row.text("municipality")).strip())
                .before(
                    Stream.concat(
                            ReportColumn.<ResultRow>all(
                                "year",
                                "district_heat_mwh",
                                "renewable_share",
                                "waste_heat_share",
                                "cogeneration_share",
                                "co2_kg_mwh")
                                .stream(),
                            Stream.of(
                                ReportColumn.<ResultRow>text(
                                    "Test met",
                                    row -> row.text("efficiency_test").replace('_', ' ')),
                                ReportColumn.<ResultRow>of("within_emission_limit")))
                        .toList())));
  }

  static List<ReportTable> sheets(ResultLayers layers) {
    PathwayYears years = PathwayYears.of(layers);
    if (years.isEmpty()) {
      return List.of();
    }
    List<ResultRow> planned =
        layers.rows("indicators").stream().filter(RowFilter.is("today", false).test()).toList();

    List<ResultRow> areas =
        layers.select(
            "supply_areas",
            String.join(
                ", ", layers.select("supply_areas", "*", "LIMIT 1").get(0).columns().keySet()),
            "ORDER BY fid");
    return List.of(
        ReportTable.of(
            "Today by fuel",
            "WPG Anlage 2, I.1: final energy by carrier, CO₂ and heaters at the start. An area without a mix of its own has the country's.",
            years.today().rows(),
            balance()),
        ReportTable.of(
            "Indicators",
            "WPG Anlage 2, III.1, 2 and 4 to 7: final energy by carrier, CO₂, district heat's share, and the buildings on a heat network and on gas.",
            planned,
            Stream.concat(
                    balance().stream(),
                    ReportColumn.<ResultRow>all(
                        "insulation_saved_mwh", "insulation_eur", "trench_km", "investment_eur")
                        .stream())
                .toList()),
        ReportTable.of(
            "District heat by carrier",
            "WPG Anlage 2, III.3: the heat delivered, by the plants that make it.",
            planned.stream().filter(RowFilter.above("district_heat_mwh", 0).test()).toList(),
            bySupply(planned)),
        ReportTable.of(
            "Supply areas",
            "WPG Anlage 2, IV and V: each outline's class by year, and its grade for a heat network. results.gpkg has the outlines.",
            areas,
            ReportColumn.allOf(areas)),
        CommonSheets.layer(
            layers,
            "investments",
            "Investments",
            "WPG Anlage 2, VI: what is built by each year, and its cost."),
        CommonSheets.layer(
            layers,
            "system_years",
            "Article 26 by year",
            "Which test of Directive (EU) 2023/1791, Art. 26(1), each system meets in each year."),
        CommonSheets.layer(
            layers,
            "business_cases",
            "Business cases",
            "Each system as its operator sees it, in real euros before taxes, grants and financing."),
        CommonSheets.layer(layers, "cash_flow", "Cash flow", "The same by calendar year."));
  }

  private static List<ReportColumn<ResultRow>> bySupply(List<ResultRow> rows) {
    List<ReportColumn<ResultRow>> columns =
        new ArrayList<>(ReportColumn.all("municipality", "region", "year", "district_heat_mwh"));
    for (SupplyStyle supply : SupplyStyle.ALL) {
      String column = supply.type() + "_mwh";
      if (ResultRow.sum(rows, column) > 0) {
        columns.add(ReportColumn.<ResultRow>of(column).labelled(supply.label()));
        columns.add(
            new ReportColumn<>(
                supply.label() + ", share",
                FigureUnit.SHARE,
                row -> row.number(column) / row.number("district_heat_mwh")));
      }
    }
    return columns;
  }

  private static List<ReportColumn<ResultRow>> balance() {
    return ReportColumn.all(
        "municipality",
        "region",
        "year",
        "heat_mwh",
        "final_energy_mwh",
        "district_heat_mwh",
        "gas_mwh",
        "oil_mwh",
        "lpg_mwh",
        "coal_mwh",
        "wood_mwh",
        "electricity_mwh",
        "ambient_heat_mwh",
        "unknown_fuel_mwh",
        "renewable_share",
        "co2_t",
        "district_heat_share",
        "buildings",
        "district_buildings",
        "district_buildings_share",
        "gas_buildings",
        "gas_buildings_share",
        "heat_pump_buildings");
  }
}
