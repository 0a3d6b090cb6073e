package org.heatshed.command.assess;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.demand.Area;
import org.heatshed.economics.CostSettings;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.economics.HeaterOffer;
import org.heatshed.io.output.ResultShapes;
import org.heatshed.io.output.ResultTable;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.AreaTree;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;
import org.jspecify.annotations.Nullable;

/**
 * One area in the result.
 *
 * @param cluster its id, or 0 for none
 * @param share the part that a network serves, of the heat that would take up its offer
 * @param existingMwh what its customers of today take, beside that
 */
record AreaResult(
    Area area,
    int cluster,
    double share,
    double takeUp,
    double buildings,
    @Nullable HeaterOffer heaters,
    DistributionCosts distribution,
    double formulaTrenchM,
    boolean routed,
    double districtEur,
    double individualEur,
    double existingMwh)
    implements Serializable {

  /** All areas, given the connected shares of each cluster's tranches. */
  static JavaRDD<List<AreaResult>> of(
      SparkEngine engine, ClusteredStudy ground, StudyVariant variant, List<double[]> shares) {
    JavaRDD<List<AreaResult>> outside =
        ground
            .outside()
            .map(areas -> rows(new ClusterAreas(0, areas, Map.of(), 0), 0, null, variant));
    return clustered(engine, ground, variant, shares).union(outside);
  }

  static JavaRDD<List<AreaResult>> clustered(
      SparkEngine engine, ClusteredStudy ground, StudyVariant variant, List<double[]> shares) {
    BroadcastValue<Map<Long, Integer>> numbers = engine.broadcast(numbers(ground.graph()));
    BroadcastValue<List<double[]>> chosen = engine.broadcast(shares);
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
      ClusterAreas cluster, int id, double @Nullable [] trancheShares, StudyVariant variant) {
    AreaTree tree = trancheShares == null ? null : cluster.tree(variant);
    List<AreaTranche> priced = cluster.priced(variant, tree);
    double[] shares =
        trancheShares == null
            ? new double[priced.size()]
            : AreaTranche.shares(priced, tree, trancheShares, variant.settings());
    CostSettings costs = variant.settings().costs();
    List<AreaResult> rows = new ArrayList<>(shares.length);
    for (int i = 0; i < cluster.areas().size(); i++) {
      Area area = cluster.areas().get(i);
      DistributionCosts network = priced.get(i).distribution();
      rows.add(
          new AreaResult(
              area,
              id,
              shares[i],
              variant.takeUp(area),
              costs.distribution().form(area).buildings(),
              costs.chosen(area).orElse(null),
              network,
              costs.distribution().estimate(area).trenchM(),
              cluster.routed().containsKey(area.key()),
              network.annualCostEur(costs.finance()),
              priced.get(i).individualEur(),
              trancheShares == null ? 0 : variant.servedMwh(area)));
    }
    return rows;
  }

  boolean connected() {
    return share > 0 || existingMwh > 0;
  }

  double districtHeatMwh() {
    return share * takingMwh() + existingMwh;
  }

  double takingMwh() {
    return takeUp * area.connectableMwh();
  }

  static ResultTable<AreaResult> table() {
    return new ResultTable<AreaResult>("areas", row -> ResultShapes.of(row.area().position()))
        .with("id", row -> row.area().id())
        .with("municipality", row -> row.area().place().municipality())
        .with("region", row -> row.area().place().region())
        .with("cluster", row -> row.cluster() == 0 ? null : row.cluster())
        .with("area_m2", row -> row.area().landM2())
        .with("total_heat_mwh", row -> row.area().heatMwh())
        .with("connectable_heat_mwh", row -> row.area().connectableMwh())
        .with("connected", AreaResult::connected)
        .with("district_heat_mwh", AreaResult::districtHeatMwh)
        .with("existing_heat_mwh", AreaResult::existingMwh)
        .with("trench_m", row -> row.distribution().trenchM())
        .with("formula_trench_m", AreaResult::formulaTrenchM)
        .with("routed", AreaResult::routed)
        .with("distribution_cost_eur_mwh", row -> row.districtEur() / row.takingMwh())
        .with("individual_cost_eur_mwh", row -> row.individualEur() / row.takingMwh())
        .with("heater", row -> row.heaters() == null ? null : row.heaters().heater().label())
        .with("buildings", AreaResult::buildings)
        .with("take_up", AreaResult::takeUp)
        .with("estimated", row -> row.area().estimated());
  }
}
