package org.heatshed.method.assess.links;

import java.io.Serializable;
import java.util.Comparator;
import org.heatshed.core.geo.Polyline;
import org.heatshed.roads.MainWorks;

/**
 * A possible pipe between two nodes, the lower first.
 *
 * @param routed whether it follows roads; if not, its course is straight and its length a guess
 */
public record HeatLink(
    int fromNode, int toNode, double lengthM, boolean routed, Polyline course, MainWorks works)
    implements Serializable {
  public static final Comparator<HeatLink> ORDER =
      Comparator.comparingInt(HeatLink::fromNode).thenComparingInt(HeatLink::toNode);

  public HeatLink with(MainWorks newWorks) {
    return new HeatLink(fromNode, toNode, lengthM, routed, course, newWorks);
  }
}
