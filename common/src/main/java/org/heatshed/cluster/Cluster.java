package org.heatshed.cluster;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.AdminPlace;
import org.heatshed.demand.Area;
import org.heatshed.economics.CostSettings;
import org.heatshed.economics.DistributionCosts;

/**
 * The sum of a cluster's areas. Heat and cost are per year.
 *
 * @param label the key of its first core area, the same for any partitioning
 * @param position the centroid, weighted by connectable and served heat
 * @param heatMwh its connectable heat
 * @param servedMwh what a network delivers already
 * @param place where most of that heat lies
 * @param requiredId of a building or area in it that is required, or empty
 */
public record Cluster(
    long label,
    Point position,
    int areas,
    double heatMwh,
    double servedMwh,
    DistributionCosts distribution,
    double individualEur,
    AdminPlace place,
    boolean estimated,
    String requiredId)
    implements Serializable {

  /** Sums in input order, so that the last digit does not depend on how the areas arrived. */
  public static Cluster of(long label, List<Area> unsorted, CostSettings costs) {
    List<Area> areas = unsorted.stream().sorted(Comparator.comparingLong(Area::key)).toList();
    Area first = areas.get(0);
    double heatMwh = 0;
    double servedMwh = 0;
    double eastward = 0;
    double northward = 0;
    double individualEur = 0;
    DistributionCosts distribution = DistributionCosts.NONE;
    Map<AdminPlace, Double> placeMwh = new LinkedHashMap<>();
    for (Area area : areas) {
      heatMwh += area.connectableMwh();
      servedMwh += area.servedMwh();
      eastward += (area.x() - first.x()) * area.networkMwh();
      northward += (area.y() - first.y()) * area.networkMwh();
      individualEur += costs.individualEur(area);
      distribution = distribution.plus(costs.distribution().estimate(area));
      placeMwh.merge(area.place(), area.networkMwh(), Double::sum);
    }
    double allMwh = heatMwh + servedMwh;
    Point position =
        allMwh > 0
            ? new Point(first.x() + eastward / allMwh, first.y() + northward / allMwh)
            : first.position();
    return new Cluster(
        label,
        position,
        areas.size(),
        heatMwh,
        servedMwh,
        distribution,
        individualEur,
        Collections.max(placeMwh.entrySet(), Map.Entry.comparingByValue()).getKey(),
        areas.stream().anyMatch(Area::estimated),
        areas.stream()
            .map(area -> area.terms().requiredId())
            .filter(id -> !id.isEmpty())
            .findFirst()
            .orElse(""));
  }

  /** What the network takes in when it serves all of the cluster. */
  public double feedMwh() {
    return heatMwh + distribution.lossMwh();
  }

  /** The heat that a network has or could have. */
  public double networkMwh() {
    return heatMwh + servedMwh;
  }
}
