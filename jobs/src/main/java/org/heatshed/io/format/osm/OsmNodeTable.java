package org.heatshed.io.format.osm;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.heatshed.core.geo.Point;
import org.heatshed.io.crs.CrsProjection;

/** The positions of nodes, in the order of their ids. */
record OsmNodeTable(long[] ids, int[] lonLat) implements Serializable {
  private static final double DEGREE = 1e7;

  /** Of two nodes with one id, the first counts. */
  static OsmNodeTable of(long[] ids, int[] lonLat) {
    int rising = 1;
    while (rising < ids.length && ids[rising - 1] < ids[rising]) {
      rising++;
    }
    if (rising >= ids.length) {
      return new OsmNodeTable(ids, lonLat);
    }
    int[] order = IntStream.range(0, ids.length).toArray();
    LongArrays.radixSortIndirect(order, ids, true);
    Builder sorted = new Builder();
    for (int i = 0; i < order.length; i++) {
      if (i == 0 || ids[order[i]] != ids[order[i - 1]]) {
        sorted.add(ids[order[i]], lonLat[2 * order[i]], lonLat[2 * order[i] + 1]);
      }
    }
    return sorted.build();
  }

  static OsmNodeTable merge(List<OsmNodeTable> tables) {
    return of(
        tables.stream().flatMapToLong(table -> Arrays.stream(table.ids)).toArray(),
        tables.stream().flatMapToInt(table -> Arrays.stream(table.lonLat)).toArray());
  }

  /** A table for each number that the function gives to an id. */
  Map<Integer, OsmNodeTable> split(LongToIntFunction number) {
    Int2ObjectOpenHashMap<Builder> parts = new Int2ObjectOpenHashMap<>();
    for (int i = 0; i < ids.length; i++) {
      parts
          .computeIfAbsent(number.applyAsInt(ids[i]), any -> new Builder())
          .add(ids[i], lonLat[2 * i], lonLat[2 * i + 1]);
    }
    Map<Integer, OsmNodeTable> tables = new HashMap<>();
    parts.forEach((part, nodes) -> tables.put(part, nodes.build()));
    return tables;
  }

  /**
   * For each list of ids, the x and y of its nodes in turn; NaN for one that is not here. A node is
   * projected once, however often it is asked for.
   */
  List<double[]> positions(List<long[]> questions, CrsProjection projection) {
    double[] xy = new double[questions.isEmpty() ? 0 : lonLat.length];
    BitSet projected = new BitSet();
    List<double[]> answers = new ArrayList<>();
    for (long[] asked : questions) {
      double[] found = new double[2 * asked.length];
      int at = -1;
      for (int i = 0; i < asked.length; i++) {
        at = find(asked[i], at);
        if (at >= 0 && !projected.get(at)) {
          Point point = projection.apply(lonLat[2 * at] / DEGREE, lonLat[2 * at + 1] / DEGREE);
          xy[2 * at] = point.x();
          xy[2 * at + 1] = point.y();
          projected.set(at);
        }
        found[2 * i] = at < 0 ? Double.NaN : xy[2 * at];
        found[2 * i + 1] = at < 0 ? Double.NaN : xy[2 * at + 1];
      }
      answers.add(found);
    }
    return answers;
  }

  /**
   * Below 0 if it is not here. The nodes of a way tend to be a run, so the last find is a guide.
   */
  private int find(long id, int last) {
    long guess = last < 0 ? -1 : last + id - ids[last];
    return guess >= 0 && guess < ids.length && ids[(int) guess] == id
        ? (int) guess
        : Arrays.binarySearch(ids, id);
  }

  /** Collects nodes in any order. */
  static final class Builder {
    private final LongArrayList ids = new LongArrayList();
    private final IntArrayList lonLat = new IntArrayList();

    void add(long id, int lon, int lat) {
      ids.add(id);
      lonLat.add(lon);
      lonLat.add(lat);
    }

    OsmNodeTable build() {
      return of(ids.toLongArray(), lonLat.toIntArray());
    }
  }
}
