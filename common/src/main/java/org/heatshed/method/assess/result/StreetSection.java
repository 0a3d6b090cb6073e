package org.heatshed.method.assess.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Polyline;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.demand.AdminPlace;
import org.heatshed.demand.Area;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.RoadGraph;
import org.heatshed.roads.RoadSnap;
import org.heatshed.roads.RoadSnapper;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A street from one junction to the next, with the buildings to which it is the nearest.
 *
 * @param place that of the building with the most heat
 */
public record StreetSection(Geometry course, int buildings, double heatMwh, AdminPlace place)
    implements Serializable {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /**
   * The sections with any heat in one tile, cut at its border. The buildings must reach {@code
   * reachM} beyond the tile and the roads twice as far, so that each building counts in one tile.
   */
  public static List<StreetSection> of(
      PackedRoads roads, List<Area> buildings, SquareGrid tiles, long tile, double reachM) {
    RoadGraph graph = new RoadGraph(roads);
    RoadSnapper snapper = new RoadSnapper(graph);
    Map<Integer, List<Area>> along = new TreeMap<>();
    for (Area building : buildings.stream().sorted(Comparator.comparingLong(Area::key)).toList()) {
      RoadSnap snap = snapper.snap(building.position());
      if (snap != null
          && snap.joinM() <= reachM
          && tiles.cellAt(snap.onRoad().x(), snap.onRoad().y()) == tile) {
        along.computeIfAbsent(snap.edge(), edge -> new ArrayList<>()).add(building);
      }
    }
    Envelope bounds = tiles.bounds(tile);
    List<StreetSection> sections = new ArrayList<>();
    along.forEach(
        (edge, own) -> {
          Polyline.Builder line = new Polyline.Builder();
          graph.trace(edge, 0, graph.lengthM(edge), line);
          Geometry whole = line.build().toGeometry(SHAPES);
          Geometry inside =
              bounds.covers(whole.getEnvelopeInternal())
                  ? whole
                  : whole.intersection(SHAPES.toGeometry(bounds));
          sections.add(
              new StreetSection(
                  inside.getLength() > 0 ? inside : whole,
                  own.size(),
                  Lists.sum(own, Area::heatMwh),
                  Collections.max(own, Comparator.comparingDouble(Area::heatMwh)).place()));
        });
    return sections;
  }

  public double kwhPerM() {
    return 1000 * heatMwh / course.getLength();
  }
}
