package org.heatshed.cluster;

import java.util.List;
import org.heatshed.core.geo.SpatialHalving;
import org.heatshed.demand.Area;

/** Cuts a very large cluster into pieces, so that the pipes between them are paid for. */
public final class ClusterSplit {
  private ClusterSplit() {}

  /** Halves the areas across their longer side until no piece is wider; 0 keeps them whole. */
  public static List<List<Area>> pieces(List<Area> areas, double maxWidthM) {
    return maxWidthM <= 0
        ? List.of(areas)
        : SpatialHalving.split(areas, Area::position, area -> area.networkMwh() > 0, maxWidthM);
  }
}
