package org.heatshed.core.geo;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Merges the cells of a grid into outlines. */
public final class CellOutlines {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private CellOutlines() {}

  /** A multipolygon without the corners that lie on a straight side. */
  public static Geometry of(SquareGrid grid, long[] cells) {
    // In whole numbers, the corners of neighbours agree exactly.
    Polygon[] squares =
        Arrays.stream(cells)
            .sorted()
            .distinct()
            .mapToObj(grid::centre)
            .map(
                centre -> {
                  double west = Math.floor(centre.x() / grid.sizeM());
                  double south = Math.floor(centre.y() / grid.sizeM());
                  return (Polygon)
                      SHAPES.toGeometry(new Envelope(west, west + 1, south, south + 1));
                })
            .toArray(Polygon[]::new);
    DouglasPeuckerSimplifier straight =
        new DouglasPeuckerSimplifier(CoverageUnion.union(SHAPES.createMultiPolygon(squares)));
    straight.setDistanceTolerance(0);
    straight.setEnsureValid(false);
    Geometry merged =
        AffineTransformation.scaleInstance(grid.sizeM(), grid.sizeM())
            .transform(straight.getResultGeometry());
    return SHAPES.createMultiPolygon(
        GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(merged)));
  }
}
