package org.heatshed.national;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.cost.Costs;
import org.heatshed.cost.Distribution;
import org.heatshed.demand.Area;
import org.heatshed.output.ResultTable;
import org.heatshed.output.Shapes;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Shared;
import org.heatshed.stages.LabelledAreas;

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
    double districtEur,
    double individualEur) {

  private record Served(int cluster, double share) implements Serializable {}

  static JavaRDD<List<AreaResult>> of(
      Engine engine, JavaRDD<LabelledAreas> labelled, Assessment result, Costs costs) {
    Map<Long, Served> byLabel = new HashMap<>();
    for (int i = 0; i < result.graph().clusters().size(); i++) {
      byLabel.put(
          result.cluster(i).label(),
          new Served(i + 1, result.use(i).districtHeatMwh() / result.cluster(i).heatMwh()));
    }
    Shared<Map<Long, Served>> shared = engine.share(byLabel);
    return labelled.map(
        part -> {
          Map<Long, Served> clusters = shared.get();
          return IntStream.range(0, part.labels().length)
              .mapToObj(
                  i -> {
                    Area area = part.areas().get(i);
                    Served served = clusters.getOrDefault(part.labels()[i], new Served(0, 0));
                    Distribution distribution = costs.distribution().estimate(area);
                    return new AreaResult(
                        area,
                        served.cluster(),
                        served.share(),
                        distribution,
                        distribution.annualCostEur(costs.finance()),
                        costs.individualEur(area));
                  })
              .toList();
        });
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
        .with("district_heat_mwh", AreaResult::districtHeatMwh)
        .with("trench_m", row -> row.distribution().trenchM())
        .with("distribution_cost_eur_mwh", row -> row.districtEur() / row.area().connectableMwh())
        .with("individual_cost_eur_mwh", row -> row.individualEur() / row.area().connectableMwh())
        .with("estimated", row -> row.area().estimated());
  }
}
