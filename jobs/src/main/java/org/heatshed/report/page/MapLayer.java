package org.heatshed.report.page;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.heatshed.core.Lists;
import org.heatshed.report.data.ResultRow;
import org.jspecify.annotations.Nullable;

/**
 * A layer of the map. Its rules and its scale are also its style in QGIS.
 *
 * @param name that of its layer in results.gpkg
 * @param colourings what the reader can choose among, the first being its own rules; or none
 */
public record MapLayer(
    String name,
    String title,
    List<ResultRow> rows,
    List<StyleRule> rules,
    @Nullable Scale scale,
    FeatureCard card,
    Set<Trait> traits,
    List<Colouring> colourings) {

  /**
   * Rules that colour the layer by one figure. Each row that is drawn takes the first that fits.
   */
  public record Colouring(String title, List<StyleRule> rules) {}

  /** A point's area, or the square of a line's width, is in proportion to a column. */
  public record Scale(String column, String label, double largest, double largestPx) {}

  /** How a layer behaves beyond the usual. */
  public enum Trait {
    /** Switched off at first. */
    OFF,
    /** Drawn only when the map is zoomed in far enough to tell streets apart. */
    CLOSE_UP,
    /** Only its titles are drawn, the first rows first, as far as there is room. */
    NAMES,
    /** The search finds it by its titles. */
    SEARCHED,
    /** Its colourings are the years of a pathway, among which the slider chooses. */
    BY_YEAR,
    /** Its areas are filled strongly. */
    SOLID,
    /** The map opens on the other layers, however far this one reaches. */
    BACKGROUND,
    /** It only helps to find the way, so a click passes through it. */
    SILENT
  }

  public static MapLayer of(
      String name,
      String title,
      List<ResultRow> rows,
      List<StyleRule> rules,
      FeatureCard card,
      Trait... traits) {
    return new MapLayer(name, title, rows, rules, null, card, Set.of(traits), List.of());
  }

  /** A layer with one rule. */
  public static MapLayer of(
      String name,
      String title,
      List<ResultRow> rows,
      StyleRule rule,
      FeatureCard card,
      Trait... traits) {
    return of(name, title, rows, List.of(rule), card, traits);
  }

  /** Lets the reader colour the layer in other ways than by its own rules, which get a title. */
  public MapLayer orColouredBy(String ownTitle, List<Colouring> others) {
    List<Colouring> all = new ArrayList<>(others);
    all.add(0, new Colouring(ownTitle, rules));
    return new MapLayer(name, title, rows, rules, scale, card, traits, all);
  }

  /**
   * With rules for each year, by its number. A row that fits none of a year's is not drawn in it.
   */
  public MapLayer byYear(List<Integer> years, IntFunction<List<StyleRule>> rulesIn) {
    Set<Trait> all = EnumSet.of(Trait.BY_YEAR);
    all.addAll(traits);
    return years.isEmpty()
        ? this
        : new MapLayer(
            name,
            title,
            rows,
            rules,
            scale,
            card,
            all,
            Lists.mapped(years, year -> new Colouring(year.toString(), rulesIn.apply(year))));
  }

  public MapLayer scaledBy(String column, String label, double largestPx) {
    return scaledBy(column, label, largestPx, 0);
  }

  /** Only {@code fullSize} or more gets the largest mark, so that a trifle stays small. */
  public MapLayer scaledBy(String column, String label, double largestPx, double fullSize) {
    double largest =
        rows.stream()
            .mapToDouble(row -> Math.abs(row.number(column)))
            .filter(value -> value > 0)
            .max()
            .orElse(1);
    return new MapLayer(
        name,
        title,
        rows,
        rules,
        new Scale(column, label, Math.max(largest, fullSize), largestPx),
        card,
        traits,
        colourings);
  }

  /** The index of a row's rule, or -1 if it is not drawn. */
  int ruleOf(ResultRow row) {
    return ruleOf(rules, row);
  }

  static int ruleOf(List<StyleRule> rules, ResultRow row) {
    for (int i = 0; i < rules.size() && row.shape() != null; i++) {
      if (rules.get(i).filter().test().test(row)) {
        return i;
      }
    }
    return -1;
  }
}
