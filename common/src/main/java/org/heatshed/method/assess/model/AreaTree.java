package org.heatshed.method.assess.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.heatshed.demand.Area;

/**
 * Through which neighbour each area of a cluster is reached. The tree grows from the areas that are
 * served, or else from the densest spot, always to the area with the most heat for each metre of
 * the way.
 *
 * @param parent -1 for a root, and for an area with nothing to connect
 * @param gapM the land without customers between an area and its parent
 * @param hasMains the areas that a network serves already
 */
public record AreaTree(int[] parent, double[] gapM, BitSet hasMains) {
  private static final double CORE_M = 250;

  /**
   * Areas touch if their centres are this share of their summed widths apart, as diagonal cells
   * are.
   */
  private static final double TOUCHING = 0.75;

  private static final double LAST_RESORT = 1e9;

  public static AreaTree of(List<Area> areas) {
    int count = areas.size();
    double[] x = areas.stream().mapToDouble(Area::x).toArray();
    double[] y = areas.stream().mapToDouble(Area::y).toArray();
    double[] widthM = areas.stream().mapToDouble(area -> Math.sqrt(area.landM2())).toArray();
    double[] mwh = areas.stream().mapToDouble(Area::networkMwh).toArray();
    BitSet served = new BitSet();
    IntStream.range(0, count).filter(i -> areas.get(i).servedMwh() > 0).forEach(served::set);
    int[] parent = new int[count];
    double[] gapM = new double[count];
    double[] rank = new double[count];
    Arrays.fill(parent, -1);
    int[] open = IntStream.range(0, count).filter(i -> mwh[i] > 0).toArray();
    // Where something is served or required, the network starts there.
    int start =
        IntStream.range(0, open.length)
            .boxed()
            .filter(i -> served.get(open[i]) || areas.get(open[i]).terms().requiredShare() > 0)
            .max(
                Comparator.comparing((Integer i) -> served.get(open[i]))
                    .thenComparingDouble(i -> mwh[open[i]]))
            .orElseGet(() -> core(open, x, y, mwh));
    for (int left = open.length, next = start; left > 0; ) {
      int added = open[next];
      open[next] = open[--left];
      next = 0;
      for (int i = 0; i < left; i++) {
        int b = open[i];
        if (!served.get(b) && (parent[b] < 0 || gapM[b] > 0)) {
          double apartM = Math.sqrt(square(x[b] - x[added]) + square(y[b] - y[added]));
          double widthsM = widthM[b] + widthM[added];
          double gap = apartM <= TOUCHING * widthsM ? 0 : apartM - widthsM / 2;
          if (parent[b] < 0 || gap < gapM[b]) {
            parent[b] = added;
            gapM[b] = gap;
            rank[b] = gap > widthsM / 2 ? LAST_RESORT + gap : (widthM[b] + gap) / mwh[b];
          }
        }
        next = rank[b] < rank[open[next]] ? i : next;
      }
    }
    return new AreaTree(parent, gapM, served);
  }

  /**
   * The areas in an order in which each follows its parent, and the price of heat at which each is
   * worth reaching, which never rises. An area that pays worse than those beyond it is taken
   * together with them (Horn, 1972).
   *
   * @param marginEur what connecting each saves before its heat is made
   * @param bound the areas that are connected anyway, and get no place in the order
   */
  void order(double[] marginEur, double[] feedMwh, BitSet bound, Reached reached) {
    double[] eur = marginEur.clone();
    double[] mwh = feedMwh.clone();
    int[] leader = IntStream.range(0, parent.length).toArray();
    int[] last = leader.clone();
    int[] after = new int[parent.length];
    boolean[] served = new boolean[parent.length];
    Arrays.fill(after, -1);
    IntStream.range(0, parent.length)
        .filter(i -> bound.get(i) || mwh[i] == 0)
        .forEach(i -> served[i] = true);
    PriorityQueue<Group> queue = new PriorityQueue<>();
    IntStream.range(0, parent.length)
        .filter(i -> !served[i])
        .forEach(i -> queue.add(new Group(eur[i] / mwh[i], i, i)));
    while (!queue.isEmpty()) {
      Group group = queue.remove();
      int head = group.head();
      if (leader[head] != head || last[head] != group.last()) {
        continue;
      }
      int above = parent[head] < 0 ? -1 : find(leader, parent[head]);
      if (above < 0 || served[above] || hasMains.get(parent[head])) {
        served[head] = true;
        for (int i = head; i >= 0; i = after[i]) {
          reached.at(i, group.eurMwh());
        }
      } else {
        leader[head] = above;
        after[last[above]] = head;
        last[above] = last[head];
        eur[above] += eur[head];
        mwh[above] += mwh[head];
        queue.add(new Group(eur[above] / mwh[above], above, last[above]));
      }
    }
  }

  /** Adds the areas through which these are reached. */
  void addWays(BitSet areas) {
    for (int area : areas.stream().filter(i -> i < parent.length).toArray()) {
      for (int at = parent[area]; at >= 0 && !areas.get(at) && !hasMains.get(at); at = parent[at]) {
        areas.set(at);
      }
    }
  }

  /** Takes the areas in their order. */
  interface Reached {
    void at(int area, double eurMwh);
  }

  private record Group(double eurMwh, int head, int last) implements Comparable<Group> {
    @Override
    public int compareTo(Group other) {
      int order = Double.compare(other.eurMwh, eurMwh);
      return order != 0 ? order : Integer.compare(head, other.head);
    }
  }

  private static int find(int[] leader, int area) {
    int at = area;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }

  /** The place, among these areas, of the one whose heat and whose neighbours' heat are largest. */
  private static int core(int[] areas, double[] x, double[] y, double[] mwh) {
    int best = 0;
    double most = 0;
    for (int i = 0; i < areas.length; i++) {
      int a = areas[i];
      double nearMwh = 0;
      for (int b : areas) {
        nearMwh += square(x[b] - x[a]) + square(y[b] - y[a]) <= square(CORE_M) ? mwh[b] : 0;
      }
      if (nearMwh * mwh[a] > most) {
        most = nearMwh * mwh[a];
        best = i;
      }
    }
    return best;
  }

  private static double square(double value) {
    return value * value;
  }
}
