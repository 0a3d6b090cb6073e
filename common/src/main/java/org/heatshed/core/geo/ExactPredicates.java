package org.heatshed.core.geo;

import java.math.BigDecimal;

/**
 * Tests on points that rounding cannot mislead: where doubles leave a doubt, they are done exactly.
 */
final class ExactPredicates {
  // Well above the rounding of these few operations, as a share of the terms that they sum.
  private static final double DOUBT = 1e-14;

  private ExactPredicates() {}

  /** 1 if c is left of the line from a to b, -1 if it is right of it, and 0 if it is on it. */
  static int side(Point a, Point b, Point c) {
    double left = (b.x() - a.x()) * (c.y() - a.y());
    double right = (b.y() - a.y()) * (c.x() - a.x());
    return Math.abs(left - right) > DOUBT * (Math.abs(left) + Math.abs(right))
        ? left > right ? 1 : -1
        : Offset.of(b, a).cross(Offset.of(c, a)).signum();
  }

  /** 1 if d is inside the circle through a, b and c, which run anticlockwise; 0 if it is on it. */
  static int inCircle(Point a, Point b, Point c, Point d) {
    Point[] corners = {a, b, c};
    double sum = 0;
    double size = 0;
    for (int i = 0; i < 3; i++) {
      Point own = corners[i];
      Point next = corners[(i + 1) % 3];
      Point last = corners[(i + 2) % 3];
      double lift = (own.x() - d.x()) * (own.x() - d.x()) + (own.y() - d.y()) * (own.y() - d.y());
      double left = (next.x() - d.x()) * (last.y() - d.y());
      double right = (next.y() - d.y()) * (last.x() - d.x());
      sum += lift * (left - right);
      size += lift * (Math.abs(left) + Math.abs(right));
    }
    if (Math.abs(sum) > DOUBT * size) {
      return sum > 0 ? 1 : -1;
    }
    Offset toA = Offset.of(a, d);
    Offset toB = Offset.of(b, d);
    Offset toC = Offset.of(c, d);
    return toA.square()
        .multiply(toB.cross(toC))
        .add(toB.square().multiply(toC.cross(toA)))
        .add(toC.square().multiply(toA.cross(toB)))
        .signum();
  }

  private record Offset(BigDecimal x, BigDecimal y) {
    static Offset of(Point to, Point from) {
      return new Offset(
          new BigDecimal(to.x()).subtract(new BigDecimal(from.x())),
          new BigDecimal(to.y()).subtract(new BigDecimal(from.y())));
    }

    BigDecimal cross(Offset other) {
      return x.multiply(other.y).subtract(y.multiply(other.x));
    }

    BigDecimal square() {
      return x.multiply(x).add(y.multiply(y));
    }
  }
}
