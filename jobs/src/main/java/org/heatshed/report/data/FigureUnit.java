package org.heatshed.report.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** How a kind of figure is written. The page's script is given the same steps. */
public enum FigureUnit {
  EUR_MWH("_eur_mwh", "€#/MWh"),
  KG_MWH("_kg_mwh", "# kg/MWh"),
  MWH_HA("_mwh_ha", "# MWh/ha"),
  KWH_M("_kwh_m", "# kWh/m"),
  MWH("_mwh", "# MWh", "# GWh", "# TWh"),
  EUR_M2("_eur_m2", "€#/m²"),
  EUR_KW("_eur_kw", "€#/kW"),
  EUR_T("_eur_t", "€#/t"),
  EUR("_eur", "€#", "", "€# million", "€# billion"),
  TONNES("_t", "# t", "", "# million t"),
  PA_M("_pa_m", "# Pa/m"),
  METRES("_m", "# m", "# km"),
  KM("_km", "# km"),
  M_S("_ms", "# m/s"),
  KPA("_kpa", "# kPa"),
  CELSIUS("_c", "# °C"),
  KW("_kw", "# kW", "# MW", "# GW"),
  MW("_mw", "# MW", "# GW"),
  /** Held as a fraction. */
  SHARE("", "#%"),
  /** With all its whole digits. */
  NUMBER("", "#"),
  /** Names, ids and flags. */
  TEXT("", "#");

  private final String suffix;

  @SuppressWarnings("ImmutableEnumChecker") // It is a copy that cannot be changed.
  private final List<Step> steps;

  /** From {@code size} on, a figure is divided by it and put in place of the pattern's #. */
  public record Step(double size, String pattern) {}

  /** Each pattern is for a thousand times the one before; an empty one is passed over. */
  FigureUnit(String suffix, String... patterns) {
    this.suffix = suffix;
    double first = patterns[0].endsWith("%") ? 0.01 : 1;
    steps =
        IntStream.range(0, patterns.length)
            .filter(i -> !patterns[i].isEmpty())
            .mapToObj(i -> new Step(first * Math.pow(1000, i), patterns[i]))
            .toList();
  }

  /** By the ending of a column's or a key's name; in a dotted path, the last that has one. */
  public static FigureUnit of(String name) {
    if (name.endsWith("share") || name.equals("gap")) {
      return SHARE;
    }
    return Arrays.stream(values())
        .filter(unit -> !unit.suffix.isEmpty() && name.endsWith(unit.suffix))
        .findFirst()
        .orElseGet(
            () -> name.contains(".") ? of(name.substring(0, name.lastIndexOf('.'))) : NUMBER);
  }

  String withoutSuffix(String name) {
    return name.substring(0, name.length() - suffix.length());
  }

  public List<Step> steps() {
    return steps;
  }

  /** That of the figure as the tables hold it, such as MWh; empty if it has none. */
  public String symbol() {
    return this == SHARE ? "" : steps().get(0).pattern().replace("#", "").strip();
  }

  /** To three figures, since a model knows no more. */
  public String format(double value) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    double size = Math.abs(value);
    if (this == SHARE && size > 0 && size < 0.0005) {
      return "<0.1%";
    }
    double rounded = BigDecimal.valueOf(size).round(new MathContext(3)).doubleValue();
    Step step = steps().get(0);
    for (Step larger : steps()) {
      step = rounded >= larger.size() ? larger : step;
    }
    double scaled = (this == NUMBER && size >= 100 ? size : rounded) / step.size();
    int decimals = scaled >= 100 || scaled == 0 ? 0 : scaled >= 10 || this == SHARE ? 1 : 2;
    boolean whole = this == NUMBER && size == Math.rint(size);
    return (value < 0 ? "−" : "")
        + step.pattern()
            .replace("#", String.format(Locale.ROOT, "%,." + (whole ? 0 : decimals) + "f", scaled));
  }

  /** With a plus sign where it is above zero. */
  public String formatChange(double value) {
    return (value > 0 ? "+" : "") + format(value);
  }
}
