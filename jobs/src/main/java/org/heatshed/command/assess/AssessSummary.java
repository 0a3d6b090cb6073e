package org.heatshed.command.assess;

import static org.heatshed.core.Lists.sum;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatshed.method.assess.AssessPlanner;
import org.heatshed.method.assess.links.HeatLink;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.CostCurve;
import org.heatshed.method.assess.result.HeatAccounts;
import org.heatshed.method.assess.result.HeatDesign;
import org.heatshed.method.assess.result.MonthlyBalance;
import org.heatshed.pipeline.PriceDefaults;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipeline.pipes.SolvedNetworks;
import org.heatshed.study.Study;
import org.jspecify.annotations.Nullable;

/** The figures of an assessment, which data-schemas/summaries/ declares. */
public record AssessSummary(
    double totalHeatMwh,
    double connectableHeatMwh,
    double clusteredHeatMwh,
    double existingHeatMwh,
    @JsonUnwrapped HeadlineFigures design,
    @Nullable String country,
    @Nullable Integer priceYear,
    List<Double> districtHeatRangeMwh,
    List<DistrictHeatRange.Assumption> range,
    Map<String, Double> heatersMwh,
    double allIndividualCostEur,
    long areas,
    int sources,
    int clusters,
    int candidateLinks,
    double candidateLinkKm,
    long unroutedLinks,
    int routedClusters,
    double trenchKm,
    double formulaTrenchKm,
    @Nullable Double maxPressureKpa,
    @Nullable Double minSupplyTemperatureC,
    Parts costEur,
    double co2CapPriceEurT,
    AssessPlanner.@Nullable Linear linearDesign,
    List<MonthlyBalance> months,
    @JsonUnwrapped PathwaySummary path,
    List<CostCurve.Step> costCurve,
    List<ScenarioResults.Scenario> scenarios,
    List<ScenarioResults.Sensitivity> sensitivity,
    List<AssumptionList.Entry> assumptions) {

  /** The parts of the annual cost. */
  public record Parts(double supply, double transport, double distribution, double individual) {}

  static AssessSummary of(
      StudyRun run,
      SolvedAssessment result,
      DistrictHeatRange range,
      PlaceTotals all,
      ScenarioResults alternatives,
      AssessPlanner.@Nullable Linear linear,
      @Nullable SolvedNetworks pipes,
      PathwaySummary path)
      throws IOException {
    Study study = run.study();
    HeatGraph graph = result.graph();
    AssessPlan plan = result.plan();
    HeatAccounts accounts = plan.accounts();
    double remainingEur = sum(plan.design().clusters(), HeatDesign.ClusterUse::individualEur);
    return new AssessSummary(
        all.totalWh() / 1e6,
        all.connectableWh() / 1e6,
        all.clusteredWh() / 1e6,
        result.existingMwh(),
        result.headline(),
        PriceDefaults.country(study, run.inputs().place()).orElse(null),
        study.has("prices.year") ? (int) study.number("prices.year") : null,
        range.mwh(),
        range.assumptions(),
        all.heatersMwh(),
        remainingEur + accounts.replacedEur(),
        all.areas(),
        graph.sources().size(),
        graph.clusters().size(),
        graph.links().size(),
        sum(graph.links(), HeatLink::lengthM) / 1000,
        graph.links().stream().filter(link -> !link.routed()).count(),
        result.routedTrenchM().size(),
        IntStream.range(0, graph.clusters().size())
                .mapToDouble(i -> result.whole(i).distribution().trenchM())
                .sum()
            / 1000,
        sum(graph.clusters(), cluster -> cluster.distribution().trenchM()) / 1000,
        pipes == null ? null : pipes.maxPressureKpa(),
        pipes == null ? null : pipes.minSupplyTemperatureC(),
        new Parts(
            accounts.supplyEur(),
            accounts.transportEur(),
            accounts.distributionEur(),
            remainingEur),
        plan.co2CapEurT(),
        linear,
        MonthlyBalance.of(plan, result.settings().year()),
        path,
        CostCurve.of(plan, result.priced().tranches(), result.settings().finance()),
        alternatives.scenarios(),
        alternatives.sensitivity(),
        AssumptionList.of(study, result, all.heatersMwh().keySet()));
  }
}
