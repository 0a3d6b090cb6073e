package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.heatshed.pipes.GridTowns.house;
import static org.heatshed.pipes.model.PipeStretch.Kind.SERVICE;
import static org.heatshed.pipes.model.PipeStretch.Kind.STREET;

import java.util.List;
import java.util.Set;
import org.heatshed.Examples;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.demand.Building;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.RoadClass;
import org.heatshed.roads.StreetMarking;
import org.heatshed.roads.StreetRule;
import org.heatshed.roads.StreetRules;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Most cases use one block, with a building beside its west and its east street.
 *
 * <pre>
 *   (0,100) +---- way 2 ----+ (200,100)
 *     way 3 |               | way 1
 *        A  |               |  B          A and B at y = 30
 *     (0,0) +---- way 0 ----+ (200,0)     by the south 260 m, by the north 340 m
 * </pre>
 */
class NetworkPlannerTest {
  private static final PackedRoads BLOCK =
      Examples.roads(
          new double[] {0, 0, 200, 0},
          new double[] {200, 0, 200, 100},
          new double[] {200, 100, 0, 100},
          new double[] {0, 100, 0, 0});
  private static final List<Building> A_AND_B =
      List.of(house(1, -2, 30, 50), house(2, 202, 30, 50));
  private static final GeometryFactory SHAPES = new GeometryFactory();

  @Test
  void thePaperCountsASharedSegmentOnce() {
    // Three arms of 100, 200 and 300 m: Kruskal's two routes are 300 and 400 m long.
    OpenStreets star =
        GridTowns.streets(new double[] {-100, 0, 0, 0, 200, 0}, new double[] {0, 0, 0, 300});
    List<Building> ends = List.of(house(1, -100, 5, 9), house(2, 200, 5, 9), house(3, 5, 300, 9));

    NetworkPlan plan = GridTowns.DELAUNAY.plan(ends, star, List.of());

    assertThat(plan.lengthM(STREET)).isCloseTo(600, within(1e-9));
    assertThat(plan.lengthM(SERVICE)).isCloseTo(15, within(1e-9));
  }

  @Test
  void aBuildingTakesAFurtherStreetWhereThatSavesPipe() {
    List<Building> buildings =
        List.of(house(1, 60, -5, 9), house(2, 100, 55, 9), house(3, 140, -5, 9));
    OpenStreets streets = new OpenStreets(BLOCK, StreetRules.NONE);

    NetworkPlan plan = GridTowns.STEINER.plan(buildings, streets, List.of());

    assertThat(plan.lengthM(STREET)).isCloseTo(80, within(1e-9));
    assertThat(plan.lengthM(SERVICE)).isCloseTo(65, within(1e-9));
    assertThat(GridTowns.DELAUNAY.plan(buildings, streets, List.of()).lengthM(STREET))
        .isCloseTo(340, within(1e-9));
  }

  @Test
  void aServicePipeEndsAtTheWall() {
    Building hall = new Building(house(1, 100, -30, 9).site(), 0, box(80, 120, -52, -8));
    OpenStreets streets = new OpenStreets(BLOCK, StreetRules.NONE);

    assertThat(GridTowns.STEINER.plan(List.of(hall), streets, List.of()).lengthM(SERVICE))
        .isEqualTo(8);
    assertThat(GridTowns.DELAUNAY.plan(List.of(hall), streets, List.of()).lengthM(SERVICE))
        .isEqualTo(30);
  }

  @Test
  void aSurchargeRaisesThePriceUntilTheDetourIsCheaper() {
    double plainEur = pipesEur(plan());
    NetworkPlan mild = plan(way(0, StreetMarking.surcharged(1.2)));

    assertThat(mild.lengthM(STREET)).isCloseTo(260, within(1e-9));
    assertThat(pipesEur(mild) / plainEur).isCloseTo((264 + 0.2 * 200) / 264, within(1e-9));
    assertThat(plan(way(0, StreetMarking.surcharged(1.5))).lengthM(STREET))
        .isCloseTo(340, within(1e-9));
  }

  @Test
  void aForbiddenZoneIsAvoidedOrSplitsTheNetwork() {
    assertThat(plan(shape(box(90, 110, -5, 5), StreetMarking.FORBIDDEN)).lengthM(STREET))
        .isCloseTo(340, within(1e-9));
    assertThat(plan(shape(box(90, 110, -5, 105), StreetMarking.FORBIDDEN)).networks()).hasSize(2);
  }

  @Test
  void anExistingPipeIsFreeAndMarksOnlyTheStreetThatItFollows() {
    // Drawn 3 m beside the north street, and across the west and east ones.
    NetworkPlan plan = plan(shape(line(-20, 97, 220, 97), StreetMarking.existing(50)));

    assertThat(plan.lengthM(STREET)).isCloseTo(340, within(1e-9));
    assertThat(plan.networks().get(0).pipes())
        .filteredOn(pipe -> pipe.stretch().marking().existing())
        .extracting(p -> p.stretch().lengthM(), p -> p.fit().size().dn(), SizedPipe::investmentEur)
        .containsExactly(tuple(200.0, 50, 0.0));
    assertThat(plan.idle()).isEmpty();
  }

  @Test
  void anExistingPipeThatIsNotNeededStaysInThePlan() {
    NetworkPlan plan = plan(shape(line(80, 100, 120, 100), StreetMarking.existing(0)));

    assertThat(plan.lengthM(STREET)).isCloseTo(260, within(1e-9));
    assertThat(plan.idle()).hasSize(1);
    assertThat(plan.idle().get(0).lengthM()).isCloseTo(40, within(4.1));
  }

  @Test
  void anExistingPipeThatIsTooSmallIsFlagged() {
    OpenStreets streets =
        new OpenStreets(BLOCK, StreetRules.of(List.of(way(0, StreetMarking.existing(25)))));
    List<Building> large = List.of(house(1, -2, 30, 900), house(2, 202, 30, 900));

    assertThat(GridTowns.STEINER.plan(large, streets, List.of()).networks().get(0).pipes())
        .allMatch(pipe -> pipe.fit().overloaded() == pipe.stretch().marking().existing())
        .anyMatch(pipe -> pipe.fit().overloaded());
  }

  @Test
  void buildingsOutOfReachHaveTheirReason() {
    StreetRule all =
        new StreetRule(Set.of(RoadClass.RESIDENTIAL), Set.of(), List.of(), StreetMarking.FORBIDDEN);
    List<Building> buildings = List.of(house(1, 9, 9, 9), house(2, 9, 900, 9), house(3, 9, 9, 0));

    assertThat(
            GridTowns.STEINER
                .plan(buildings, new OpenStreets(BLOCK, StreetRules.of(List.of(all))), List.of())
                .unconnected())
        .extracting(UnconnectedBuilding::reason)
        .containsExactly(
            UnconnectedBuilding.Reason.STREETS_FORBIDDEN,
            UnconnectedBuilding.Reason.NO_STREET_IN_REACH,
            UnconnectedBuilding.Reason.NO_CONNECTABLE_HEAT);
  }

  @Test
  void withoutAPlantTheSupplyIsAtTheCentreOfLoad() {
    List<Building> row = List.of(house(1, 20, -5, 30), house(2, 50, -5, 30), house(3, 180, -5, 50));

    assertThat(
            GridTowns.STEINER
                .plan(row, new OpenStreets(BLOCK, StreetRules.NONE), List.of())
                .networks())
        .extracting(PipeNetwork::supply)
        .containsExactly(new Point(50, 0));
  }

  private static NetworkPlan plan(StreetRule... rules) {
    return GridTowns.planner(NetworkSettings.Method.STEINER, NetworkSettings.Connect.ALL, 0)
        .plan(A_AND_B, new OpenStreets(BLOCK, StreetRules.of(List.of(rules))), List.of());
  }

  private static double pipesEur(NetworkPlan plan) {
    return plan.networks().get(0).distribution().pipesEur();
  }

  private static StreetRule way(long id, StreetMarking marking) {
    return new StreetRule(Set.of(), Set.of(id), List.of(), marking);
  }

  private static StreetRule shape(Geometry shape, StreetMarking marking) {
    return new StreetRule(Set.of(), Set.of(), List.of(shape), marking);
  }

  private static Geometry box(double west, double east, double south, double north) {
    return SHAPES.toGeometry(new Envelope(west, east, south, north));
  }

  private static Geometry line(double... xy) {
    return new Polyline(xy).toGeometry(SHAPES);
  }
}
