package org.heatshed.pipes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.heatshed.geo.Point;
import org.heatshed.geo.Polyline;
import org.heatshed.pipes.steiner.Graph;
import org.heatshed.pipes.steiner.Groups;
import org.heatshed.pipes.steiner.Tree;
import org.heatshed.pipes.streets.Marking;
import org.heatshed.pipes.streets.TapGraph;

/** Turns a tree into stretches that lead away from its supply point. */
final class Layout {
  private final TapGraph streets;
  private final Tree tree;
  private final Graph graph;
  private final Groups hanging;
  private final int[] buildingOf;
  private final List<Stretch> stretches = new ArrayList<>();
  private final IntArrayList terminals = new IntArrayList();
  private final Point supply;

  /**
   * @param peakKw of each building. They are the first terminals, and one more would be the plant
   */
  Layout(TapGraph streets, Tree tree, double[] peakKw) {
    this.streets = streets;
    this.tree = tree;
    graph = tree.graph();
    buildingOf = new int[peakKw.length];
    int[] nodeOf = new int[peakKw.length];
    for (int terminal = 0; terminal < peakKw.length; terminal++) {
      nodeOf[terminal] = graph.nodeCount();
      if (tree.choice(terminal) != Tree.LEFT_OUT) {
        nodeOf[terminal] = tree.terminals().node()[tree.choice(terminal)];
        buildingOf[terminal] = terminals.size();
        terminals.add(terminal);
      }
    }
    hanging = Groups.of(nodeOf, graph.nodeCount() + 1);
    if (tree.terminals().count() > peakKw.length) {
      int option = tree.choice(peakKw.length);
      int root = tree.terminals().node()[option];
      supply = streets.door(option);
      addService(Stretch.NONE, Stretch.NONE, supply, streets.position(root));
      spread(root, 0);
    } else {
      int root = centre(nodeOf[terminals.getInt(0)], peakKw);
      supply = streets.position(root);
      spread(root, Stretch.NONE);
    }
  }

  Point supply() {
    return supply;
  }

  List<Stretch> stretches() {
    return stretches;
  }

  /** The terminal of each connected building. */
  IntList terminals() {
    return terminals;
  }

  /** The existing pipes outside the tree. */
  static List<Stretch> idle(TapGraph streets, IntPredicate used) {
    List<Stretch> idle = new ArrayList<>();
    IntPredicate spare =
        e -> e < streets.graph().edgeCount() && streets.marking(e).existing() && !used.test(e);
    IntArrayList arcs = new IntArrayList();
    for (int edge = 0; edge < streets.graph().edgeCount(); edge++) {
      if (spare.test(edge)) {
        arcs.add(2 * edge);
        if (!spare.test(edge + 1) || !streets.continues(2 * edge, 2 * edge + 2)) {
          idle.add(street(streets, Stretch.NONE, arcs));
          arcs.clear();
        }
      }
    }
    return idle;
  }

  /** The node with at most half of the load on any side, from which heat travels least far. */
  private int centre(int start, double[] peakKw) {
    IntArrayList arcs = new IntArrayList();
    addOnward(start, Stretch.NONE, arcs);
    for (int i = 0; i < arcs.size(); i++) {
      addOnward(graph.head(arcs.getInt(i)), arcs.getInt(i), arcs);
    }
    double[] beyondKw = new double[graph.nodeCount()];
    double totalKw = 0;
    for (int terminal : terminals.toIntArray()) {
      beyondKw[tree.terminals().node()[tree.choice(terminal)]] += peakKw[terminal];
      totalKw += peakKw[terminal];
    }
    for (int i = arcs.size() - 1; i >= 0; i--) {
      int node = graph.head(arcs.getInt(i));
      if (beyondKw[node] > totalKw / 2) {
        return node;
      }
      beyondKw[graph.tail(arcs.getInt(i))] += beyondKw[node];
    }
    return start;
  }

  private void spread(int root, int feeder) {
    // The arcs still to follow, and the stretch that feeds each.
    IntArrayList waiting = new IntArrayList();
    IntArrayList feeders = new IntArrayList();
    IntArrayList arcs = new IntArrayList();
    IntArrayList onward = new IntArrayList();
    addOnward(root, Stretch.NONE, onward);
    branch(root, feeder, onward, waiting, feeders);
    while (!waiting.isEmpty()) {
      arcs.clear();
      int arc = waiting.popInt();
      while (true) {
        arcs.add(arc);
        onward.clear();
        addOnward(graph.head(arc), arc, onward);
        if (onward.size() != 1 || endsAfter(arc, onward.getInt(0))) {
          break;
        }
        arc = onward.getInt(0);
      }
      stretches.add(street(streets, feeders.popInt(), arcs));
      branch(graph.head(arc), stretches.size() - 1, onward, waiting, feeders);
    }
  }

  private boolean endsAfter(int arc, int next) {
    return hanging.end(graph.head(arc)) > hanging.start(graph.head(arc))
        || !streets.marking(arc / 2).equals(streets.marking(next / 2));
  }

  private void branch(int node, int feeder, IntList onward, IntList waiting, IntList feeders) {
    for (int i = hanging.start(node); i < hanging.end(node); i++) {
      int terminal = hanging.member(i);
      addService(
          feeder,
          buildingOf[terminal],
          streets.position(node),
          streets.door(tree.choice(terminal)));
    }
    for (int i = 0; i < onward.size(); i++) {
      waiting.add(onward.getInt(i));
      feeders.add(feeder);
    }
  }

  private void addOnward(int node, int arrivedBy, IntList arcs) {
    for (int i = graph.arcs().start(node); i < graph.arcs().end(node); i++) {
      int arc = graph.arcs().member(i);
      if (tree.uses(arc / 2) && arc != (arrivedBy ^ 1)) {
        arcs.add(arc);
      }
    }
  }

  private void addService(int feeder, int building, Point from, Point to) {
    stretches.add(
        new Stretch(
            feeder,
            Stretch.Kind.SERVICE,
            building,
            Polyline.straight(from, to),
            from.distanceM(to),
            Marking.ORDINARY));
  }

  private static Stretch street(TapGraph streets, int feeder, IntList arcs) {
    Polyline course = streets.trace(arcs);
    Marking marking = streets.marking(arcs.getInt(0) / 2);
    return new Stretch(
        feeder, Stretch.Kind.STREET, Stretch.NONE, course, course.lengthM(), marking);
  }
}
