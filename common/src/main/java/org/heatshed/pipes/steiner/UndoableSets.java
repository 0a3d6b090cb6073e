package org.heatshed.pipes.steiner;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Disjoint sets whose latest unions can be taken back. */
final class UndoableSets {
  // A node's parent, or for a root minus the size of its set.
  private final int[] parent;
  // For each union, the root that was hung up and its entry before that.
  private final IntArrayList history = new IntArrayList();

  UndoableSets(int size) {
    parent = new int[size];
    Arrays.fill(parent, -1);
  }

  int find(int member) {
    int at = member;
    while (parent[at] >= 0) {
      at = parent[at];
    }
    return at;
  }

  boolean isAlone(int member) {
    return parent[member] == -1;
  }

  /** Joins two members of different sets. */
  void union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    int larger = parent[rootA] <= parent[rootB] ? rootA : rootB;
    int smaller = rootA + rootB - larger;
    history.add(smaller);
    history.add(parent[smaller]);
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
  }

  int mark() {
    return history.size();
  }

  void undoTo(int mark) {
    while (history.size() > mark) {
      int entry = history.popInt();
      int smaller = history.popInt();
      parent[parent[smaller]] -= entry;
      parent[smaller] = entry;
    }
  }
}
