package org.heatshed.report.data;

import java.util.Objects;
import org.heatshed.core.text.NumberText;
import org.jspecify.annotations.Nullable;

/** A row or a summary. A key that it cannot have is a mistake in the code, and fails. */
public interface ResultValues {
  ResultFigure figure(String key);

  /** A number, a flag or text; null where there is none. */
  @Nullable Object value(String key);

  /** NaN where there is none. */
  default double number(String key) {
    return value(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Empty where there is none. */
  default String text(String key) {
    return Objects.toString(value(key), "");
  }

  /** The value with its unit. */
  default String shown(String key) {
    return value(key) instanceof Number && figure(key).unit() != FigureUnit.TEXT
        ? figure(key).unit().format(number(key))
        : text(key);
  }

  /** A count with its noun. */
  default String counted(String key, String noun) {
    return NumberText.count(Math.round(number(key)), noun);
  }
}
