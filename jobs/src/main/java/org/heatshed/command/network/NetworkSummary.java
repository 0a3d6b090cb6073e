package org.heatshed.command.network;

import static org.heatshed.core.Lists.sum;

import java.util.List;
import java.util.Map;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.pipeline.pipes.NetworkTotals;
import org.heatshed.pipeline.pipes.SolvedNetworks;
import org.heatshed.pipes.NetworkPlanner;
import org.jspecify.annotations.Nullable;

/** The figures of the network command, which data-schemas/summaries/ declares. */
record NetworkSummary(
    String method,
    int networks,
    long buildingsConnected,
    long existingCustomers,
    long buildingsUnconnected,
    Map<String, Long> unconnectedReasons,
    double districtHeatMwh,
    double existingHeatMwh,
    double peakKw,
    double streetPipeM,
    double servicePipeM,
    double reusedPipeM,
    double reinforcedPipeM,
    double forbiddenStreetM,
    double surchargedStreetM,
    double lossMwh,
    double pumpingMwh,
    double pressureDropKpa,
    @Nullable Double maxPressureKpa,
    @Nullable Double minSupplyTemperatureC,
    int boosters,
    double investmentEur,
    double annualCostEur,
    double plantsEur,
    double annualSavingEur) {

  static NetworkSummary of(NetworkPlanner planner, SolvedNetworks solved, NetworkPlanFacts facts) {
    List<NetworkTotals> all = solved.totals();
    DistributionCosts sum =
        all.stream()
            .map(NetworkTotals::distribution)
            .reduce(DistributionCosts.NONE, DistributionCosts::plus);
    return new NetworkSummary(
        planner.settings().method().label(),
        all.size(),
        all.stream().mapToLong(network -> network.load().buildings()).sum() - facts.customers(),
        facts.customers(),
        facts.unconnected().values().stream().mapToLong(Long::longValue).sum(),
        facts.unconnected(),
        sum(all, network -> network.load().newMwh()),
        sum(all, network -> network.load().servedMwh()),
        sum(all, network -> network.load().peakKw()),
        sum(all, NetworkTotals::streetM),
        sum(all, NetworkTotals::serviceM),
        facts.reusedM(),
        facts.reinforcedM(),
        facts.forbiddenM(),
        facts.surchargedM(),
        sum.lossMwh(),
        sum(all, NetworkTotals::pumpingMwh),
        all.stream().mapToDouble(NetworkTotals::pressureDropKpa).max().orElse(0),
        solved.maxPressureKpa(),
        solved.minSupplyTemperatureC(),
        all.stream().mapToInt(network -> network.boosters().size()).sum(),
        sum.investmentEur(),
        sum.annualCostEur(planner.costs().finance()),
        sum(all, network -> sum(network.feeds(), feed -> feed.plant().investmentEur())),
        facts.savingEur());
  }
}
