package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatshed.Examples;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.pipes.model.PipeLoad;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.StreetMarking;
import org.heatshed.roads.StreetRule;
import org.heatshed.roads.StreetRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** What holds for every plan, on seeded roads with loops, dead ends, twins and islands. */
class TreeShapeTest {

  static Stream<NetworkPlanner> planners() {
    return Stream.of(GridTowns.STEINER, GridTowns.DELAUNAY, GridTowns.PROFITABLE);
  }

  @ParameterizedTest(name = "planner {index}")
  @MethodSource("planners")
  void treesAreConnectedWithoutLoopsAndTheirFlowsAddUp(NetworkPlanner planner) {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int side = 3 + seed / 2;
      OpenStreets streets =
          new OpenStreets(
              Examples.randomRoads(random, side, side * side / 2), StreetRules.of(rules(seed)));
      List<Building> buildings =
          new ArrayList<>(GridTowns.scatter(random, 1 + seed * seed, side * 100));
      Area twin = buildings.get(0).site();
      buildings.add(GridTowns.house(-1, twin.x(), twin.y(), 400));
      List<SupplyPoint> plants =
          seed % 2 == 0 ? List.of() : List.of(new SupplyPoint("p", new Point(50, 50)));

      NetworkPlan plan = planner.plan(buildings, streets, plants);

      assertThat(plan.buildingsConnected() + plan.unconnected().size()).isEqualTo(buildings.size());
      for (PipeNetwork network : plan.networks()) {
        checkShape(network);
        checkFlows(network);
        if (planner.settings().connect() == NetworkSettings.Connect.PROFITABLE) {
          assertThat(planner.savingEur(network)).isPositive();
        }
      }
    }
  }

  @Test
  void theOrderOfTheBuildingsDoesNotMatter() {
    Random random = new Random(7);
    OpenStreets streets = GridTowns.grid(random, 12);
    List<Building> buildings = new ArrayList<>(GridTowns.scatter(random, 1200, 1100));
    NetworkPlan first = GridTowns.STEINER.plan(buildings, streets, List.of());
    Collections.shuffle(buildings, random);

    assertThat(
            GridTowns.STEINER.plan(buildings, streets, List.of()).networks().get(0).distribution())
        .isEqualTo(first.networks().get(0).distribution());
  }

  private static List<StreetRule> rules(int seed) {
    Geometry square = new GeometryFactory().toGeometry(new Envelope(130, 270, 130, 270));
    return seed % 3 > 0
        ? List.of()
        : List.of(
            new StreetRule(Set.of(), Set.of(), List.of(square), StreetMarking.FORBIDDEN),
            new StreetRule(Set.of(), Set.of(1L, 2L), List.of(), StreetMarking.existing(0)),
            new StreetRule(Set.of(), Set.of(3L, 4L), List.of(), StreetMarking.surcharged(3)));
  }

  /** Judged by the drawn lines: each starts where its feeder ends, and no two end at one place. */
  private static void checkShape(PipeNetwork network) {
    Set<Point> reached = new HashSet<>(Set.of(network.supply()));
    Set<Integer> served = new HashSet<>();
    for (int i = 0; i < network.pipes().size(); i++) {
      PipeStretch stretch = network.pipes().get(i).stretch();
      double[] xy = stretch.course().xy();
      assertThat(stretch.upstream()).isLessThan(i);
      assertThat(new Point(xy[0], xy[1]))
          .isEqualTo(
              stretch.upstream() == PipeStretch.NONE
                  ? network.supply()
                  : end(network.pipes().get(stretch.upstream()).stretch()));
      if (stretch.building() == PipeStretch.NONE) {
        assertThat(reached.add(end(stretch))).as("a second way to %s", end(stretch)).isTrue();
      } else {
        assertThat(served.add(stretch.building())).isTrue();
        assertThat(end(stretch))
            .isEqualTo(network.buildings().get(stretch.building()).site().position());
      }
    }
    assertThat(served).hasSize(network.buildings().size());
  }

  private static void checkFlows(PipeNetwork network) {
    Map<Integer, List<SizedPipe>> branches =
        network.pipes().stream().collect(Collectors.groupingBy(pipe -> pipe.stretch().upstream()));
    checkJunction(network.load(), branches.get(PipeStretch.NONE));
    for (int i = 0; i < network.pipes().size(); i++) {
      SizedPipe pipe = network.pipes().get(i);
      assertThat(pipe.fit().overloaded()).isFalse();
      if (pipe.stretch().building() == PipeStretch.NONE) {
        checkJunction(pipe.load(), branches.get(i));
      } else {
        assertThat(branches).doesNotContainKey(i);
      }
    }
    double heatMwh = network.buildings().stream().mapToDouble(b -> b.site().heatMwh()).sum();
    assertThat(network.load().heatMwh()).isCloseTo(heatMwh, within(1e-6));
  }

  private static void checkJunction(PipeLoad in, List<SizedPipe> branches) {
    List<PipeLoad> out = branches.stream().map(SizedPipe::load).toList();
    assertThat(in.buildings()).isEqualTo(out.stream().mapToInt(PipeLoad::buildings).sum());
    assertThat(in.heatMwh())
        .isCloseTo(out.stream().mapToDouble(PipeLoad::heatMwh).sum(), within(1e-6));
    assertThat(in.connectedKw())
        .isCloseTo(out.stream().mapToDouble(PipeLoad::connectedKw).sum(), within(1e-6));
    assertThat(in.peakKw())
        .isBetween(
            out.stream().mapToDouble(PipeLoad::peakKw).max().orElseThrow(),
            out.stream().mapToDouble(PipeLoad::peakKw).sum() + 1e-6);
  }

  private static Point end(PipeStretch stretch) {
    double[] xy = stretch.course().xy();
    return new Point(xy[xy.length - 2], xy[xy.length - 1]);
  }
}
