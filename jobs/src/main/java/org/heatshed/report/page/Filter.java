package org.heatshed.report.page;

import java.util.Objects;
import java.util.function.Predicate;
import org.heatshed.report.data.Row;
import org.heatshed.text.Figures;

/** A test of a row, which the page applies here and QGIS by its expression. */
public record Filter(String expression, Predicate<Row> test) {
  public static final Filter ALL = new Filter("TRUE", row -> true);

  public static Filter above(String column, double value) {
    return new Filter(
        '"' + column + "\" > " + Figures.exact(value), row -> row.number(column) > value);
  }

  public static Filter atMost(String column, double value) {
    return new Filter(
        '"' + column + "\" <= " + Figures.exact(value), row -> row.number(column) <= value);
  }

  public static Filter is(String column, String text) {
    return new Filter(
        '"' + column + "\" = '" + text.replace("'", "''") + "'",
        row -> row.text(column).equals(text));
  }

  public static Filter is(String column, boolean flag) {
    return new Filter(
        (flag ? "\"" : "NOT \"") + column + '"', row -> Objects.equals(row.value(column), flag));
  }

  public Filter and(Filter other) {
    return new Filter(expression + " AND " + other.expression, test.and(other.test));
  }
}
