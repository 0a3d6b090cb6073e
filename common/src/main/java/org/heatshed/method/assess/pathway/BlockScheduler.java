package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heatshed.optimisation.model.EnergyDispatch;
import org.heatshed.optimisation.solver.FixedChargeSolver;
import org.heatshed.optimisation.solver.ModelException;

/** Chooses what a block builds, and when. */
final class BlockScheduler {
  private BlockScheduler() {}

  /**
   * The cheapest pathway found, with the charges counted.
   *
   * @param known sets of vintages from which to start, beside the designs of single years
   * @param solves about how many LPs it may take
   */
  static BlockPathway solve(
      PathwayBlock block,
      PathwayTerms terms,
      LimitCharges charges,
      List<Set<String>> known,
      int solves) {
    PathwayModel model = new PathwayModel(block, terms);
    List<AssetVintage> vintages = model.vintages();
    List<Set<String>> starts = new ArrayList<>(known);
    for (int first = 0; first <= terms.calendar().last(); first++) {
      starts.add(earliest(vintages, first, terms.calendar(), block.designs()));
      starts.add(
          earliest(
              vintages,
              first,
              terms.calendar(),
              Collections.nCopies(
                  block.designs().size(), block.designs().get(terms.calendar().last()))));
    }
    EnergyDispatch dispatch =
        FixedChargeSolver.improve(
                model.system(charges),
                starts,
                built -> shifted(built, vintages),
                solves,
                charges.allowed() != null)
            .orElseThrow(
                () ->
                    new ModelException(
                        "No plant can supply the customers that must be served in every year of the pathway."));
    return PathwayReader.of(block, terms, vintages, dispatch);
  }

  /** From a first stage on, each asset is built when a year's design has it and none stands. */
  private static Set<String> earliest(
      List<AssetVintage> vintages, int first, PathwayCalendar calendar, List<Set<String>> designs) {
    Map<String, AssetVintage> newest = new HashMap<>();
    Set<String> built = new HashSet<>();
    for (AssetVintage vintage : vintages) {
      AssetVintage before = newest.get(vintage.asset());
      if (vintage.stage() >= first
          && designs.get(vintage.stage()).contains(vintage.asset())
          && (before == null || !before.standsIn(vintage.stage(), calendar))) {
        newest.put(vintage.asset(), vintage);
        built.add(vintage.name());
      }
    }
    return built;
  }

  /**
   * Plans that differ by more than one vintage: all that a node builds in a stage, or one of those
   * things, comes a stage earlier or later; or is not built; or a link comes with the source at its
   * end.
   */
  private static List<Set<String>> shifted(Set<String> built, List<AssetVintage> vintages) {
    List<AssetVintage> chosen =
        vintages.stream().filter(vintage -> built.contains(vintage.name())).toList();
    Map<List<Integer>, List<AssetVintage>> groups = new LinkedHashMap<>();
    for (AssetVintage vintage : chosen) {
      for (PathwayBlock.Site end : vintage.ends()) {
        groups
            .computeIfAbsent(List.of(end.node(), vintage.stage()), key -> new ArrayList<>())
            .add(vintage);
      }
    }
    List<List<AssetVintage>> moved = new ArrayList<>(groups.values());
    chosen.forEach(vintage -> moved.add(List.of(vintage)));
    List<Set<String>> plans = new ArrayList<>();
    for (List<AssetVintage> group : moved) {
      Set<String> rest = new HashSet<>(built);
      group.forEach(vintage -> rest.remove(vintage.name()));
      plans.add(rest);
      for (int step : new int[] {1, -1}) {
        Set<String> plan = new HashSet<>(rest);
        group.forEach(vintage -> plan.add(vintage.nameIn(vintage.stage() + step)));
        plans.add(plan);
      }
    }
    for (AssetVintage link : vintages) {
      if (link.kind() == PathwayOutlay.Kind.LINK
          && chosen.stream().noneMatch(own -> own.asset().equals(link.asset()))) {
        Set<String> plan = new HashSet<>(built);
        plan.add(link.name());
        vintages.stream()
            .filter(
                plant ->
                    plant.stage() == link.stage()
                        && plant.type() != null
                        && plant.ends().get(0).cluster() < 0
                        && link.ends().contains(plant.ends().get(0)))
            .forEach(plant -> plan.add(plant.name()));
        plans.add(plan);
      }
    }
    return plans;
  }
}
