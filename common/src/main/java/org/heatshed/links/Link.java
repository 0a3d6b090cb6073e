package org.heatshed.links;

import java.io.Serializable;
import java.util.Comparator;
import org.heatshed.geo.Polyline;

/**
 * A possible pipe between two nodes, the lower first.
 *
 * @param routed whether it follows roads; if not, its course is straight and its length a guess
 */
public record Link(int fromNode, int toNode, double lengthM, boolean routed, Polyline course)
    implements Serializable {
  public static final Comparator<Link> ORDER =
      Comparator.comparingInt(Link::fromNode).thenComparingInt(Link::toNode);
}
