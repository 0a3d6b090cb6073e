package org.heatshed.plan;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.EnergySystem;
import org.heatshed.geo.UnionFind;
import org.heatshed.solver.Effort;
import org.heatshed.solver.EnergySolver;

/** Chooses a part's links with one MILP. */
final class ExactSearch {
  private ExactSearch() {}

  /** The best links that the MILP found, with their cost and its bound. */
  record Answer(Layout layout, double costEur) {}

  static Optional<Answer> solve(Problem problem, Block part, Effort effort) {
    EnergySystem system =
        new BlockModel(problem, part, false)
            .withOptionalLinks(link -> mostMw(problem, part, link))
            .system(Tally.UNLIMITED);
    return EnergySolver.attempt(system, effort)
        .map(
            dispatch -> {
              NavigableMap<Integer, Double> linkMw = new TreeMap<>();
              for (int link : part.links()) {
                Dispatch.Use use = dispatch.use(BlockModel.link(link));
                if (use.built()) {
                  linkMw.put(link, use.size());
                }
              }
              return new Answer(new Layout(linkMw, dispatch.boundEur(), false), dispatch.costEur());
            });
  }

  /**
   * A link need carry no more than the sources on one side give, nor than the other side takes at
   * its peak: storages and all other plants can stand where their heat is used.
   */
  private static double mostMw(Problem problem, Block part, int link) {
    Catalogue catalogue = problem.catalogue();
    UnionFind sides = new UnionFind(problem.sites().size());
    double lossMw = 0;
    for (int other : part.links()) {
      Problem.Edge edge = problem.edges().get(other);
      lossMw += edge.lengthM() * catalogue.link().lossMwPerM();
      if (other != link) {
        sides.union(edge.from(), edge.to());
      }
    }
    Problem.Edge edge = problem.edges().get(link);
    double mostMw = 0;
    for (int giver : new int[] {edge.from(), edge.to()}) {
      double supplyMw = 0;
      double demandMw = 0;
      for (int node : part.nodes()) {
        Site site = problem.sites().get(node);
        if (sides.find(node) == sides.find(giver)) {
          supplyMw +=
              site.plants().stream()
                  .filter(p -> !p.unlimited())
                  .mapToDouble(Site.Plant::maxMw)
                  .sum();
        }
        if (sides.find(node) == sides.find(edge.other(giver))) {
          demandMw +=
              site.demands().stream()
                  .mapToDouble(d -> catalogue.feedMw(d.tranche(), catalogue.steps() - 1))
                  .sum();
        }
      }
      mostMw = Math.max(mostMw, Math.min(supplyMw, demandMw));
    }
    return mostMw + lossMw;
  }
}
