package org.heatshed.roads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Roads cut where their marking changes, without the stretches that are closed. */
final class MarkedRoads {
  private static final double STEP_M = 2;

  private final PackedRoads all;
  private final StreetRuleIndex rules;
  private final PackedRoads.Builder open = new PackedRoads.Builder();
  private final List<StreetMarking> markings = new ArrayList<>();
  // Far from the ids of OpenStreetMap, whose editors also use small negative ones.
  private long nextNodeId = Long.MIN_VALUE;

  /** Roads, and a marking for each of their ways. */
  record Ways(PackedRoads roads, List<StreetMarking> markings) {}

  private MarkedRoads(PackedRoads all, List<StreetRule> rules) {
    this.all = all;
    this.rules = new StreetRuleIndex(rules, all.extent());
  }

  static Ways of(PackedRoads all, List<StreetRule> rules) {
    if (rules.isEmpty()) {
      return new Ways(all, Collections.nCopies(all.wayCount(), StreetMarking.ORDINARY));
    }
    MarkedRoads marked = new MarkedRoads(all, rules);
    IntStream.range(0, all.wayCount()).forEach(marked::cut);
    return new Ways(marked.open.build(), marked.markings);
  }

  private void cut(int way) {
    List<Corner> stretch = new ArrayList<>();
    StreetMarking current = null;
    int last = all.starts()[way + 1] - 1;
    for (int v = all.starts()[way]; v < last; v++) {
      stretch.add(corner(v));
      List<StreetRuleIndex.Part> near = rules.near(all, way, v);
      double lengthM = all.segmentM(v);
      boolean even = near.stream().allMatch(part -> part.rule().shapes().isEmpty());
      int steps = (int) Math.ceil(even ? Math.signum(lengthM) : lengthM / STEP_M);
      double east = (all.x()[v + 1] - all.x()[v]) / lengthM;
      double north = (all.y()[v + 1] - all.y()[v]) / lengthM;
      for (int step = 0; step < steps; step++) {
        StreetMarking marking =
            StreetRuleIndex.marking(near, at(v, (step + 0.5) / steps), east, north);
        if (current != null && !marking.equals(current)) {
          if (step > 0) {
            stretch.add(new Corner(nextNodeId++, at(v, (double) step / steps)));
          }
          end(way, stretch, current);
          stretch.subList(0, stretch.size() - 1).clear();
        }
        current = marking;
      }
    }
    stretch.add(corner(last));
    end(way, stretch, current == null ? StreetMarking.ORDINARY : current);
  }

  private void end(int way, List<Corner> stretch, StreetMarking marking) {
    if (marking.isOpen()) {
      stretch.forEach(corner -> open.vertex(corner.nodeId(), corner.at().x, corner.at().y));
      open.endWay(all.wayKeys()[way], all.classes()[way], all.levels()[way]);
      markings.add(marking);
    }
  }

  private Corner corner(int vertex) {
    return new Corner(all.nodeIds()[vertex], at(vertex));
  }

  private Coordinate at(int vertex) {
    return new Coordinate(all.x()[vertex], all.y()[vertex]);
  }

  private Coordinate at(int vertex, double share) {
    return new LineSegment(at(vertex), at(vertex + 1)).pointAlong(share);
  }

  private record Corner(long nodeId, Coordinate at) {}
}
