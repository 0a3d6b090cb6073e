package org.heatshed.command.assess;

import java.util.ArrayList;
import java.util.List;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.data.ResultSummary;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.page.ReportContent;
import org.heatshed.report.page.ReportLead;
import org.heatshed.report.page.ReportTable;
import org.heatshed.report.parts.CommonSheets;
import org.heatshed.report.parts.ReportWords;
import org.heatshed.report.parts.RunCaveats;

/** The report of one municipality, from its own layers and the whole study's summary. */
final class TownReport {
  private TownReport() {}

  static ReportContent of(RunResult cut, ResultRow town) {
    ResultLayers layers = cut.layers();
    List<ReportTable> tables = new ArrayList<>(PathwaySheets.tables(layers));
    tables.add(AssessReport.systems(layers));
    tables.add(
        ReportTable.ofPlaces(
            "Clusters",
            "The places that are dense enough to be considered for a network.",
            layers.rows("clusters"),
            List.of(
                ReportColumn.text("Cluster", ClusterCard::title),
                ReportColumn.of("heat_mwh"),
                ReportColumn.of("district_heat_mwh"),
                ReportColumn.text("Decision", ClusterCard::reason))));
    tables.add(RangeWords.assumptions(cut.summary()));
    List<ReportTable> sheets = new ArrayList<>(PathwaySheets.sheets(layers));
    sheets.add(
        CommonSheets.layer(
            layers,
            "municipalities",
            "Demand",
            "Useful heat a year, and the part that networks serve."));
    sheets.add(
        CommonSheets.layer(
            layers,
            "systems",
            "Systems",
            "The whole of each system that serves the municipality."));
    sheets.add(CommonSheets.layer(layers, "plants", "Plants", "Those of these systems."));
    sheets.add(
        CommonSheets.layer(
            layers,
            "sources",
            "Waste heat sources",
            "Those in the municipality, and those that feed its systems."));
    sheets.add(
        CommonSheets.layer(
            layers,
            "clusters",
            "Clusters",
            "Each cluster's costs against individual heating, and the decision."));
    sheets.addAll(CommonSheets.basis(cut));
    return new ReportContent(
        lead(cut, town),
        AssessMap.of(layers),
        PathwayCharts.of(layers),
        tables,
        sheets,
        AnnexSheets.unknown(cut.summary()));
  }

  private static ReportLead lead(RunResult cut, ResultRow town) {
    ResultSummary summary = cut.summary();
    ResultLayers layers = cut.layers();
    List<ResultRow> systems = layers.rows("systems");
    double mwh = town.number("district_heat_mwh");
    double beyondMwh = ResultRow.sum(systems, "district_heat_mwh") - mwh;
    String served =
        systems.isEmpty()
            ? layers.count("clusters") == 0
                ? "Its demand is nowhere dense enough to form a cluster."
                : "The table of clusters tells why none is connected."
            : "It is served by %s.%s"
                .formatted(
                    ReportWords.count(systems.size(), "system"),
                    beyondMwh > 1e-3 * mwh
                        ? " A further %s goes to other municipalities, and is part of the tariffs and the cash flow here."
                            .formatted(FigureUnit.MWH.format(beyondMwh))
                        : "");
    List<String> own = new ArrayList<>(summary.texts("pathway_notes"));
    own.addAll(AssessLead.caveats(cut));
    List<String> caveats = RunCaveats.of(summary, own);
    caveats.add(
        0,
        "This is a cut from the study %s, with its data, prices and limits. The notes below are on the whole study."
            .formatted(summary.text("name")));
    if (!PathwayYears.of(layers).isEmpty()) {
      return PathwayLead.of(town.text("name"), layers, served, caveats);
    }
    return new ReportLead(
        town.text("name"),
        "District heating assessment",
        AssessLead.headline(town),
        served,
        List.of(
            new ReportLead.Fact(
                "Heat demand",
                town.shown("total_heat_mwh"),
                "a year, of which %s lies in clusters"
                    .formatted(town.shown("clustered_heat_mwh")))),
        caveats);
  }
}
