package org.heatshed.hubs;

import java.util.List;
import java.util.function.Function;
import org.heatshed.loads.Days;
import org.heatshed.plan.Workers;

/**
 * The three designs of the method of Marquant et al. (2018).
 *
 * @param weights those of the combined design
 * @param bestCosts the lowest cost in each generation
 * @param mapsSolved how many different maps of clusters the search met
 */
public record HubPlan(
    Scheme combined,
    Scheme densityOnly,
    Scheme noNetwork,
    Weights weights,
    List<Double> bestCosts,
    Clusterer clusterer,
    int hubsSolved,
    int mapsSolved) {

  public static HubPlan of(Quarter quarter, HubSettings settings, Days days, Workers workers) {
    Clusterer clusterer = new Clusterer(quarter.points(), quarter.heatMw(), settings.clustering());
    Hierarchy hierarchy = new Hierarchy(quarter, settings, days, workers);
    Function<List<Weights>, List<Scheme>> price =
        all -> hierarchy.price(all.stream().map(clusterer::map).toList());
    List<Weights> bests =
        GeneticSearch.run(
            settings.search(),
            all -> price.apply(all).stream().mapToDouble(Scheme::cost).toArray());
    List<Scheme> schemes = price.apply(bests);
    int maps = hierarchy.mapsSolved();
    return new HubPlan(
        schemes.get(schemes.size() - 1),
        price.apply(List.of(Weights.DENSITY_ONLY)).get(0),
        hierarchy.price(List.of(List.of())).get(0),
        bests.get(bests.size() - 1),
        schemes.stream().map(Scheme::cost).toList(),
        clusterer,
        hierarchy.hubsSolved(),
        maps);
  }
}
