package org.heatshed.command.assess;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.ClusterVerdict;
import org.heatshed.method.assess.result.EfficiencyTests;
import org.heatshed.method.assess.result.HeatAccounts;
import org.heatshed.method.assess.result.HeatDesign;

/** The figures by which designs are compared; data-schemas/results/headline.yaml explains each. */
public record HeadlineFigures(
    double districtHeatMwh,
    double annualCostEur,
    double annualSavingEur,
    double investmentEur,
    double netPresentValueEur,
    double co2T,
    double co2SavedT,
    double co2TodayT,
    double co2SavedFromTodayT,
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

  static HeadlineFigures of(AssessPlan plan, HeatGraph graph, AssessSettings settings) {
    HeatDesign design = plan.design();
    HeatAccounts accounts = plan.accounts();
    Map<String, Double> supplyMwh = new LinkedHashMap<>();
    design
        .supply(graph)
        .forEach((type, supplied) -> supplyMwh.put(type.label(), supplied.heatMwh()));
    return new HeadlineFigures(
        design.districtHeatMwh(),
        design.annualCostEur(),
        accounts.savingEur(),
        accounts.investmentEur(),
        accounts.netPresentValueEur(settings.finance()),
        plan.co2T(),
        accounts.co2SavedT(),
        plan.baseline().todayCo2T(),
        accounts.co2SavedFromTodayT(),
        plan.primaryMwh(),
        accounts.primarySavedMwh(),
        accounts.renewableShare(),
        plan.verdicts().stream().filter(ClusterVerdict::connected).count(),
        plan.systemAccounts().size(),
        EfficiencyTests.of(plan, settings.technologies()).stream()
            .filter(tests -> tests.passesIn(settings.policy().year()))
            .count(),
        design.links().size(),
        design.links().stream().mapToDouble(use -> use.link().lengthM()).sum() / 1000,
        plan.boundEur(),
        plan.gap(),
        plan.stopped(),
        supplyMwh);
  }
}
