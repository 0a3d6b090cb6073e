package org.heatshed.command.assess;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.heatshed.report.data.FigureUnit;
import org.heatshed.report.data.ResultSummary;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.page.ReportTable;
import org.heatshed.report.parts.ReportWords;

/** The range of an assessment and its assumptions, for the report. */
final class RangeWords {
  private static final String RANGE = "range";

  private RangeWords() {}

  /** Such as "12% to 40%" of the heat demand; empty without a range or if it is all 0. */
  static Optional<String> shares(ResultSummary summary) {
    JsonNode ends = summary.at("district_heat_range_mwh").json();
    double totalMwh = summary.number("total_heat_mwh");
    return ends.path(1).asDouble() > 0
        ? Optional.of(
            ReportWords.percent(ends.path(0).asDouble() / totalMwh)
                + " to "
                + ReportWords.percent(ends.path(1).asDouble() / totalMwh))
        : Optional.empty();
  }

  /** The report's first sentences, with a space after them. */
  static String opening(ResultSummary summary) {
    if (shares(summary).isEmpty()) {
      return "";
    }
    JsonNode ends = summary.at("district_heat_range_mwh").json();
    List<String> moved =
        summary.list(RANGE).stream()
            .map(
                one ->
                    "%s (±%s)"
                        .formatted(name(one), ReportWords.percent(one.number("change_share"))))
            .toList();
    return "The answer lies between %s and %s a year when one assumption at a time is lower or higher. In the order of their weight, these are %s. "
        .formatted(
            FigureUnit.MWH.format(ends.path(0).asDouble()),
            FigureUnit.MWH.format(ends.path(1).asDouble()),
            ReportWords.list(moved));
  }

  /** The same for a pathway, whose range is that of its last year by itself. */
  static String atAnyPace(ResultSummary summary) {
    return opening(summary)
        .replace(
            "The answer lies between",
            "At any pace, and with all customers connected, what would pay in the last year lies between");
  }

  static ReportTable range(ResultSummary summary) {
    return ReportTable.of(
        "Range",
        "One assumption moves at a time. The plan's links may be dropped, and no others are built.",
        summary.list(RANGE),
        ReportColumn.<ResultSummary>text("Assumption", one -> ReportWords.sentence(name(one)))
            .before(ReportColumn.all("change_share", "low_mwh", "high_mwh")));
  }

  static ReportTable assumptions(ResultSummary summary) {
    return ReportTable.of(
        "Assumptions",
        "A study can set each of these keys. \"Ours\" marks a figure that is Heatshed's own judgement.",
        summary.list("assumptions"),
        ReportColumn.all("key", "value", "source"));
  }

  private static String name(ResultSummary assumption) {
    return switch (assumption.text("assumption")) {
      case "take_up" -> "the share of buildings that connect";
      case "network_prices" -> "the price of pipes and substations";
      case "network_energy" -> "the price of the networks' fuel and power";
      case "individual_cost" -> "the cost of individual heating";
      default -> assumption.text("assumption");
    };
  }
}
