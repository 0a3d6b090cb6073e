package org.heatshed.pipes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.heatshed.core.graph.PlaneGraph;
import org.heatshed.pipes.steiner.SteinerTree;

/**
 * The existing pipes that a tree does not need, but that join two of its points and so carry water.
 *
 * @param edges all of them
 * @param closing the arc of each ring at whose head it closes
 */
record ExistingRings(BitSet edges, BitSet closing) {
  static ExistingRings none() {
    return new ExistingRings(new BitSet(), new BitSet());
  }

  static ExistingRings of(TapGraph streets, SteinerTree tree) {
    PlaneGraph graph = streets.graph();
    BitSet reached = new BitSet();
    IntStream.range(0, 2 * graph.edgeCount())
        .filter(arc -> tree.uses(arc / 2))
        .forEach(arc -> reached.set(graph.tail(arc)));
    IntArrayList order = IntArrayList.wrap(reached.stream().toArray());
    int[] via = new int[graph.nodeCount()];
    Arrays.fill(via, -1);
    BitSet seen = new BitSet();
    ExistingRings rings = none();
    for (int i = 0; i < order.size(); i++) {
      int node = order.getInt(i);
      for (int arc : graph.arcs().group(node)) {
        int next = graph.head(arc);
        if (streets.marking(arc / 2).existing()
            && !tree.uses(arc / 2)
            && !seen.get(arc / 2)
            && next != node
            && streets.lengthM(arc / 2) > 0) {
          seen.set(arc / 2);
          if (reached.get(next)) {
            rings.closing.set(arc);
            rings.edges.set(arc / 2);
            IntStream.of(node, next).forEach(end -> rings.addWay(graph, via, end));
          } else {
            reached.set(next);
            via[next] = arc;
            order.add(next);
          }
        }
      }
    }
    return rings;
  }

  private void addWay(PlaneGraph graph, int[] via, int end) {
    for (int arc = via[end]; arc >= 0 && !edges.get(arc / 2); arc = via[graph.tail(arc)]) {
      edges.set(arc / 2);
    }
  }
}
