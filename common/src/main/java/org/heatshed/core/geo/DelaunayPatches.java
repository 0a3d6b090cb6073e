package org.heatshed.core.geo;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.heatshed.core.geo.DelaunayEdges.Edge;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/**
 * The short edges of one Delaunay triangulation, patch by patch. An engine triangulates a patch
 * with a halo. No halo is wide enough for a thin triangle, whose circle can reach any distance, so
 * each triangle is then checked against all points, exactly.
 *
 * <p>Of four points on one circle, the last counts as just outside the circle of the others. That
 * is the same in every patch, and is how JTS decides, as it inserts points in this order.
 */
public final class DelaunayPatches {
  private static final int NONE = -1;
  // Below this sine of an angle, doubles cannot place a triangle's circle.
  private static final double THIN = 1e-6;

  private final List<Point> points;
  private final PointIndex index;

  /** The points are distinct, and sorted by x and then y. */
  public DelaunayPatches(List<Point> points) {
    this.points = points;
    index = PointIndex.of(points);
  }

  /** The edges of at most this length whose lower end is one of the patch's points. */
  public List<Edge> edges(int[] patch, double maxLengthM, UnaryOperator<Geometry> engine) {
    Map<Integer, IntArrayList> proposed = proposed(patch, maxLengthM, engine);
    List<Edge> edges = new ArrayList<>();
    for (int from : patch) {
      for (int to : neighbours(from, proposed.getOrDefault(from, new IntArrayList()))) {
        if (from < to && points.get(from).distanceM(points.get(to)) <= maxLengthM) {
          edges.add(new Edge(from, to));
        }
      }
    }
    return edges;
  }

  /** Each point's neighbours in the engine's triangulation of the patch and its halo. */
  private Map<Integer, IntArrayList> proposed(
      int[] patch, double haloM, UnaryOperator<Geometry> engine) {
    Envelope reach = new Envelope();
    Arrays.stream(patch)
        .mapToObj(points::get)
        .forEach(own -> reach.expandToInclude(own.x(), own.y()));
    reach.expandBy(haloM);
    int[] near =
        IntStream.range(0, points.size())
            .filter(i -> reach.contains(points.get(i).x(), points.get(i).y()))
            .toArray();
    Map<Integer, IntArrayList> neighbours = new HashMap<>();
    try {
      for (Edge edge :
          DelaunayEdges.edges(Arrays.stream(near).mapToObj(points::get).toList(), engine)) {
        neighbours
            .computeIfAbsent(near[edge.from()], any -> new IntArrayList())
            .add(near[edge.to()]);
        neighbours
            .computeIfAbsent(near[edge.to()], any -> new IntArrayList())
            .add(near[edge.from()]);
      }
      return neighbours;
    } catch (LocateFailureException e) {
      // Rounding can trap JTS among points that are nearly in line. The check is then only slower.
      return Map.of();
    }
  }

  /** Goes round a point, triangle by triangle, from its nearest neighbour. */
  private IntArrayList neighbours(int centre, IntArrayList proposed) {
    IntArrayList found = new IntArrayList();
    if (points.size() < 2) {
      return found;
    }
    int first = index.nearest(points.get(centre).x(), points.get(centre).y(), 2)[1];
    int next = first;
    do {
      found.add(next);
      next = apex(centre, next, proposed);
    } while (next != NONE && next != first);
    if (next == NONE) {
      for (next = apex(first, centre, proposed);
          next != NONE;
          next = apex(next, centre, proposed)) {
        found.add(next);
      }
    }
    // With no triangle on either side, all points are in one line.
    return found.size() > 1
        ? found
        : IntArrayList.wrap(
            IntStream.of(centre - 1, centre + 1)
                .filter(i -> i >= 0 && i < points.size())
                .toArray());
  }

  /** The third corner of the triangle to the left of an edge, if it has one. */
  private int apex(int from, int to, IntArrayList proposed) {
    int[] best = {NONE};
    IntConsumer offer =
        other -> {
          if (other != from
              && other != to
              && other != best[0]
              && ExactPredicates.side(points.get(from), points.get(to), points.get(other)) > 0
              && (best[0] == NONE || encloses(from, to, best[0], other))) {
            best[0] = other;
          }
        };
    proposed.intStream().forEach(offer);
    if (best[0] == NONE
        || !visitCircle(points.get(from), points.get(to), points.get(best[0]), offer)) {
      IntStream.range(0, points.size()).forEach(offer);
    }
    return best[0];
  }

  /**
   * Visits at least the points in the circle through a, b and c, unless the triangle is too thin.
   */
  private boolean visitCircle(Point a, Point b, Point c, IntConsumer visitor) {
    double bx = b.x() - a.x();
    double by = b.y() - a.y();
    double cx = c.x() - a.x();
    double cy = c.y() - a.y();
    double cross = bx * cy - by * cx;
    if (cross < THIN * a.distanceM(b) * a.distanceM(c)) {
      return false;
    }
    double east = (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) / (2 * cross);
    double north = (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) / (2 * cross);
    index.within(
        a.x() + east, a.y() + north, Point.distanceM(east, north) * (1 + THIN) + THIN, visitor);
    return true;
  }

  /** Whether d is in the circle of the anticlockwise triangle a, b, c. */
  private boolean encloses(int a, int b, int c, int d) {
    int inside =
        ExactPredicates.inCircle(points.get(a), points.get(b), points.get(c), points.get(d));
    int last = Math.max(Math.max(a, b), Math.max(c, d));
    if (inside != 0 || last == d) {
      return inside > 0;
    }
    // Moving a corner outward widens the circle on that corner's side of the opposite edge.
    int from = last == a ? b : last == b ? c : a;
    int to = last == a ? c : last == b ? a : b;
    return ExactPredicates.side(points.get(from), points.get(to), points.get(d)) > 0;
  }
}
