package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.heatshed.Examples;
import org.heatshed.core.geo.Point;
import org.heatshed.core.text.InputException;
import org.heatshed.demand.Building;
import org.heatshed.demand.ConnectionRule;
import org.heatshed.pipes.hydraulics.HydraulicFigures;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.PlantFeed;
import org.heatshed.pipes.model.RingJoint;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.roads.Barrier;
import org.heatshed.roads.Barriers;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.StreetMarking;
import org.heatshed.roads.StreetRule;
import org.heatshed.roads.StreetRules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded towns with every feature at once. Whatever is planned must hang together and keep its
 * limits.
 */
class EngineeredShapeTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("towns", 120));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyPlanIsSound(int seed) {
    Random random = new Random(seed);
    int side = 4 + seed % 6;
    DoubleSupplier place = () -> random.nextDouble(100 * side);
    List<StreetRule> pipes =
        seed % 3 == 0
            ? List.of()
            : List.of(
                new StreetRule(
                    Set.of(),
                    LongStream.range(0, side * side / 3).boxed().collect(Collectors.toSet()),
                    List.of(),
                    StreetMarking.existing(seed % 5 == 0 ? 0 : 65)));
    StreetRule route =
        GridTowns.line(StreetMarking.ORDINARY, DoubleStream.generate(place).limit(6).toArray());
    Barriers river =
        new Barriers(
            List.of(
                new Barrier(
                    Barrier.Type.RIVER,
                    GridTowns.line(StreetMarking.ORDINARY, -50, 155, 2000, 255).shapes().get(0),
                    200)),
            true);
    OpenStreets streets =
        new OpenStreets(
            Examples.randomRoads(random, side, side * side / 2),
            new StreetRules(pipes, List.of(route), river));
    List<Building> buildings = buildings(random, side, seed % 4 == 0);

    List<SupplyPoint> plants =
        IntStream.range(0, seed % 5)
            .mapToObj(
                p ->
                    GridTowns.plant(
                        "p" + p,
                        place.getAsDouble(),
                        place.getAsDouble(),
                        p == 0 ? 1e5 : 40 * side * p,
                        p == 0 ? 3e5 : 0))
            .toList();
    NetworkPlanner planner =
        new PlannerChoice()
            .engineered()
            .connecting(NetworkSettings.Connect.values()[seed % 2])
            .planner();

    NetworkPlan plan;
    try {
      plan = planner.plan(buildings, streets, plants);
    } catch (InputException e) {
      // A small plant may be alone on a piece of the streets.
      assertThat(e).hasMessageContaining("Raise capacity_kw");
      return;
    }

    assertThat(plan.buildingsConnected() + plan.unconnected().size()).isEqualTo(buildings.size());
    Set<String> in =
        ConnectionGroups.groups(
            plan.networks().stream()
                .flatMap(n -> n.buildings().stream())
                .filter(b -> !b.isCustomer()));
    assertThat(plan.unconnected())
        .filteredOn(left -> left.building().site().connectableMwh() > 0)
        .noneMatch(left -> in.contains(left.building().site().terms().group()));
    plan.networks().forEach(network -> check(planner, network));
  }

  private static List<Building> buildings(Random random, int side, boolean sloping) {
    return GridTowns.scatter(random, 3 * side * side / 2, 100 * side).stream()
        .map(
            b ->
                GridTowns.with(
                    GridTowns.at(b, sloping ? b.site().x() / 20 : Double.NaN),
                    random.nextInt(6) == 0 ? 1 : 0,
                    random.nextInt(9) == 0 ? ConnectionRule.OPTIONAL : ConnectionRule.UNSTATED,
                    random.nextInt(9) == 0 ? "g" + random.nextInt(3) : ""))
        .toList();
  }

  private static void check(NetworkPlanner planner, PipeNetwork network) {
    List<SizedPipe> pipes = network.pipes();
    IntFunction<Point> end =
        pipe ->
            pipe == PipeStretch.NONE ? network.supply() : pipes.get(pipe).stretch().course().end();
    double[] netKw = new double[pipes.size() + 1];
    int[] endNode = IntStream.rangeClosed(1, pipes.size()).toArray();
    for (RingJoint ring : network.rings()) {
      assertThat(end.apply(ring.pipe())).isEqualTo(end.apply(ring.meets()));
      endNode[ring.pipe()] = ring.meets() + 1;
    }
    for (int i = 0; i < pipes.size(); i++) {
      SizedPipe pipe = pipes.get(i);
      assertThat(pipe.stretch().upstream()).isLessThan(i);
      assertThat(pipe.stretch().course().start()).isEqualTo(end.apply(pipe.stretch().upstream()));
      assertThat(pipe.status().isLaid() && pipe.fit().overloaded()).isFalse();
      double kw = (pipe.reversed() ? -1 : 1) * pipe.load().connectedKw();
      netKw[pipe.stretch().upstream() + 1] -= kw;
      netKw[endNode[i]] += pipe.stretch().building() == PipeStretch.NONE ? kw : 0;
    }
    netKw[0] += network.feeds().isEmpty() ? network.load().connectedKw() : 0;
    for (PlantFeed feed : network.feeds()) {
      netKw[feed.pipe() == 0 ? 0 : feed.pipe() + 1] += feed.share() * network.load().connectedKw();
      assertThat(feed.share() * network.load().peakKw())
          .isPositive()
          .isLessThanOrEqualTo(feed.plant().capacityKw() + 1e-6);
    }
    assertThat(Arrays.stream(netKw).map(Math::abs).max().orElseThrow()).isLessThan(1e-2);
    assertThat(pipes)
        .filteredOn(pipe -> pipe.stretch().building() != PipeStretch.NONE)
        .hasSameSizeAs(network.buildings());
    HydraulicFigures figures = planner.hydraulics().solve(network).figures();
    assertThat(figures.maxPressureKpa()).isBetween(100.0, 1600.0);
    assertThat(figures.minSupplyTemperatureC()).isGreaterThanOrEqualTo(60);
  }
}
