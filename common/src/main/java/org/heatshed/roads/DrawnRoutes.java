package org.heatshed.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.core.geo.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Adds lines to the roads. They meet the roads and each other where they cross, and at their ends.
 */
final class DrawnRoutes {
  /** How far the end of a drawn line may lie from what it is meant to meet. */
  private static final double REACH_M = 25;

  /** An existing pipe that ends further from another is a dead end. */
  private static final double TOUCHING_M = 1;

  private static final double SAME_PLACE_M = 0.01;

  private final PackedRoads roads;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Integer, Piece> pieceAtVertex = new HashMap<>();
  private final List<Piece> drawn = new ArrayList<>();
  private final STRtree index = new STRtree();
  private final Map<Coordinate, Long> nodes = new HashMap<>();

  /**
   * A segment of a road, whose line is -1, or of a drawn line; and the points at which others meet
   * it.
   */
  private record Piece(
      int line, LineSegment segment, StreetMarking marking, NavigableMap<Double, Coordinate> cuts) {
    Piece(int line, Coordinate from, Coordinate to, StreetMarking marking) {
      this(line, new LineSegment(from, to), marking, new TreeMap<>());
    }

    /** The point itself, or the end or earlier cut that it nearly is. */
    Coordinate cut(Coordinate at) {
      return Stream.concat(Stream.of(segment.p0, segment.p1), cuts.values().stream())
          .filter(known -> known.distance(at) < SAME_PLACE_M)
          .findFirst()
          .orElseGet(() -> cuts.computeIfAbsent(segment.projectionFactor(at), share -> at));
    }
  }

  private DrawnRoutes(PackedRoads roads) {
    this.roads = roads;
  }

  static MarkedRoads.Ways add(MarkedRoads.Ways streets, StreetRules rules) {
    DrawnRoutes routes = new DrawnRoutes(streets.roads());
    List<List<Piece>> lines = routes.lines(rules.routes());
    if (lines.isEmpty()) {
      return streets;
    }
    routes.index(lines);
    for (List<Piece> line : lines) {
      routes.join(line.get(0), line.get(0).segment().p0);
      routes.join(line.get(line.size() - 1), line.get(line.size() - 1).segment().p1);
      line.forEach(routes::cross);
    }
    return routes.build(streets.markings(), rules.barriers());
  }

  private List<List<Piece>> lines(List<StreetRule> routes) {
    Envelope extent = roads.extent();
    extent.expandBy(REACH_M);
    RoadSnapper streets =
        routes.stream().anyMatch(route -> route.marking().existing())
            ? new RoadSnapper(new RoadGraph(roads), any -> true)
            : null;
    List<List<Piece>> lines = new ArrayList<>();
    for (StreetRule route : routes) {
      for (Geometry shape :
          route.shapes().stream()
              .filter(s -> s.getEnvelopeInternal().intersects(extent))
              .toList()) {
        for (int i = 0; i < shape.getNumGeometries(); i++) {
          if (shape.getGeometryN(i) instanceof LineString line && line.getLength() > 0) {
            List<List<Coordinate>> parts =
                route.marking().existing() && streets != null
                    ? OffStreetParts.of(line, streets)
                    : List.of(List.of(line.getCoordinates()));
            parts.forEach(corners -> lines.add(pieces(lines.size(), corners, route.marking())));
          }
        }
      }
    }
    return lines;
  }

  private static List<Piece> pieces(int line, List<Coordinate> corners, StreetMarking marking) {
    return IntStream.range(1, corners.size())
        .filter(i -> !corners.get(i).equals2D(corners.get(i - 1)))
        .mapToObj(i -> new Piece(line, corners.get(i - 1), corners.get(i), marking))
        .toList();
  }

  private void index(List<List<Piece>> lines) {
    lines.forEach(drawn::addAll);
    Envelope near = new Envelope();
    drawn.forEach(piece -> near.expandToInclude(bounds(piece)));
    near.expandBy(REACH_M);
    for (int way = 0; way < roads.wayCount(); way++) {
      for (int v = roads.starts()[way];
          v < roads.starts()[way + 1] - 1 && roads.levels()[way].canBeTapped();
          v++) {
        if (near.intersects(vertex(v), vertex(v + 1))) {
          pieces.add(new Piece(-1, vertex(v), vertex(v + 1), StreetMarking.ORDINARY));
          pieceAtVertex.put(v, pieces.get(pieces.size() - 1));
          nodes.putIfAbsent(vertex(v), roads.nodeIds()[v]);
          nodes.putIfAbsent(vertex(v + 1), roads.nodeIds()[v + 1]);
        }
      }
    }
    pieces.addAll(drawn);
    IntStream.range(0, pieces.size()).forEach(i -> index.insert(bounds(pieces.get(i)), i));
  }

  /** An end goes to the nearest road, and to the nearest other line. */
  private void join(Piece own, Coordinate end) {
    boolean existing = own.marking().existing();
    Envelope reach = new Envelope(end);
    reach.expandBy(REACH_M);
    List<Piece> near =
        others(own, reach)
            .sorted(Comparator.comparingDouble(piece -> piece.segment().distance(end)))
            .toList();
    for (boolean road : new boolean[] {true, false}) {
      double reachM = !existing ? REACH_M : road ? StreetRuleIndex.LINE_REACH_M : TOUCHING_M;
      near.stream()
          .filter(piece -> (piece.line() < 0) == road && piece.segment().distance(end) <= reachM)
          .findFirst()
          .ifPresent(target -> connect(own, end, target.cut(target.segment().closestPoint(end))));
    }
  }

  private void cross(Piece own) {
    others(own, bounds(own))
        .filter(other -> other.line() < own.line())
        .forEach(
            other -> {
              Coordinate at = own.segment().intersection(other.segment());
              if (at != null) {
                Coordinate theirs = other.cut(at);
                connect(own, own.cut(theirs), theirs);
              }
            });
  }

  private void connect(Piece like, Coordinate from, Coordinate to) {
    if (!from.equals2D(to)) {
      drawn.add(new Piece(like.line(), from, to, like.marking()));
    }
  }

  private Stream<Piece> others(Piece own, Envelope bounds) {
    List<?> near = index.query(bounds);
    return near.stream()
        .map(Integer.class::cast)
        .sorted()
        .map(pieces::get)
        .filter(piece -> piece.line() != own.line());
  }

  private MarkedRoads.Ways build(List<StreetMarking> ofRoads, Barriers barriers) {
    PackedRoads.Builder all = new PackedRoads.Builder();
    for (int way = 0; way < roads.wayCount(); way++) {
      for (int v = roads.starts()[way]; v < roads.starts()[way + 1]; v++) {
        all.vertex(roads.nodeIds()[v], roads.x()[v], roads.y()[v]);
        Piece cut = pieceAtVertex.get(v);
        if (cut != null) {
          cut.cuts().values().forEach(at -> all.vertex(node(at), at.x, at.y));
        }
      }
      all.endWay(roads.wayKeys()[way], roads.classes()[way], roads.levels()[way]);
    }
    List<StreetMarking> markings = new ArrayList<>(ofRoads);
    for (Piece piece : drawn) {
      List<Coordinate> corners = new ArrayList<>(List.of(piece.segment().p0));
      corners.addAll(piece.cuts().values());
      corners.add(piece.segment().p1);
      for (int i = 1; i < corners.size(); i++) {
        corners.subList(i - 1, i + 1).forEach(at -> all.vertex(node(at), at.x, at.y));
        all.endWay(Long.MIN_VALUE + markings.size(), RoadClass.ROAD);
        Point from = new Point(corners.get(i - 1).x, corners.get(i - 1).y);
        Point to = new Point(corners.get(i).x, corners.get(i).y);
        markings.add(piece.marking().crossing(barriers.crossingM(from, to), from.distanceM(to)));
      }
    }
    return new MarkedRoads.Ways(all.build(), markings);
  }

  /** New ids lie far from those of OpenStreetMap and of {@link MarkedRoads}. */
  private long node(Coordinate at) {
    return nodes.computeIfAbsent(at, key -> Long.MIN_VALUE / 2 + nodes.size());
  }

  private Coordinate vertex(int v) {
    return new Coordinate(roads.x()[v], roads.y()[v]);
  }

  private static Envelope bounds(Piece piece) {
    return new Envelope(piece.segment().p0, piece.segment().p1);
  }
}
