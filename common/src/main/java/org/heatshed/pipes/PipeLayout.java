package org.heatshed.pipes;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.core.graph.IntGroups;
import org.heatshed.core.graph.PlaneGraph;
import org.heatshed.pipes.model.NetworkLayout;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.PlantFeed;
import org.heatshed.pipes.model.RingJoint;
import org.heatshed.pipes.steiner.SteinerTree;

/** Turns a tree into stretches that lead away from its supply point. */
final class PipeLayout {
  private final StreetPiece piece;
  private final TapGraph streets;
  private final SteinerTree tree;
  private final ExistingRings rings;
  private final PlaneGraph graph;
  private final IntGroups hanging;
  private final int[] buildingOf;
  private final List<PipeStretch> stretches = new ArrayList<>();
  private final IntArrayList terminals = new IntArrayList();
  private final Map<Integer, Integer> pipeOfPlant = new LinkedHashMap<>();
  private final Point supply;

  // Where a ring closes, a stretch must end.
  private final Int2IntOpenHashMap pipeAtJoint = new Int2IntOpenHashMap();
  private final Map<Integer, Integer> jointOfPipe = new TreeMap<>();

  /**
   * Lays the tree out from a plant, or without one from its centre of load.
   *
   * @param plant the terminal of the first plant, or -1
   * @param peakKw of each building
   */
  PipeLayout(StreetPiece piece, SteinerTree tree, ExistingRings rings, int plant, double[] peakKw) {
    this.piece = piece;
    this.tree = tree;
    this.rings = rings;
    streets = piece.streets();
    graph = tree.graph();
    buildingOf = new int[peakKw.length];
    int[] nodeOf = new int[tree.terminals().count()];
    for (int terminal = 0; terminal < nodeOf.length; terminal++) {
      boolean hangs = tree.choice(terminal) != SteinerTree.LEFT_OUT && terminal != plant;
      nodeOf[terminal] = hangs ? tree.terminals().node()[tree.choice(terminal)] : graph.nodeCount();
      if (hangs && terminal < peakKw.length) {
        buildingOf[terminal] = terminals.size();
        terminals.add(terminal);
      }
    }
    hanging = IntGroups.of(nodeOf, graph.nodeCount() + 1);
    rings.closing().stream().forEach(arc -> pipeAtJoint.put(graph.head(arc), PipeStretch.NONE));
    if (plant >= 0) {
      int option = tree.choice(plant);
      int root = tree.terminals().node()[option];
      supply = streets.door(option);
      pipeOfPlant.put(plant, 0);
      addService(PipeStretch.NONE, PipeStretch.NONE, supply, streets.position(root), option);
      spread(root, 0);
    } else {
      int root = centre(nodeOf[terminals.getInt(0)], peakKw);
      supply = streets.position(root);
      spread(root, PipeStretch.NONE);
    }
  }

  /** {@code shareOfPlant} is by terminal. */
  NetworkLayout layout(IntToDoubleFunction shareOfPlant) {
    int buildings = piece.buildings().size();
    return new NetworkLayout(
        supply,
        terminals.intStream().mapToObj(piece.buildings()::get).toList(),
        stretches,
        Lists.mapped(
            pipeOfPlant.entrySet(),
            own ->
                new PlantFeed(
                    piece.plants().get(own.getKey() - buildings),
                    own.getValue(),
                    shareOfPlant.applyAsDouble(own.getKey()))),
        Lists.mapped(
            jointOfPipe.entrySet(),
            own -> new RingJoint(own.getKey(), pipeAtJoint.get((int) own.getValue()))));
  }

  /** The terminal of each connected building. */
  IntList terminals() {
    return terminals;
  }

  boolean uses(int edge) {
    return tree.uses(edge) || rings.edges().get(edge);
  }

  /** The existing pipes outside the networks. */
  static List<PipeStretch> idle(TapGraph streets, IntPredicate used) {
    List<PipeStretch> idle = new ArrayList<>();
    IntPredicate spare =
        e -> e < streets.graph().edgeCount() && streets.marking(e).existing() && !used.test(e);
    IntArrayList arcs = new IntArrayList();
    for (int edge = 0; edge < streets.graph().edgeCount(); edge++) {
      if (spare.test(edge)) {
        arcs.add(2 * edge);
        if (!spare.test(edge + 1) || !streets.continues(2 * edge, 2 * edge + 2)) {
          idle.add(along(streets, PipeStretch.NONE, arcs, PipeStretch.NONE));
          arcs.clear();
        }
      }
    }
    return idle;
  }

  /** The node with at most half of the load on any side, from which heat travels least far. */
  private int centre(int start, double[] peakKw) {

    IntArrayList arcs = new IntArrayList();
    addOnward(start, PipeStretch.NONE, arcs);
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
      if (!rings.closing().get(arcs.getInt(i))) {
        if (beyondKw[node] > totalKw / 2) {
          return node;
        }
        beyondKw[graph.tail(arcs.getInt(i))] += beyondKw[node];
      }
    }
    return start;
  }

  private void spread(int root, int feeder) {
    // The arcs still to follow, and the stretch that feeds each.
    IntArrayList waiting = new IntArrayList();
    IntArrayList feeders = new IntArrayList();
    IntArrayList arcs = new IntArrayList();
    IntArrayList onward = new IntArrayList();
    addOnward(root, PipeStretch.NONE, onward);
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
      int node = graph.head(arc);
      boolean toOneDoor =
          !streets.isOnStreet(node)
              && onward.isEmpty()
              && hanging.end(node) == hanging.start(node) + 1;
      stretches.add(
          along(
              streets,
              feeders.popInt(),
              arcs,
              toOneDoor ? buildingOf[hanging.member(hanging.start(node))] : PipeStretch.NONE));
      if (rings.closing().get(arc)) {
        jointOfPipe.put(stretches.size() - 1, node);
      } else if (!toOneDoor) {
        branch(node, stretches.size() - 1, onward, waiting, feeders);
      }
    }
  }

  private boolean endsAfter(int arc, int next) {
    return hanging.end(graph.head(arc)) > hanging.start(graph.head(arc))
        || pipeAtJoint.containsKey(graph.head(arc))
        || streets.kind(arc / 2) != streets.kind(next / 2)
        || !streets.marking(arc / 2).equals(streets.marking(next / 2));
  }

  private void branch(int node, int feeder, IntList onward, IntList waiting, IntList feeders) {
    pipeAtJoint.replace(node, feeder);
    for (int i = hanging.start(node); i < hanging.end(node); i++) {
      int terminal = hanging.member(i);
      boolean plant = terminal >= buildingOf.length;
      if (plant) {
        pipeOfPlant.put(terminal, stretches.size());
      }
      int option = tree.choice(terminal);
      addService(
          feeder,
          plant ? PipeStretch.NONE : buildingOf[terminal],
          streets.position(node),
          streets.door(option),
          option);
    }
    for (int i = 0; i < onward.size(); i++) {
      waiting.add(onward.getInt(i));
      feeders.add(feeder);
    }
  }

  /** A ring is followed one way only, and not beyond where it closes. */
  private void addOnward(int node, int arrivedBy, IntList arcs) {
    if (arrivedBy != PipeStretch.NONE && rings.closing().get(arrivedBy)) {
      return;
    }
    for (int i = graph.arcs().start(node); i < graph.arcs().end(node); i++) {
      int arc = graph.arcs().member(i);
      if (uses(arc / 2) && arc != (arrivedBy ^ 1) && !rings.closing().get(arc ^ 1)) {
        arcs.add(arc);
      }
    }
  }

  private void addService(int feeder, int building, Point from, Point to, int option) {
    stretches.add(
        new PipeStretch(
            feeder,
            PipeStretch.Kind.SERVICE,
            building,
            Polyline.straight(from, to),
            from.distanceM(to),
            streets.serviceMarking(option)));
  }

  private static PipeStretch along(TapGraph streets, int feeder, IntList arcs, int building) {
    Polyline course = streets.trace(arcs);
    int edge = arcs.getInt(0) / 2;
    return new PipeStretch(
        feeder, streets.kind(edge), building, course, course.lengthM(), streets.marking(edge));
  }
}
