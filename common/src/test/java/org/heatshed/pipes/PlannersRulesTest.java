package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.heatshed.Examples;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Building;
import org.heatshed.demand.ConnectionRule;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.roads.Barrier;
import org.heatshed.roads.Barriers;
import org.heatshed.roads.MainRoutes;
import org.heatshed.roads.MainRules;
import org.heatshed.roads.MainWorks;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.RoadSnap;
import org.heatshed.roads.StreetMarking;
import org.heatshed.roads.StreetRules;
import org.junit.jupiter.api.Test;

/** Required, optional and grouped buildings, drawn routes, barriers and shared service pipes. */
class PlannersRulesTest {
  private static final NetworkPlanner ALL = new PlannerChoice().engineered().planner();
  private static final NetworkPlanner PROFITABLE =
      new PlannerChoice().engineered().connecting(NetworkSettings.Connect.PROFITABLE).planner();
  private static final List<SupplyPoint> PLANT = List.of(new SupplyPoint("p", new Point(0, -10)));

  /** A street on each bank, 160 m apart, with a bridge at the west end. */
  private static final PackedRoads BANKS =
      Examples.roads(new double[] {0, 0, 3000, 0}, new double[] {0, 0, 0, 160, 1000, 160});

  private static final Barriers RIVER =
      new Barriers(
          List.of(
              new Barrier(
                  Barrier.Type.RIVER,
                  GridTowns.line(StreetMarking.ORDINARY, -50, 40, 4000, 40).shapes().get(0),
                  200)),
          true);

  private final OpenStreets street = GridTowns.streets(new double[] {0, 0, 3000, 0});

  private static Building ruled(
      long key, double x, double heatMwh, ConnectionRule rule, String group) {
    return GridTowns.with(GridTowns.house(key, x, 10, heatMwh), 0, rule, group);
  }

  private static List<Long> connected(NetworkPlan plan) {
    return plan.networks().stream()
        .flatMap(network -> network.buildings().stream())
        .map(b -> b.site().key())
        .toList();
  }

  @Test
  void aRuleOverridesTheCommandsSetting() {
    Building hall = GridTowns.house(1, 50, 10, 900);

    assertThat(
            connected(
                PROFITABLE.plan(
                    List.of(hall, ruled(2, 2900, 10, ConnectionRule.REQUIRED, "")), street, PLANT)))
        .containsExactly(1L, 2L);
    assertThat(
            connected(
                ALL.plan(
                    List.of(
                        hall,
                        ruled(2, 2900, 10, ConnectionRule.OPTIONAL, ""),
                        GridTowns.house(3, 900, 10, 10)),
                    street,
                    PLANT)))
        .containsExactly(1L, 3L);
    assertThatThrownBy(
            () ->
                ALL.plan(
                    List.of(
                        GridTowns.with(
                            GridTowns.house(7, 50, 900, 10), 0, ConnectionRule.REQUIRED, "")),
                    street,
                    PLANT))
        .hasMessageContaining("Building a7 is required, but no street lies within");
  }

  /** The hall saves about 40,000 € a year, and a kilometre to the hut costs 24,000. */
  @Test
  void aGroupIsConnectedIfItPaysAsAWhole() {
    Building other = GridTowns.house(0, 20, 10, 900);
    Building hall = ruled(1, 50, 900, ConnectionRule.UNSTATED, "g");

    assertThat(
            connected(
                PROFITABLE.plan(
                    List.of(other, hall, ruled(2, 1000, 10, ConnectionRule.UNSTATED, "g")),
                    street,
                    PLANT)))
        .containsExactly(0L, 1L, 2L);
    NetworkPlan dropped =
        PROFITABLE.plan(
            List.of(other, hall, ruled(2, 2900, 10, ConnectionRule.UNSTATED, "g")), street, PLANT);
    assertThat(connected(dropped)).containsExactly(0L);
    assertThat(dropped.unconnected())
        .hasSize(2)
        .allMatch(left -> left.reason() == UnconnectedBuilding.Reason.GROUP_LEFT_OUT);
  }

  @Test
  void aBuildingKeepsToItsBankOrPaysToCross() {
    OpenStreets streets = new OpenStreets(BANKS, new StreetRules(List.of(), List.of(), RIVER));

    RoadSnap own = streets.taps(new Point(500, 70), null, 25).get(0);
    assertThat(own.onRoad()).isEqualTo(new Point(500, 160));
    SizedPipe across =
        ALL.plan(List.of(GridTowns.house(1, 2500, 70, 20)), streets, PLANT)
            .networks()
            .get(0)
            .pipes()
            .get(2);
    assertThat(across.stretch().lengthM()).isCloseTo(70, within(1e-9));
    assertThat(across.investmentEur())
        .isCloseTo(
            270
                * ALL.costs()
                    .distribution()
                    .pipePrice(0)
                    .eurPerM(across.fit().size().innerDiameterM()),
            within(1e-6));
  }

  @Test
  void aDrawnLineIsARouteForStreetPipesAndMains() {
    StreetRules rules =
        new StreetRules(
            List.of(), List.of(GridTowns.line(StreetMarking.ORDINARY, 900, -20, 900, 150)), RIVER);
    Point from = new Point(1200, 0);
    Point to = new Point(950, 160);

    NetworkPlan plan =
        ALL.plan(
            List.of(GridTowns.house(1, 950, 170, 100)),
            new OpenStreets(BANKS, rules),
            List.of(new SupplyPoint("p", from)));
    MainRoutes.Route main =
        new MainRoutes(BANKS, MainRules.of(rules, 500, true, true))
            .route(from, to, 9000)
            .orElseThrow();

    assertThat(plan.lengthM(PipeStretch.Kind.STREET)).isCloseTo(300 + 160 + 50, within(1e-6));
    assertThat(main.course().lengthM()).isCloseTo(510, within(1e-6));
    assertThat(main.works().pricedM()).isCloseTo(710, within(1e-6));
  }

  @Test
  void mainsPaySurchargesAndReuseWhatIsWideEnough() {
    StreetRules rules =
        StreetRules.of(
            List.of(
                GridTowns.line(StreetMarking.surcharged(3), 0, 0, 1000, 0),
                GridTowns.line(StreetMarking.existing(100), 2000, 0, 3000, 0)));

    MainWorks works =
        new MainRoutes(BANKS, MainRules.of(rules, 500, true, true))
            .route(new Point(500, 0), new Point(2500, 0), 9000)
            .orElseThrow()
            .works();

    assertThat(works.pricedM()).isCloseTo(3 * 500 + 1000, within(5.0));
    assertThat(works.at(0.1).pricedM()).isEqualTo(works.pricedM());
    assertThat(works.at(0.2).pricedM()).isCloseTo(3 * 500 + 1500, within(5.0));
  }

  @Test
  void neighboursFarFromTheStreetShareAServicePipe() {
    List<Building> farm =
        List.of(
            GridTowns.house(1, 100, 200, 30),
            GridTowns.house(2, 100, 230, 30),
            GridTowns.house(3, 140, 260, 30));

    NetworkPlan plan = ALL.plan(farm, street, PLANT);

    assertThat(plan.lengthM(PipeStretch.Kind.SERVICE)).isCloseTo(10 + 200 + 30 + 50, within(1e-6));
    assertThat(plan.networks().get(0).pipes())
        .filteredOn(pipe -> pipe.stretch().lengthM() == 200)
        .singleElement()
        .satisfies(pipe -> assertThat(pipe.load().buildings()).isEqualTo(3));
  }
}
