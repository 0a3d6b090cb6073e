package org.heatshed.plan;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.heatshed.solver.Effort;

/**
 * A whole design.
 *
 * @param operations one for each block
 * @param shadow the prices at which it was found
 */
record Solution(Layout layout, List<Block> blocks, List<Operation> operations, Shadow shadow)
    implements Serializable {

  /** The best design that the search finds at the problem's shadow prices. */
  static Solution search(Problem problem, Workers workers, Deadline deadline) {
    if (!problem.catalogue().settings().model().buildLinks()) {
      return linear(problem, workers, deadline);
    }
    Problem withoutZones = problem.withZoneMwh(plant -> 0);
    List<Operation> alone =
        workers.map(
            IntStream.range(0, problem.sites().size()).mapToObj(Block::alone).toList(),
            block -> BlockSolver.solve(withoutZones, block, link -> 0));
    Layout layout = LayoutSearch.find(problem, alone, workers, deadline);
    Map<IntList, Operation> known = new HashMap<>();
    for (int node = 0; node < alone.size(); node++) {
      if (!problem.sites().get(node).inZone()) {
        known.put(Block.alone(node).key(), alone.get(node));
      }
    }
    Solution first = of(problem, layout, workers, known);
    NavigableMap<Integer, Double> linkMw = new TreeMap<>(layout.linkMw());
    workers
        .map(
            first.sharingZones(problem),
            run -> IdleLinks.of(problem, run.block(), run.operation(), layout))
        .forEach(idle -> idle.forEach(linkMw::remove));
    return of(problem, new Layout(linkMw, layout.boundEur(), layout.stopped()), workers, known);
  }

  /** The best way to run these links. */
  static Solution of(Problem problem, Layout layout, Workers workers) {
    return of(problem, layout, workers, new HashMap<>());
  }

  /** Solves only the blocks that are not yet known, and adds them to those. */
  private static Solution of(
      Problem problem, Layout layout, Workers workers, Map<IntList, Operation> known) {
    List<Block> blocks = Block.split(problem, layout.links());
    List<Block> open = blocks.stream().filter(block -> !known.containsKey(block.key())).toList();
    List<Operation> solved =
        workers.map(open, block -> BlockSolver.solve(problem, block, layout::peakMw));
    IntStream.range(0, open.size()).forEach(i -> known.put(open.get(i).key(), solved.get(i)));
    List<Operation> operations =
        blocks.stream().map(block -> Objects.requireNonNull(known.get(block.key()))).toList();
    return new Solution(layout, blocks, operations, problem.catalogue().shadow());
  }

  Tally tally() {
    return operations.stream().map(Operation::tally).reduce(Tally.NONE, Tally::plus);
  }

  Solution withBound(double boundEur, boolean stopped) {
    return new Solution(new Layout(layout.linkMw(), boundEur, stopped), blocks, operations, shadow);
  }

  private record Run(Block block, Operation operation) implements Serializable {}

  private List<Run> sharingZones(Problem problem) {
    return IntStream.range(0, blocks.size())
        .mapToObj(i -> new Run(blocks.get(i), operations.get(i)))
        .filter(run -> run.block().links().length > 0)
        .filter(
            run ->
                Arrays.stream(run.block().nodes()).anyMatch(n -> problem.sites().get(n).inZone()))
        .toList();
  }

  /** An LP has no answer until it ends, so without the time for it no link is used. */
  private static Solution linear(Problem problem, Workers workers, Deadline deadline) {
    Block whole = LayoutSearch.whole(problem);
    boolean annual = problem.catalogue().settings().annual();
    int[] links = annual ? whole.links() : Reach.links(problem, new PriceList(problem));
    List<Block> blocks = Block.split(problem, links);
    List<List<Operation>> answers =
        workers.map(
            blocks,
            block ->
                deadline.passed()
                    ? List.<Operation>of()
                    : BlockSolver.linear(
                            problem,
                            block,
                            false,
                            Tally.UNLIMITED,
                            Effort.FULL.within(deadline.secondsLeft()))
                        .stream()
                        .toList());
    NavigableMap<Integer, Double> linkMw = new TreeMap<>();
    Shadow shadow = problem.catalogue().shadow();
    boolean stopped = answers.stream().anyMatch(List::isEmpty);
    double boundEur =
        annual && !stopped
            ? answers.stream().mapToDouble(own -> shadow.eur(own.get(0).tally())).sum()
            : new Bounds(problem, new PriceList(problem), whole).freeTransportEur();
    if (stopped) {
      return of(problem, new Layout(linkMw, boundEur, true), workers);
    }
    Arrays.stream(links).forEach(link -> linkMw.put(link, 0.0));
    List<Operation> operations = answers.stream().map(answer -> answer.get(0)).toList();
    return new Solution(new Layout(linkMw, boundEur, false), blocks, operations, shadow);
  }
}
