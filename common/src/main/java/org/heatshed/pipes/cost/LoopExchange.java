package org.heatshed.pipes.cost;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One move of the search. A new way closes a loop, and the loop is opened elsewhere. That moves one
 * load from one side of the loop to the other, so only the loop's pipes change their size, and the
 * move is priced exactly.
 */
final class LoopExchange {
  private static final double MIN_GAIN_EUR = 1e-3;

  /**
   * A side with more runs of equal load is opened only at the longest run of each order of load.
   */
  private static final int FEW_RUNS = 10;

  private static final int SPREAD_CUTS = 24;

  private final FlowForest forest;
  private final FlowCosts costs;
  private final double[] nowEur;
  private final int[] seenIn;
  private int walks;

  /** The new way: its nodes from one side's first to the other's, and the edges between them. */
  final IntArrayList wayNodes = new IntArrayList();

  final IntArrayList wayEdges = new IntArrayList();

  // The nodes from each end of the way up to where they meet, without that one.
  private final IntArrayList first = new IntArrayList();
  private final IntArrayList second = new IntArrayList();
  private final IntArrayList cuts = new IntArrayList();
  private boolean betweenPlants;

  LoopExchange(FlowForest forest, FlowCosts costs) {
    this.forest = forest;
    this.costs = costs;
    seenIn = new int[forest.source + 1];
    nowEur = new double[forest.source + 1];
    Arrays.setAll(nowEur, this::ownEur);
  }

  double totalEur() {
    return Arrays.stream(nowEur).sum();
  }

  /** Takes the way, with the best opening, if that gains. */
  void attempt() {
    int from = wayNodes.getInt(0);
    findLoop(from, wayNodes.getInt(wayNodes.size() - 1));
    double bestEur = sumEur(first) + sumEur(second) - MIN_GAIN_EUR;
    IntArrayList bestSide = null;
    int bestCut = 0;
    for (IntArrayList side : forest.isBuilding(from) ? List.of(first) : List.of(first, second)) {
      chooseCuts(side);
      for (int i = 0; i < cuts.size(); i++) {
        double eur = afterEur(side, cuts.getInt(i), bestEur);
        if (eur < bestEur) {
          bestEur = eur;
          bestSide = side;
          bestCut = cuts.getInt(i);
        }
      }
    }
    if (bestSide != null) {
      apply(bestSide, bestCut);
    }
  }

  /** Both ends climb in turn, so the work follows the loop and not the depth of the tree. */
  private void findLoop(int from, int to) {
    first.clear();
    second.clear();
    walks++;
    int meeting = FlowForest.NONE;
    for (int a = from, b = to; meeting == FlowForest.NONE; ) {
      meeting = climb(a, first);
      a = a == FlowForest.NONE ? a : forest.parent[a];
      meeting = meeting == FlowForest.NONE ? climb(b, second) : meeting;
      b = b == FlowForest.NONE ? b : forest.parent[b];
    }
    for (IntArrayList side : List.of(first, second)) {
      side.size(side.indexOf(meeting));
    }
    betweenPlants = meeting == forest.source;
  }

  private int climb(int node, IntArrayList side) {
    if (node == FlowForest.NONE) {
      return node;
    }
    side.add(node);
    boolean seen = seenIn[node] == walks;
    seenIn[node] = walks;
    return seen ? node : FlowForest.NONE;
  }

  /** Opening a run anywhere frees all of it, so each run needs one look. */
  private void chooseCuts(IntArrayList side) {
    cuts.clear();
    int end = side.isEmpty() || !forest.isBuilding(side.getInt(0)) ? side.size() : 1;
    for (int i = 0; i < end; i++) {
      if (i == 0 || forest.buildings[side.getInt(i)] != forest.buildings[side.getInt(i - 1)]) {
        cuts.add(i);
      }
    }
    if (cuts.size() <= FEW_RUNS) {
      return;
    }
    int[] runs = cuts.toIntArray();
    cuts.clear();
    // Between plants the load that moves matters as much as the pipe that is freed.
    int stride = betweenPlants ? Math.max(1, runs.length / SPREAD_CUTS) : runs.length;
    double mostEur = 0;
    for (int r = 0; r < runs.length; r++) {
      double freedEur = 0;
      for (int i = runs[r]; i < (r + 1 < runs.length ? runs[r + 1] : end); i++) {
        freedEur += costs.leastEur(forest.edge[side.getInt(i)]);
      }
      if (r % stride == 0
          || order(side.getInt(runs[r])) != order(side.getInt(runs[r - 1]))
          || (betweenPlants && r == runs.length - 1)) {
        cuts.add(runs[r]);
        mostEur = freedEur;
      } else if (freedEur > mostEur) {
        cuts.set(cuts.size() - 1, runs[r]);
        mostEur = freedEur;
      }
    }
  }

  private int order(int node) {
    return Math.getExponent(forest.kw[node]) >> 1;
  }

  /**
   * The loop's cost if it is opened above this place of a side; any figure from the limit up once
   * that is passed.
   */
  private double afterEur(IntArrayList side, int cut, double limitEur) {
    int moved = side.getInt(cut);
    IntArrayList other = otherThan(side);
    double eur = 0;
    for (int i = 0; i < wayEdges.size(); i++) {
      eur +=
          costs.eur(
              wayEdges.getInt(i),
              forest.buildings[moved],
              forest.kw[moved],
              forest.dwellings[moved],
              forest.mwh[moved]);
    }
    for (int i = 0; i < other.size() && eur < limitEur; i++) {
      eur += mixedEur(other.getInt(i), 1, moved, 1);
    }
    for (int i = 0; i < side.size() && eur < limitEur; i++) {
      eur +=
          i < cut ? mixedEur(side.getInt(i), -1, moved, 1) : mixedEur(side.getInt(i), 1, moved, -1);
    }
    return eur;
  }

  /** A node's edge, with its own load and another's each added or taken off. */
  private double mixedEur(int node, int own, int moved, int theirs) {
    int count = own * forest.buildings[node] + theirs * forest.buildings[moved];
    return count == 0
        ? 0
        : costs.eur(
            forest.edge[node],
            count,
            own * forest.kw[node] + theirs * forest.kw[moved],
            own * forest.dwellings[node] + theirs * forest.dwellings[moved],
            own * forest.mwh[node] + theirs * forest.mwh[moved]);
  }

  private void apply(IntArrayList side, int cut) {
    int top = side.getInt(cut);
    Moved load =
        new Moved(forest.buildings[top], forest.kw[top], forest.dwellings[top], forest.mwh[top]);
    IntArrayList other = otherThan(side);
    other.forEach((int node) -> mix(node, node, 1, load, 1));
    for (int i = cut + 1; i < side.size(); i++) {
      mix(side.getInt(i), side.getInt(i), 1, load, -1);
    }
    // Below the opening, the flow turns round.
    for (int i = cut; i > 0; i--) {
      int below = side.getInt(i - 1);
      forest.hang(side.getInt(i), below, forest.edge[below]);
      mix(side.getInt(i), below, -1, load, 1);
    }
    boolean forwards = wayNodes.getInt(0) == side.getInt(0);
    for (int i = 0; i < wayEdges.size(); i++) {
      int node = wayNodes.getInt(forwards ? i : i + 1);
      forest.hang(node, wayNodes.getInt(forwards ? i + 1 : i), wayEdges.getInt(i));
      mix(node, node, 0, load, 1);
    }
  }

  private record Moved(int buildings, double kw, double dwellings, double mwh) {}

  private void mix(int node, int like, int own, Moved load, int theirs) {
    forest.set(
        node,
        own * forest.buildings[like] + theirs * load.buildings(),
        own * forest.kw[like] + theirs * load.kw(),
        own * forest.dwellings[like] + theirs * load.dwellings(),
        own * forest.mwh[like] + theirs * load.mwh());
    if (!forest.holds(node)) {
      forest.drop(node);
    }
    nowEur[node] = ownEur(node);
  }

  private double ownEur(int node) {
    return forest.edge[node] == FlowForest.NONE ? 0 : mixedEur(node, 1, node, 0);
  }

  private double sumEur(IntArrayList side) {
    double eur = 0;
    for (int i = 0; i < side.size(); i++) {
      eur += nowEur[side.getInt(i)];
    }
    return eur;
  }

  @SuppressWarnings("ReferenceEquality") // The two sides are told apart, not their nodes.
  private IntArrayList otherThan(IntArrayList side) {
    return side == first ? second : first;
  }
}
