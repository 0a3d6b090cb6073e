package org.heatshed.command.assess;

import java.util.ArrayList;
import java.util.List;
import org.heatshed.core.Lists;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.page.ReportLead;
import org.heatshed.report.page.ReportLead.Fact;
import org.heatshed.report.parts.ReportWords;

/** The answer of a pathway, for a study or for one town of it. */
final class PathwayLead {
  private PathwayLead() {}

  /** {@code more} ends the first paragraph. */
  static ReportLead of(String name, ResultLayers layers, String more, List<String> caveats) {
    PathwayYears years = PathwayYears.of(layers);
    PathwayYears.Sums today = years.today();
    PathwayYears.Sums last = years.last();
    double mwh = last.of("district_heat_mwh");
    String headline =
        mwh > 0
            ? "By %d, district heating serves %s a year, %s of the heat demand"
                .formatted(
                    last.year(),
                    FigureUnit.MWH.format(mwh),
                    ReportWords.percent(mwh / last.of("heat_mwh")))
            : "Under these assumptions, no district heating is built by " + last.year();
    String growth =
        mwh > 0 && years.planned().size() > 1
            ? "Networks deliver %s. "
                .formatted(
                    ReportWords.list(
                        years.all().stream()
                            .filter(year -> year.of("district_heat_mwh") > 0)
                            .map(
                                year ->
                                    FigureUnit.MWH.format(year.of("district_heat_mwh"))
                                        + (year.today() ? " today" : " in " + year.year()))
                            .toList()))
            : "";
    String demand =
        "The demand goes from %s today to %s. "
            .formatted(
                FigureUnit.MWH.format(today.of("heat_mwh")),
                FigureUnit.MWH.format(last.of("heat_mwh")));
    return new ReportLead(
        name,
        "Heat plan, %d to %d".formatted(today.year(), last.year()),
        headline,
        (growth + demand + more).strip(),
        facts(years, layers.rows("business_cases")),
        caveats);
  }

  private static List<Fact> facts(PathwayYears years, List<ResultRow> cases) {
    PathwayYears.Sums last = years.last();
    double changeShare = last.of("co2_t") / years.today().of("co2_t") - 1;
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "CO₂ from all heat in " + last.year(),
            FigureUnit.TONNES.format(last.of("co2_t")),
            "a year"
                + (Double.isFinite(changeShare)
                    ? ", %s %s than today"
                        .formatted(
                            ReportWords.percent(Math.abs(changeShare)),
                            changeShare <= 0 ? "less" : "more")
                    : "")));
    if (!cases.isEmpty()) {
      double gapEur = ResultRow.sum(cases, "funding_gap_eur");
      facts.add(
          new Fact(
              "Investment",
              FigureUnit.EUR.format(last.of("investment_eur")),
              "by %d, in plants and in %s of new trench"
                  .formatted(last.year(), FigureUnit.KM.format(last.of("trench_km")))));
      facts.add(
          new Fact(
              "Break-even tariff",
              FigureUnit.EUR_MWH.format(mean(cases, "break_even_eur_mwh")),
              "against %s for heating the same buildings individually"
                  .formatted(FigureUnit.EUR_MWH.format(mean(cases, "alternative_eur_mwh")))));
      facts.add(
          new Fact(
              "Net present value",
              FigureUnit.EUR.format(ResultRow.sum(cases, "net_present_value_eur")),
              "at a tariff of %s; %s"
                  .formatted(
                      FigureUnit.EUR_MWH.format(mean(cases, "tariff_eur_mwh")),
                      gapEur > 0
                          ? "the funding gap is %s, in %s"
                              .formatted(
                                  FigureUnit.EUR.format(gapEur),
                                  ReportWords.some(
                                      (double)
                                          cases.stream()
                                              .filter(row -> row.number("funding_gap_eur") > 0)
                                              .count(),
                                      cases.size(),
                                      "system"))
                          : "no system has a funding gap")));
    }
    return facts;
  }

  private static double mean(List<ResultRow> cases, String priceColumn) {
    return Lists.sum(cases, row -> row.number(priceColumn) * row.number("discounted_heat_mwh"))
        / ResultRow.sum(cases, "discounted_heat_mwh");
  }
}
