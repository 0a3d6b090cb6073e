package org.heatshed.pipeline.pipes;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.pipes.AreaBuildings;
import org.heatshed.pipes.DistrictSplit;

/** A cluster, or a part of a very large one, that gets its pipes in one piece of work. */
record PipeDistrict(long label, List<Area> areas, boolean whole) implements Serializable {
  static final SquareGrid CELLS = new SquareGrid(500);

  /** A few seconds of work. */
  static final int MAX_BUILDINGS = 50_000;

  /** Room for a pipe to go round a park or to the next bridge. */
  private static final double ROAD_MARGIN_M = 1000;

  /** What the driver needs to deal districts out to tasks. */
  record Needs(long key, double buildings, long[] buildingCells, long[] roadCells)
      implements Serializable {}

  static Stream<PipeDistrict> of(long label, List<Area> areas) {
    return DistrictSplit.split(areas, MAX_BUILDINGS).stream()
        .filter(part -> !part.isEmpty())
        .map(
            part ->
                new PipeDistrict(
                    label,
                    part.stream().sorted(Comparator.comparingLong(Area::key)).toList(),
                    part.size() == areas.size()));
  }

  static long cell(Building building) {
    Point address = AreaBuildings.address(building);
    return CELLS.cellAt(address.x(), address.y());
  }

  long key() {
    return areas.get(0).key();
  }

  Needs needs() {
    LongOpenHashSet near = new LongOpenHashSet();
    areas.forEach(
        area -> CELLS.forEachCell(area.position(), AreaBuildings.reachM(area), near::add));
    long[] buildingCells = near.longStream().sorted().toArray();
    for (long cell : buildingCells) {
      CELLS.forEachCell(CELLS.centre(cell), ROAD_MARGIN_M, near::add);
    }
    return new Needs(
        key(),
        areas.stream().mapToDouble(DistrictSplit::buildings).sum(),
        buildingCells,
        near.toLongArray());
  }
}
