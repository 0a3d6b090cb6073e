package org.heatshed.method.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.heatshed.Examples;
import org.heatshed.cluster.Cluster;
import org.heatshed.core.geo.Point;
import org.heatshed.core.parallel.WorkerPool;
import org.heatshed.demand.AdminPlace;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.economics.HeatSource;
import org.heatshed.economics.RenewableZone;
import org.heatshed.economics.SupplyType;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.result.HeatDesign;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.GeometryFactory;

class PaperModelTest {

  private static Cluster cluster(int label, Point at, double heatMwh, double individualEurMwh) {
    // 10 % loss, and 20 € for each MWh delivered.
    return new Cluster(
        label,
        at,
        1,
        heatMwh,
        0,
        new DistributionCosts(100, heatMwh / 10, 0, 0, 20 * heatMwh),
        individualEurMwh * heatMwh,
        AdminPlace.UNKNOWN,
        false,
        "");
  }

  private static HeatDesign solve(HeatGraph graph) {
    return AssessPlanner.paperDesign(
        graph,
        AssessInstances.settings(
            AssessInstances.ALL_ON, AssessInstances.HALF_RENEWABLE, AssessInstances.MONTHS),
        WorkerPool.HERE);
  }

  // The mill gives half of its 1,000 MWh, of which 485 arrive and 440.9 are delivered, at 30 + 8.5
  // €
  // for each that enters. Solar at 1.1 · 74.5 + 20 and gas are dearer than individual heat at 100.
  @Test
  void wasteHeatServesPartOfAClusterByHand() {
    HeatDesign design =
        solve(
            Examples.graph(
                List.of(cluster(0, new Point(0, 0), 1000, 100)),
                List.of(
                    new HeatSource(
                        "mill", "", SupplyType.INDUSTRY_HIGH, new Point(1000, 0), 1000, false)),
                List.of(),
                List.of()));
    double deliveredMwh = 485 / 1.1;
    assertThat(design.districtHeatMwh()).isCloseTo(deliveredMwh, within(1e-6));
    assertThat(design.annualCostEur())
        .isCloseTo(500 * 38.5 + deliveredMwh * 20 + (1000 - deliveredMwh) * 100, within(1e-4));
  }

  @Test
  void solarIsHeldToItsShareAndGasMakesTheRest() {
    HeatGraph graph =
        Examples.graph(
            List.of(cluster(0, new Point(0, 0), 1000, 150)), List.of(), List.of(), List.of());
    Map<SupplyType, HeatDesign.Supplied> supply = solve(graph).supply(graph);
    assertThat(supply.get(SupplyType.SOLAR_THERMAL).heatMwh()).isCloseTo(50, within(1e-6));
    assertThat(supply.get(SupplyType.GAS_CHP).heatMwh()).isCloseTo(1050, within(1e-6));
  }

  @Test
  void aZoneIsSharedByItsClusters() {
    HeatDesign design =
        solve(
            Examples.graph(
                List.of(
                    cluster(0, new Point(0, 0), 1000, 95),
                    cluster(1, new Point(30_000, 0), 1000, 100)),
                List.of(),
                List.of(
                    new RenewableZone(
                        "z",
                        SupplyType.GEOTHERMAL_DEEP,
                        1650,
                        new GeometryFactory().createPolygon())),
                List.of(new int[] {0, 1})));
    assertThat(design.clusters().get(0).districtHeatMwh()).isCloseTo(500, within(1e-6));
    assertThat(design.clusters().get(1).districtHeatMwh()).isCloseTo(1000, within(1e-6));
    assertThat(design.zoneUsedMwh()[0]).isCloseTo(1650, within(1e-6));
  }

  @Test
  void heatBalancesAtEveryNodeAndCostsAddUp() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Supplier<Point> anywhere =
          () -> new Point(random.nextDouble(12_000), random.nextDouble(12_000));
      HeatGraph graph =
          Examples.graph(
              IntStream.range(0, 25)
                  .mapToObj(
                      i ->
                          cluster(
                              i,
                              anywhere.get(),
                              random.nextDouble(500, 9000),
                              random.nextDouble(80, 130)))
                  .toList(),
              IntStream.range(0, 12)
                  .mapToObj(
                      i ->
                          new HeatSource(
                              "s" + i,
                              "",
                              SupplyType.values()[i % 4],
                              anywhere.get(),
                              random.nextDouble(30_000),
                              false))
                  .toList(),
              List.of(),
              List.of());
      HeatDesign design = solve(graph);
      double[] surplusMwh = new double[graph.nodes().count()];
      double costEur = 0;
      for (int i = 0; i < 25; i++) {
        HeatDesign.ClusterUse use = design.clusters().get(i);
        surplusMwh[graph.nodes().ofCluster()[i]] += use.localSupplyMwh() - use.feedMwh();
        costEur += use.individualEur();
      }
      for (int i = 0; i < 12; i++) {
        surplusMwh[graph.nodes().ofSource()[i]] += design.sources().get(i).used().heatMwh();
      }
      for (HeatDesign.LinkUse link : design.links()) {
        surplusMwh[link.fromNode()] -= link.heatInMwh();
        surplusMwh[link.toNode()] += link.heatOutMwh();
      }
      assertThat(design.links()).isNotEmpty();
      assertThat(surplusMwh).containsExactly(new double[surplusMwh.length], within(1e-4));
      costEur +=
          design.clusters().stream()
                  .mapToDouble(use -> use.distributionEur() + use.localSupplyEur())
                  .sum()
              + design.sources().stream().mapToDouble(use -> use.used().costEur()).sum()
              + design.links().stream().mapToDouble(HeatDesign.LinkUse::annualCostEur).sum();
      assertThat(costEur).isCloseTo(design.annualCostEur(), withinPercentage(1e-6));
    }
  }
}
