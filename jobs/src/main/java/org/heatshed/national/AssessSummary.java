package org.heatshed.national;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.heatshed.assess.Design;
import org.heatshed.assess.HeatGraph;
import org.heatshed.cluster.Cluster;
import org.heatshed.links.Link;
import org.heatshed.text.Figures;

/** The figures of an assessment in summary.json; docs/results.md explains each. */
public record AssessSummary(
    double totalHeatMwh,
    double connectableHeatMwh,
    double clusteredHeatMwh,
    double districtHeatMwh,
    double annualCostEur,
    double allIndividualCostEur,
    double annualSavingEur,
    long areas,
    int sources,
    int clusters,
    long connectedClusters,
    int systems,
    int candidateLinks,
    double candidateLinkKm,
    long unroutedLinks,
    int links,
    double linkKm,
    Map<String, Double> supplyMwh) {

  static AssessSummary of(Assessment result, PlaceTotals all) {
    HeatGraph graph = result.graph();
    Design design = result.design();
    Map<String, Double> supplyMwh = new LinkedHashMap<>();
    design
        .supply(graph)
        .forEach((type, supplied) -> supplyMwh.put(type.label(), supplied.heatMwh()));
    double individualEur = graph.clusters().stream().mapToDouble(Cluster::individualEur).sum();
    return new AssessSummary(
        all.totalWh() / 1e6,
        all.connectableWh() / 1e6,
        all.clusteredWh() / 1e6,
        design.districtHeatMwh(),
        design.annualCostEur(),
        individualEur,
        individualEur - design.annualCostEur(),
        all.areas(),
        graph.sources().size(),
        graph.clusters().size(),
        design.clusters().stream().filter(use -> use.districtHeatMwh() > 0).count(),
        result.systems().totals().size(),
        graph.links().size(),
        graph.links().stream().mapToDouble(Link::lengthM).sum() / 1000,
        graph.links().stream().filter(link -> !link.routed()).count(),
        design.links().size(),
        design.links().stream().mapToDouble(use -> use.link().lengthM()).sum() / 1000,
        supplyMwh);
  }

  String text(String name) {
    StringBuilder text =
        new StringBuilder(
            name
                + ": district heating can serve "
                + Figures.heat(districtHeatMwh)
                + " a year, "
                + Figures.percent(districtHeatMwh, totalHeatMwh)
                + " of the demand.\n\n");
    line(text, "Heat demand", Figures.heat(totalHeatMwh), "in " + Figures.count(areas, "area"));
    line(text, "Connectable", Figures.heat(connectableHeatMwh), "");
    line(
        text,
        "In clusters",
        Figures.heat(clusteredHeatMwh),
        "in " + Figures.count(clusters, "cluster"));
    line(
        text,
        "District heat",
        Figures.heat(districtHeatMwh),
        "in "
            + Figures.count(connectedClusters, "cluster")
            + ", "
            + Figures.count(systems, "system")
            + ", "
            + Figures.length(1000 * linkKm)
            + " of links");
    double suppliedMwh = supplyMwh.values().stream().mapToDouble(Double::doubleValue).sum();
    supplyMwh.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(
            supply ->
                line(
                    text,
                    "  " + supply.getKey(),
                    Figures.heat(supply.getValue()),
                    Figures.percent(supply.getValue(), suppliedMwh) + " of the supply"));
    line(text, "Cost a year", Figures.money(annualCostEur), "to heat all clusters");
    line(
        text,
        "Saving a year",
        Figures.money(annualSavingEur),
        Figures.percent(annualSavingEur, allIndividualCostEur)
            + " of the cost of individual heating");
    return text.toString();
  }

  private static void line(StringBuilder text, String label, String figure, String remark) {
    text.append(
            String.format(Locale.ROOT, "  %-21s %20s  %s", label, figure, remark).stripTrailing())
        .append('\n');
  }
}
