package org.heatshed.command.assess;

import java.util.ArrayList;
import java.util.List;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.data.ResultSummary;
import org.heatshed.report.data.ResultValues;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.Chart;
import org.heatshed.report.page.ReportLead;
import org.heatshed.report.page.ReportLead.Fact;
import org.heatshed.report.page.RowFilter;
import org.heatshed.report.parts.ReportWords;
import org.heatshed.report.parts.RunCaveats;
import org.heatshed.report.parts.StreetPipeLayer;
import org.heatshed.report.parts.SupplyStyle;

/** The answer of an assessment: how much heat, from what, at what cost, with how much less CO₂. */
final class AssessLead {
  private static final int SUPPLIES_NAMED = 3;

  private AssessLead() {}

  static ReportLead of(RunResult result) {
    ResultSummary summary = result.summary();
    double mwh = summary.number("district_heat_mwh");
    double totalMwh = summary.number("total_heat_mwh");
    if (!summary.list("pathway").isEmpty()) {
      List<String> caveats = new ArrayList<>(summary.texts("pathway_notes"));
      caveats.add("What is shown without a year is that of the last one.");
      caveats.addAll(caveats(result));
      return PathwayLead.of(
          summary.text("name"),
          result.layers(),
          (mwh > 0 ? summaryParagraph(summary) : nothing(summary))
              + " "
              + RangeWords.atAnyPace(summary),
          RunCaveats.of(summary, caveats));
    }
    return new ReportLead(
        summary.text("name"),
        "District heating assessment",
        headline(summary)
            + RangeWords.shares(summary).map(shares -> " (range: " + shares + ")").orElse(""),
        RangeWords.opening(summary) + (mwh > 0 ? summaryParagraph(summary) : nothing(summary)),
        mwh > 0
            ? facts(result)
            : List.of(
                new Fact(
                    "Heat demand",
                    FigureUnit.MWH.format(totalMwh),
                    "a year, all heated individually")),
        RunCaveats.of(summary, caveats(result)));
  }

  /** Of a study or a municipality. */
  static String headline(ResultValues place) {
    double mwh = place.number("district_heat_mwh");
    return mwh > 0
        ? "District heating can serve %s a year, %s of the heat demand"
            .formatted(
                FigureUnit.MWH.format(mwh),
                ReportWords.percent(mwh / place.number("total_heat_mwh")))
        : "Under these assumptions, no district heating is built";
  }

  private static String summaryParagraph(ResultSummary summary) {
    List<Chart.Part> mix = SupplyStyle.mix(summary);
    double madeMwh = mix.stream().mapToDouble(Chart.Part::value).sum();
    List<String> named =
        mix.stream()
            .limit(SUPPLIES_NAMED)
            .map(
                part ->
                    ReportWords.lower(part.label())
                        + " ("
                        + ReportWords.percent(part.value() / madeMwh)
                        + ")")
            .toList();
    return "The cheapest plan found connects %s of dense demand, in %s%s. The heat comes %sfrom %s.%s"
        .formatted(
            ReportWords.some(
                summary.number("connected_clusters"), summary.number("clusters"), "cluster"),
            summary.counted("systems", "system"),
            summary.number("link_km") > 0
                ? " with "
                    + FigureUnit.METRES.format(1000 * summary.number("link_km"))
                    + " of links"
                : "",
            mix.size() > SUPPLIES_NAMED ? "mainly " : "",
            ReportWords.list(named),
            summary.number("estimated_heat_mwh") > summary.number("total_heat_mwh") / 2
                ? " The demand itself is an estimate, so read all figures as rough."
                : "");
  }

  private static String nothing(ResultSummary summary) {
    return summary.number("clusters") > 0
        ? "The study has %s of dense demand, and none is connected. A click on a cluster in the map tells why."
            .formatted(summary.counted("clusters", "cluster"))
        : "Demand is nowhere dense enough to form a cluster, so no network was considered.";
  }

  private static List<Fact> facts(RunResult result) {
    ResultSummary summary = result.summary();
    double mwh = summary.number("district_heat_mwh");
    double savingEur = summary.number("annual_saving_eur");
    double costEurMwh = ResultRow.sum(result.layers().rows("systems"), "annual_cost_eur") / mwh;
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "Cost of district heat",
            FigureUnit.EUR_MWH.format(costEurMwh),
            "against %s for heating the same buildings individually"
                .formatted(FigureUnit.EUR_MWH.format(costEurMwh + savingEur / mwh))));
    facts.add(
        new Fact(
            savingEur >= 0 ? "Saving" : "Extra cost",
            FigureUnit.EUR.format(Math.abs(savingEur)),
            "a year, capital costs included%s"
                .formatted(
                    summary.number("investment_eur") > 0
                        ? "; the investment is " + summary.shown("investment_eur")
                        : "")));
    facts.add(co2(summary));
    if (summary.has("renewable_share")) {
      facts.add(
          new Fact(
              "Renewable and waste heat",
              ReportWords.percent(summary.number("renewable_share")),
              "of the supply; "
                  + efficiency(result, mwh)
                  + " a supply test of Art. 26(1) of the EU's Energy Efficiency Directive"));
    }
    return facts;
  }

  /** By heat, since thirty clean villages do not make up for a capital on gas. */
  private static String efficiency(RunResult result, double districtHeatMwh) {
    List<ResultRow> systems = result.layers().rows("systems");
    List<ResultRow> efficient =
        systems.stream().filter(RowFilter.is("efficient", true).test()).toList();
    if (efficient.isEmpty() || efficient.size() == systems.size()) {
      return (efficient.isEmpty() ? "no" : "every") + " system meets";
    }
    return ReportWords.percent(ResultRow.sum(efficient, "district_heat_mwh") / districtHeatMwh)
        + " of the heat is in systems that meet";
  }

  private static Fact co2(ResultSummary summary) {
    double savedT = summary.number("co2_saved_t");
    if (Double.isNaN(savedT)) {
      return new Fact("CO₂", "Not modelled", "in this run");
    }
    double todayT = summary.number("co2_saved_from_today_t");
    double share = Math.abs(savedT) / (summary.number("co2_t") + savedT);
    return new Fact(
        savedT >= 0 ? "Less CO₂" : "More CO₂",
        FigureUnit.TONNES.format(Math.abs(savedT)),
        "a year"
            + (Double.isFinite(share)
                ? ", %s of what all the heat would emit without networks"
                    .formatted(ReportWords.percent(share))
                : "")
            + (Math.abs(todayT - savedT) > 0.5
                ? "; against today's heaters it is %s %s"
                    .formatted(
                        FigureUnit.TONNES.format(Math.abs(todayT)), todayT >= 0 ? "less" : "more")
                : ""));
  }

  static List<String> caveats(RunResult result) {
    ResultSummary summary = result.summary();
    List<String> caveats = new ArrayList<>();
    if (summary.has("preset")) {
      caveats.add(
          "This run repeats a published method ("
              + summary.text("preset")
              + ") with its shortcuts: one mean cost for each cluster, no seasons, and links that cost nothing until heat flows. Plan with the default model.");
    }
    if (summary.has("price_year")) {
      caveats.add(
          "Prices are %s, in euros of %.0f without VAT. The table of assumptions lists each with its source; local prices can change the answer."
              .formatted(
                  summary.has("country") ? "for " + summary.text("country") : "European means",
                  summary.number("price_year")));
    }
    String pooled = result.setting("output.min_buildings");
    if (!pooled.isEmpty() && !pooled.equals("1")) {
      caveats.add(
          "The heat of buildings was pooled in groups of at least %s before planning, and figures for fewer are left out."
              .formatted(pooled));
    }
    List<ResultRow> links = result.layers().rows("links");
    List<ResultRow> straight = links.stream().filter(RowFilter.is("routed", false).test()).toList();
    if (!straight.isEmpty()) {
      caveats.add(
          "Not routed along roads: %s in the plan (%s). The map draws them straight and dashed."
              .formatted(
                  ReportWords.some(straight.size(), links.size(), "link"),
                  FigureUnit.METRES.format(ResultRow.sum(straight, "length_m"))));
    }
    List<ResultRow> connected =
        result.layers().rows("clusters").stream()
            .filter(RowFilter.above("district_heat_mwh", 0).test())
            .toList();
    long unrouted = connected.stream().filter(RowFilter.is("routed", true).test().negate()).count();
    if (unrouted > 0) {
      caveats.add(
          "In %s, street pipes were not routed: their length comes from a formula for the density of each area."
              .formatted(
                  ReportWords.some((double) unrouted, connected.size(), "connected cluster")));
    }
    if (summary.number("gap") >= 0.001) {
      caveats.add(
          "The plan is not proven to be the cheapest: the best one could cost up to %s a year less."
              .formatted(
                  FigureUnit.EUR.format(
                      summary.number("gap") * summary.number("annual_cost_eur"))));
    }
    caveats.addAll(StreetPipeLayer.caveats(result.layers()));
    return caveats;
  }
}
