package org.heatshed.core.geo;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** A line as x and y in turn. */
public record Polyline(double[] xy) implements Serializable {

  public static Polyline straight(Point from, Point to) {
    return new Polyline(new double[] {from.x(), from.y(), to.x(), to.y()});
  }

  public Point start() {
    return new Point(xy[0], xy[1]);
  }

  public Point end() {
    return new Point(xy[xy.length - 2], xy[xy.length - 1]);
  }

  public double lengthM() {
    double lengthM = 0;
    for (int i = 2; i < xy.length; i += 2) {
      lengthM += Point.distanceM(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]);
    }
    return lengthM;
  }

  public LineString toGeometry(GeometryFactory shapes) {
    Coordinate[] corners = new Coordinate[xy.length / 2];
    Arrays.setAll(corners, i -> new Coordinate(xy[2 * i], xy[2 * i + 1]));
    return shapes.createLineString(corners);
  }

  /** Collects corners, leaving out one that repeats the last. */
  public static final class Builder {
    private final DoubleArrayList xy = new DoubleArrayList();

    public void add(double x, double y) {
      int size = xy.size();
      if (size == 0 || xy.getDouble(size - 2) != x || xy.getDouble(size - 1) != y) {
        xy.add(x);
        xy.add(y);
      }
    }

    public Polyline build() {
      if (xy.size() == 2) {
        xy.addElements(2, xy.toDoubleArray());
      }
      return new Polyline(xy.toDoubleArray());
    }
  }
}
