package org.heatshed.roads;

import org.heatshed.core.geo.Point;

/**
 * Where a point joins the roads.
 *
 * @param alongM from the start of the edge to {@code onRoad}
 * @param crossingM what the barriers between the two add to the price, in metres of trench
 */
public record RoadSnap(Point point, Point onRoad, int edge, double alongM, double crossingM) {
  public RoadSnap(Point point, Point onRoad, int edge, double alongM) {
    this(point, onRoad, edge, alongM, 0);
  }

  /** The straight way from the point to the road. */
  public double joinM() {
    return point.distanceM(onRoad);
  }

  /** That way with its crossings. */
  public double pricedM() {
    return joinM() + crossingM;
  }

  RoadSnap across(Barriers barriers) {
    double extraM = barriers.crossingM(point, onRoad);
    return extraM == 0 ? this : new RoadSnap(point, onRoad, edge, alongM, extraM);
  }
}
