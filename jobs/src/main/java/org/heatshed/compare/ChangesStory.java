package org.heatshed.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Summary;
import org.heatshed.report.data.Written;
import org.heatshed.report.page.Chart;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Lead;
import org.heatshed.report.page.Listing;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.Story;
import org.heatshed.report.page.Unit;
import org.heatshed.report.stories.Boundaries;
import org.heatshed.report.stories.Supply;
import org.heatshed.report.stories.Words;
import org.heatshed.text.Figures;

/** The report of a comparison. */
final class ChangesStory {
  private static final List<String> HEADLINES =
      List.of("district_heat_mwh", "annual_saving_eur", "investment_eur", "co2_saved_t");
  private static final int SETTINGS_NAMED = 3;

  private ChangesStory() {}

  static Story of(Changes changes, Written before, Written after, Layers own) {
    List<MapLayer> layers = new ArrayList<>(Boundaries.of(after.layers()));
    layers.addAll(ChangeLayers.map(own));
    Differences differences = changes.differences();
    List<Listing> rest =
        List.of(
            settings(
                "Inputs that changed",
                "What the study names, and what was read from it.",
                differences.inputs()),
            settings("Settings that changed", "Defaults included.", differences.settings()),
            ChangeLayers.table(own, ChangeLayers.CLUSTERS, "Cluster", "District heat a year."),
            ChangeLayers.table(own, ChangeLayers.SOURCES, "Source", "Heat taken in a year."));
    return new Story(
        lead(changes, before.summary(), after.summary()),
        layers,
        charts(changes, before.summary(), after.summary()),
        Stream.concat(Stream.of(totals(differences.totals())), rest.stream()).toList(),
        Stream.concat(Stream.of(totalsInFull(differences.totals())), rest.stream()).toList(),
        List.of());
  }

  private static Lead lead(Changes changes, Summary before, Summary after) {
    double first = before.number("district_heat_mwh");
    double second = after.number("district_heat_mwh");
    String headline =
        changes.isEmpty()
            ? "Nothing changed between the two runs"
            : Math.abs(second - first) > 1e-4 * first
                ? "District heat "
                    + (second > first ? "rises" : "falls")
                    + " by "
                    + Unit.MWH.format(Math.abs(second - first))
                    + " a year, to "
                    + Unit.MWH.format(second)
                : Double.isNaN(second)
                    ? "What changed between the two runs"
                    : "District heat stays at " + Unit.MWH.format(second) + " a year";
    List<Lead.Fact> facts =
        HEADLINES.stream()
            .filter(key -> before.has(key) && after.has(key))
            .map(key -> new Differences.Total(key, before.number(key), after.number(key)))
            .map(
                total ->
                    new Lead.Fact(
                        total.label(),
                        total.shownChange(),
                        "from "
                            + total.shown(total.first())
                            + " to "
                            + total.shown(total.second())))
            .toList();
    List<String> caveats =
        new ArrayList<>(
            List.of(
                "The first run is "
                    + changes.before()
                    + ", and the second is "
                    + changes.after()
                    + ".",
                "Clusters and sources are matched by position. Where the clusters themselves were drawn anew, a gain or a loss may be a merger or a split."));
    double gapEur =
        Math.max(
            before.number("gap") * before.number("annual_cost_eur"),
            after.number("gap") * after.number("annual_cost_eur"));
    if (gapEur >= 1000) {
      caveats.add(
          "A plan may be up to "
              + Unit.EUR.format(gapEur)
              + " a year dearer than the best, so a smaller change in cost need not come from the assumptions.");
    }
    after.texts("warnings").stream()
        .filter(warning -> !before.texts("warnings").contains(warning))
        .forEach(warning -> caveats.add("New in the second run: " + warning));
    return new Lead(
        after.text("name"),
        "Comparison of two runs",
        headline,
        changes.isEmpty() ? "" : standfirst(changes),
        facts,
        caveats);
  }

  private static String standfirst(Changes changes) {
    List<Differences.Setting> settings = changes.differences().settings();
    String cause =
        settings.isEmpty()
            ? "The settings are the same"
            : settings.size() > SETTINGS_NAMED
                ? settings.size() + " settings differ"
                : "The second run changes "
                    + Words.list(
                        settings.stream()
                            .map(
                                each ->
                                    each.key()
                                        + " from "
                                        + each.shownBefore()
                                        + " to "
                                        + each.shownAfter())
                            .toList());
    return cause
        + (changes.differences().inputs().isEmpty() ? ". " : "; the inputs differ. ")
        + (changes.clusters().isEmpty()
            ? ""
            : tally(changes.clusters(), "cluster") + " " + tally(changes.sources(), "source"));
  }

  private static String tally(List<Change> changes, String noun) {
    int gained = Changes.only(changes, Change.Kind.GAINED).size();
    int lost = Changes.only(changes, Change.Kind.LOST).size();
    return gained + lost == 0
        ? "No " + noun + " is gained or lost."
        : "The plan gains "
            + Figures.count(gained, noun)
            + " and loses "
            + Figures.count(lost)
            + ".";
  }

  private static List<Chart> charts(Changes changes, Summary before, Summary after) {
    List<Chart.Bar> supply =
        changes.differences().totals().stream()
            .filter(total -> total.key().startsWith("supply_mwh."))
            .sorted(Comparator.comparingDouble(total -> total.first() - total.second()))
            .map(
                total -> {
                  Supply type = Supply.of(total.key().substring(total.key().indexOf('.') + 1));
                  return Chart.Bar.of(
                      type.label(), type.colour(), total.second() - total.first(), "");
                })
            .toList();
    return supply.isEmpty()
        ? List.of()
        : List.of(
            new Chart(
                "The supply in each run",
                "Heat made in a year, losses included.",
                Chart.Bars.of(
                    Unit.MWH,
                    List.of(
                        new Chart.Bar("First run", Supply.stack(before), ""),
                        new Chart.Bar("Second run", Supply.stack(after), "")))),
            new Chart(
                "How each supply changes",
                "Heat made in a year: the second run less the first.",
                Chart.Bars.of(Unit.MWH, supply)));
  }

  private static Listing settings(String title, String note, List<Differences.Setting> settings) {
    return Listing.of(
        title,
        note,
        settings,
        List.of(
            Column.text("Key", Differences.Setting::key),
            Column.text("Before", Differences.Setting::shownBefore),
            Column.text("After", Differences.Setting::shownAfter)));
  }

  private static Listing totals(
      List<Differences.Total> totals, List<Column<Differences.Total>> columns) {
    return Listing.of(
        "Totals that changed",
        "All but investments and present values are for a year.",
        totals,
        columns);
  }

  private static Listing totals(List<Differences.Total> totals) {
    return totals(
        totals,
        List.of(
            Column.text("Figure", Differences.Total::label),
            Column.text("Before", total -> total.shown(total.first())),
            Column.text("After", total -> total.shown(total.second())),
            Column.text("Difference", Differences.Total::shownChange),
            new Column<>(
                "Relative",
                Unit.SHARE,
                total -> (total.second() - total.first()) / Math.abs(total.first()))));
  }

  private static Listing totalsInFull(List<Differences.Total> totals) {
    return totals(
        totals,
        List.of(
            Column.text("Figure", Differences.Total::label),
            new Column<>("Before", Unit.NUMBER, Differences.Total::first),
            new Column<>("After", Unit.NUMBER, Differences.Total::second),
            new Column<>("Difference", Unit.NUMBER, total -> total.second() - total.first()),
            Column.text("Unit", total -> Unit.of(total.key()).symbol())));
  }
}
