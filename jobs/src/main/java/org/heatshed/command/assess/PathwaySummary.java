package org.heatshed.command.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.heatshed.method.assess.pathway.PathwayCalendar;
import org.heatshed.method.assess.pathway.PathwayLimit;
import org.heatshed.method.assess.pathway.PathwayOutlay;
import org.heatshed.method.assess.pathway.PathwayPlan;
import org.heatshed.method.assess.pathway.PathwaySettings;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.report.parts.ReportWords;

/** A pathway in summary.json. */
public record PathwaySummary(List<Year> pathway, List<String> pathwayNotes) {
  static final PathwaySummary NONE = new PathwaySummary(List.of(), List.of());

  /** One year; data-schemas/summaries/assess.yaml explains each figure. */
  public record Year(
      int year,
      double districtHeatMwh,
      double trenchKm,
      double co2T,
      double investmentEur,
      double periodInvestmentEur,
      double annualSavingEur,
      double renewableShare,
      int systems,
      long efficientSystems,
      double lossMwh,
      Map<String, Double> supplyMwh) {}

  /** {@code runs} is the number of designs behind the grades. */
  static PathwaySummary of(SolvedPathway solved, int runs) {
    PathwayPlan plan = solved.plan();
    List<Year> years = new ArrayList<>();
    for (int stage = 0; stage <= plan.calendar().last(); stage++) {
      AssessPlan own = plan.stages().get(stage);
      HeadlineFigures figures =
          HeadlineFigures.of(
              own, solved.result().graph(), solved.study().years().get(stage).settings());
      double investedEur = plan.upTo(stage, PathwayOutlay::eur);
      years.add(
          new Year(
              plan.calendar().year(stage),
              figures.districtHeatMwh(),
              plan.upTo(stage, PathwayOutlay::trenchM) / 1000,
              figures.co2T(),
              investedEur,
              investedEur - plan.upTo(stage - 1, PathwayOutlay::eur),
              figures.annualSavingEur(),
              figures.renewableShare(),
              figures.systems(),
              figures.efficientSystems(),
              own.accounts().supplyMwh() - figures.districtHeatMwh(),
              figures.supplyMwh()));
    }
    return new PathwaySummary(years, notes(solved, runs));
  }

  private static List<String> notes(SolvedPathway solved, int runs) {
    PathwaySettings settings = solved.study().settings();
    PathwayCalendar calendar = solved.plan().calendar();
    List<String> notes = new ArrayList<>();
    notes.add(
        String.format(
            Locale.ROOT,
            "Renovation lowers the demand by %.1f%% a year. %s",
            100 * settings.yearlyFall(),
            calendar.stages() > calendar.years().size()
                ? String.format(
                    Locale.ROOT,
                    "Of those who take up the offer, %.0f%% connect as their street is opened and the rest within %.0f years.",
                    100 * calendar.firstShare(),
                    calendar.rampYears())
                : "All who take up the offer connect at once."));
    if (settings.keepsHeaters()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Today's heaters are replaced evenly over %.0f years by the cheapest that are allowed. An area without fuel shares of its own starts from the study's mix, which is by default that of the whole country.",
              solved.study().today().settings().costs().individual().lifetimeYears()));
    }
    if (!solved.study().changes()) {
      notes.add(
          "The study changes nothing by year, so today's prices, rules and CO₂ of electricity hold until %d. Set pathway.changes for a path to a climate target."
              .formatted(solved.study().lastYear()));
    }
    if (solved.result().graph().clusters().stream().allMatch(cluster -> cluster.servedMwh() == 0)) {
      notes.add(
          "The study gives no existing customers, so the plan starts without any network. Where there is one, give existing_district_heat_mwh.");
    }
    if (settings.maxTrenchKmPerYear() == null
        && settings.budgetEurPerYear() == null
        && settings.municipalities().isEmpty()) {
      notes.add(
          "The study does not limit the pace, so all is built as soon as it pays. Set pathway.max_trench_km_per_year or pathway.budget_eur_per_year to what can be done.");
    }
    solved.plan().binding().stream()
        .collect(
            Collectors.groupingBy(
                PathwayLimit::key,
                TreeMap::new,
                Collectors.mapping(
                    limit -> Integer.toString(calendar.year(limit.lastStage())),
                    Collectors.toList())))
        .forEach(
            (key, years) ->
                notes.add(
                    "The limit %s shapes the plan for %s."
                        .formatted(key, ReportWords.list(years))));
    notes.add(
        runs > 2
            ? "An area's grade says how many of %d designs for the last year connect it: all, half or more, some, or none."
                .formatted(runs)
            : "Without a range or scenarios, the areas' grades say little. Set range.run: true.");
    return notes;
  }
}
