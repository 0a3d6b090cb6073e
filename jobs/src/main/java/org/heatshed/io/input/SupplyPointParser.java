package org.heatshed.io.input;

import java.util.List;
import org.heatshed.core.geo.Point;
import org.heatshed.pipes.model.SupplyPoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads {@code supply_points}. */
public record SupplyPointParser() implements RowParser<SupplyPoint> {

  @Override
  public List<SupplyPoint> read(RowCells cells) {
    Geometry shape = cells.shape();
    if (shape == null) {
      return List.of();
    }
    Coordinate centre = shape.getCentroid().getCoordinate();
    double capacityKw = cells.expected("capacity_kw", "no limit");
    return List.of(
        new SupplyPoint(
            cells.id(),
            new Point(centre.x, centre.y),
            cells.number("elevation_m"),
            Double.isNaN(capacityKw) ? Double.POSITIVE_INFINITY : capacityKw,
            cells.number("investment_eur", 0),
            cells.number("heat_cost_eur_mwh")));
  }

  @Override
  public Facts facts(SupplyPoint plant) {
    return Facts.at(plant.id(), plant.position(), 0, false);
  }
}
