package org.heatshed.core.geo;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/** The edges of a Delaunay triangulation. Points in a line give a chain. */
public final class DelaunayEdges {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private DelaunayEdges() {}

  /** Two points by their place in the input, the lower first. */
  public record Edge(int from, int to) implements Serializable {
    public static final Comparator<Edge> ORDER =
        Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to);
  }

  /** The sorted edges between distinct points. */
  public static List<Edge> edges(List<Point> points) {
    return edges(
        points,
        sites -> {
          DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
          builder.setSites(sites);
          return builder.getEdges(SHAPES);
        });
  }

  /** As above, with an engine that turns a multipoint into the lines of its triangulation. */
  public static List<Edge> edges(List<Point> points, UnaryOperator<Geometry> engine) {
    if (points.size() < 2) {
      return List.of();
    }
    // The in-circle test loses digits far from the origin.
    Point origin = points.get(0);
    Coordinate[] sites = new Coordinate[points.size()];
    Map<Coordinate, Integer> numbers = new HashMap<>();
    for (int i = 0; i < sites.length; i++) {
      sites[i] = new Coordinate(points.get(i).x() - origin.x(), points.get(i).y() - origin.y());
      if (numbers.put(sites[i], i) != null) {
        throw new IllegalArgumentException("Two points share the position " + points.get(i));
      }
    }
    Geometry lines = engine.apply(SHAPES.createMultiPointFromCoords(sites));
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < lines.getNumGeometries(); i++) {
      Coordinate[] ends = lines.getGeometryN(i).getCoordinates();
      int a = Objects.requireNonNull(numbers.get(ends[0]));
      int b = Objects.requireNonNull(numbers.get(ends[1]));
      edges.add(new Edge(Math.min(a, b), Math.max(a, b)));
    }
    edges.sort(Edge.ORDER);
    return edges;
  }
}
