package org.heatshed.command.assess;

import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.Lists;
import org.heatshed.demand.AdminPlace;
import org.heatshed.economics.SupplyType;
import org.heatshed.io.output.ResultTable;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.method.assess.pathway.HeatBalance;
import org.heatshed.method.assess.pathway.HeatBalance.Figure;
import org.heatshed.method.assess.pathway.PathwayCalendar;
import org.heatshed.method.assess.pathway.PathwayOutlay;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.HeatAccounts;
import org.heatshed.spark.SparkEngine;

/** The figures of each municipality at the start and in each year of a pathway. */
final class IndicatorTable {
  private IndicatorTable() {}

  private record Part(AdminPlace place, int cluster, List<HeatBalance> balances)
      implements Serializable {}

  /** A place in one stage, with its share of the systems that serve it. Stage −1 is the start. */
  private static final class Row {
    final AdminPlace place;
    final int stage;
    final Map<SupplyType, Double> supplyMwh = new EnumMap<>(SupplyType.class);
    HeatBalance balance = new HeatBalance();
    double districtCo2T;
    double renewableMwh;
    double trenchM;
    double investmentEur;

    Row(AdminPlace place, int stage) {
      this.place = place;
      this.stage = stage;
    }

    double finalMwh() {
      return Lists.sum(Figure.carriers(), balance::get);
    }

    double share(Figure buildings) {
      return balance.get(buildings) / balance.get(Figure.BUILDINGS);
    }

    void add(HeatBalance more, int cluster, SolvedPathway solved) {
      balance = balance.plus(more);
      double mwh = more.get(Figure.DISTRICT_HEAT_MWH);
      if (stage < 0) {
        districtCo2T += mwh * solved.study().settings().existingCo2KgMwh() / 1000;
      } else if (mwh > 0) {
        AssessPlan plan = solved.plan().stages().get(stage);
        int system =
            plan.systems().ofNode()[solved.result().graph().nodes().ofCluster()[cluster]] - 1;
        HeatAccounts accounts = plan.systemAccounts().get(system);
        districtCo2T += mwh * accounts.co2T() / accounts.replaced().heatMwh();
        renewableMwh += mwh * accounts.renewableShare();
        plan.systems()
            .totals()
            .get(system)
            .supplyMwh()
            .forEach(
                (type, made) ->
                    supplyMwh.merge(type, mwh * made / accounts.supplyMwh(), Double::sum));
      }
    }
  }

  static void write(ResultWriter writer, JavaRDD<List<AreaOutcomes>> outcomes, SolvedPathway solved)
      throws IOException {
    PathwayCalendar calendar = solved.plan().calendar();
    List<Part> parts =
        SparkEngine.collectAll(outcomes.map(IndicatorTable::parts)).stream()
            .sorted(Comparator.comparingInt(Part::cluster))
            .toList();
    SortedMap<AdminPlace, List<Row>> places = new TreeMap<>(AdminPlace.ORDER);
    Function<AdminPlace, List<Row>> rows =
        place ->
            places.computeIfAbsent(
                place,
                key ->
                    IntStream.rangeClosed(-1, calendar.last())
                        .mapToObj(stage -> new Row(place, stage))
                        .toList());
    for (Part part : parts) {
      rows.apply(part.place())
          .forEach(row -> row.add(part.balances().get(row.stage + 1), part.cluster(), solved));
    }
    for (PathwayOutlay outlay : solved.plan().outlays()) {
      rows.apply(outlay.place()).stream()
          .filter(row -> row.stage >= outlay.stage())
          .forEach(
              row -> {
                row.trenchM += outlay.trenchM();
                row.investmentEur += outlay.eur();
              });
    }
    writer.table(table(calendar), places.values().stream().flatMap(List::stream).toList());
  }

  private static List<Part> parts(List<AreaOutcomes> batch) {
    Map<Map.Entry<AdminPlace, Integer>, List<HeatBalance>> sums = new HashMap<>();
    batch.forEach(
        own ->
            own.balances()
                .forEach(
                    (place, years) ->
                        sums.merge(Map.entry(place, own.cluster()), years, HeatBalance::sum)));
    return Lists.mapped(
        sums.entrySet(),
        sum -> new Part(sum.getKey().getKey(), sum.getKey().getValue(), sum.getValue()));
  }

  private static ResultTable<Row> table(PathwayCalendar calendar) {
    ResultTable<Row> table =
        new ResultTable<Row>("indicators", row -> null)
            .with("municipality", row -> row.place.municipality())
            .with("region", row -> row.place.region())
            .with("year", row -> calendar.year(row.stage))
            .with("today", row -> row.stage < 0)
            .with("final_energy_mwh", Row::finalMwh)
            .with(
                "district_heat_share",
                row -> row.balance.get(Figure.DISTRICT_HEAT_MWH) / row.finalMwh())
            .with(
                "renewable_share",
                row ->
                    (row.renewableMwh
                            + row.balance.get(Figure.WOOD_MWH)
                            + row.balance.get(Figure.AMBIENT_HEAT_MWH))
                        / row.finalMwh())
            .with("co2_t", row -> row.districtCo2T + row.balance.get(Figure.INDIVIDUAL_CO2_T))
            .with("district_buildings_share", row -> row.share(Figure.DISTRICT_BUILDINGS))
            .with("gas_buildings_share", row -> row.share(Figure.GAS_BUILDINGS))
            .with("trench_km", row -> row.trenchM / 1000)
            .with("investment_eur", row -> row.investmentEur);
    EnumSet.complementOf(EnumSet.of(Figure.INDIVIDUAL_CO2_T))
        .forEach(figure -> table.with(figure.label(), row -> row.balance.get(figure)));
    for (SupplyType type : SupplyType.values()) {
      table.with(
          type.label() + "_mwh",
          row -> row.stage < 0 ? null : row.supplyMwh.getOrDefault(type, 0.0));
    }
    return table;
  }
}
