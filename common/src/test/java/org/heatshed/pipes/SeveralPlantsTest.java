package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.heatshed.core.geo.Point;
import org.heatshed.core.text.InputException;
import org.heatshed.demand.Building;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.roads.OpenStreets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Twenty buildings of 100 kW along a street of 1 km draw 1,278 kW at once. */
class SeveralPlantsTest {
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final NetworkPlanner PLANNER = new PlannerChoice().engineered().planner();

  private final OpenStreets street = GridTowns.streets(new double[] {0, 0, 9000, 0});
  private final List<Building> row = GridTowns.row(20, 1000, 200);

  private static Map<String, Double> givenKw(PipeNetwork network) {
    return network.feeds().stream()
        .collect(
            Collectors.toMap(
                feed -> feed.plant().id(), feed -> feed.share() * network.load().peakKw()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1000, 0})
  void twoPlantsShareOneNetworkWithinTheirCapacities(double eastM) {
    NetworkPlan plan =
        PLANNER.plan(
            row,
            street,
            List.of(
                GridTowns.plant("west", 0, -10, 400, 0),
                GridTowns.plant("east", eastM, -10, 890, 0)));

    assertThat(plan.networks()).hasSize(1);
    PipeNetwork network = plan.networks().get(0);
    assertThat(givenKw(network).get("west")).isBetween(388 - 1e-6, 400 + 1e-6);
    assertThat(givenKw(network).get("east")).isBetween(878 - 1e-6, 890 + 1e-6);
    SizedPipe ofWest = network.pipes().get(network.feeds().get(1).pipe());
    assertThat(ofWest.reversed()).isTrue();
    assertThat(ofWest.investmentEur()).isPositive();
    assertThat(ofWest.load().connectedKw())
        .isCloseTo(2000 * network.feeds().get(1).share(), within(1e-3));
    assertThat(PLANNER.hydraulics().solve(network).figures().minSupplyTemperatureC())
        .isGreaterThanOrEqualTo(60);
  }

  @Test
  void theCandidateThatCostsLeastWithItsPipesIsChosen() {
    SupplyPoint far = GridTowns.plant("far", 4000, -10, ANY, 1e5);
    SupplyPoint dear = GridTowns.plant("dear", 500, -10, ANY, 5e6);
    SupplyPoint fair = GridTowns.plant("fair", 0, -10, ANY, 5e5);

    PipeNetwork network = PLANNER.plan(row, street, List.of(far, dear, fair)).networks().get(0);

    assertThat(givenKw(network)).containsOnlyKeys("fair");
    for (SupplyPoint other : List.of(far, dear)) {
      assertThat(PLANNER.annualEur(network))
          .isLessThan(
              PLANNER.annualEur(PLANNER.plan(row, street, List.of(other)).networks().get(0)));
    }
  }

  @Test
  void cheapHeatIsWorthALongPipe() {
    SupplyPoint waste = new SupplyPoint("waste", new Point(2000, -10), Double.NaN, ANY, 0, 10);

    assertThat(
            givenKw(
                PLANNER
                    .plan(row, street, List.of(GridTowns.plant("boiler", 500, -10, ANY, 0), waste))
                    .networks()
                    .get(0)))
        .containsOnlyKeys("waste");
  }

  /** The ten buildings that the small plant has no room for gain about 50,000 € a year. */
  @ParameterizedTest
  @CsvSource({"3e5, 20", "1.5e6, 10"})
  void aCandidateIsBuiltOnlyIfWhatItAddsPaysForIt(double investmentEur, int connected) {
    NetworkPlanner profitable =
        new PlannerChoice().engineered().connecting(NetworkSettings.Connect.PROFITABLE).planner();

    NetworkPlan plan =
        profitable.plan(
            row,
            street,
            List.of(
                GridTowns.plant("small", 0, -10, 700, 0),
                GridTowns.plant("more", 1000, -10, 700, investmentEur)));

    assertThat(plan.buildingsConnected()).isEqualTo(connected);
  }

  @Test
  void villagesThatEachHaveAPlantAreNotJoined() {
    List<Building> both = new ArrayList<>(row);
    both.add(GridTowns.house(99, 8000, 10, 500));

    NetworkPlan plan =
        PLANNER.plan(
            both,
            street,
            List.of(GridTowns.plant("a", 0, -10, ANY, 0), GridTowns.plant("b", 8100, -10, ANY, 0)));

    assertThat(plan.networks()).hasSize(2);
    assertThat(plan.lengthM(PipeStretch.Kind.STREET)).isCloseTo(975 + 100, within(0.1));
  }

  @Test
  void tooLittleCapacityIsAnErrorUnlessBuildingsAreOptional() {
    List<SupplyPoint> small = List.of(GridTowns.plant("small", 0, -10, 700, 0));

    assertThatThrownBy(() -> PLANNER.plan(row, street, small))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("small give 700 kW", "1,278 kW");
    NetworkPlan plan =
        new PlannerChoice()
            .engineered()
            .connecting(NetworkSettings.Connect.PROFITABLE)
            .planner()
            .plan(row, street, small);
    assertThat(plan.networks().get(0).buildings())
        .extracting(b -> b.site().key())
        .containsExactlyElementsOf(LongStream.range(0, 10).boxed().toList());
    assertThat(plan.unconnected())
        .allMatch(left -> left.reason() == UnconnectedBuilding.Reason.NO_CAPACITY);
  }
}
