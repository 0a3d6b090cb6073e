package org.heatshed.run;

import java.util.Locale;
import java.util.stream.Collectors;
import org.heatshed.crs.Crs;
import org.heatshed.geo.Point;
import org.heatshed.inputs.Findings;
import org.heatshed.inputs.InputReport;
import org.heatshed.inputs.Problem;
import org.heatshed.inputs.Tally;
import org.heatshed.text.Figures;
import org.heatshed.text.Names;
import org.locationtech.jts.geom.Envelope;

/** What a run learnt about its inputs, for the terminal. */
public final class InputsText {
  private InputsText() {}

  /** What was understood of each input, as {@code check} prints it. */
  public static String describe(Findings findings, Crs crs) {
    StringBuilder text = new StringBuilder(crs.inDegrees() ? "" : "Computing in " + crs + "\n");
    for (InputReport report : findings.reports()) {
      Tally tally = report.tally();
      text.append('\n').append(report.key()).append(": ").append(report.name()).append('\n');
      line(
          text,
          "Rows",
          Figures.count(tally.rowsRead())
              + " read"
              + (tally.rowsFiltered() > 0
                  ? ", " + Figures.count(tally.rowsFiltered()) + " passed over by 'where'"
                  : "")
              + "; "
              + Figures.count(tally.kept())
              + " kept");
      line(text, "CRS", String.join(", ", report.crs()));
      line(text, "Columns", String.join(", ", report.columns()));
      line(text, "Not used", Names.shorten(String.join(", ", report.ignoredColumns()), 200));
      line(
          text,
          "Heat",
          tally.heatMwh() == 0
              ? ""
              : Figures.heat(tally.heatMwh())
                  + " a year"
                  + (tally.estimatedMwh() > 0
                      ? ", of which " + Figures.heat(tally.estimatedMwh()) + " estimated"
                      : ""));
      Envelope extent = tally.extent();
      line(
          text,
          "Extent",
          extent.isNull()
              ? ""
              : crs.describe(new Point(extent.getMinX(), extent.getMinY()))
                  + " to "
                  + crs.describe(new Point(extent.getMaxX(), extent.getMaxY())));
      tally
          .problems()
          .forEach(
              (code, count) ->
                  line(
                      text,
                      code.action() == Problem.Action.REPAIRED ? "Kept" : "Dropped",
                      Figures.count(count.rows(), "row")
                          + " as "
                          + code.label()
                          + (count.heatWh() > 0 ? " (" + Figures.heat(count.heatMwh()) + ")" : "")
                          + "; first row "
                          + count.first().row()
                          + ": "
                          + count.first().reason()));
    }
    return text + warnings(findings);
  }

  /** What was estimated and dropped, and the warnings, to follow a job's summary. */
  static String footer(Findings findings) {
    StringBuilder text = new StringBuilder();
    for (InputReport report : findings.reports()) {
      if (report.tally().estimatedMwh() > 0) {
        line(
            text, "Estimated", Figures.heat(report.tally().estimatedMwh()) + " of " + report.key());
      }
      long dropped = report.rows(Problem.Action.LOST, Problem.Action.DROPPED);
      double droppedMwh = report.heatMwh(Problem.Action.LOST, Problem.Action.DROPPED);
      if (!report.tally().problems().isEmpty()) {
        line(
            text,
            "Problems",
            report.key()
                + ": "
                + Figures.count(dropped, "row")
                + " dropped"
                + (droppedMwh > 0 ? " with " + Figures.heat(droppedMwh) : "")
                + ", "
                + Figures.count(report.rows(Problem.Action.REPAIRED))
                + " kept with a note (problems.csv)");
      }
    }
    return (text.isEmpty() ? "" : "\n") + text + warnings(findings);
  }

  private static String warnings(Findings findings) {
    return findings.warnings().stream()
            .map(warning -> "\nWarning: " + warning)
            .collect(Collectors.joining())
        + (findings.warnings().isEmpty() ? "" : "\n");
  }

  private static void line(StringBuilder text, String label, String value) {
    if (!value.isEmpty()) {
      text.append(String.format(Locale.ROOT, "  %-10s %s\n", label, value));
    }
  }
}
