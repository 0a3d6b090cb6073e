package org.heatshed.national;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heatshed.assess.Design;
import org.heatshed.assess.HeatGraph;
import org.heatshed.output.ResultTable;
import org.heatshed.plan.Accounts;
import org.heatshed.plan.Plan;
import org.heatshed.plan.PlanSettings;
import org.heatshed.plan.Verdict;

/** The figures by which designs are compared; data-schemas/results/headline.yaml explains each. */
public record Headline(
    double districtHeatMwh,
    double annualCostEur,
    double annualSavingEur,
    double investmentEur,
    double netPresentValueEur,
    double co2T,
    double co2SavedT,
    double primaryEnergyMwh,
    double primaryEnergySavedMwh,
    double renewableShare,
    long connectedClusters,
    int systems,
    long efficientSystems,
    int links,
    double linkKm,
    double lowerBoundEur,
    double gap,
    boolean timeLimitReached,
    Map<String, Double> supplyMwh)
    implements Serializable {

  static Headline of(Plan plan, HeatGraph graph, PlanSettings settings) {
    Design design = plan.design();
    Accounts accounts = plan.accounts();
    Map<String, Double> supplyMwh = new LinkedHashMap<>();
    design
        .supply(graph)
        .forEach((type, supplied) -> supplyMwh.put(type.label(), supplied.heatMwh()));
    return new Headline(
        design.districtHeatMwh(),
        design.annualCostEur(),
        accounts.savingEur(),
        accounts.investmentEur(),
        accounts.netPresentValueEur(settings.finance()),
        plan.co2T(),
        accounts.co2SavedT(),
        plan.primaryMwh(),
        accounts.primarySavedMwh(),
        accounts.renewableShare(),
        plan.verdicts().stream().filter(Verdict::connected).count(),
        plan.systemAccounts().size(),
        plan.systemAccounts().stream()
            .filter(system -> system.efficient(settings.policy()))
            .count(),
        design.links().size(),
        design.links().stream().mapToDouble(use -> use.link().lengthM()).sum() / 1000,
        plan.boundEur(),
        plan.gap(),
        plan.stopped(),
        supplyMwh);
  }

  /** Adds these figures as columns; a row without them has empty cells. */
  static <T> ResultTable<T> columns(ResultTable<T> table, ResultTable.Getter<T, Headline> of) {
    Map<String, ResultTable.Getter<Headline, ?>> columns = new LinkedHashMap<>();
    columns.put("district_heat_mwh", Headline::districtHeatMwh);
    columns.put("annual_cost_eur", Headline::annualCostEur);
    columns.put("annual_saving_eur", Headline::annualSavingEur);
    columns.put("investment_eur", Headline::investmentEur);
    columns.put("net_present_value_eur", Headline::netPresentValueEur);
    columns.put("co2_t", Headline::co2T);
    columns.put("co2_saved_t", Headline::co2SavedT);
    columns.put("primary_energy_mwh", Headline::primaryEnergyMwh);
    columns.put("primary_energy_saved_mwh", Headline::primaryEnergySavedMwh);
    columns.put("renewable_share", Headline::renewableShare);
    columns.put("connected_clusters", Headline::connectedClusters);
    columns.put("systems", Headline::systems);
    columns.put("efficient_systems", Headline::efficientSystems);
    columns.put("link_km", Headline::linkKm);
    columns.put("gap", Headline::gap);
    columns.put("time_limit_reached", Headline::timeLimitReached);
    columns.forEach(
        (name, getter) ->
            table.with(
                name,
                row -> {
                  Headline figures = of.get(row);
                  return figures == null ? null : getter.get(figures);
                }));
    return table;
  }
}
