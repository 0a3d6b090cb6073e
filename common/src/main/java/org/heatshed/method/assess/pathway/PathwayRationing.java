package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heatshed.core.Lists;
import org.heatshed.core.parallel.WorkerPool;
import org.heatshed.method.assess.search.SearchDeadline;

/**
 * Keeps the blocks' pathways within the limits that they share. The limits become prices, at which
 * each block is planned by itself. The few blocks that are then undecided are planned once more,
 * together, within what the others leave.
 */
final class PathwayRationing {
  private static final int PRICE_ROUNDS = 14;
  private static final double CLOSE_ENOUGH = 4e-3;
  // The LPs for one block: at first, at each further price, and in a group within hard limits.
  private static final int FIRST_SOLVES = 120;
  private static final int PRICED_SOLVES = 25;
  private static final int GROUP_SOLVES = 1500;

  /** A group's LPs, times its steps and the square of its nodes. */
  private static final int GROUP_WORK = 40_000;

  private static final int GROUP_NODES = 5;

  /** On a limit's usual price: so high that nothing that can keep the limit exceeds it. */
  private static final double HARD_FINE = 400;

  private final List<PathwayBlock> blocks;
  private final PathwayTerms terms;
  private final List<PathwayLimit> limits;
  private final WorkerPool workers;
  private final SearchDeadline deadline;
  private final List<List<PathwayBlend.Option>> options = new ArrayList<>();
  private final boolean rationed;
  private PathwayBlend blend;

  private record Task(PathwayBlock block, List<Set<String>> known) implements Serializable {}

  /**
   * Finds the prices, from a guess at them. That of CO₂ rises to at most this many times its usual
   * one.
   */
  PathwayRationing(
      List<PathwayBlock> blocks,
      PathwayTerms terms,
      double[] guess,
      double co2Factor,
      WorkerPool workers,
      SearchDeadline deadline) {
    this.blocks = blocks;
    this.terms = terms;
    limits = terms.limits();
    this.workers = workers;
    this.deadline = deadline;
    blocks.forEach(block -> options.add(new ArrayList<>()));
    plan(new double[limits.size()], FIRST_SOLVES);
    blend =
        new PathwayBlend(
            Collections.nCopies(blocks.size(), new double[] {1}),
            new double[limits.size()],
            new double[limits.size()],
            0);
    double[] used = total(Lists.mapped(options, own -> own.get(0).used()));
    rationed = IntStream.range(0, used.length).anyMatch(i -> used[i] > limits.get(i).max());
    if (rationed) {
      plan(guess, PRICED_SOLVES);
      findPrices(co2Factor);
    }
  }

  /** What one more unit of each limit would save. */
  double[] prices() {
    return blend.prices();
  }

  /** Whether the prices were too low to keep a limit on CO₂. */
  boolean emitsTooMuch() {
    return IntStream.range(0, limits.size())
        .anyMatch(i -> limits.get(i).kind() == PathwayLimit.Kind.CO2_T && exceeded(i));
  }

  /**
   * Pathways for all nodes. They keep the limits if any that were found can. {@code widen} gives a
   * small group more to choose from, since under a limit other things may pay than in any single
   * year.
   */
  List<BlockPathway> pathways(UnaryOperator<PathwayBlock> widen) {
    List<Integer> order =
        IntStream.range(0, blocks.size())
            .boxed()
            .sorted(Comparator.comparingDouble(this::decidedness))
            .toList();
    List<double[]> used =
        new ArrayList<>(IntStream.range(0, blocks.size()).mapToObj(this::blendedUse).toList());

    List<BlockPathway> chosen = new ArrayList<>();
    int next = 0;
    // Groups go on while a block is undecided, and for two more if they have a limit to mend.
    for (int spare = 2;
        rationed
            && next < order.size()
            && (next == 0 || mixed(order.get(next)) || (!within(total(used)) && spare-- > 0)); ) {
      List<Integer> group = group(order.subList(next, order.size()));
      group.forEach(block -> used.set(block, new double[limits.size()]));
      BlockPathway pathway = planTogether(group, total(used), widen);
      used.set(group.get(0), pathway.used(terms));
      chosen.add(pathway);
      next += group.size();
    }
    order.subList(next, order.size()).forEach(block -> chosen.add(heaviest(block).pathway()));
    return chosen;
  }

  private void findPrices(double co2Factor) {
    for (int block = 0; block < blocks.size(); block++) {
      if (blocks.get(block).optional()) {
        add(block, BlockPathway.idle(terms.calendar()));
      }
    }
    double[] fines = limits.stream().mapToDouble(this::usualPrice).toArray();
    blend = PathwayBlend.of(options, limits, fines);
    for (int round = 0; round < PRICE_ROUNDS && !deadline.passed(); round++) {
      double[] prices = blend.prices();
      plan(prices, PRICED_SOLVES);
      LimitCharges charges = new LimitCharges(prices, null);
      double leastEur =
          Lists.sum(
                  options,
                  own ->
                      own.stream()
                          .mapToDouble(
                              option -> option.pathway().eur() + charges.eur(option.used()))
                          .min()
                          .orElseThrow())
              - charges.eur(limits.stream().mapToDouble(PathwayLimit::max).toArray());
      boolean settled = blend.eur() - leastEur <= CLOSE_ENOUGH * Math.abs(blend.eur()) + 1;
      blend = PathwayBlend.of(options, limits, fines);
      boolean raised = false;
      for (int i = 0; i < fines.length; i++) {
        PathwayLimit limit = limits.get(i);
        if (exceeded(i)
            && fines[i]
                < usualPrice(limit)
                    * (limit.kind() == PathwayLimit.Kind.CO2_T ? co2Factor : HARD_FINE)) {
          fines[i] *= 4;
          raised = true;
        }
      }
      if (raised) {
        blend = PathwayBlend.of(options, limits, fines);
      } else if (settled) {
        break;
      }
    }
  }

  /** CO₂ and a zone's heat count in one stage, and so by its weight. */
  private double usualPrice(PathwayLimit limit) {
    boolean yearly =
        limit.kind() == PathwayLimit.Kind.CO2_T || limit.kind() == PathwayLimit.Kind.ZONE_MWH;
    return limit.kind().usualPrice() * (yearly ? terms.calendar().weight(limit.lastStage()) : 1);
  }

  /** Plans each block that the prices concern, from its best pathway so far. */
  private void plan(double[] prices, int solves) {
    LimitCharges charges = new LimitCharges(prices, null);
    List<Integer> concerned =
        IntStream.range(0, blocks.size())
            .filter(block -> options.get(block).isEmpty() || concerns(prices, block))
            .boxed()
            .toList();
    List<Task> tasks =
        Lists.mapped(
            concerned,
            block ->
                new Task(
                    blocks.get(block),
                    options.get(block).stream()
                        .sorted(
                            Comparator.comparingDouble(
                                option -> option.pathway().eur() + charges.eur(option.used())))
                        .limit(2)
                        .map(option -> option.pathway().built())
                        .toList()));
    PathwayTerms shared = terms;
    List<BlockPathway> found =
        workers.map(
            tasks,
            task -> BlockScheduler.solve(task.block(), shared, charges, task.known(), solves));
    IntStream.range(0, found.size()).forEach(i -> add(concerned.get(i), found.get(i)));
  }

  /**
   * A price on trench, money or a zone changes nothing for a block that takes none of them for
   * free.
   */
  private boolean concerns(double[] prices, int block) {
    double[] free = options.get(block).get(0).used();
    return IntStream.range(0, prices.length)
        .anyMatch(
            i -> prices[i] > 0 && (free[i] > 0 || limits.get(i).kind() == PathwayLimit.Kind.CO2_T));
  }

  private void add(int block, BlockPathway pathway) {
    options.get(block).add(new PathwayBlend.Option(pathway, pathway.used(terms)));
  }

  private BlockPathway planTogether(
      List<Integer> group, double[] usedByOthers, UnaryOperator<PathwayBlock> widen) {
    double[] allowed =
        IntStream.range(0, limits.size())
            .mapToDouble(i -> limits.get(i).max() - usedByOthers[i])
            .toArray();
    Set<String> heaviest = new HashSet<>();
    Set<String> blended = new HashSet<>();
    for (int block : group) {
      heaviest.addAll(heaviest(block).pathway().built());
      double[] weights = blend.weights().get(block);
      IntStream.range(0, weights.length)
          .filter(i -> weights[i] > 0)
          .forEach(i -> blended.addAll(options.get(block).get(i).pathway().built()));
    }
    PathwayBlock joined = PathwayBlock.joined(Lists.mapped(group, blocks::get));
    int nodes = joined.sites().size();
    boolean thorough = nodes <= GROUP_NODES && !deadline.passed();
    return BlockScheduler.solve(
        thorough ? widen.apply(joined) : joined,
        terms,
        new LimitCharges(
            limits.stream().mapToDouble(limit -> HARD_FINE * limit.kind().usualPrice()).toArray(),
            allowed),
        List.of(heaviest, blended),
        thorough
            ? Math.min(GROUP_SOLVES, GROUP_WORK / nodes / nodes / terms.in(0).steps())
            : FIRST_SOLVES);
  }

  /** The first block, and as many after it as are quick to plan with it. */
  private List<Integer> group(List<Integer> waiting) {
    int count = 1;
    for (int nodes = blocks.get(waiting.get(0)).sites().size(); count < waiting.size(); count++) {
      nodes += blocks.get(waiting.get(count)).sites().size();
      if (nodes > GROUP_NODES) {
        break;
      }
    }
    return waiting.subList(0, count);
  }

  /**
   * Below 0 for a mix; otherwise what a block would lose by its next best pathway that builds
   * something else.
   */
  private double decidedness(int block) {
    LimitCharges charges = new LimitCharges(blend.prices(), null);
    ToDoubleFunction<PathwayBlend.Option> eur =
        option -> option.pathway().eur() + charges.eur(option.used());
    PathwayBlend.Option own = heaviest(block);
    return mixed(block)
        ? own.pathway().eur() >= 0 ? -1 : own.pathway().eur() - 1
        : options.get(block).stream()
            .filter(option -> !option.pathway().built().equals(own.pathway().built()))
            .mapToDouble(option -> Math.abs(eur.applyAsDouble(option) - eur.applyAsDouble(own)))
            .min()
            .orElse(Double.MAX_VALUE);
  }

  private boolean mixed(int block) {
    return DoubleStream.of(blend.weights().get(block)).max().orElseThrow() < 1 - 1e-9;
  }

  private PathwayBlend.Option heaviest(int block) {
    double[] weights = blend.weights().get(block);
    return options
        .get(block)
        .get(
            IntStream.range(0, weights.length)
                .reduce((a, b) -> weights[b] > weights[a] ? b : a)
                .orElseThrow());
  }

  private double[] blendedUse(int block) {
    double[] weights = blend.weights().get(block);
    return total(
        IntStream.range(0, weights.length)
            .mapToObj(
                i ->
                    DoubleStream.of(options.get(block).get(i).used())
                        .map(used -> weights[i] * used)
                        .toArray())
            .toList());
  }

  private double[] total(List<double[]> uses) {
    double[] total = new double[limits.size()];
    uses.forEach(used -> Arrays.setAll(total, i -> total[i] + used[i]));
    return total;
  }

  private boolean within(double[] used) {
    return IntStream.range(0, used.length)
        .allMatch(i -> used[i] <= limits.get(i).max() + limits.get(i).tolerance());
  }

  private boolean exceeded(int limit) {
    return blend.excess()[limit] > limits.get(limit).tolerance();
  }
}
