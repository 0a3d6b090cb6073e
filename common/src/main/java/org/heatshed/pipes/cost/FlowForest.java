package org.heatshed.pipes.cost;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.heatshed.core.Lists;
import org.heatshed.core.graph.PlaneGraph;
import org.heatshed.pipes.model.PipeLoad;
import org.heatshed.pipes.steiner.SteinerTerminals;
import org.heatshed.pipes.steiner.SteinerTree;

/**
 * Trees that hang from one root, with the load on each edge.
 *
 * <p>Its nodes are those of the streets, then one for each building, then the source, which stands
 * for all plants. Its edges are those of the streets, then one for each option of a terminal.
 * Without a plant, the root is a node of the streets.
 */
public final class FlowForest {
  static final int NONE = -1;

  final PlaneGraph graph;
  final SteinerTerminals terminals;
  final int buildingCount;
  final int source;
  final int root;

  // For each node: where it hangs, by which edge, and the load on that edge.
  final int[] parent;
  final int[] edge;
  final int[] buildings;
  final double[] kw;
  final double[] dwellings;
  final double[] mwh;

  /**
   * Directs a tree. Branches that lead to no building are dropped, and so all plants but the first.
   *
   * @param loads of the terminals that are buildings; the others are plants
   * @param rootNode of the streets if there is no plant
   */
  public FlowForest(SteinerTree tree, List<PipeLoad> loads, int rootNode) {
    graph = tree.graph();
    terminals = tree.terminals();
    buildingCount = loads.size();
    source = graph.nodeCount() + buildingCount;
    root = terminals.count() > buildingCount ? source : rootNode;
    parent = new int[source + 1];
    edge = new int[source + 1];
    buildings = new int[source + 1];
    kw = new double[source + 1];
    dwellings = new double[source + 1];
    mwh = new double[source + 1];
    Arrays.fill(parent, NONE);
    Arrays.fill(edge, NONE);

    IntArrayList order =
        IntArrayList.of(root == source ? terminals.node()[tree.choice(buildingCount)] : root);
    if (root == source) {
      hang(order.getInt(0), source, graph.edgeCount() + tree.choice(buildingCount));
    }
    for (int i = 0; i < order.size(); i++) {
      int node = order.getInt(i);
      for (int place = graph.arcs().start(node); place < graph.arcs().end(node); place++) {
        int arc = graph.arcs().member(place);
        if (tree.uses(arc / 2) && arc / 2 != edge[node]) {
          hang(graph.head(arc), node, arc / 2);
          order.add(graph.head(arc));
        }
      }
    }
    for (int b = 0; b < buildingCount; b++) {
      if (tree.choice(b) != SteinerTree.LEFT_OUT) {
        int node = graph.nodeCount() + b;
        hang(node, terminals.node()[tree.choice(b)], graph.edgeCount() + tree.choice(b));
        set(node, 1, loads.get(b).connectedKw(), loads.get(b).dwellings(), loads.get(b).newMwh());
        order.add(node);
      }
    }
    for (int i = order.size() - 1; i >= 0; i--) {
      int node = order.getInt(i);
      int up = parent[node];
      if (up != NONE) {
        set(
            up,
            buildings[up] + buildings[node],
            kw[up] + kw[node],
            dwellings[up] + dwellings[node],
            mwh[up] + mwh[node]);
      }
    }
    // Only now is it known that nothing hangs from these.
    order.intStream().filter(node -> buildings[node] == 0).forEach(this::drop);
  }

  /** Returns what puts the forest back as it is now. */
  Runnable remember() {
    List<int[]> whole = List.of(parent, edge, buildings);
    List<double[]> real = List.of(kw, dwellings, mwh);
    List<int[]> wholeNow = Lists.mapped(whole, int[]::clone);
    List<double[]> realNow = Lists.mapped(real, double[]::clone);
    return () -> {
      for (int i = 0; i < whole.size(); i++) {
        System.arraycopy(wholeNow.get(i), 0, whole.get(i), 0, parent.length);
        System.arraycopy(realNow.get(i), 0, real.get(i), 0, parent.length);
      }
    };
  }

  /** For each node, the terminal of the plant that feeds it; or {@link #NONE}. */
  int[] plantOfNode() {
    int[] plant = new int[source + 1];
    Arrays.fill(plant, NONE);
    for (int t = buildingCount; t < terminals.count(); t++) {
      if (plantKw(t) > 0) {
        plant[terminals.node()[terminals.firstOption()[t]]] = t;
      }
    }
    IntArrayList way = new IntArrayList();
    for (int start = 0; start < source && root == source; start++) {
      int node = start;
      for (way.clear(); holds(node) && plant[node] == NONE; node = parent[node]) {
        way.add(node);
      }
      int found = plant[node];
      way.forEach((int passed) -> plant[passed] = found);
    }
    return plant;
  }

  /** The sum of the peaks that hang from a plant. */
  public double plantKw(int terminal) {
    int option = terminals.firstOption()[terminal];
    int node = terminals.node()[option];
    return edge[node] == graph.edgeCount() + option ? kw[node] : 0;
  }

  boolean holds(int node) {
    return buildings[node] > 0;
  }

  boolean isBuilding(int node) {
    return node >= graph.nodeCount() && node < source;
  }

  void hang(int node, int from, int by) {
    parent[node] = from;
    edge[node] = by;
  }

  void drop(int node) {
    hang(node, NONE, NONE);
    set(node, 0, 0, 0, 0);
  }

  void set(int node, int count, double newKw, double newDwellings, double newMwh) {
    buildings[node] = count;
    kw[node] = newKw;
    dwellings[node] = newDwellings;
    mwh[node] = newMwh;
  }
}
