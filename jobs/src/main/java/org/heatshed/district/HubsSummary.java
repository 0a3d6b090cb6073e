package org.heatshed.district;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.hubs.Hub;
import org.heatshed.hubs.HubPlan;
import org.heatshed.hubs.HubSettings;
import org.heatshed.hubs.Quarter;
import org.heatshed.hubs.Scheme;
import org.heatshed.hubs.Weights;
import org.heatshed.loads.Days;
import org.heatshed.text.Figures;

/** The figures of the hubs command; docs/hubs.md explains each. Costs are for a year. */
record HubsSummary(
    String currency,
    double annualCost,
    double densityOnlyCost,
    double noNetworkCost,
    double totalHeatMwh,
    double districtHeatMwh,
    Weights weights,
    DurationError loadDurationError,
    double gap,
    int hubsSolved,
    int mapsSolved,
    List<Design> designs,
    List<Double> bestCosts) {

  record DurationError(double heat, double electricity) {}

  record Design(
      String design,
      double annualCost,
      double machinesCost,
      double pipesCost,
      double energyCost,
      double co2T,
      int clusters,
      int hubs,
      int links,
      double pipeM) {

    static Design of(HubsJob.Named named) {
      Scheme scheme = named.scheme();
      return new Design(
          named.name(),
          scheme.cost(),
          scheme.sum(hub -> hub.design().annualCost()),
          scheme.pipeCost(),
          scheme.sum(Hub::energyCost),
          scheme.sum(Hub::co2T),
          scheme.clusters().size(),
          scheme.sites().size(),
          scheme.links().size(),
          scheme.pipeM());
    }
  }

  static HubsSummary of(HubSettings settings, Quarter quarter, Days days, HubPlan plan) {
    Scheme best = plan.combined();
    BitSet joined = new BitSet();
    best.sites().stream()
        .map(site -> site.tree().members())
        .filter(members -> members.cardinality() > 1)
        .forEach(joined::or);
    best.links()
        .forEach(link -> IntStream.of(link.edge().from(), link.edge().to()).forEach(joined::set));
    return new HubsSummary(
        settings.currency(),
        best.cost(),
        plan.densityOnly().cost(),
        plan.noNetwork().cost(),
        quarter.all().stream().mapToDouble(quarter::heatMwh).sum(),
        joined.stream().mapToDouble(quarter::heatMwh).sum(),
        plan.weights(),
        new DurationError(
            days.durationError(quarter.heatMw(quarter.all())),
            days.durationError(quarter.electricityMw(quarter.all()))),
        best.sum(hub -> hub.gap() * Math.abs(hub.cost()))
            / Math.max(1, best.sum(hub -> Math.abs(hub.cost()))),
        plan.hubsSolved(),
        plan.mapsSolved(),
        HubsJob.Named.of(plan).stream().map(Design::of).toList(),
        plan.bestCosts());
  }

  String text(String name) {
    return name
        + "\n"
        + Figures.line("Heat demand", Figures.heat(totalHeatMwh), "a year")
        + line("Combined clustering", designs.get(0))
        + line("Density only", designs.get(1))
        + line("No network", designs.get(2))
        + Figures.line(
            "Load-duration error",
            Figures.percent(loadDurationError.heat(), 1),
            "of heat; " + Figures.percent(loadDurationError.electricity(), 1) + " of electricity");
  }

  private String line(String label, Design design) {
    return Figures.line(
        label,
        Figures.count(Math.round(design.annualCost())) + " " + currency,
        "a year, with "
            + Figures.count(design.hubs(), "hub")
            + " and "
            + Figures.length(design.pipeM())
            + " of pipe");
  }
}
