package org.heatshed.roads;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * All the barriers of a study. Streets cross them at no extra price, by their bridges and
 * underpasses.
 */
public final class Barriers implements Serializable {
  public static final Barriers NONE = new Barriers(List.of(), false);

  private static final long serialVersionUID = 1L;
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private final ArrayList<Barrier> all;
  private final boolean priced;
  private transient volatile @Nullable STRtree index;

  private record Prepared(Barrier barrier, PreparedGeometry edge) {}

  /**
   * Barriers that are not {@code priced} change nothing, and only {@link #crossed} knows of them.
   */
  public Barriers(List<Barrier> all, boolean priced) {
    this.all = new ArrayList<>(all);
    this.priced = priced;
  }

  public boolean anyPriced() {
    return priced && !all.isEmpty();
  }

  public boolean crossed(Point from, Point to) {
    return !hit(from, to).isEmpty();
  }

  /**
   * What a straight pipe pays beyond its length. Each type counts once, as one bore passes under
   * all tracks or lanes.
   */
  public double crossingM(Point from, Point to) {
    List<Barrier> hit = priced ? hit(from, to) : List.of();
    if (hit.isEmpty()) {
      return 0;
    }
    Map<Barrier.Type, Double> dearestM = new EnumMap<>(Barrier.Type.class);
    hit.forEach(barrier -> dearestM.merge(barrier.type(), barrier.crossingM(), Math::max));
    return Lists.sum(dearestM.values(), Double::doubleValue);
  }

  private List<Barrier> hit(Point from, Point to) {
    List<?> near =
        all.isEmpty() || from.equals(to)
            ? List.of()
            : index().query(new Envelope(from.x(), to.x(), from.y(), to.y()));
    if (near.isEmpty()) {
      return List.of();
    }
    LineString line = Polyline.straight(from, to).toGeometry(SHAPES);
    return near.stream()
        .map(Prepared.class::cast)
        .filter(one -> one.edge().intersects(line))
        .map(Prepared::barrier)
        .toList();
  }

  private STRtree index() {
    STRtree built = index;
    if (built == null) {
      // Two threads may each build one, which does no harm.
      built = new STRtree();
      for (Barrier barrier : all) {
        Geometry edge =
            barrier.shape().getDimension() == 2 ? barrier.shape().getBoundary() : barrier.shape();
        built.insert(
            edge.getEnvelopeInternal(),
            new Prepared(barrier, PreparedGeometryFactory.prepare(edge)));
      }
      built.build();
      index = built;
    }
    return built;
  }
}
