package org.heatshed.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.heatshed.solver.Effort;

/** Drops the links that can never pay, and searches each of the parts that remain. */
final class LayoutSearch {
  /** A limit on nodes, unlike one on time, gives the same design on any machine. */
  private static final Effort EXACT = new Effort(Double.POSITIVE_INFINITY, 2000, 1e-5);

  private LayoutSearch() {}

  /** {@code alone} is how each node runs without links or zones. */
  static Layout find(Problem problem, List<Operation> alone, Workers workers, Deadline deadline) {
    Shadow shadow = problem.catalogue().shadow();
    double[] aloneEur = alone.stream().mapToDouble(own -> shadow.eur(own.tally())).toArray();
    PriceList prices = new PriceList(problem);
    int[] useful = new Bounds(problem, prices, whole(problem)).usefulLinks(aloneEur);
    List<Layout> layouts = new ArrayList<>();
    List<Block> parts = new ArrayList<>();
    for (Block part : Block.split(problem, useful)) {
      if (part.links().length == 0 && !problem.sites().get(part.nodes()[0]).inZone()) {
        layouts.add(new Layout(new TreeMap<>(), aloneEur[part.nodes()[0]], false));
      } else {
        parts.add(part);
      }
    }
    layouts.addAll(workers.map(parts, part -> search(problem, prices, part, aloneEur, deadline)));
    return Layout.sum(layouts);
  }

  static Block whole(Problem problem) {
    return new Block(
        IntStream.range(0, problem.sites().size()).toArray(),
        IntStream.range(0, problem.edges().size()).toArray());
  }

  private static Layout search(
      Problem problem, PriceList prices, Block part, double[] aloneEur, Deadline deadline) {
    if (part.links().length == 0) {
      double eur = BlockSolver.eur(problem, part, link -> 0);
      return new Layout(new TreeMap<>(), eur, false);
    }
    Layout found =
        new LocalSearch(problem, prices, part, aloneEur, deadline)
            .run(new Bounds(problem, prices, part).lowerEur());
    if (part.links().length > problem.catalogue().settings().solver().exactLinks()) {
      return found;
    }
    ExactSearch.Answer exact =
        deadline.passed()
            ? null
            : ExactSearch.solve(problem, part, EXACT.within(deadline.secondsLeft())).orElse(null);
    if (exact == null) {
      return new Layout(found.linkMw(), found.boundEur(), deadline.passed());
    }
    Block built = new Block(part.nodes(), found.links());
    double foundEur = BlockSolver.eur(problem, built, found::peakMw);
    return new Layout(
        (exact.costEur() < foundEur ? exact.layout() : found).linkMw(),
        Math.max(found.boundEur(), exact.layout().boundEur()),
        deadline.passed());
  }
}
