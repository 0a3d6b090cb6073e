package org.heatshed.report;

import java.util.List;
import java.util.Locale;
import org.heatshed.report.data.ResultSummary;
import org.heatshed.report.page.ReportLead;

/** The report's headline, and the figures that the summary's declaration lists for the terminal. */
public final class TerminalSummary {
  private TerminalSummary() {}

  public static String of(ReportLead lead, ResultSummary summary) {
    String headline =
        Character.toLowerCase(lead.headline().charAt(0)) + lead.headline().substring(1);
    StringBuilder text = new StringBuilder(lead.name() + ": " + headline + ".\n\n");
    for (String key : summary.schema().declared().texts("terminal")) {
      String rival = summary.schema().at(key).text("terminal_unless");
      if (!rival.isEmpty() && !summary.list(rival).isEmpty()) {
        continue;
      }
      switch (summary.schema().at(key).type()) {
        case LIST -> text.append(table(summary, key));
        case MAP -> {
          for (String part : summary.at(key).figures().keySet()) {
            text.append(line(summary, key + "." + part, summary.figure(key).label() + ": " + part));
          }
        }
        default -> text.append(line(summary, key, summary.figure(key).label()));
      }
    }
    return text.toString();
  }

  private static String line(ResultSummary summary, String key, String label) {
    return summary.has(key)
        ? String.format(Locale.ROOT, "  %-38s %16s\n", label, summary.shown(key))
        : "";
  }

  /** A list of scenarios with the study alone has nothing to compare. */
  private static String table(ResultSummary summary, String key) {
    List<ResultSummary> rows = summary.list(key);
    if (rows.size() <= (key.equals("scenarios") ? 1 : 0)) {
      return "";
    }
    List<String> columns = summary.schema().at(key).declared().texts("terminal");
    String pattern = "    %-20s" + " %16s".repeat(columns.size() - 1) + "\n";
    StringBuilder text = new StringBuilder("\n  " + summary.figure(key).label() + "\n");
    text.append(
        pattern.formatted(columns.stream().map(c -> rows.get(0).figure(c).label()).toArray()));
    for (ResultSummary row : rows) {
      text.append(
          pattern.formatted(
              columns.stream().map(c -> row.has(c) ? row.shown(c) : "no result").toArray()));
    }
    return text.toString();
  }
}
