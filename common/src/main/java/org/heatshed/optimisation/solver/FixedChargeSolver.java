package org.heatshed.optimisation.solver;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.heatshed.optimisation.model.EnergyDispatch;
import org.heatshed.optimisation.model.EnergySystem;

/**
 * Chooses which things with a fixed cost to build, by LPs that each start from the last one's
 * basis. A country has tens of thousands of such choices, each among a few plants, and SCIP takes
 * longer to set one up than this takes to solve it.
 *
 * <p>A few choices are made exactly, by branch and bound. Many are made by slope scaling (Kim and
 * Pardalos, 1999), and then by closing and opening one at a time.
 */
public final class FixedChargeSolver {
  private static final int MOST_FOR_BRANCHING = 14;
  private static final int SCALINGS = 4;

  /** The count of LPs times that of choices, which bounds the time alike on any machine. */
  private static final int WORK = 5000;

  private static final double MIN_GAIN_EUR = 0.01;

  private final FixedChargeLp lp;
  private final double negligibleShare;
  private final long work;
  private final Map<BitSet, FixedChargeLp.Optimum> tried = new HashMap<>();
  private FixedChargeLp.Optimum best;

  private FixedChargeSolver(FixedChargeLp lp, double negligibleShare, long work) {
    this.work = work;
    this.negligibleShare = negligibleShare;
    this.lp = lp;
    best = new FixedChargeLp.Optimum(Double.POSITIVE_INFINITY, new double[lp.count()]);
  }

  /**
   * The best answer found, with a bound, and with the prices of its LP. Empty if infeasible.
   *
   * @param negligibleShare among many choices, a fixed cost below this share of the whole cost is
   *     left to the slope scaling
   */
  public static Optional<EnergyDispatch> attempt(EnergySystem system, double negligibleShare) {
    return run(
        system,
        lp -> new FixedChargeSolver(lp, negligibleShare, WORK),
        solver ->
            solver.lp.count() <= MOST_FOR_BRANCHING
                ? solver.branch(new BitSet(), new BitSet())
                : solver.improve());
  }

  /**
   * The same by local search, for a caller who knows good choices. It has no bound.
   *
   * @param starts each the names of the components that are built
   * @param moves gives choices near one, beyond those that open or close one thing
   * @param solves about how many LPs it may take beyond the starts
   * @param restarts whether LPs that are left go into descents from the moves near the best choice
   */
  public static Optional<EnergyDispatch> improve(
      EnergySystem system,
      List<Set<String>> starts,
      Function<Set<String>, List<Set<String>>> moves,
      int solves,
      boolean restarts) {
    return run(
        system,
        lp -> new FixedChargeSolver(lp, 0, (long) (solves + starts.size()) * lp.count()),
        solver -> solver.search(starts, moves, restarts));
  }

  /** The search returns its bound. */
  private static Optional<EnergyDispatch> run(
      EnergySystem system,
      Function<FixedChargeLp, FixedChargeSolver> create,
      ToDoubleFunction<FixedChargeSolver> search) {
    EnergyFormulation formulation = new EnergyFormulation(system);
    if (!formulation.integer()) {
      return EnergySolver.attempt(system, formulation, SolverEffort.FULL);
    }
    try (FixedChargeLp lp = new FixedChargeLp(system, formulation)) {
      FixedChargeSolver solver = create.apply(lp);
      double boundEur = search.applyAsDouble(solver);
      if (Double.isInfinite(solver.best.eur())
          || Double.isInfinite(lp.solveWith(solver.best.used()).eur())) {
        return Optional.empty();
      }
      return Optional.of(SolutionReader.priced(system, formulation, lp.answer(), boundEur));
    }
  }

  private double search(
      List<Set<String>> starts, Function<Set<String>, List<Set<String>>> moves, boolean restarts) {
    starts.forEach(start -> consider(lp.named(start)));
    BitSet all = new BitSet();
    all.set(0, lp.count());
    if (Double.isInfinite(best.eur())) {
      consider(all);
    }
    descend(all, moves);
    FixedChargeLp.Optimum kept = best;
    Queue<Set<String>> waiting =
        new ArrayDeque<>(restarts ? moves.apply(lp.names(kept.used())) : List.of());
    while (!waiting.isEmpty() && !spent()) {
      BitSet move = lp.named(waiting.remove());
      // What the move closed stays closed, or the descent would only lead back.
      BitSet allowed = (BitSet) all.clone();
      kept.used().stream().filter(i -> !move.get(i)).forEach(allowed::clear);
      best = solved(move);
      if (Double.isFinite(best.eur())) {
        descend(allowed, own -> List.of());
      }
      if (best.eur() < kept.eur() - MIN_GAIN_EUR) {
        descend(all, moves);
        kept = best;
        waiting = new ArrayDeque<>(moves.apply(lp.names(kept.used())));
      }
    }
    best = kept;
    // Last, since a plan that builds nothing has no neighbour that pays.
    consider(new BitSet());
    return Double.NEGATIVE_INFINITY;
  }

  private void descend(BitSet allowed, Function<Set<String>, List<Set<String>>> moves) {
    for (boolean better = true; better && !spent(); ) {
      better = closeOne() || openOne(allowed);
      double startEur = best.eur();
      for (Set<String> move : moves.apply(lp.names(best.used()))) {
        if (!spent() && best.eur() == startEur) {
          consider(lp.named(move));
        }
      }
      better |= best.eur() < startEur;
    }
  }

  /** Returns the least that this branch can cost. */
  private double branch(BitSet open, BitSet closed) {
    FixedChargeLp.Optimum relaxed = lp.solve(open, closed);
    if (!(relaxed.eur() < best.eur() - MIN_GAIN_EUR)) {
      return relaxed.eur();
    }
    BitSet free = relaxed.used();
    free.andNot(open);
    IntToDoubleFunction unpaidEur = i -> lp.unpaidEur(i, relaxed.sizes()[i]);
    int next =
        free.stream().boxed().max(Comparator.comparingDouble(unpaidEur::applyAsDouble)).orElse(-1);
    if (next < 0) {
      best = relaxed;
      return relaxed.eur();
    }
    if (spent()) {
      consider(relaxed.used());
      return relaxed.eur();
    }
    return Math.min(branch(with(open, next), closed), branch(open, with(closed, next)));
  }

  /** Returns the relaxation's bound. */
  private double improve() {
    FixedChargeLp.Optimum relaxed = lp.solve(new BitSet(), new BitSet());
    if (Double.isInfinite(relaxed.eur())) {
      return relaxed.eur();
    }
    BitSet wanted = relaxed.used();
    double[] likely = relaxed.sizes().clone();
    FixedChargeLp.Optimum last = relaxed;
    for (int round = 0; round < SCALINGS; round++) {
      FixedChargeLp.Optimum next = lp.solveSpreadOver(likely);
      next.used().stream().forEach(i -> likely[i] = next.sizes()[i]);
      wanted.or(next.used());
      if (next.used().equals(last.used())) {
        break;
      }
      last = next;
    }
    consider(last.used());
    if (best.eur() >= 0) {
      consider(new BitSet());
    }
    wanted.stream().filter(this::negligible).boxed().toList().forEach(wanted::clear);
    for (boolean better = true; better && !spent(); ) {
      better = closeOne();
      better |= openOne(wanted);
    }
    return relaxed.eur();
  }

  /** Those that pay the most for each unit are tried first. */
  private boolean closeOne() {
    FixedChargeLp.Optimum start = best;
    for (int i :
        start.used().stream()
            .boxed()
            .sorted(Comparator.comparingDouble(j -> start.sizes()[j] / lp.fixedEur(j)))
            .toList()) {
      if (!spent() && !negligible(i)) {
        consider(without(best.used(), i));
      }
    }
    return best.eur() < start.eur();
  }

  /** A new one is also tried in place of the one from which it takes most. */
  private boolean openOne(BitSet wanted) {
    double startEur = best.eur();
    for (int i = wanted.nextSetBit(0); i >= 0 && !spent(); i = wanted.nextSetBit(i + 1)) {
      FixedChargeLp.Optimum before = best;
      FixedChargeLp.Optimum after = consider(with(before.used(), i));
      if (!before.used().get(i) && after.used().get(i)) {
        before.used().stream()
            .filter(after.used()::get)
            .boxed()
            .min(Comparator.comparingDouble(j -> after.sizes()[j] / before.sizes()[j]))
            .ifPresent(j -> consider(without(after.used(), j)));
      }
    }
    return best.eur() < startEur;
  }

  private FixedChargeLp.Optimum consider(BitSet open) {
    FixedChargeLp.Optimum found = solved(open);
    if (found.eur() < best.eur() - MIN_GAIN_EUR) {
      best = found;
    }
    return found;
  }

  /** What is open and unused need not be paid for. */
  private FixedChargeLp.Optimum solved(BitSet open) {
    return tried.computeIfAbsent(
        open,
        key -> {
          FixedChargeLp.Optimum found = lp.solveWith(open);
          BitSet used = found.used();
          return new FixedChargeLp.Optimum(
              found.eur() - open.stream().filter(i -> !used.get(i)).mapToDouble(lp::fixedEur).sum(),
              found.sizes());
        });
  }

  private boolean negligible(int i) {
    return lp.fixedEur(i) < negligibleShare * Math.abs(best.eur());
  }

  private boolean spent() {
    return (long) lp.solves() * lp.count() > work;
  }

  private static BitSet with(BitSet set, int i) {
    BitSet copy = (BitSet) set.clone();
    copy.set(i);
    return copy;
  }

  private static BitSet without(BitSet set, int i) {
    BitSet copy = (BitSet) set.clone();
    copy.clear(i);
    return copy;
  }
}
