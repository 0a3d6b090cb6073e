package org.heatshed.core.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.core.geo.DelaunayEdges.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

class DelaunayPatchesTest {
  private static final UnaryOperator<Geometry> JTS =
      sites -> {
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setSites(sites);
        return builder.getEdges(sites.getFactory());
      };

  enum Cloud {
    SCATTERED,
    LATTICE,
    RINGS,
    COAST,
    LINE
  }

  /** Far from the origin, with repeated positions taken out as {@code LinkNodes} does. */
  private static List<Point> points(Cloud cloud, Random random) {
    // Twelve points with whole coordinates lie on a circle of radius 5.
    int[][] ring = {{5, 0}, {4, 3}, {3, 4}, {0, 5}, {-3, 4}, {-4, 3}};
    return Stream.generate(
            () ->
                switch (cloud) {
                  case SCATTERED -> new Point(random.nextDouble(3000), random.nextDouble(3000));
                  case LATTICE -> new Point(100 * random.nextInt(14), 100 * random.nextInt(14));
                  case RINGS -> {
                    int[] on = ring[random.nextInt(ring.length)];
                    int sign = random.nextBoolean() ? 40 : -40;
                    yield new Point(
                        400 * random.nextInt(3) + sign * on[0],
                        400 * random.nextInt(3) + sign * on[1]);
                  }
                  // Thin triangles along a shore, whose circles reach islands far beyond any halo.
                  case COAST ->
                      random.nextInt(20) == 0
                          ? new Point(random.nextDouble(9000), random.nextDouble(2000, 9000))
                          : new Point(random.nextDouble(9000), random.nextDouble(5));
                  case LINE -> {
                    int step = random.nextInt(200);
                    yield new Point(30 * step, -40 * step);
                  }
                })
        .limit(random.nextInt(1, 160))
        .map(point -> new Point(4_321_050 + point.x(), 2_987_050 + point.y()))
        .distinct()
        .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
        .toList();
  }

  private static List<Edge> byPatches(
      List<Point> points, Random random, double maxLengthM, UnaryOperator<Geometry> engine) {
    double cellM = random.nextDouble(50, 2000);
    boolean compact = random.nextBoolean();
    SquareGrid grid = new SquareGrid(cellM);
    DelaunayPatches patches = new DelaunayPatches(points);
    return IntStream.range(0, points.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                i ->
                    compact
                        ? grid.cellAt(points.get(i).x(), points.get(i).y())
                        : random.nextLong(4)))
        .values()
        .stream()
        .flatMap(
            patch ->
                patches
                    .edges(patch.stream().mapToInt(i -> i).toArray(), maxLengthM, engine)
                    .stream())
        .sorted(Edge.ORDER)
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void patchesGiveTheShortEdgesOfTheWholeTriangulation(Cloud cloud) {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      List<Point> points = points(cloud, random);
      double maxLengthM = 100 * random.nextInt(1, 9);
      List<Edge> whole =
          DelaunayEdges.edges(points).stream()
              .filter(
                  edge -> points.get(edge.from()).distanceM(points.get(edge.to())) <= maxLengthM)
              .toList();
      assertThat(byPatches(points, random, maxLengthM, JTS)).as("seed " + seed).isEqualTo(whole);
    }
  }

  // Tenths are not exact in binary, so these points are in line and on circles only to rounding.
  @Test
  void pointsThatRoundingBlursStillGiveOneTriangulation() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<Point> points =
          Stream.concat(
                  Stream.of(new Point(-900, -900), new Point(900, -900), new Point(0, 900)),
                  Stream.generate(
                          () -> {
                            int i = random.nextInt(8);
                            int j = random.nextInt(8);
                            return new Point(10.1 * i - 3.3 * j, 3.3 * i + 10.1 * j);
                          })
                      .limit(60))
              .map(point -> new Point(4e6 + point.x(), 3e6 + point.y()))
              .distinct()
              .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
              .toList();
      assertThat(byPatches(points, random, 1e4, JTS))
          .as("seed " + seed)
          .hasSize(3 * points.size() - 6)
          .isEqualTo(
              byPatches(points, random, 1e4, sites -> sites.getFactory().createMultiLineString()));
    }
  }
}
