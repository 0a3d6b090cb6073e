package org.heatshed.roads;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.core.geo.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;

/** Finds where an existing pipe leaves the streets, as through a park. */
final class OffStreetParts {
  private static final double STEP_M = 2;

  /** A pipe that is near a street for no longer than this only crosses it. */
  private static final int CROSSING_STEPS = 15;

  private OffStreetParts() {}

  /** Each part starts and ends on a street or at an end of the line, if it can at a corner. */
  static List<List<Coordinate>> of(LineString line, RoadSnapper streets) {
    List<Coordinate> points = new ArrayList<>();
    BitSet corners = new BitSet();
    for (int i = 0; i + 1 < line.getNumPoints(); i++) {
      LineSegment segment = new LineSegment(line.getCoordinateN(i), line.getCoordinateN(i + 1));
      int steps = (int) Math.ceil(segment.getLength() / STEP_M);
      corners.set(points.size());
      IntStream.range(0, steps)
          .forEach(step -> points.add(segment.pointAlong((double) step / steps)));
    }
    corners.set(points.size());
    points.add(line.getEndPoint().getCoordinate());
    BitSet off = new BitSet();
    IntStream.range(0, points.size())
        .filter(
            i ->
                streets
                    .within(
                        new Point(points.get(i).x, points.get(i).y), StreetRuleIndex.LINE_REACH_M)
                    .isEmpty())
        .forEach(off::set);

    List<List<Coordinate>> parts = new ArrayList<>();
    for (int first = off.nextSetBit(0); first >= 0; ) {
      int after = off.nextClearBit(first);
      int next = off.nextSetBit(after);
      while (next >= 0 && next - after <= CROSSING_STEPS) {
        after = off.nextClearBit(next);
        next = off.nextSetBit(after);
      }
      int from = Math.max(0, first - 1);
      int to = Math.min(points.size() - 1, after);
      int start =
          from - corners.previousSetBit(from) <= CROSSING_STEPS
              ? corners.previousSetBit(from)
              : from;
      int end = corners.nextSetBit(to) - to <= CROSSING_STEPS ? corners.nextSetBit(to) : to;
      parts.add(
          IntStream.rangeClosed(start, end)
              .filter(i -> i == start || i == end || corners.get(i))
              .mapToObj(points::get)
              .toList());
      first = next;
    }
    return parts;
  }
}
