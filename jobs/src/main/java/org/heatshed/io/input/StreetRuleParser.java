package org.heatshed.io.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heatshed.roads.StreetMarking;
import org.heatshed.roads.StreetRule;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads a file of shapes that mark streets. Each row becomes a rule. */
public interface StreetRuleParser extends RowParser<StreetRule> {

  StreetMarking marking(RowCells cells);

  default @Nullable Geometry shape(RowCells cells) {
    return lineOrPolygon(cells);
  }

  static @Nullable Geometry lineOrPolygon(RowCells cells) {
    Geometry shape = cells.shape();
    if (shape != null && shape.getDimension() == 0) {
      cells.report(
          RowProblem.Code.WRONG_SHAPE, "It is a point, where a line or a polygon is needed.");
      return null;
    }
    return shape;
  }

  @Override
  default List<StreetRule> read(RowCells cells) {
    Geometry shape = shape(cells);
    return shape == null
        ? List.of()
        : List.of(new StreetRule(Set.of(), Set.of(), List.of(shape), marking(cells)));
  }

  @Override
  default Facts facts(StreetRule rule) {
    return new Facts("", rule.shapes().get(0).getEnvelopeInternal(), 0, false);
  }

  /** {@code existing_pipes}. */
  record Existing() implements StreetRuleParser {

    @Override
    public @Nullable Geometry shape(RowCells cells) {
      return cells.shape(1);
    }

    @Override
    public StreetMarking marking(RowCells cells) {
      double dn = cells.expected("dn", "the size that its load needs");
      if (dn > 0 && dn < 10) {
        throw cells.fault("dn", "is too small for a nominal diameter. Give it in millimetres.");
      }
      return StreetMarking.existing(Double.isNaN(dn) ? 0 : (int) Math.round(dn));
    }
  }

  /** {@code routes}. */
  record Drawn() implements StreetRuleParser {
    @Override
    public @Nullable Geometry shape(RowCells cells) {
      return cells.shape(1);
    }

    @Override
    public StreetMarking marking(RowCells cells) {
      return StreetMarking.surcharged(cells.number("cost_factor", 1));
    }
  }

  /** {@code forbidden_streets}. */
  record Forbidden() implements StreetRuleParser {

    @Override
    public StreetMarking marking(RowCells cells) {
      return StreetMarking.FORBIDDEN;
    }
  }

  /** {@code surcharged_streets}. */
  record Surcharged() implements StreetRuleParser {

    @Override
    public Optional<String> lacks(ColumnMapping columns) {
      return columns.has("cost_factor")
          ? Optional.empty()
          : Optional.of("needs the column cost_factor, or one for all rows under 'values'");
    }

    @Override
    public StreetMarking marking(RowCells cells) {
      double factor = cells.number("cost_factor");
      if (Double.isNaN(factor)) {
        throw cells.fault("cost_factor", "is empty. Give a factor, such as 1.5 to add half.");
      }
      return StreetMarking.surcharged(factor);
    }
  }
}
