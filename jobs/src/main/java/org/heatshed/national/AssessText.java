package org.heatshed.national;

import java.util.Locale;
import java.util.Map;
import org.heatshed.text.Figures;
import org.jspecify.annotations.Nullable;

/** The summary of an assessment for the terminal. */
final class AssessText {
  private final StringBuilder text = new StringBuilder();

  private AssessText() {}

  static String of(String name, AssessSummary summary) {
    AssessText lines = new AssessText();
    double heatMwh = summary.design().districtHeatMwh();
    lines.text.append(
        name
            + ": district heating can serve "
            + Figures.heat(heatMwh)
            + " a year, "
            + Figures.percent(heatMwh, summary.totalHeatMwh())
            + " of the demand.\n\n");
    lines.heat(summary, summary.design());
    lines.effects(summary, summary.design());
    lines.alternatives(summary);
    return lines.text.toString();
  }

  private void heat(AssessSummary summary, Headline design) {
    line(
        "Heat demand",
        Figures.heat(summary.totalHeatMwh()),
        "in " + Figures.count(summary.areas(), "area"));
    line("Connectable", Figures.heat(summary.connectableHeatMwh()), "");
    line(
        "In clusters",
        Figures.heat(summary.clusteredHeatMwh()),
        "in " + Figures.count(summary.clusters(), "cluster"));
    line(
        "District heat",
        Figures.heat(design.districtHeatMwh()),
        "in "
            + Figures.count(design.connectedClusters(), "cluster")
            + ", "
            + Figures.count(design.systems(), "system")
            + ", "
            + Figures.length(1000 * design.linkKm())
            + " of links");
    double suppliedMwh =
        design.supplyMwh().values().stream().mapToDouble(Double::doubleValue).sum();
    design.supplyMwh().entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(
            supply ->
                line(
                    "  " + supply.getKey(),
                    Figures.heat(supply.getValue()),
                    Figures.percent(supply.getValue(), suppliedMwh) + " of the supply"));
  }

  private void effects(AssessSummary summary, Headline design) {
    line(
        "Cost a year",
        Figures.money(design.annualCostEur()),
        "to heat all clusters"
            + (design.gap() < 5e-4
                ? ""
                : ", at most " + Figures.percent(design.gap(), 1) + " above the optimum"));
    line(
        "Saving a year",
        Figures.money(design.annualSavingEur()),
        Figures.percent(design.annualSavingEur(), summary.allIndividualCostEur())
            + " of the cost of individual heating");
    line(
        "Investment",
        Figures.money(design.investmentEur()),
        "net present value " + Figures.money(design.netPresentValueEur()));
    line(
        "CO₂ saved a year",
        Figures.count(Math.round(design.co2SavedT())) + " t",
        Figures.percent(design.co2SavedT(), design.co2T() + design.co2SavedT())
            + " of that from all heat");
  }

  private void alternatives(AssessSummary summary) {
    if (summary.scenarios().size() > 1) {
      text.append("\n  Scenarios\n");
      summary.scenarios().forEach(scenario -> alternative(scenario.name(), scenario.figures()));
    }
    if (!summary.sensitivity().isEmpty()) {
      text.append("\n  Sensitivity\n");
      summary
          .sensitivity()
          .forEach(step -> alternative(step.parameter() + " " + step.direction(), step.figures()));
    }
  }

  private void alternative(String name, @Nullable Headline figures) {
    line(
        "  " + name,
        figures == null ? "no result" : Figures.heat(figures.districtHeatMwh()),
        figures == null ? "" : "saving " + Figures.money(figures.annualSavingEur()) + " a year");
  }

  private void line(String label, String figure, String remark) {
    text.append(
            String.format(Locale.ROOT, "  %-24s %17s  %s", label, figure, remark).stripTrailing())
        .append('\n');
  }
}
