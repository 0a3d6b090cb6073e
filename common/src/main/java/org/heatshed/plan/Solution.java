package org.heatshed.plan;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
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
    List<Block> blocks = Block.split(problem, layout.links());
    Predicate<Block> known =
        block -> block.nodes().length == 1 && !problem.sites().get(block.nodes()[0]).inZone();
    Iterator<Operation> solved =
        operate(problem, blocks.stream().filter(known.negate()).toList(), layout, workers)
            .iterator();
    List<Operation> operations =
        blocks.stream().map(b -> known.test(b) ? alone.get(b.nodes()[0]) : solved.next()).toList();
    return new Solution(layout, blocks, operations, problem.catalogue().shadow());
  }

  /** The best way to run these links. */
  static Solution of(Problem problem, Layout layout, Workers workers) {
    List<Block> blocks = Block.split(problem, layout.links());
    return new Solution(
        layout, blocks, operate(problem, blocks, layout, workers), problem.catalogue().shadow());
  }

  Tally tally() {
    return operations.stream().map(Operation::tally).reduce(Tally.NONE, Tally::plus);
  }

  Solution withBound(double boundEur, boolean stopped) {
    return new Solution(new Layout(layout.linkMw(), boundEur, stopped), blocks, operations, shadow);
  }

  private static List<Operation> operate(
      Problem problem, List<Block> blocks, Layout layout, Workers workers) {
    return workers.map(blocks, block -> BlockSolver.solve(problem, block, layout::peakMw));
  }

  /** An LP has no answer until it ends, so without the time for it no link is used. */
  private static Solution linear(Problem problem, Workers workers, Deadline deadline) {
    Block whole = LayoutSearch.whole(problem);
    List<Block> blocks = Block.split(problem, whole.links());
    List<List<Operation>> answers =
        workers.map(
            blocks,
            block ->
                BlockSolver.linear(
                        problem,
                        block,
                        false,
                        Tally.UNLIMITED,
                        Effort.FULL.within(deadline.secondsLeft()))
                    .stream()
                    .toList());
    SortedMap<Integer, Double> linkMw = new TreeMap<>();
    if (answers.stream().anyMatch(List::isEmpty)) {
      double boundEur = new Bounds(problem, new PriceList(problem), whole).freeTransportEur();
      return of(problem, new Layout(linkMw, boundEur, true), workers);
    }
    Arrays.stream(whole.links()).forEach(link -> linkMw.put(link, 0.0));
    Shadow shadow = problem.catalogue().shadow();
    List<Operation> operations = answers.stream().map(answer -> answer.get(0)).toList();
    double eur = operations.stream().mapToDouble(own -> shadow.eur(own.tally())).sum();
    return new Solution(new Layout(linkMw, eur, false), blocks, operations, shadow);
  }
}
