package org.heatshed.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heatshed.inputs.Cells;
import org.heatshed.inputs.Columns;
import org.heatshed.inputs.Kind;
import org.heatshed.inputs.Problem;
import org.heatshed.pipes.streets.Marking;
import org.heatshed.pipes.streets.StreetRule;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads a file of shapes that mark streets. Each row becomes a rule. */
interface RuleKind extends Kind<StreetRule> {

  Marking marking(Cells cells);

  default @Nullable Geometry shape(Cells cells) {
    Geometry shape = cells.shape();
    if (shape != null && shape.getDimension() == 0) {
      cells.report(Problem.Code.WRONG_SHAPE, "It is a point, where a line or a polygon is needed.");
      return null;
    }
    return shape;
  }

  @Override
  default List<StreetRule> read(Cells cells) {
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
  record Existing() implements RuleKind {
    @Override
    public String name() {
      return "existing_pipes";
    }

    @Override
    public @Nullable Geometry shape(Cells cells) {
      return cells.shape(1);
    }

    @Override
    public Marking marking(Cells cells) {
      double dn = cells.expected("dn", "the size that its load needs");
      if (dn > 0 && dn < 10) {
        throw cells.fault("dn", "is too small for a nominal diameter. Give it in millimetres.");
      }
      return Marking.existing(Double.isNaN(dn) ? 0 : (int) Math.round(dn));
    }
  }

  /** {@code forbidden_streets}. */
  record Forbidden() implements RuleKind {
    @Override
    public String name() {
      return "forbidden_streets";
    }

    @Override
    public Marking marking(Cells cells) {
      return Marking.FORBIDDEN;
    }
  }

  /** {@code surcharged_streets}. */
  record Surcharged() implements RuleKind {
    @Override
    public String name() {
      return "surcharged_streets";
    }

    @Override
    public Optional<String> lacks(Columns columns) {
      return columns.has("cost_factor")
          ? Optional.empty()
          : Optional.of("needs the column cost_factor, or one for all rows under 'values'");
    }

    @Override
    public Marking marking(Cells cells) {
      double factor = cells.number("cost_factor");
      if (Double.isNaN(factor)) {
        throw cells.fault("cost_factor", "is empty. Give a factor, such as 1.5 to add half.");
      }
      return Marking.surcharged(factor);
    }
  }
}
