package org.heatshed.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Keeps a design within a CO₂ cap and a budget. Both tie all systems together, so they are turned
 * into prices: links are searched at a price, the price is found for those links, and so on.
 */
final class Rationing {
  private static final int SEARCHES = 4;
  private static final int PRICE_ROUNDS = 25;
  private static final double CLOSE_ENOUGH = 5e-4;
  private static final Shadow FIRST_FINE = new Shadow(150, 0.05);
  private static final double HIGHEST_FINE_EUR_T = 30_000;

  private final Problem problem;
  private final Tally limits;
  private final Workers workers;
  private final Deadline deadline;
  private final List<Tally> seen = new ArrayList<>(List.of(Tally.NONE));
  private Shadow fine = FIRST_FINE;
  private boolean stopped;

  Rationing(Problem problem, Tally limits, Workers workers, Deadline deadline) {
    this.problem = problem;
    this.limits = limits;
    this.workers = workers;
    this.deadline = deadline;
  }

  /** The best design within the limits, if one is found. */
  Optional<Solution> solve() {
    Solution found = Solution.search(problem, workers, deadline);
    if (found.tally().within(limits)) {
      return Optional.of(found);
    }
    double boundEur = Double.NEGATIVE_INFINITY;
    List<Solution> kept = new ArrayList<>();
    Set<Set<Integer>> layouts = new HashSet<>();
    for (int search = 1; ; search++) {
      stopped |= found.layout().stopped();
      boundEur = Math.max(boundEur, found.layout().boundEur() - worthEur(found.shadow()));
      if (!layouts.add(found.layout().linkMw().keySet())) {
        break;
      }
      ration(found).ifPresent(kept::add);
      if (search == SEARCHES || late()) {
        break;
      }
      found = Solution.search(problem.at(Blend.of(seen, limits, fine).shadow()), workers, deadline);
    }
    if (kept.isEmpty()) {
      ration(Solution.of(problem, new Layout(new TreeMap<>(), 0, false), workers))
          .ifPresent(kept::add);
    }
    double bestBoundEur = boundEur;
    return kept.stream()
        .min(Comparator.comparingDouble(solution -> solution.tally().eur()))
        .map(solution -> solution.withBound(bestBoundEur, stopped));
  }

  /** The least CO₂ that any design so far adds within the budget. */
  double leastCo2T() {
    return seen.stream()
        .filter(tally -> tally.investmentEur() <= limits.investmentEur())
        .mapToDouble(Tally::co2T)
        .reduce(0, Math::min);
  }

  /** Finds the prices at which these links keep the limits, by adding one design at a time. */
  private Optional<Solution> ration(Solution start) {
    List<Solution> designs = new ArrayList<>(List.of(start));
    List<Tally> tallies = new ArrayList<>(List.of(start.tally()));
    fine = FIRST_FINE;
    Blend blend = Blend.of(tallies, limits, fine);
    for (int round = 0; round < PRICE_ROUNDS && !(blend.feasible() && late()); round++) {
      Solution next = Solution.of(problem.at(blend.shadow()), start.layout(), workers);
      designs.add(next);
      tallies.add(next.tally());
      double leastEur = blend.shadow().eur(next.tally()) - worthEur(blend.shadow());
      boolean settled = blend.eur() - leastEur <= CLOSE_ENOUGH * Math.abs(blend.eur()) + 1;
      blend = Blend.of(tallies, limits, fine);
      if (blend.feasible() ? settled : fine.co2EurT() > HIGHEST_FINE_EUR_T) {
        if (settled) {
          break;
        }
      } else if (!blend.feasible()) {
        fine = new Shadow(4 * fine.co2EurT(), 4 * fine.capitalShare());
        blend = Blend.of(tallies, limits, fine);
      }
    }
    seen.addAll(tallies);
    return blend.feasible() ? realise(designs, blend) : Optional.empty();
  }

  /** Gives each block the CO₂ and the money that it has in the blend, and solves it once more. */
  private Optional<Solution> realise(List<Solution> designs, Blend blend) {
    Solution main = designs.get(Trade.best(blend.weights()));
    List<Allowance> allowances = new ArrayList<>();
    for (int b = 0; b < main.blocks().size(); b++) {
      Tally mixed = Tally.NONE;
      for (int d = 0; d < designs.size(); d++) {
        mixed = mixed.plus(designs.get(d).operations().get(b).tally().times(blend.weights()[d]));
      }
      allowances.add(new Allowance(main.blocks().get(b), main.operations().get(b), only(mixed)));
    }
    Problem unpriced = problem;
    List<Operation> operations =
        workers.map(allowances, allowance -> allowance.spend(unpriced)).stream()
            .flatMap(List::stream)
            .toList();
    if (operations.size() == allowances.size()) {
      return Optional.of(new Solution(main.layout(), main.blocks(), operations, blend.shadow()));
    }
    return designs.stream()
        .filter(design -> design.tally().within(limits))
        .min(Comparator.comparingDouble(design -> design.tally().eur()));
  }

  /** A block's part of the limits, and how it runs in the design that weighs most. */
  private record Allowance(Block block, Operation like, Tally allowed) implements Serializable {
    List<Operation> spend(Problem problem) {
      Map<Integer, Double> linkMw = new HashMap<>();
      like.carried().forEach(carried -> linkMw.put(carried.link(), carried.sizeMw()));
      return BlockSolver.attempt(
              problem, block, link -> linkMw.getOrDefault(link, 0.0), false, allowed)
          .map(operation -> operation.withPricesOf(like))
          .stream()
          .toList();
    }
  }

  /** The tally as a limit on only those totals that the study limits. */
  private Tally only(Tally tally) {
    return new Tally(
        0,
        Double.isFinite(limits.co2T()) ? tally.co2T() : limits.co2T(),
        Double.isFinite(limits.investmentEur()) ? tally.investmentEur() : limits.investmentEur());
  }

  private double worthEur(Shadow shadow) {
    return (shadow.co2EurT() > 0 ? shadow.co2EurT() * limits.co2T() : 0)
        + (shadow.capitalShare() > 0 ? shadow.capitalShare() * limits.investmentEur() : 0);
  }

  private boolean late() {
    stopped |= deadline.passed();
    return stopped;
  }
}
