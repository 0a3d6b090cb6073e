package org.heatshed.command.assess;

import java.util.List;
import org.heatshed.io.output.ResultShapes;
import org.heatshed.io.output.ResultTable;
import org.heatshed.method.assess.result.ClusterVerdict;
import org.heatshed.method.assess.result.HeatDesign;

/** The table of clusters: how each is heated, and why. */
final class ClusterTable {
  private ClusterTable() {}

  static ResultTable<Integer> of(SolvedAssessment result) {
    int[] node = result.graph().nodes().ofCluster();
    List<ClusterVerdict> verdicts = result.plan().verdicts();
    double[] storageMwh = new double[node.length];
    double[] tankMwh = new double[node.length];
    result
        .plan()
        .stores()
        .forEach(
            store -> (store.tank() ? tankMwh : storageMwh)[store.cluster()] = store.capacityMwh());
    return new ResultTable<Integer>("clusters", i -> ResultShapes.of(result.cluster(i).position()))
        .with("id", i -> i + 1)
        .with("node", i -> node[i] + 1)
        .with("system", i -> result.use(i).districtHeatMwh() > 0 ? result.systemAt(node[i]) : null)
        .with("municipality", i -> result.cluster(i).place().municipality())
        .with("region", i -> result.cluster(i).place().region())
        .with("areas", i -> result.cluster(i).areas())
        .with("heat_mwh", i -> result.cluster(i).heatMwh())
        .with("from_year", i -> result.firstYear(i.intValue()))
        .with("estimated", i -> result.cluster(i).estimated())
        .from(HeatDesign.ClusterUse.class, i -> result.use(i))
        .with("local_supply_mwh", i -> result.use(i).localSupplyMwh())
        .with("tank_mwh", i -> tankMwh[i])
        .with("storage_mwh", i -> storageMwh[i])
        .with("trench_m", i -> result.whole(i).distribution().trenchM())
        .with("formula_trench_m", i -> result.cluster(i).distribution().trenchM())
        .with("routed_trench_m", i -> result.routedTrenchM().get(result.cluster(i).label()))
        .with("routed", i -> result.routedTrenchM().containsKey(result.cluster(i).label()))
        .with("reason", i -> verdicts.get(i).reason().label())
        .with("cost_eur_mwh", i -> verdicts.get(i).costEurMwh())
        .with("supply_cost_eur_mwh", i -> verdicts.get(i).supplyEurMwh())
        .with("transport_cost_eur_mwh", i -> verdicts.get(i).transportEurMwh())
        .with("distribution_cost_eur_mwh", i -> verdicts.get(i).distributionEurMwh())
        .with("individual_cost_eur_mwh", i -> verdicts.get(i).individualEurMwh())
        .with("marginal_price_eur_mwh", i -> verdicts.get(i).marginalEurMwh())
        .with("shortfall_eur_mwh", i -> verdicts.get(i).shortfallEurMwh())
        .with("local_supply_eur", i -> result.use(i).localSupplyEur());
  }
}
