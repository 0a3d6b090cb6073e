package org.heatshed.pipes.steiner;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.heatshed.core.graph.KruskalForest;
import org.heatshed.core.graph.PlaneGraph;

/** A tree in a graph and the terminals that hang from it. The searches change it in place. */
public final class SteinerTree {
  public static final int LEFT_OUT = -1;

  private final PlaneGraph graph;
  private final boolean[] used;
  private final int[] choice;
  private SteinerTerminals terminals;

  /** No edges yet, and each terminal at its cheapest option. */
  SteinerTree(PlaneGraph graph, SteinerTerminals terminals) {
    this.graph = graph;
    this.terminals = terminals;
    used = new boolean[graph.edgeCount()];
    choice = Arrays.copyOf(terminals.firstOption(), terminals.count());
  }

  /** The tree of these edges and options, without branches that end at no terminal. */
  public static SteinerTree of(
      PlaneGraph graph, SteinerTerminals terminals, BitSet edges, int[] choice) {
    SteinerTree tree = new SteinerTree(graph, terminals);
    edges.stream().forEach(edge -> tree.use(edge, true));
    System.arraycopy(choice, 0, tree.choice, 0, choice.length);
    tree.trim();
    return tree;
  }

  public SteinerTree copy() {
    BitSet edges = new BitSet();
    IntStream.range(0, used.length).filter(this::uses).forEach(edges::set);
    return of(graph, terminals, edges, choice);
  }

  public PlaneGraph graph() {
    return graph;
  }

  public SteinerTerminals terminals() {
    return terminals;
  }

  public void setPrizes(double[] prize) {
    terminals = terminals.withPrizes(prize);
  }

  public boolean uses(int edge) {
    return used[edge];
  }

  void use(int edge, boolean inTree) {
    used[edge] = inTree;
  }

  /** The terminal's option, or {@link #LEFT_OUT}. */
  public int choice(int terminal) {
    return choice[terminal];
  }

  void choose(int terminal, int option) {
    choice[terminal] = option;
  }

  /** Drops terminals, and the branches that served only them. */
  public void keepOnly(IntPredicate kept) {
    for (int terminal = 0; terminal < choice.length; terminal++) {
      choice[terminal] = kept.test(terminal) ? choice[terminal] : LEFT_OUT;
    }
    trim();
  }

  /** The edges, the chosen options and the lost prizes. */
  public double cost() {
    double cost = 0;
    for (int edge = 0; edge < used.length; edge++) {
      cost += used[edge] ? graph.cost()[edge] : 0;
    }
    for (int terminal = 0; terminal < choice.length; terminal++) {
      cost += cost(terminal, choice[terminal]);
    }
    return cost;
  }

  double cost(int terminal, int option) {
    return option == LEFT_OUT ? terminals.prize()[terminal] : terminals.cost()[option];
  }

  /** Opens each loop at its costliest edge. */
  void openLoops() {
    int[] edges = IntStream.range(0, used.length).filter(edge -> used[edge]).toArray();
    Arrays.fill(used, false);
    for (int edge : KruskalForest.of(graph.nodeCount(), edges, graph.cost(), graph::tail)) {
      used[edge] = true;
    }
  }

  /** Cuts back the branches that end at no terminal. */
  void trim() {
    int[] degree = new int[graph.nodeCount()];
    // The exclusive or of a node's arcs is its last arc once only one is left.
    int[] arcs = new int[graph.nodeCount()];
    for (int arc = 0; arc < 2 * used.length; arc++) {
      if (used[arc / 2]) {
        degree[graph.tail(arc)]++;
        arcs[graph.tail(arc)] ^= arc;
      }
    }
    for (int option : choice) {
      if (option != LEFT_OUT) {
        degree[terminals.node()[option]] += 2;
      }
    }
    for (int start = 0; start < degree.length; start++) {
      int node = start;
      while (degree[node] == 1) {
        int arc = arcs[node];
        used[arc / 2] = false;
        degree[node] = 0;
        node = graph.head(arc);
        degree[node]--;
        arcs[node] ^= arc ^ 1;
      }
    }
  }
}
