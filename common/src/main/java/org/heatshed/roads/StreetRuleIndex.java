package org.heatshed.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds what the rules say about a point of a street. */
final class StreetRuleIndex {
  /** A pipe is drawn beside the street's axis, but not as far off as the next street. */
  static final double LINE_REACH_M = 10;

  private static final double MIN_COSINE = Math.cos(Math.toRadians(35));
  private static final double OVERSHOOT_M = 2;

  private final List<Part> parts = new ArrayList<>();
  private final List<Part> everywhere = new ArrayList<>();
  private final STRtree index = new STRtree();

  /** Whether a shape holds a point of a street that heads in the direction of a unit vector. */
  interface Shape {
    boolean holds(Coordinate point, double east, double north);
  }

  /** A polygon or one segment of a line, and its rule. */
  record Part(StreetRule rule, Shape shape) {}

  /** Shapes that lie away from the extent are left out. */
  StreetRuleIndex(List<StreetRule> rules, Envelope extent) {
    for (StreetRule rule : rules) {
      if (rule.shapes().isEmpty()) {
        everywhere.add(new Part(rule, (point, east, north) -> true));
      }
      rule.shapes().stream()
          .filter(shape -> shape.getEnvelopeInternal().distance(extent) <= 2 * LINE_REACH_M)
          .forEach(shape -> add(rule, shape));
    }
  }

  /** The parts that may bear on the segment that starts at a vertex of a way. */
  List<Part> near(PackedRoads roads, int way, int vertex) {
    List<Part> found = new ArrayList<>(everywhere);
    index.query(
        new Envelope(
            roads.x()[vertex], roads.x()[vertex + 1], roads.y()[vertex], roads.y()[vertex + 1]),
        item -> found.add(parts.get((Integer) item)));
    found.removeIf(
        part ->
            !admits(part.rule().classes(), roads.classes()[way])
                || !admits(part.rule().ids(), roads.inputId(way)));
    return found;
  }

  static StreetMarking marking(List<Part> near, Coordinate point, double east, double north) {
    StreetMarking sum = null;
    for (Part part : near) {
      if (part.shape().holds(point, east, north)) {
        sum = sum == null ? part.rule().marking() : sum.and(part.rule().marking());
      }
    }
    return sum == null ? StreetMarking.ORDINARY : sum;
  }

  private static <T> boolean admits(Set<T> wanted, T value) {
    return wanted.isEmpty() || wanted.contains(value);
  }

  private void add(StreetRule rule, Geometry shape) {
    if (shape instanceof Polygon) {
      IndexedPointInAreaLocator area = new IndexedPointInAreaLocator(shape);
      add(
          rule,
          shape.getEnvelopeInternal(),
          (p, east, north) -> area.locate(p) != Location.EXTERIOR);
    } else if (shape instanceof LineString line) {
      for (int i = 1; i < line.getNumPoints(); i++) {
        LineSegment segment = new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i));
        Envelope reach = new Envelope(segment.p0, segment.p1);
        reach.expandBy(LINE_REACH_M + OVERSHOOT_M);
        add(rule, reach, (point, east, north) -> runsAlong(segment, point, east, north));
      }
    } else if (shape instanceof GeometryCollection) {
      for (int i = 0; i < shape.getNumGeometries(); i++) {
        add(rule, shape.getGeometryN(i));
      }
    }
  }

  private void add(StreetRule rule, Envelope reach, Shape shape) {
    index.insert(reach, parts.size());
    parts.add(new Part(rule, shape));
  }

  /** The direction matters, or a line would also mark the mouth of each street that it crosses. */
  private static boolean runsAlong(LineSegment line, Coordinate point, double east, double north) {
    double lengthM = line.getLength();
    double dot = (line.p1.x - line.p0.x) * east + (line.p1.y - line.p0.y) * north;
    double alongM = line.projectionFactor(point) * lengthM;
    return Math.abs(dot) > MIN_COSINE * lengthM
        && alongM >= -OVERSHOOT_M
        && alongM <= lengthM + OVERSHOOT_M
        && line.distancePerpendicular(point) <= LINE_REACH_M;
  }
}
