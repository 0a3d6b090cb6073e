package org.heatshed.national;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.assess.HeatGraph;
import org.heatshed.cost.Distribution;
import org.heatshed.demand.Area;
import org.heatshed.output.ResultTable;
import org.heatshed.output.Shapes;
import org.heatshed.plan.Tranche;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Shared;
import org.jspecify.annotations.Nullable;

/**
 * One area in the result.
 *
 * @param cluster its id, or 0 for none
 * @param share the part of its connectable heat that a network serves
 */
record AreaResult(
    Area area,
    int cluster,
    double share,
    Distribution distribution,
    double formulaTrenchM,
    boolean routed,
    double districtEur,
    double individualEur) {

  /** All areas, given the connected shares of each cluster's tranches. */
  static JavaRDD<List<AreaResult>> of(
      Engine engine, Ground ground, Variant variant, List<double[]> shares) {
    JavaRDD<List<AreaResult>> outside =
        ground
            .outside()
            .map(areas -> rows(new ClusterAreas(0, areas, Map.of(), 0), 0, null, variant));
    return clustered(engine, ground, variant, shares).union(outside);
  }

  static JavaRDD<List<AreaResult>> clustered(
      Engine engine, Ground ground, Variant variant, List<double[]> shares) {
    Shared<Map<Long, Integer>> numbers = engine.share(numbers(ground.graph()));
    Shared<List<double[]>> chosen = engine.share(shares);
    return ground
        .clustered()
        .map(
            batch -> {
              List<AreaResult> rows = new ArrayList<>();
              for (ClusterAreas cluster : batch) {
                int i = numbers.get().getOrDefault(cluster.label(), -1);
                rows.addAll(rows(cluster, i + 1, i < 0 ? null : chosen.get().get(i), variant));
              }
              return rows;
            });
  }

  /** Each cluster's place in the graph, by its label. */
  static Map<Long, Integer> numbers(HeatGraph graph) {
    Map<Long, Integer> numbers = new HashMap<>();
    graph.clusters().forEach(cluster -> numbers.put(cluster.label(), numbers.size()));
    return numbers;
  }

  private static List<AreaResult> rows(
      ClusterAreas cluster, int id, double @Nullable [] trancheShares, Variant variant) {
    List<Tranche> priced = cluster.priced(variant);
    double[] shares =
        trancheShares == null
            ? new double[priced.size()]
            : Tranche.shares(priced, trancheShares, variant.settings());
    return IntStream.range(0, shares.length)
        .mapToObj(
            i ->
                new AreaResult(
                    cluster.areas().get(i),
                    id,
                    shares[i],
                    priced.get(i).distribution(),
                    variant
                        .settings()
                        .costs()
                        .distribution()
                        .estimate(cluster.areas().get(i))
                        .trenchM(),
                    cluster.routed().containsKey(cluster.areas().get(i).key()),
                    priced.get(i).distribution().annualCostEur(variant.settings().finance()),
                    priced.get(i).individualEur()))
        .toList();
  }

  double districtHeatMwh() {
    return share * area.connectableMwh();
  }

  static ResultTable<AreaResult> table() {
    return new ResultTable<AreaResult>("areas", row -> Shapes.of(row.area().position()))
        .with("id", row -> row.area().id())
        .with("municipality", row -> row.area().place().municipality())
        .with("region", row -> row.area().place().region())
        .with("cluster", row -> row.cluster() == 0 ? null : row.cluster())
        .with("area_m2", row -> row.area().landM2())
        .with("total_heat_mwh", row -> row.area().heatMwh())
        .with("connectable_heat_mwh", row -> row.area().connectableMwh())
        .with("connected", row -> row.share() > 0)
        .with("district_heat_mwh", AreaResult::districtHeatMwh)
        .with("trench_m", row -> row.distribution().trenchM())
        .with("formula_trench_m", AreaResult::formulaTrenchM)
        .with("routed", AreaResult::routed)
        .with("distribution_cost_eur_mwh", row -> row.districtEur() / row.area().connectableMwh())
        .with("individual_cost_eur_mwh", row -> row.individualEur() / row.area().connectableMwh())
        .with("estimated", row -> row.area().estimated());
  }
}
