package org.heatshed.report.page;

import java.util.List;
import java.util.function.Function;
import org.heatshed.report.data.Row;

/**
 * What a click on a feature shows.
 *
 * @param story a sentence under the title; may be empty
 */
public record Card(
    Function<Row, String> title,
    Function<Row, String> story,
    List<Column<Row>> facts,
    List<Panel> panels) {

  /** Bars on one scale. */
  public record Panel(String title, List<Bar> bars) {}

  /** One bar, stacked from its parts. */
  public record Bar(String label, List<Part> parts) {}

  /** A column in its colour. */
  public record Part(Column<Row> column, String colour) {}

  public static Card of(Function<Row, String> title, List<Column<Row>> facts) {
    return new Card(title, row -> "", facts, List.of());
  }
}
