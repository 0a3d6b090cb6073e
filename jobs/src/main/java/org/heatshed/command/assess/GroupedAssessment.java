package org.heatshed.command.assess;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.method.assess.result.ClusterVerdict;
import org.heatshed.spark.SparkEngine;
import org.heatshed.spark.SparkWorkerPool;

/**
 * A design in which each group is connected wholly or not at all. The model may split a group. Such
 * a group is then required if it pays as a whole at the design's prices of heat, and forbidden if
 * not, and the model is solved again.
 *
 * @param study with what was decided for the groups
 */
record GroupedAssessment(ClusteredStudy study, SolvedAssessment result) {
  /** After these, the groups that are whole are fixed as they are, so that no more can be split. */
  private static final int OPEN_ROUNDS = 2;

  private static final double ROUNDING = 1e-6;

  private record Tally(double heatMwh, double connectedMwh, double gainEur)
      implements Serializable {
    Tally plus(Tally other) {
      return new Tally(
          heatMwh + other.heatMwh, connectedMwh + other.connectedMwh, gainEur + other.gainEur);
    }

    boolean isSplit() {
      return connectedMwh > ROUNDING * heatMwh && connectedMwh < (1 - ROUNDING) * heatMwh;
    }

    boolean connects() {
      return isSplit() ? gainEur > 0 : connectedMwh > heatMwh / 2;
    }
  }

  private record Member(String group, long key, Tally tally) implements Serializable {}

  static GroupedAssessment solve(SparkEngine engine, ClusteredStudy given, StudyVariant variant) {
    boolean grouped =
        SparkEngine.collect(given.clustered().map(GroupedAssessment::hasGroups)).contains(true);
    ClusteredStudy study = given;
    for (int round = 0; ; round++) {
      SolvedAssessment result = study.solve(variant, new SparkWorkerPool(engine));
      Map<String, Tally> groups = grouped ? tallies(engine, study, result) : Map.of();
      if (groups.values().stream().noneMatch(Tally::isSplit)) {
        return new GroupedAssessment(study, result);
      }
      Map<String, Boolean> decided = new HashMap<>();
      for (Map.Entry<String, Tally> group : groups.entrySet()) {
        if (group.getValue().isSplit() || round >= OPEN_ROUNDS) {
          decided.put(group.getKey(), group.getValue().connects());
        }
      }
      study = settled(engine, study, decided);
    }
  }

  /** The study in which each group is required or forbidden as this design has it. */
  ClusteredStudy allSettled(SparkEngine engine) {
    Map<String, Boolean> decided = new HashMap<>();
    if (SparkEngine.collect(study.clustered().map(GroupedAssessment::hasGroups)).contains(true)) {
      tallies(engine, study, result)
          .forEach((group, tally) -> decided.put(group, tally.connects()));
    }
    return decided.isEmpty() ? study : settled(engine, study, decided);
  }

  private static ClusteredStudy settled(
      SparkEngine engine, ClusteredStudy study, Map<String, Boolean> decided) {
    return new ClusteredStudy(
        engine.cache(SparkEngine.mapEach(study.clustered(), cluster -> cluster.settled(decided))),
        study.outside(),
        study.graph(),
        study.routing());
  }

  private static boolean hasGroups(List<ClusterAreas> clusters) {
    return clusters.stream()
        .flatMap(cluster -> cluster.areas().stream())
        .anyMatch(area -> !area.terms().groups().isEmpty());
  }

  private static Map<String, Tally> tallies(
      SparkEngine engine, ClusteredStudy study, SolvedAssessment result) {
    double[] eurMwh =
        result.plan().verdicts().stream().mapToDouble(ClusterVerdict::marginalEurMwh).toArray();
    JavaRDD<List<AreaResult>> areas =
        AreaResult.clustered(
            engine, study, result.priced().variant(), result.plan().trancheShares());
    return SparkEngine.collectAll(
            areas.map(rows -> rows.stream().flatMap(row -> members(row, eurMwh)).toList()))
        .stream()
        .sorted(Comparator.comparingLong(Member::key))
        .collect(Collectors.toMap(Member::group, Member::tally, Tally::plus));
  }

  /** Where no heat can be had the gain is NaN, and the group does not pay. */
  private static Stream<Member> members(AreaResult row, double[] eurMwh) {
    return row.area().terms().groups().entrySet().stream()
        .filter(group -> group.getValue() > 0)
        .map(
            group -> {
              double heatMwh = group.getValue() * row.area().connectableMwh();
              double feedMwh = row.takingMwh() + row.distribution().lossMwh();
              double gainEur =
                  row.individualEur() - row.districtEur() - eurMwh[row.cluster() - 1] * feedMwh;
              return new Member(
                  group.getKey(),
                  row.area().key(),
                  new Tally(heatMwh, row.share() * heatMwh, gainEur * heatMwh / row.takingMwh()));
            });
  }
}
