package org.heatshed.national;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.assess.Design;
import org.heatshed.assess.HeatGraph;
import org.heatshed.links.Link;
import org.heatshed.plan.Accounts;
import org.heatshed.plan.CostCurve;
import org.heatshed.plan.MonthlyBalance;
import org.heatshed.plan.Plan;
import org.heatshed.plan.Planner;
import org.jspecify.annotations.Nullable;

/** The figures of an assessment in summary.json; docs/results.md explains each. */
public record AssessSummary(
    double totalHeatMwh,
    double connectableHeatMwh,
    double clusteredHeatMwh,
    @JsonUnwrapped Headline design,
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
    Parts costEur,
    double co2CapPriceEurT,
    Planner.@Nullable Linear linearDesign,
    List<MonthlyBalance> months,
    List<CostCurve.Step> costCurve,
    List<Alternatives.Scenario> scenarios,
    List<Alternatives.Sensitivity> sensitivity) {

  /** The parts of the annual cost. */
  public record Parts(double supply, double transport, double distribution, double individual) {}

  static AssessSummary of(
      Assessment result,
      PlaceTotals all,
      Alternatives alternatives,
      Planner.@Nullable Linear linear) {
    HeatGraph graph = result.graph();
    Plan plan = result.plan();
    Accounts accounts = plan.accounts();
    double remainingEur =
        plan.design().clusters().stream().mapToDouble(Design.ClusterUse::individualEur).sum();
    return new AssessSummary(
        all.totalWh() / 1e6,
        all.connectableWh() / 1e6,
        all.clusteredWh() / 1e6,
        result.headline(),
        remainingEur + accounts.replacedEur(),
        all.areas(),
        graph.sources().size(),
        graph.clusters().size(),
        graph.links().size(),
        graph.links().stream().mapToDouble(Link::lengthM).sum() / 1000,
        graph.links().stream().filter(link -> !link.routed()).count(),
        result.routedTrenchM().size(),
        IntStream.range(0, graph.clusters().size())
                .mapToDouble(i -> result.whole(i).distribution().trenchM())
                .sum()
            / 1000,
        graph.clusters().stream().mapToDouble(cluster -> cluster.distribution().trenchM()).sum()
            / 1000,
        new Parts(
            accounts.supplyEur(),
            accounts.transportEur(),
            accounts.distributionEur(),
            remainingEur),
        plan.co2CapEurT(),
        linear,
        MonthlyBalance.of(plan, result.settings().year()),
        CostCurve.of(plan, result.priced().tranches(), result.settings().finance()),
        alternatives.scenarios(),
        alternatives.sensitivity());
  }
}
