package org.heatshed.command.assess;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.Lists;
import org.heatshed.demand.Area;
import org.heatshed.method.assess.model.AreaTree;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.pathway.AreaPathway;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;
import org.jspecify.annotations.Nullable;

/**
 * A cluster's areas, or some that are in none, through the years of a pathway.
 *
 * @param number the cluster's place in the graph, or −1
 */
record StagedAreas(ClusterAreas cluster, int number, List<AreaPathway> paths) {
  /**
   * What executors need to price any area.
   *
   * @param districtEurMwh for each cluster, what one more MWh costs a network there
   */
  record Pricing(
      StudyVariant today,
      AreaPathway.Terms terms,
      Map<Long, Integer> numbers,
      double[] districtEurMwh)
      implements Serializable {
    AssessSettings last() {
      return terms.years().get(terms.years().size() - 1);
    }

    StagedAreas of(ClusterAreas cluster, int number) {
      return new StagedAreas(
          cluster,
          number,
          Lists.mapped(
              cluster.areas(),
              area ->
                  new AreaPathway(
                      today.apply(area), terms, number < 0 ? Double.NaN : districtEurMwh[number])));
    }
  }

  /** Some work on each cluster, and on each batch of other areas. */
  static <T> JavaRDD<List<T>> each(
      ClusteredStudy study,
      BroadcastValue<Pricing> pricing,
      SparkEngine.Mapping<StagedAreas, T> work) {
    JavaRDD<List<T>> clustered =
        SparkEngine.mapEach(
            study.clustered(),
            cluster ->
                work.apply(
                    pricing
                        .get()
                        .of(cluster, pricing.get().numbers().getOrDefault(cluster.label(), -1))));
    return clustered.union(
        study
            .outside()
            .map(
                areas ->
                    Lists.mapped(
                        slices(areas),
                        own ->
                            work.apply(
                                pricing.get().of(new ClusterAreas(0, own, Map.of(), 0), -1)))));
  }

  /** An area's years take much memory, so few are held at once. */
  private static List<List<Area>> slices(List<Area> areas) {
    int size = 2000;
    return IntStream.iterate(0, from -> from < areas.size(), from -> from + size)
        .mapToObj(from -> areas.subList(from, Math.min(areas.size(), from + size)))
        .toList();
  }

  @Nullable AreaTree tree(StudyVariant today) {
    return number < 0 ? null : cluster.tree(today);
  }

  /** For each year, the heat that is in no tranche. */
  List<ClusteredStudy.Whole> rest(StudyVariant today, int years) {
    double[] heatMwh =
        cluster.areas().stream()
            .mapToDouble(area -> today.unconnectableMwh(area, number >= 0))
            .toArray();
    return IntStream.range(0, years)
        .mapToObj(
            year ->
                IntStream.range(0, heatMwh.length)
                    .mapToObj(
                        i -> ClusteredStudy.Whole.of(paths.get(i).individual(year, heatMwh[i])))
                    .reduce(ClusteredStudy.Whole.NONE, ClusteredStudy.Whole::plus))
        .toList();
  }
}
