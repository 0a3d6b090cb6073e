package org.heatshed.pipes.steiner;

import java.util.Arrays;

/**
 * Thins the arcs of a {@link DualAscent} to a tree: latest first, each goes if it can be spared.
 */
final class ReverseDelete {
  private final Digraph graph;
  private final int root;
  private final boolean[] kept;
  private final boolean[] required;
  private final int[] firstOut;
  private final int[] nextOut;
  private final int[] seenIn;
  private final int[] queue;
  private int search;

  private ReverseDelete(Digraph graph, int root, int[] arcs) {
    this.graph = graph;
    this.root = root;
    kept = new boolean[graph.arcCount()];
    required = graph.required();
    firstOut = new int[graph.nodeCount()];
    nextOut = new int[graph.arcCount()];
    seenIn = new int[graph.nodeCount()];
    queue = new int[graph.nodeCount()];
    Arrays.fill(firstOut, Digraph.END);
    for (int arc : arcs) {
      kept[arc] = true;
      nextOut[arc] = firstOut[graph.tail(arc)];
      firstOut[graph.tail(arc)] = arc;
    }
  }

  /** For each arc of the graph, whether the tree has it. */
  static boolean[] keep(Digraph graph, int root, int[] arcs) {
    ReverseDelete thinning = new ReverseDelete(graph, root, arcs);
    thinning.reachesAll();
    for (int arc : arcs) {
      thinning.kept[arc] = thinning.seenIn[graph.tail(arc)] == thinning.search;
    }
    for (int i = arcs.length - 1; i >= 0; i--) {
      if (thinning.kept[arcs[i]]) {
        thinning.tryWithout(arcs[i]);
      }
    }
    return thinning.kept;
  }

  private void tryWithout(int arc) {
    kept[arc] = false;
    int head = graph.head(arc);
    if (!isReached(head) && (required[head] || !reachesAll())) {
      kept[arc] = true;
      // Every tree that is left has both ends, which spares later arcs the full search.
      required[head] = true;
      required[graph.tail(arc)] = true;
    }
  }

  private boolean isReached(int node) {
    search++;
    int size = 0;
    queue[size++] = node;
    seenIn[node] = search;
    for (int next = 0; next < size && seenIn[root] != search; next++) {
      for (int arc = graph.firstIn(queue[next]); arc != Digraph.END; arc = graph.nextIn(arc)) {
        if (kept[arc] && seenIn[graph.tail(arc)] != search) {
          seenIn[graph.tail(arc)] = search;
          queue[size++] = graph.tail(arc);
        }
      }
    }
    return seenIn[root] == search;
  }

  private boolean reachesAll() {
    search++;
    int size = 0;
    queue[size++] = root;
    seenIn[root] = search;
    for (int next = 0; next < size; next++) {
      for (int arc = firstOut[queue[next]]; arc != Digraph.END; arc = nextOut[arc]) {
        if (kept[arc] && seenIn[graph.head(arc)] != search) {
          seenIn[graph.head(arc)] = search;
          queue[size++] = graph.head(arc);
        }
      }
    }
    for (int node = 0; node < required.length; node++) {
      if (required[node] && seenIn[node] != search) {
        return false;
      }
    }
    return true;
  }
}
