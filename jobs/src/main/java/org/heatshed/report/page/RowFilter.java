package org.heatshed.report.page;

import java.util.Objects;
import java.util.function.Predicate;
import org.heatshed.core.text.NumberText;
import org.heatshed.report.data.ResultRow;

/** A test of a row, which the page applies here and QGIS by its expression. */
public record RowFilter(String expression, Predicate<ResultRow> test) {
  public static final RowFilter ALL = new RowFilter("TRUE", row -> true);

  public static RowFilter above(String column, double value) {
    return new RowFilter(
        '"' + column + "\" > " + NumberText.exact(value), row -> row.number(column) > value);
  }

  public static RowFilter atMost(String column, double value) {
    return new RowFilter(
        '"' + column + "\" <= " + NumberText.exact(value), row -> row.number(column) <= value);
  }

  public static RowFilter is(String column, String text) {
    return new RowFilter(
        '"' + column + "\" = " + quoted(text), row -> row.text(column).equals(text));
  }

  public static RowFilter is(String column, boolean flag) {
    return new RowFilter(
        (flag ? "\"" : "NOT \"") + column + '"', row -> Objects.equals(row.value(column), flag));
  }

  /** The text as a value in an expression of QGIS or SQL. */
  public static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  public static RowFilter isNot(String column, String text) {
    RowFilter is = is(column, text);
    return new RowFilter("NOT " + is.expression, is.test.negate());
  }

  public RowFilter and(RowFilter other) {
    return other.equals(ALL)
        ? this
        : new RowFilter(expression + " AND " + other.expression, test.and(other.test));
  }
}
