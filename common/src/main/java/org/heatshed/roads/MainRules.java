package org.heatshed.roads;

import java.io.Serializable;
import java.util.List;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/**
 * A study's rules for the mains that run from place to place.
 *
 * @param maxJoinM how far a place may lie from an open street, where a forbidden one is nearer
 * @param surcharges whether surcharged streets count
 * @param reuse whether existing pipes are free
 */
public record MainRules(StreetRules streets, double maxJoinM, boolean surcharges, boolean reuse)
    implements Serializable {
  public static final MainRules NONE = new MainRules(StreetRules.NONE, 0, false, false);

  /** Marks that mean nothing to mains are dropped, which spares cutting the roads. */
  public static MainRules of(StreetRules all, double maxJoinM, boolean surcharges, boolean reuse) {
    boolean marked =
        all.any(
            m -> m.forbidden() || (surcharges && m.costFactor() != 1) || (reuse && m.existing()));
    List<StreetRule> routes = reuse ? all.routes() : all.withoutExisting().routes();
    return new MainRules(
        new StreetRules(marked ? all.marks() : List.of(), routes, all.barriers()),
        maxJoinM,
        surcharges,
        reuse);
  }

  /** What a metre of new trench costs there, against an ordinary one. */
  double costFactor(StreetMarking marking) {
    return surcharges ? marking.costFactor() : 1;
  }

  boolean isFree(StreetMarking marking) {
    return reuse && marking.existing();
  }

  /** The works of a main across country, of this length. */
  public MainWorks across(Point from, Point to, double lengthM) {
    return MainWorks.plain(lengthM + streets.barriers().crossingM(from, to));
  }

  /**
   * Whether a straight pipe would cross a forbidden polygon. One that holds an end does not count,
   * as a place in it has to be reached.
   */
  public boolean crossed(Point from, Point to) {
    LineString line = Polyline.straight(from, to).toGeometry(new GeometryFactory());
    return streets.marks().stream()
        .filter(rule -> rule.marking().forbidden())
        .flatMap(rule -> rule.shapes().stream())
        .anyMatch(
            ban ->
                ban.getDimension() == 2
                    && ban.intersects(line)
                    && !ban.intersects(line.getStartPoint())
                    && !ban.intersects(line.getEndPoint()));
  }
}
