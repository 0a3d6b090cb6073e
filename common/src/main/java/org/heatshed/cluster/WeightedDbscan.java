package org.heatshed.cluster;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.PointIndex;
import org.heatshed.core.graph.UnionFind;
import org.heatshed.demand.Area;

/**
 * DBSCAN in which heat takes the place of a count, and each area has its own radius.
 *
 * <p>An area is a core when the heat within its radius reaches the threshold. Two cores belong
 * together when either reaches the other. Any other area joins the nearest core that reaches it.
 */
public final class WeightedDbscan {
  /** The label of an area in no cluster. */
  public static final int NONE = -1;

  private static final double TIE_M = 1e-9;

  private WeightedDbscan() {}

  /** For each area, whether it is a core, and the first core of its cluster or {@link #NONE}. */
  public record Labels(boolean[] core, int[] cluster) {}

  /** An area's heat for clustering. One that is required, or in a group, is a core by itself. */
  public static double weightMwh(Area area, double minHeatMwh) {
    return Math.max(area.networkMwh(), area.terms().firmShare() > 0 ? minHeatMwh : 0);
  }

  /** Labels areas that come in input order. */
  public static Labels label(
      double[] x, double[] y, double[] heatMwh, double[] radiusM, double minHeatMwh) {
    PointIndex index = new PointIndex(x, y);
    boolean[] core = cores(index, x, y, heatMwh, radiusM, minHeatMwh);
    UnionFind clusters = new UnionFind(x.length);
    int[] nearestCore = new int[x.length];
    double[] nearestM = new double[x.length];
    Arrays.fill(nearestCore, NONE);
    Arrays.fill(nearestM, Double.POSITIVE_INFINITY);
    for (int i = 0; i < x.length; i++) {
      if (!core[i]) {
        continue;
      }
      int from = i;
      nearestCore[from] = from;
      index.within(
          x[from],
          y[from],
          radiusM[from],
          to -> {
            if (core[to]) {
              clusters.union(from, to);
              return;
            }
            // Cores come in input order, so the first keeps a tie.
            double distanceM = Point.distanceM(x[to] - x[from], y[to] - y[from]);
            if (distanceM < nearestM[to] - TIE_M) {
              nearestM[to] = distanceM;
              nearestCore[to] = from;
            }
          });
    }
    return new Labels(
        core,
        Arrays.stream(nearestCore).map(at -> at == NONE ? NONE : clusters.find(at)).toArray());
  }

  /** Sums whole watt-hours, because a sum of doubles would depend on the order of its terms. */
  private static boolean[] cores(
      PointIndex index,
      double[] x,
      double[] y,
      double[] heatMwh,
      double[] radiusM,
      double minHeatMwh) {
    long[] heatWh = Arrays.stream(heatMwh).mapToLong(mwh -> Math.round(mwh * 1e6)).toArray();
    long minHeatWh = Math.round(minHeatMwh * 1e6);
    boolean[] core = new boolean[x.length];
    long[] sumWh = new long[1];
    IntConsumer add = near -> sumWh[0] += heatWh[near];
    for (int i = 0; i < x.length; i++) {
      sumWh[0] = 0;
      index.within(x[i], y[i], radiusM[i], add);
      core[i] = sumWh[0] >= minHeatWh;
    }
    return core;
  }
}
