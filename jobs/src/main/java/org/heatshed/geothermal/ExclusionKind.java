package org.heatshed.geothermal;

import java.util.List;
import org.heatshed.inputs.Cells;
import org.heatshed.inputs.Kind;
import org.heatshed.siting.Obstacle;
import org.locationtech.jts.geom.Geometry;

/** Reads {@code excluded_sites}. */
record ExclusionKind() implements Kind<Obstacle> {

  @Override
  public String name() {
    return "excluded_sites";
  }

  @Override
  public List<Obstacle> read(Cells cells) {
    double marginM = cells.number("margin_m", 0);
    Geometry shape = cells.shape();
    if (shape != null && shape.getDimension() < 2 && marginM == 0) {
      throw cells.fault(
          "margin_m",
          "is needed for a point or a line, which covers no land. Give the distance to keep.");
    }
    return shape == null ? List.of() : List.of(new Obstacle(shape, marginM));
  }

  @Override
  public Facts facts(Obstacle obstacle) {
    return new Facts("", obstacle.bounds(), 0, false);
  }
}
