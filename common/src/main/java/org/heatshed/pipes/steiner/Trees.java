package org.heatshed.pipes.steiner;

import java.util.List;
import org.heatshed.geo.Point;

/** The ways to join terminals along a graph. */
public final class Trees {
  /** Beyond this the paper's tree costs seconds, and the search wins by several per cent anyway. */
  private static final int MOST_FOR_BOTH_STARTS = 1000;

  private Trees() {}

  /** The tree of Unternährer et al. (2017), with each terminal at its cheapest option. */
  public static Tree delaunay(Graph graph, Terminals terminals, List<Point> positions) {
    return DelaunayTree.of(graph, terminals, positions);
  }

  /** A short Steiner tree. */
  public static Tree steiner(Graph graph, Terminals terminals, List<Point> positions) {
    Tree tree = VoronoiTree.of(graph, terminals);
    if (terminals.count() <= MOST_FOR_BOTH_STARTS) {
      Tree paper = delaunay(graph, terminals, positions);
      tree = paper.cost() < tree.cost() ? paper : tree;
    }
    shorten(tree);
    return tree;
  }

  /** Lowers the tree's cost. With finite prizes, terminals may leave and join. */
  public static void shorten(Tree tree) {
    new WindowSearch(tree).run();
  }
}
