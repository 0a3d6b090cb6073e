package org.heatshed.demand.estimate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Space that several buildings claim belongs to the tallest of them, then to the largest, then to
 * the first. Buildings that lie one above the other share none.
 */
public final class FootprintOverlaps {
  private FootprintOverlaps() {}

  /** A building's outline and height, and its place in the input. */
  public record Footprint(long key, Geometry outline, VerticalExtent extent)
      implements Serializable {}

  /**
   * A footprint with what it is ranked by, which a sort would otherwise work out again and again.
   */
  private record Ranked(Footprint footprint, double top, double areaM2) {}

  /** Ground on which another building takes this share of the height. */
  private record Claim(Geometry ground, double heightShare) {}

  /**
   * The ground that each footprint loses inside a window, so that the losses of windows add up.
   * Where it loses only some storeys, the ground counts by their share.
   *
   * @param footprints all that touch the window
   */
  public static Map<Long, Double> lostM2(List<Footprint> footprints, Envelope window) {
    List<Footprint> ranked =
        footprints.stream()
            .map(one -> new Ranked(one, one.extent().assumedTop(), one.outline().getArea()))
            .sorted(
                Comparator.comparingDouble((Ranked one) -> -one.top())
                    .thenComparingDouble(one -> -one.areaM2())
                    .thenComparingLong(one -> one.footprint().key()))
            .map(Ranked::footprint)
            .toList();
    STRtree index = new STRtree();
    for (int rank = 0; rank < ranked.size(); rank++) {
      index.insert(ranked.get(rank).outline().getEnvelopeInternal(), rank);
    }
    Map<Long, Double> lostM2 = new HashMap<>();
    for (int rank = 0; rank < ranked.size(); rank++) {
      Footprint own = ranked.get(rank);
      List<Claim> claims = new ArrayList<>();
      for (Object near : index.query(own.outline().getEnvelopeInternal())) {
        Footprint other = ranked.get((Integer) near);
        double share = (Integer) near < rank ? own.extent().shareTakenBy(other.extent()) : 0;
        if (share > 0 && own.outline().intersects(other.outline())) {
          Geometry both =
              polygons(
                  OverlayNGRobust.overlay(own.outline(), other.outline(), OverlayNG.INTERSECTION));
          if (!both.isEmpty()) {
            claims.add(new Claim(both, share));
          }
        }
      }
      if (!claims.isEmpty()) {
        lostM2.put(own.key(), claimedM2(claims, own.outline().getFactory().toGeometry(window)));
      }
    }
    return lostM2;
  }

  /** All claims reach down from the roof, so the building is summed in slices from there. */
  private static double claimedM2(List<Claim> claims, Geometry window) {
    double m2 = 0;
    double done = 0;
    for (double share :
        claims.stream().mapToDouble(Claim::heightShare).distinct().sorted().toArray()) {
      Geometry ground =
          OverlayNGRobust.union(
              claims.stream()
                  .filter(claim -> claim.heightShare() >= share)
                  .map(Claim::ground)
                  .toList());
      m2 +=
          (share - done)
              * OverlayNGRobust.overlay(ground, window, OverlayNG.INTERSECTION).getArea();
      done = share;
    }
    return m2;
  }

  /** Without the lines along which two footprints only touch. */
  private static Geometry polygons(Geometry mixed) {
    List<?> polygons = PolygonExtracter.getPolygons(mixed);
    return mixed.getFactory().buildGeometry(polygons);
  }
}
