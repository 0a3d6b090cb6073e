package org.heatshed.network;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heatshed.cost.Distribution;
import org.heatshed.pipes.NetworkPlanner;
import org.heatshed.text.Figures;

/** The figures of the network command in summary.json; docs/networks.md explains each. */
record NetworkSummary(
    String method,
    int networks,
    long buildingsConnected,
    long buildingsUnconnected,
    Map<String, Long> unconnectedReasons,
    double districtHeatMwh,
    double peakKw,
    double streetPipeM,
    double servicePipeM,
    double reusedPipeM,
    double forbiddenStreetM,
    double surchargedStreetM,
    double lossMwh,
    double pumpingMwh,
    double pressureDropKpa,
    double investmentEur,
    double annualCostEur,
    double annualSavingEur) {

  static NetworkSummary of(NetworkPlanner planner, List<NetworkTotals> all, PlanFacts facts) {
    Distribution sum =
        all.stream().map(NetworkTotals::distribution).reduce(Distribution.NONE, Distribution::plus);
    return new NetworkSummary(
        planner.settings().method().name().toLowerCase(Locale.ROOT),
        all.size(),
        all.stream().mapToLong(network -> network.load().buildings()).sum(),
        facts.unconnected().values().stream().mapToLong(Long::longValue).sum(),
        facts.unconnected(),
        all.stream().mapToDouble(network -> network.load().heatMwh()).sum(),
        all.stream().mapToDouble(network -> network.load().peakKw()).sum(),
        all.stream().mapToDouble(NetworkTotals::streetM).sum(),
        all.stream().mapToDouble(NetworkTotals::serviceM).sum(),
        facts.reusedM(),
        facts.forbiddenM(),
        facts.surchargedM(),
        sum.lossMwh(),
        all.stream().mapToDouble(NetworkTotals::pumpingMwh).sum(),
        all.stream().mapToDouble(NetworkTotals::pressureDropKpa).max().orElse(0),
        sum.investmentEur(),
        sum.annualCostEur(planner.costs().finance()),
        facts.savingEur());
  }

  String text(String name, double heatCostEurMwh) {
    StringBuilder text = new StringBuilder(name + ": ");
    text.append(Figures.count(buildingsConnected, "building") + " connected in ")
        .append(Figures.count(networks, "network") + ".\n\n");
    if (networks > 0) {
      text.append(figures(heatCostEurMwh));
    }
    unconnectedReasons.forEach(
        (reason, count) ->
            text.append(Figures.line("Not connected", Figures.count(count, "building"), reason)));
    return text.toString();
  }

  private String figures(double heatCostEurMwh) {
    return Figures.line(
            "Heat a year",
            Figures.heat(districtHeatMwh),
            "at a peak of " + Figures.count(Math.round(peakKw)) + " kW")
        + Figures.line(
            "Street pipe",
            Figures.length(streetPipeM),
            reusedPipeM > 0 ? "of which " + Figures.length(reusedPipeM) + " exist" : "")
        + Figures.line("Service pipe", Figures.length(servicePipeM), "")
        + Figures.line(
            "Loss a year",
            Figures.heat(lossMwh),
            Figures.percent(lossMwh, districtHeatMwh + lossMwh) + " of the heat fed in")
        + Figures.line(
            "Pumping a year",
            Figures.heat(pumpingMwh),
            "against up to " + Figures.count(Math.round(pressureDropKpa)) + " kPa")
        + Figures.line("Investment", Figures.money(investmentEur), "in pipes and substations")
        + Figures.line("Cost a year", Figures.money(annualCostEur), "without the heat")
        + Figures.line(
            "Saving a year",
            Figures.money(annualSavingEur),
            "against individual heating, with heat at "
                + Figures.exact(heatCostEurMwh)
                + " EUR/MWh");
  }
}
