package org.heatshed.roads;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.heatshed.geo.Grid;
import org.heatshed.geo.Point;
import org.jspecify.annotations.Nullable;

/**
 * Ways packed into primitive arrays. Ways meet where they share a node id, and nowhere else.
 *
 * @param wayKeys unique for each way; see {@link #wayKey}
 * @param pieces for each way, the connected piece of the whole network that holds it
 * @param starts way w has the vertices from {@code starts[w]} to before {@code starts[w + 1]}
 */
public record Roads(
    long[] wayKeys,
    RoadClass[] classes,
    long[] pieces,
    int[] starts,
    long[] nodeIds,
    double[] x,
    double[] y)
    implements Serializable {
  private static final int PART_BITS = 16;

  /** A key for one part of an input way, which falls into parts where it is cut or lacks nodes. */
  public static long wayKey(long inputId, int part) {
    if (part >= 1 << PART_BITS) {
      throw new IllegalArgumentException("Road " + inputId + " has more than 65,536 parts");
    }
    return (inputId << PART_BITS) + part;
  }

  /** The way's OpenStreetMap id, or its row in a line layer. */
  public long inputId(int way) {
    return inputIdOf(wayKeys[way]);
  }

  public static long inputIdOf(long wayKey) {
    return wayKey >> PART_BITS;
  }

  public int wayCount() {
    return wayKeys.length;
  }

  public double lengthM(int way) {
    double lengthM = 0;
    for (int v = starts[way]; v < starts[way + 1] - 1; v++) {
      lengthM += segmentM(v);
    }
    return lengthM;
  }

  /** The length from a vertex to the next. */
  public double segmentM(int vertex) {
    return Point.distanceM(x[vertex + 1] - x[vertex], y[vertex + 1] - y[vertex]);
  }

  /** Visits the cells that the way may cross, some more than once. */
  public void forEachCell(int way, Grid grid, LongConsumer visitor) {
    for (int v = starts[way]; v < starts[way + 1] - 1; v++) {
      grid.forEachCell(x[v], y[v], x[v + 1], y[v + 1], visitor);
    }
  }

  /** For each receiver, the ways that come within the margin of a cell that it takes. */
  public Map<Integer, Roads> distribute(
      Grid grid,
      double marginM,
      java.util.function.LongFunction<@Nullable IntList> receiversOfCell) {
    Map<Integer, Builder> parts = new HashMap<>();
    IntArrayList receivers = new IntArrayList();
    LongArrayList seen = new LongArrayList();
    LongConsumer visit =
        cell -> {
          // Neighbouring segments nearly always lie in the same cell.
          if (seen.isEmpty() || seen.getLong(seen.size() - 1) != cell) {
            seen.add(cell);
            IntList found = receiversOfCell.apply(cell);
            for (int i = 0; found != null && i < found.size(); i++) {
              if (!receivers.contains(found.getInt(i))) {
                receivers.add(found.getInt(i));
              }
            }
          }
        };
    for (int way = 0; way < wayCount(); way++) {
      receivers.clear();
      seen.clear();
      for (int v = starts[way]; v < starts[way + 1] - 1; v++) {
        grid.forEachCell(
            Math.min(x[v], x[v + 1]) - marginM,
            Math.min(y[v], y[v + 1]) - marginM,
            Math.max(x[v], x[v + 1]) + marginM,
            Math.max(y[v], y[v + 1]) + marginM,
            visit);
      }
      for (int i = 0; i < receivers.size(); i++) {
        parts.computeIfAbsent(receivers.getInt(i), receiver -> new Builder()).copy(this, way);
      }
    }
    return parts.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, part -> part.getValue().build()));
  }

  /** Each way once, in key order, so that ties break alike however the parts arrived. */
  public static Roads merge(List<Roads> parts) {
    int count = parts.stream().mapToInt(Roads::wayCount).sum();
    long[] keys = new long[count];
    long[] places = new long[count];
    int next = 0;
    for (int part = 0; part < parts.size(); part++) {
      for (int way = 0; way < parts.get(part).wayCount(); way++) {
        keys[next] = parts.get(part).wayKeys[way];
        places[next++] = ((long) part << 32) | way;
      }
    }
    LongArrays.radixSort(keys, places);
    Builder merged = new Builder();
    for (int i = 0; i < count; i++) {
      if (i == 0 || keys[i] != keys[i - 1]) {
        merged.copy(parts.get((int) (places[i] >> 32)), (int) places[i]);
      }
    }
    return merged.build();
  }

  /** Collects ways: add a way's vertices, then end it. */
  public static final class Builder {
    private final LongArrayList wayKeys = new LongArrayList();
    private final List<RoadClass> classes = new ArrayList<>();
    private final LongArrayList pieces = new LongArrayList();
    private final IntArrayList starts = IntArrayList.of(0);
    private final LongArrayList nodeIds = new LongArrayList();
    private final DoubleArrayList x = new DoubleArrayList();
    private final DoubleArrayList y = new DoubleArrayList();

    public void vertex(long nodeId, double east, double north) {
      nodeIds.add(nodeId);
      x.add(east);
      y.add(north);
    }

    /** Ends a way whose piece is not yet known. One with fewer than two vertices is forgotten. */
    public void endWay(long wayKey, RoadClass roadClass) {
      int start = starts.getInt(starts.size() - 1);
      if (nodeIds.size() - start >= 2) {
        end(wayKey, roadClass, 0);
      } else {
        nodeIds.size(start);
        x.size(start);
        y.size(start);
      }
    }

    public void copy(Roads from, int way) {
      copy(from, way, from.pieces[way]);
    }

    public void copy(Roads from, int way, long piece) {
      int start = from.starts[way];
      int count = from.starts[way + 1] - start;
      nodeIds.addElements(nodeIds.size(), from.nodeIds, start, count);
      x.addElements(x.size(), from.x, start, count);
      y.addElements(y.size(), from.y, start, count);
      end(from.wayKeys[way], from.classes[way], piece);
    }

    private void end(long wayKey, RoadClass roadClass, long piece) {
      wayKeys.add(wayKey);
      classes.add(roadClass);
      pieces.add(piece);
      starts.add(nodeIds.size());
    }

    public Roads build() {
      return new Roads(
          wayKeys.toLongArray(),
          classes.toArray(new RoadClass[0]),
          pieces.toLongArray(),
          starts.toIntArray(),
          nodeIds.toLongArray(),
          x.toDoubleArray(),
          y.toDoubleArray());
    }
  }
}
