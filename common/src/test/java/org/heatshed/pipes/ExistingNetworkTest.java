package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.Examples;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Building;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.roads.Barriers;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.StreetMarking;
import org.heatshed.roads.StreetRule;
import org.heatshed.roads.StreetRules;
import org.junit.jupiter.api.Test;

class ExistingNetworkTest {
  private static final NetworkPlanner PLANNER = new PlannerChoice().engineered().planner();
  private static final List<SupplyPoint> PLANT = List.of(new SupplyPoint("p", new Point(-10, 0)));

  /**
   * A square whose far corner is 400 m away by either side, and a street that goes on from there.
   */
  private static final PackedRoads BLOCK =
      Examples.roads(
          new double[] {0, 0, 200, 0, 200, 200},
          new double[] {0, 0, 0, 200, 200, 200},
          new double[] {200, 200, 400, 400});

  private static OpenStreets withPipes(StreetRule... pipes) {
    return new OpenStreets(BLOCK, new StreetRules(List.of(pipes), List.of(pipes), Barriers.NONE));
  }

  private static StreetRule east(int dn) {
    return GridTowns.line(StreetMarking.existing(dn), 0, 0, 200, 0, 200, 200);
  }

  private static List<SizedPipe> mains(NetworkPlan plan, SizedPipe.Status status) {
    return plan.networks().get(0).pipes().stream()
        .filter(
            pipe ->
                pipe.stretch().kind() == PipeStretch.Kind.STREET
                    && pipe.status() == status
                    && pipe.stretch().lengthM() > 5)
        .toList();
  }

  /** DN 65 carries about 440 kW. */
  @Test
  void aRingSharesALoadThatOneSideCouldNotCarry() {
    List<Building> school = List.of(GridTowns.house(1, 310, 290, 1200));

    NetworkPlan plan =
        PLANNER.plan(
            school,
            withPipes(east(65), GridTowns.line(StreetMarking.existing(65), 0, 0, 0, 200, 200, 200)),
            PLANT);

    assertThat(plan.idle()).isEmpty();
    assertThat(plan.networks().get(0).rings()).hasSize(1);
    assertThat(mains(plan, SizedPipe.Status.REINFORCED)).isEmpty();
    assertThat(mains(plan, SizedPipe.Status.EXISTING))
        .hasSizeGreaterThan(1)
        .allSatisfy(
            pipe -> {
              assertThat(pipe.load().peakKw()).isCloseTo(300, within(1.0));
              assertThat(pipe.spareKw())
                  .isCloseTo(pipe.fit().capacityKw() - 300, within(1.0))
                  .isPositive();
            });
    PipeNetwork network = plan.networks().get(0);
    assertThat(PLANNER.hydraulics().solve(network).figures().pumpHeadKpa())
        .isCloseTo(network.pressureDropKpa(), withinPercentage(2));
  }

  @Test
  void anExtensionPaysForThePipeThatItOverloads() {
    StreetRule ban = GridTowns.line(StreetMarking.FORBIDDEN, 0, 5, 0, 200, 195, 200);
    OpenStreets streets = new OpenStreets(BLOCK, StreetRules.of(List.of(east(65), ban)));
    Building customer = GridTowns.customer(1, 210, 190, 600);

    NetworkPlan plan =
        PLANNER.plan(List.of(customer, GridTowns.house(2, 230, 220, 600)), streets, PLANT);

    // Twice 300 kW draw 486 kW at once.
    assertThat(mains(plan, SizedPipe.Status.REINFORCED))
        .singleElement()
        .satisfies(
            pipe -> {
              assertThat(pipe.fit().size().dn()).isEqualTo(80);
              assertThat(pipe.investmentEur())
                  .isCloseTo(1.2 * 390 * (212 + 4464 * 0.0825), within(1.0));
            });
    assertThat(
            mains(
                PLANNER.plan(List.of(GridTowns.customer(1, 210, 190, 1200)), streets, PLANT),
                SizedPipe.Status.OVERLOADED))
        .singleElement()
        .satisfies(pipe -> assertThat(pipe.spareKw()).isNegative());
  }

  @Test
  void onlyWhatFitsIsAddedWhereReinforcingDoesNotPay() {
    OpenStreets streets =
        new OpenStreets(
            Examples.roads(new double[] {0, 0, 3100, 0}),
            StreetRules.of(List.of(GridTowns.line(StreetMarking.existing(65), 0, 0, 3100, 0))));
    List<Building> buildings = new ArrayList<>(List.of(GridTowns.customer(0, 3090, 10, 600)));
    IntStream.range(1, 5).forEach(i -> buildings.add(GridTowns.house(i, 3000 + 10 * i, 10, 200)));

    NetworkPlan plan =
        new PlannerChoice()
            .engineered()
            .connecting(NetworkSettings.Connect.PROFITABLE)
            .planner()
            .plan(buildings, streets, PLANT);

    assertThat(mains(plan, SizedPipe.Status.REINFORCED)).isEmpty();
    assertThat(plan.buildingsConnected()).isEqualTo(4);
    assertThat(plan.unconnected())
        .hasSize(1)
        .allMatch(left -> left.reason() == UnconnectedBuilding.Reason.NO_CAPACITY);
  }

  @Test
  void aPipeThroughAParkIsUsed() {
    NetworkPlan plan =
        PLANNER.plan(
            List.of(GridTowns.customer(1, 305, 295, 100)),
            withPipes(
                GridTowns.line(StreetMarking.existing(80), 0, 0, 50, 0, 120, 80),
                GridTowns.line(StreetMarking.existing(80), 120, 80, 200, 200, 300, 300)),
            PLANT);

    assertThat(plan.networks().get(0).load().servedMwh()).isEqualTo(100);
    assertThat(mains(plan, SizedPipe.Status.NEW)).isEmpty();
    assertThat(plan.lengthM(PipeStretch.Kind.STREET))
        .isCloseTo(50 + 106.3 + 144.2 + 141.4, within(3.0));
  }
}
