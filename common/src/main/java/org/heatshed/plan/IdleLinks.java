package org.heatshed.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds links that only move a zone's heat between clusters that could each draw it themselves. The
 * search gives each cluster a fixed part of its zones, and so may build them.
 */
final class IdleLinks {
  private IdleLinks() {}

  /** The links without which this block, run in this way, would cost less. */
  static List<Integer> of(Problem problem, Block block, Operation operation, Layout layout) {
    List<Integer> idle = new ArrayList<>();
    Problem apart = new Problem(problem.catalogue(), problem.sites(), problem.edges(), List.of());
    for (Block system : Block.split(apart, block.links())) {
      if (system.links().length > 0
          && Arrays.stream(system.nodes()).anyMatch(n -> problem.sites().get(n).inZone())) {
        Problem own = withOwnZoneUse(problem, system, operation);
        int[] kept = system.links();
        double bestEur = BlockSolver.eur(own, system, layout::peakMw);
        for (int link : system.links()) {
          int[] fewer = Arrays.stream(kept).filter(other -> other != link).toArray();
          double eur = BlockSolver.eur(own, new Block(system.nodes(), fewer), layout::peakMw);
          if (eur < bestEur) {
            bestEur = eur;
            kept = fewer;
            idle.add(link);
          }
        }
      }
    }
    return idle;
  }

  /** The problem in which each zone has only what the system takes from it now. */
  private static Problem withOwnZoneUse(Problem problem, Block system, Operation operation) {
    Set<Site.Plant> plants = new HashSet<>();
    Arrays.stream(system.nodes())
        .forEach(node -> plants.addAll(problem.sites().get(node).plants()));
    double[] usedMwh = new double[problem.zones().size()];
    for (Operation.Made made : operation.made()) {
      if (made.plant().origin() == Site.Origin.ZONE && plants.contains(made.plant())) {
        usedMwh[made.plant().index()] += problem.catalogue().timeline().mwh(made.mw());
      }
    }
    List<Problem.Field> zones = new ArrayList<>();
    for (Problem.Field zone : problem.zones()) {
      zones.add(new Problem.Field(zone.type(), usedMwh[zones.size()], zone.nodes()));
    }
    return new Problem(problem.catalogue(), problem.sites(), problem.edges(), zones);
  }
}
