package org.heatshed.method.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Area;
import org.heatshed.economics.HeatSource;
import org.heatshed.economics.SupplyType;
import org.heatshed.economics.TechnologyLimit;
import org.heatshed.economics.WaterBody;
import org.heatshed.method.assess.AssessInstances.Region;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.model.PlantSitingFinder;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.ClusterVerdict.Reason;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * What fixed costs, limits and waters do to a plan. A heat pump costs 46,000 € a year and a link 30
 * €/m.
 */
class FixedCostsTest {
  private static final AssessSettings FIXED =
      AssessInstances.withFixedCosts(AssessInstances.MONTHS, 0);
  private static final Point HERE = new Point(0, 0);

  @Test
  void aVillagePaysForBeingSmall() {
    Region village = towns(List.of(), town(0, 1000));
    AssessSettings linear =
        AssessInstances.settings(
            AssessInstances.ALL_ON, AssessInstances.HALF_RENEWABLE, AssessInstances.MONTHS);

    assertThat(village.plan(linear).verdicts().get(0).reason()).isEqualTo(Reason.CONNECTED);
    assertThat(village.plan(FIXED).verdicts().get(0).reason()).isEqualTo(Reason.TOO_SMALL);
  }

  @Test
  void neighboursBuildALinkToShareAPlant() {
    AssessPlan near = towns(List.of(), town(0, 5000), town(200, 5000)).plan(FIXED);
    AssessPlan far = towns(List.of(), town(0, 5000), town(3000, 5000)).plan(FIXED);

    assertThat(near.design().links()).hasSize(1);
    assertThat(built(near, SupplyType.AMBIENT_HEAT_PUMP)).hasSize(1);
    assertThat(far.design().links()).isEmpty();
    assertThat(built(far, SupplyType.AMBIENT_HEAT_PUMP)).hasSize(2);
  }

  @Test
  void woodIsLimitedToAShareOfTheClustersHeat() {
    AssessPlan plan =
        towns(List.of(), town(0, 80_000))
            .plan(AssessInstances.withFixedCosts(AssessInstances.MONTHS, 0.25));

    assertThat(built(plan, SupplyType.BIOMASS_BOILER).get(0).accounts().supplyMwh())
        .isCloseTo(20_000, within(0.01));
  }

  @Test
  void aTankCarriesPartOfThePeakOfALargeTownOnly() {
    assertThat(towns(List.of(), town(0, 900_000)).plan(FIXED).stores())
        .anyMatch(AssessPlan.Store::tank);
    assertThat(towns(List.of(), town(0, 5000)).plan(FIXED).stores()).isEmpty();
  }

  @Test
  void anExistingPlantNeedsNoInvestmentAndKeepsToItsSize() {
    HeatSource old = new HeatSource("old", "", SupplyType.BIOMASS_BOILER, HERE, 1e6, false, 2, 0);

    AssessPlan.Built used =
        built(towns(List.of(old), town(0, 50_000)).plan(FIXED), SupplyType.BIOMASS_BOILER).get(0);

    assertThat(used.capacityMw()).isCloseTo(2, within(1e-6));
    assertThat(used.accounts().investmentEur()).isZero();
  }

  @Test
  void aLimitHoldsInsideItsOutlineOnly() {
    TechnologyLimit limit = new TechnologyLimit(SupplyType.AMBIENT_HEAT_PUMP, 4, disc(0, 1000));

    AssessPlan plan =
        sited(towns(List.of(), town(0, 50_000), town(50_000, 50_000)), List.of(limit), List.of())
            .plan(FIXED);

    List<AssessPlan.Built> pumps = built(plan, SupplyType.AMBIENT_HEAT_PUMP);
    assertThat(pumps.get(0).capacityMw()).isCloseTo(4, within(1e-6));
    assertThat(pumps.get(1).capacityMw()).isGreaterThan(6);
  }

  @Test
  void aLakeGivesHeatByItsSizeToTheTownsInReach() {
    Geometry lake = disc(1200, 1000);
    WaterBody water = new WaterBody(SupplyType.LAKE_HEAT_PUMP, Double.NaN, lake);

    AssessPlan plan =
        sited(towns(List.of(), town(0, 50_000), town(50_000, 50_000)), List.of(), List.of(water))
            .plan(FIXED);

    assertThat(built(plan, SupplyType.LAKE_HEAT_PUMP))
        .singleElement()
        .satisfies(
            pump -> {
              assertThat(pump.cluster()).isZero();
              assertThat(pump.capacityMw()).isCloseTo(1.5 * lake.getArea() / 1e6, within(1e-6));
            });
  }

  private static List<Area> town(double x, double heatMwh) {
    double[] hectares = new double[(int) heatMwh / 1000];
    Arrays.fill(hectares, 1000);
    return AssessInstances.town(new Point(x, 0), hectares);
  }

  @SafeVarargs
  private static Region towns(List<HeatSource> sources, List<Area>... towns) {
    return AssessInstances.region(List.of(towns), sources, 0);
  }

  private static Region sited(Region region, List<TechnologyLimit> limits, List<WaterBody> waters) {
    HeatGraph graph = region.graph();
    return new Region(
        graph.with(PlantSitingFinder.find(graph.clusters(), graph.sources(), limits, waters, 2000)),
        region.areas());
  }

  private static Geometry disc(double x, double radiusM) {
    return new GeometryFactory().createPoint(new Coordinate(x, 0)).buffer(radiusM);
  }

  private static List<AssessPlan.Built> built(AssessPlan plan, SupplyType type) {
    return plan.plants().stream().filter(plant -> plant.type() == type).toList();
  }
}
