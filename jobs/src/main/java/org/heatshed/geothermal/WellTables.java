package org.heatshed.geothermal;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.geo.Point;
import org.heatshed.network.PipeTables;
import org.heatshed.output.ResultTable;
import org.heatshed.output.ResultWriter;
import org.heatshed.output.Shapes;
import org.heatshed.run.Run;
import org.heatshed.spark.Shared;
import org.heatshed.wells.CentralPlant;
import org.heatshed.wells.Prospect;
import org.heatshed.wells.Prospector;
import org.heatshed.wells.SupplyModel;
import org.heatshed.wells.Zoning;

/** The tables of the wells command. Clusters are numbered from 1 in the order given. */
final class WellTables {
  private WellTables() {}

  private record Line(int id, Prospect cluster, CentralPlant plant, SupplyModel.Choice choice) {}

  private record Member(String id, Point position, int cluster, double baseLoadKw, double heatMwh)
      implements Serializable {}

  static void write(
      Run run,
      ResultWriter writer,
      List<SupplyModel.Choice> choices,
      JavaRDD<Prospector.Surveyed> surveyed)
      throws IOException {
    List<Line> lines = new ArrayList<>();
    Map<Long, Integer> ids = new HashMap<>();
    for (SupplyModel.Choice choice : choices) {
      lines.add(new Line(lines.size() + 1, choice.cluster(), choice.plant(), choice));
      ids.put(choice.cluster().key(), lines.size());
    }
    writer.table(clusters(), lines);
    Shared<Map<Long, Integer>> shared = run.engine().share(ids);
    double hotWaterShare = run.study().at("time.hot_water_share").asDouble();
    JavaRDD<List<Member>> members =
        surveyed.map(
            own -> {
              int cluster = Objects.requireNonNull(shared.get().get(own.prospect().key()));
              return own.buildings().stream()
                  .map(
                      b ->
                          new Member(
                              b.site().id(),
                              b.site().position(),
                              cluster,
                              Zoning.baseLoadKw(b, hotWaterShare),
                              b.site().connectableMwh()))
                  .toList();
            });
    ResultTable<Member> table =
        new ResultTable<Member>("well_buildings", row -> Shapes.of(row.position))
            .with("id", Member::id)
            .with("cluster", Member::cluster)
            .with("base_load_kw", Member::baseLoadKw)
            .with("heat_mwh", Member::heatMwh);
    writer.table(table, members);
    writer.layer(table, members);
    PipeTables.write(
        run,
        writer,
        surveyed.map(own -> new PipeTables.Plan(own.prospect().key(), own.networks(), List.of())),
        ids);
  }

  static String fit(Prospect cluster) {
    return cluster.fit().name().toLowerCase(Locale.ROOT);
  }

  static String heating(SupplyModel.Choice choice) {
    return choice.central() ? "central" : "individual";
  }

  private static ResultTable<Line> clusters() {
    return new ResultTable<Line>("well_clusters", row -> row.cluster.outline())
        .with("id", Line::id)
        .with("municipality", row -> row.cluster.place().municipality())
        .with("heating", row -> heating(row.choice))
        .with("cost_difference_eur_m2", row -> row.choice.differenceEurM2())
        .with("fit", row -> fit(row.cluster))
        .with("base_load_kw", row -> row.cluster.baseLoadKw())
        .with("min_kw", row -> row.cluster.range().minKw())
        .with("max_kw", row -> row.cluster.range().maxKw())
        .with("buildings", row -> row.cluster.buildings())
        .with("floor_area_m2", row -> row.cluster.floorAreaM2())
        .with("heat_mwh", row -> row.cluster.heatMwh())
        .with("peak_kw", row -> row.cluster.peakKw())
        .with("trench_m", row -> row.cluster.distribution().trenchM())
        .with("formula_trench_m", row -> row.cluster.formulaTrenchM())
        .with("drilling_eur", row -> row.cluster.drillingEur())
        .with("well", row -> row.plant.well())
        .with("exchanger_kw", row -> row.plant.exchangerKw())
        .with("heat_pump_kw", row -> row.plant.heatPumpKw())
        .with("boiler_kw", row -> row.plant.boilerKw())
        .with("exchanger_mwh", row -> row.plant.exchangerMwh())
        .with("heat_pump_mwh", row -> row.plant.heatPumpMwh())
        .with("boiler_mwh", row -> row.plant.boilerMwh())
        .with("surplus_mwh", row -> row.plant.surplusMwh())
        .with("loss_mwh", row -> row.plant.lossMwh())
        .with("electricity_mwh", row -> row.plant.electricityMwh())
        .with(
            "link_m",
            row -> Optional.ofNullable(row.cluster.link()).map(Prospect.Link::lengthM).orElse(null))
        .with("investment_eur", row -> row.plant.investmentEur())
        .with("network_cost_eur", row -> row.plant.networkEur())
        .with("well_cost_eur", row -> row.plant.wellEur())
        .with("heat_pump_cost_eur", row -> row.plant.heatPumpEur())
        .with("boiler_cost_eur", row -> row.plant.boilerEur())
        .with("link_cost_eur", row -> row.plant.linkEur())
        .with("central_cost_eur", row -> row.plant.annualCostEur())
        .with("individual_cost_eur", row -> row.cluster.individualEur());
  }
}
