package org.heatshed.report.page;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.heatshed.report.data.FigureUnit;
import org.jspecify.annotations.Nullable;

/**
 * A chart, which charts/*.js draws by the name of its drawing's type.
 *
 * @param title what it shows, as a finding where there is one
 * @param note how to read it
 */
public record Chart(String title, String note, Drawing drawing) {

  public static Chart bars(String title, String note, FigureUnit unit, List<Bar> bars) {
    return new Chart(title, note, Bars.of(unit, bars));
  }

  /** The kinds of chart. */
  public sealed interface Drawing {
    @JsonProperty
    default String kind() {
      return getClass().getSimpleName();
    }
  }

  /** A figure in its colour. */
  public record Part(String label, String colour, double value) {}

  /** Figures along an axis, in one colour. */
  public record Series(String label, String colour, List<Double> values) {}

  /** Panels of horizontal bars, side by side. */
  public record Bars(List<Panel> panels) implements Drawing {
    public static Bars of(FigureUnit unit, List<Bar> bars) {
      return new Bars(List.of(new Panel("", unit, bars)));
    }
  }

  /** Bars on one scale. */
  public record Panel(String title, FigureUnit unit, List<Bar> bars) {}

  /** A stack of parts, with a remark after its figure. */
  public record Bar(String label, List<Part> parts, String remark) {
    public static Bar of(String label, String colour, double value, String remark) {
      return new Bar(label, List.of(new Part("", colour, value)), remark);
    }
  }

  /** Flows into one bus and out of it. Both sides have the same sum. */
  public record Sankey(FigureUnit unit, List<Part> from, List<Part> to) implements Drawing {}

  /** Stacked columns, perhaps under a line. */
  public record Columns(
      FigureUnit unit, List<String> labels, List<Series> stacks, @Nullable Series line)
      implements Drawing {}

  /** Steps of rising cost, each as wide as its heat, against the cost of individual heating. */
  public record Curve(List<Step> steps, String servedColour, String restColour)
      implements Drawing {}

  /** The heat at one cost, and the part of it that is served. */
  public record Step(
      double heatMwh, double servedMwh, double costEurMwh, double individualEurMwh) {}

  /** Lines on two axes. */
  public record Lines(FigureUnit xUnit, FigureUnit yUnit, List<Line> lines) implements Drawing {}

  /** Points as x and y, and one that is marked; the mark may be empty. */
  public record Line(String label, String colour, List<List<Double>> points, List<Double> mark) {}

  /** How far each assumption moves a figure from its base. */
  public record Tornado(List<Swings> panels, String lowColour, String highColour)
      implements Drawing {}

  /** The swings of one figure. */
  public record Swings(String title, FigureUnit unit, double base, List<Swing> swings) {}

  /** The figure with an assumption lowered and raised; NaN where that was not tried. */
  public record Swing(String label, String range, double low, double high) {}
}
