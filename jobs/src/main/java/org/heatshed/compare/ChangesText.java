package org.heatshed.compare;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.heatshed.report.page.Column;
import org.heatshed.report.page.Unit;
import org.heatshed.text.Figures;

/** A comparison for the terminal. Long lists are cut short; the files have them whole. */
final class ChangesText {
  private static final int MOST_LINES = 25;
  private static final int MOST_NAMED = 5;

  private ChangesText() {}

  static String of(Changes changes) {
    String head = "From " + changes.before() + " to " + changes.after();
    if (changes.isEmpty()) {
      return head + ", nothing changed.\n";
    }
    Differences differences = changes.differences();
    return head
        + ":\n"
        + section("Inputs", differences.inputs().stream().map(ChangesText::line).toList())
        + section("Settings", differences.settings().stream().map(ChangesText::line).toList())
        + section("Totals", differences.totals().stream().map(ChangesText::line).toList())
        + (changes.clusters().isEmpty()
            ? ""
            : section("Clusters", lines(changes.clusters(), "cluster")))
        + (changes.sources().isEmpty()
            ? ""
            : section("Sources", lines(changes.sources(), "source")));
  }

  private static String section(String title, List<String> lines) {
    return "\n"
        + title
        + (lines.isEmpty() ? ": no change" : "")
        + "\n"
        + lines.stream()
            .limit(MOST_LINES)
            .map(line -> "  " + line + "\n")
            .collect(Collectors.joining())
        + (lines.size() > MOST_LINES ? "  and " + (lines.size() - MOST_LINES) + " more\n" : "");
  }

  private static String line(Differences.Setting setting) {
    return setting.key() + ": " + setting.shownBefore() + " -> " + setting.shownAfter();
  }

  private static String line(Differences.Total total) {
    return String.format(
        Locale.ROOT,
        "%-32s %15s -> %15s  %16s",
        total.label(),
        total.shown(total.first()),
        total.shown(total.second()),
        total.shownChange());
  }

  private static List<String> lines(List<Change> changes, String noun) {
    List<String> lines = new ArrayList<>();
    for (Change.Kind kind : EnumSet.range(Change.Kind.GAINED, Change.Kind.LESS)) {
      List<Change> own = Changes.only(changes, kind);
      if (own.isEmpty()) {
        continue;
      }
      lines.add(
          Column.labelOf(kind.label())
              + (kind == Change.Kind.MORE || kind == Change.Kind.LESS ? " heat: " : ": ")
              + Figures.count(own.size(), noun)
              + ", "
              + Unit.MWH.formatChange(own.stream().mapToDouble(Change::changeMwh).sum()));
      if (kind == Change.Kind.GAINED || kind == Change.Kind.LOST) {
        own.stream()
            .limit(MOST_NAMED)
            .forEach(
                change ->
                    lines.add(
                        "  "
                            + (change.item().name().isEmpty() ? "" : change.item().name() + ", ")
                            + noun
                            + " "
                            + change.item().id()
                            + ": "
                            + Unit.MWH.formatChange(change.changeMwh())));
      }
    }
    return lines;
  }
}
