package org.heatshed.method.assess.search;

import static java.util.Comparator.comparingDouble;
import static org.heatshed.core.Lists.sum;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.heatshed.core.Lists;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.NodeBlock;
import org.jspecify.annotations.Nullable;

/** The systems of a part while they are searched, and the ways in which one can change. */
final class SystemForest {
  /** A trunk often pays only with the towns beyond the first, so growth goes on at a loss. */
  private static final int STEPS_AT_A_LOSS = 4;

  private static final int MIN_REACHED = 12;
  private static final int MAX_REACHED = 200;

  private final DesignProblem problem;
  private final SystemTreeEstimator trees;
  private final IntArrayList[] linksAt;
  private final SystemTree[] treeOf;

  /** Some trees in place of others that have the same nodes. */
  record Move(List<SystemTree> before, List<SystemTree> after) {
    double gainEur(ToDoubleFunction<SystemTree> cost) {
      return sum(before, cost) - sum(after, cost);
    }
  }

  /** A tree after it took in others, which had this estimated cost together with it. */
  private record Grown(SystemTree tree, double heatBeforeEur, double linksBeforeEur) {
    double gainEur() {
      return heatBeforeEur + linksBeforeEur - tree.estimateEur();
    }

    /** Any gain beats any loss, and losses rank by how much of the links they repay. */
    double merit() {
      return gainEur() > 0
          ? gainEur()
          : gainEur() / (1 + Math.abs(tree.linksEur() - linksBeforeEur));
    }
  }

  private record Reach(double lengthM, int node, int link, Grown from) {}

  SystemForest(DesignProblem problem, HeatPriceList prices, NodeBlock part, double[] aloneEur) {
    this.problem = problem;
    trees = new SystemTreeEstimator(problem, prices, part.nodes(), aloneEur);
    linksAt = problem.linksAt(part.links());
    treeOf = new SystemTree[linksAt.length];
    Arrays.stream(part.nodes()).forEach(node -> treeOf[node] = trees.alone(node));
  }

  SystemTree treeOf(int node) {
    return treeOf[node];
  }

  void plant(List<SystemTree> planted) {
    planted.forEach(tree -> Arrays.stream(tree.nodes()).forEach(node -> treeOf[node] = tree));
  }

  /** Takes over the trees of a forest that estimates them otherwise. */
  void adopt(List<SystemTree> others) {
    plant(Lists.mapped(others, trees::again));
  }

  Move dissolve(SystemTree tree) {
    return new Move(List.of(tree), Arrays.stream(tree.nodes()).mapToObj(trees::alone).toList());
  }

  /** Lets a tree take in its best neighbours. */
  List<Move> grow(SystemTree tree) {
    return growths(tree, -1).stream().map(grown -> move(tree, List.of(), grown)).toList();
  }

  /** Drops a link and the dead ends that it leaves; then lets either side grow another way. */
  List<Move> cut(int link) {
    DesignProblem.Edge edge = problem.edges().get(link);
    SystemTree tree = treeOf[edge.from()];
    List<SystemTree> pieces = new ArrayList<>();
    List<SystemTree> sides =
        List.of(trim(tree, link, edge.from(), pieces), trim(tree, link, edge.to(), pieces));
    pieces.addAll(sides);
    plant(pieces);
    List<SystemTree> regrown =
        sides.stream().flatMap(side -> growths(side, link).stream()).toList();
    plant(List.of(tree));
    List<Move> moves = new ArrayList<>(List.of(new Move(List.of(tree), pieces)));
    regrown.forEach(grown -> moves.add(move(tree, pieces, grown)));
    return moves;
  }

  /** One side of a cut. Leaves at the cut that no longer pay go to {@code loose}. */
  private SystemTree trim(SystemTree tree, int link, int end, List<SystemTree> loose) {
    SystemTree side = trees.side(tree, link, end);
    int[] own = Arrays.stream(side.links()).filter(linksAt[end]::contains).toArray();
    if (own.length != 1) {
      return side;
    }
    List<SystemTree> further = new ArrayList<>(List.of(trees.alone(end)));
    SystemTree rest = trim(side, own[0], problem.edges().get(own[0]).other(end), further);
    double apartEur = rest.estimateEur() + sum(further, SystemTree::estimateEur);
    if (apartEur >= side.estimateEur()) {
      return side;
    }
    loose.addAll(further);
    return rest;
  }

  private Move move(SystemTree tree, List<SystemTree> pieces, SystemTree grown) {
    IntOpenHashSet taken = new IntOpenHashSet(grown.nodes());
    List<SystemTree> after = new ArrayList<>(List.of(grown));
    pieces.stream().filter(piece -> !taken.contains(piece.nodes()[0])).forEach(after::add);
    List<SystemTree> before =
        Stream.concat(Stream.of(tree), Arrays.stream(grown.nodes()).mapToObj(node -> treeOf[node]))
            .distinct()
            .toList();
    return new Move(before, after);
  }

  /** The tree after its best step, and after the best number of such steps. */
  private List<SystemTree> growths(SystemTree start, int bannedLink) {
    List<SystemTree> stages = new ArrayList<>();
    SystemTree tree = start;
    double gainEur = 0;
    double bestEur = Double.NEGATIVE_INFINITY;
    int best = -1;
    while (stages.size() <= best + STEPS_AT_A_LOSS) {
      Grown step = bestStep(tree, bannedLink);
      if (step == null) {
        break;
      }
      tree = step.tree();
      gainEur += step.gainEur();
      stages.add(tree);
      if (gainEur > bestEur) {
        bestEur = gainEur;
        best = stages.size() - 1;
      }
      if (gainEur + tree.surplusEur() < Math.max(0, bestEur)) {
        break;
      }
    }
    return best <= 0 ? stages.subList(0, best + 1) : List.of(stages.get(best), stages.get(0));
  }

  /** Dijkstra's search from the whole tree, through lone nodes, as far as its surplus could pay. */
  private @Nullable Grown bestStep(SystemTree tree, int bannedLink) {
    IntOpenHashSet reached = new IntOpenHashSet(tree.nodes());
    PriorityQueue<Reach> queue =
        new PriorityQueue<>(comparingDouble(Reach::lengthM).thenComparingInt(Reach::link));
    Grown start = new Grown(tree, tree.heatEur(), tree.linksEur());
    Arrays.stream(tree.nodes()).forEach(node -> extend(queue, node, 0, start, reached));
    Grown best = null;
    int count = 0;
    while (!queue.isEmpty() && count < MAX_REACHED) {
      Reach reach = queue.remove();
      if (reach.link() == bannedLink || !reached.add(reach.node())) {
        continue;
      }
      if (++count > MIN_REACHED
          && problem.catalogue().linkEur(reach.lengthM(), 0) > tree.surplusEur()) {
        break;
      }
      SystemTree other = treeOf[reach.node()];
      Grown from = reach.from();
      Grown grown =
          new Grown(
              trees.join(from.tree(), reach.link(), other),
              from.heatBeforeEur() + other.heatEur(),
              from.linksBeforeEur() + other.linksEur());
      boolean useful = grown.heatBeforeEur() > grown.tree().heatEur() + 1;
      if (useful && (best == null || grown.merit() > best.merit())) {
        best = grown;
      }
      if (other.links().length == 0) {
        extend(queue, reach.node(), reach.lengthM(), grown, reached);
      }
    }
    return best;
  }

  private void extend(
      PriorityQueue<Reach> queue, int node, double lengthM, Grown from, IntOpenHashSet reached) {
    for (int i = 0; i < linksAt[node].size(); i++) {
      int link = linksAt[node].getInt(i);
      DesignProblem.Edge edge = problem.edges().get(link);
      if (!reached.contains(edge.other(node))) {
        queue.add(new Reach(lengthM + edge.pricedM(), edge.other(node), link, from));
      }
    }
  }
}
