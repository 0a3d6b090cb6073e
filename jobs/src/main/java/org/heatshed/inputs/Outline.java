package org.heatshed.inputs;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/**
 * A municipality or a region. A number that is not known is 0, and such a name is empty.
 *
 * @param shape in the study's CRS: its outline, or a point that draws the areas nearest to it
 * @param radiusM its own clustering radius
 */
public record Outline(
    String name,
    String region,
    double population,
    double degreeDays,
    double radiusM,
    Geometry shape)
    implements Serializable {

  /** Reads {@code municipalities} or {@code regions}. */
  record Reader(String name) implements Kind<Outline> {
    @Override
    public Optional<String> lacks(Columns columns) {
      return columns.hasAny("name", "id") ? Optional.empty() : Optional.of("needs the column name");
    }

    @Override
    public List<Outline> read(Cells cells) {
      Geometry shape = cells.shape();
      String given = cells.text("name");
      return shape == null
          ? List.of()
          : List.of(
              new Outline(
                  given.isEmpty() ? cells.id() : given,
                  cells.text("region"),
                  cells.number("population", 0),
                  cells.number("degree_days", 0),
                  cells.number("radius_m", 0),
                  shape));
    }

    @Override
    public Facts facts(Outline outline) {
      return new Facts("", outline.shape().getEnvelopeInternal(), 0, false);
    }
  }
}
