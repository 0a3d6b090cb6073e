package org.heatshed.siting.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The heuristics for one coverage: the paper's two, and a local search from the better. */
public final class SiteSearch {
  private static final int STARTS = 4;

  /** Up to this size, the search also starts beside each settlement. */
  private static final int SMALL = 16;

  private final SiteProblem problem;
  private final Stages stages;
  private final int[] nearestSite;
  private final List<Siting> threeStage;

  /** The coverage is the share of all the settlements' heat to deliver (Eq. 5). */
  public SiteSearch(SiteProblem problem, double coverage) {
    this.problem = problem;
    stages = new Stages(problem, coverage * problem.totalMwh());
    nearestSite = IntStream.range(0, problem.size()).map(problem::nearestSite).toArray();
    Map<BitSet, Siting> bestOfSet = new LinkedHashMap<>();
    sites()
        .mapToObj(stages::atSite)
        .forEach(s -> bestOfSet.merge(s.members(), s, Siting::orBetter));
    threeStage =
        bestOfSet.values().stream()
            .sorted(Comparator.comparingDouble(Siting::costEur))
            .limit(STARTS)
            .toList();
  }

  public Siting threeStage() {
    return threeStage.get(0);
  }

  public Siting nearestNeighbour() {
    return sites()
        .mapToObj(site -> stages.grow(site, true, Siting.NONE))
        .reduce(Siting::orBetter)
        .orElseThrow();
  }

  /**
   * Stage 1 stops once the heat is used up, so it misses where one more settlement, served in part,
   * would relieve a dearer one. Adding, dropping and swapping settlements finds those.
   */
  public Siting improved() {
    List<Siting> starts = new ArrayList<>(threeStage);
    if (problem.size() <= SMALL) {
      Arrays.stream(nearestSite).mapToObj(stages::atSite).forEach(starts::add);
    }
    Map<BitSet, Siting> ends = new LinkedHashMap<>();
    starts.stream().map(this::descend).forEach(s -> ends.merge(s.members(), s, Siting::orBetter));
    return ends.values().stream()
        .sorted(Comparator.comparingDouble(Siting::costEur))
        .limit(problem.size() <= SMALL ? STARTS : 1)
        .map(
            end ->
                descend(
                    sites()
                        .mapToObj(site -> tried(site, end.members()))
                        .reduce(end, Siting::orBetter)))
        .reduce(Siting::orBetter)
        .orElseThrow();
  }

  private IntStream sites() {
    return IntStream.range(0, problem.siteM().length);
  }

  private Siting descend(Siting start) {
    Siting best = Rewiring.improve(stages, start);
    double beforeEur = Double.POSITIVE_INFINITY;
    while (best.costEur() < beforeEur) {
      beforeEur = best.costEur();
      for (int i = 0; i < problem.size(); i++) {
        best = best.orBetter(tried(nearestSite[i], best.members()));
        best = best.upstream()[i] == Siting.NONE ? changed(best, Siting.NONE, i) : without(best, i);
      }
    }
    return best;
  }

  /** The best way to do without a settlement, if that is better. */
  private Siting without(Siting from, int dropped) {
    Siting best = changed(from, dropped, Siting.NONE);
    best = best.orBetter(tried(from.site(), stages.grow(from.site(), false, dropped).members()));
    for (int added = 0; added < problem.size(); added++) {
      if (from.upstream()[added] == Siting.NONE) {
        best = best.orBetter(changed(from, dropped, added));
      }
    }
    return best;
  }

  /** The plant may stay, or move to the newcomer or to the settlement that takes most. */
  private Siting changed(Siting from, int dropped, int added) {
    BitSet members = from.members();
    if (dropped != Siting.NONE) {
      members.clear(dropped);
    }
    if (added != Siting.NONE) {
      members.set(added);
    }
    int largest =
        members.stream()
            .reduce((a, b) -> problem.heatMwh()[b] > problem.heatMwh()[a] ? b : a)
            .orElse(0);
    Siting best = from.orBetter(tried(from.site(), members));
    if (nearestSite[largest] != from.site()) {
      best = best.orBetter(tried(nearestSite[largest], members));
    }
    return added == Siting.NONE ? best : best.orBetter(tried(nearestSite[added], members));
  }

  private @Nullable Siting tried(int site, BitSet members) {
    Siting joined = stages.join(site, members);
    return joined == null ? null : Rewiring.improve(stages, joined);
  }
}
