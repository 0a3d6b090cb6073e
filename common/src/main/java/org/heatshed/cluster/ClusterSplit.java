package org.heatshed.cluster;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heatshed.demand.Area;
import org.locationtech.jts.geom.Envelope;

/** Cuts a very large cluster into pieces, so that the pipes between them are paid for. */
public final class ClusterSplit {
  private ClusterSplit() {}

  /** Halves the areas across their longer side until no piece is wider; 0 keeps them whole. */
  public static List<List<Area>> pieces(List<Area> areas, double maxWidthM) {
    Envelope box = new Envelope();
    areas.stream()
        .filter(area -> area.connectableMwh() > 0)
        .forEach(area -> box.expandToInclude(area.x(), area.y()));
    if (maxWidthM <= 0 || box.maxExtent() <= maxWidthM) {
      return List.of(areas);
    }
    Predicate<Area> low =
        box.getWidth() >= box.getHeight()
            ? area -> area.x() < (box.getMinX() + box.getMaxX()) / 2
            : area -> area.y() < (box.getMinY() + box.getMaxY()) / 2;
    return Stream.of(low, low.negate())
        .flatMap(side -> pieces(areas.stream().filter(side).toList(), maxWidthM).stream())
        .toList();
  }
}
