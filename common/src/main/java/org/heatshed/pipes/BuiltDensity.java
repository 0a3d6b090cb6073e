package org.heatshed.pipes;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.List;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;

/** The plot ratio around each building, from the floor area in its hectare. */
final class BuiltDensity {
  private static final SquareGrid HECTARES = new SquareGrid(100);

  private final Long2DoubleOpenHashMap plotRatio = new Long2DoubleOpenHashMap();

  BuiltDensity(List<Building> buildings, double heatMwhPerFloorM2) {
    for (Building building : buildings) {
      Area site = building.site();
      double floorM2 =
          site.floorAreaM2() > 0 ? site.floorAreaM2() : site.heatMwh() / heatMwhPerFloorM2;
      plotRatio.addTo(HECTARES.cellAt(site.x(), site.y()), floorM2 / 10_000);
    }
  }

  double plotRatioAt(Point place) {
    return plotRatio.get(HECTARES.cellAt(place.x(), place.y()));
  }
}
