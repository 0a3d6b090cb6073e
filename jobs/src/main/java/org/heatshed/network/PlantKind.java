package org.heatshed.network;

import java.util.List;
import org.heatshed.geo.Point;
import org.heatshed.inputs.Cells;
import org.heatshed.inputs.Kind;
import org.heatshed.pipes.Plant;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads {@code supply_points}. */
record PlantKind() implements Kind<Plant> {
  @Override
  public String name() {
    return "supply_points";
  }

  @Override
  public List<Plant> read(Cells cells) {
    Geometry shape = cells.shape();
    if (shape == null) {
      return List.of();
    }
    Coordinate centre = shape.getCentroid().getCoordinate();
    return List.of(new Plant(cells.id(), new Point(centre.x, centre.y)));
  }

  @Override
  public Facts facts(Plant plant) {
    return Facts.at(plant.id(), plant.position(), 0, false);
  }
}
