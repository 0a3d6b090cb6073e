package org.heatshed.io.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.heatshed.roads.Barrier;
import org.heatshed.study.SchemaKey;
import org.heatshed.study.Study;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Reads {@code barriers}.
 *
 * @param crossingM for a row that has none of its own
 */
public record BarrierParser(Map<Barrier.Type, Double> crossingM) implements RowParser<Barrier> {
  /** A country's barriers are sent to every executor, and need no finer detail. */
  private static final double TOLERANCE_M = 1;

  public static BarrierParser of(Study study) {
    return new BarrierParser(
        Arrays.stream(Barrier.Type.values())
            .collect(
                Collectors.toMap(
                    type -> type,
                    type -> study.number("network.barriers." + type.label() + "_m"))));
  }

  @Override
  public List<Barrier> read(RowCells cells) {
    Barrier.Type type =
        cells.text("type").isEmpty()
            ? Barrier.Type.OTHER
            : Barrier.Type.valueOf(
                cells
                    .word("type", SchemaKey.load("inputs/barriers").at("type"), "a kind of barrier")
                    .toUpperCase(Locale.ROOT));
    Geometry shape = StreetRuleParser.lineOrPolygon(cells);
    if (shape == null) {
      return List.of();
    }
    Geometry plain =
        shape.getDimension() == 1 ? DouglasPeuckerSimplifier.simplify(shape, TOLERANCE_M) : shape;
    return List.of(
        new Barrier(
            type, plain, cells.number("crossing_m", Objects.requireNonNull(crossingM.get(type)))));
  }

  @Override
  public Facts facts(Barrier barrier) {
    return new Facts("", barrier.shape().getEnvelopeInternal(), 0, false);
  }
}
