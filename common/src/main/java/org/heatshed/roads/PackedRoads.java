package org.heatshed.roads;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.core.geo.SquareGrid;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Ways packed into primitive arrays. Ways meet where they share a node id, and nowhere else.
 *
 * @param wayKeys unique for each way; see {@link #wayKey}
 * @param pieces for each way, the connected piece of the whole network that holds it
 * @param starts way w has the vertices from {@code starts[w]} to before {@code starts[w + 1]}
 */
public record PackedRoads(
    long[] wayKeys,
    RoadClass[] classes,
    RoadLevel[] levels,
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
  public void forEachCell(int way, SquareGrid grid, LongConsumer visitor) {
    for (int v = starts[way]; v < starts[way + 1] - 1; v++) {
      grid.forEachCell(x[v], y[v], x[v + 1], y[v + 1], visitor);
    }
  }

  /** For each receiver, the ways that come within the margin of a cell that it takes. */
  public Map<Integer, PackedRoads> distribute(
      SquareGrid grid, double marginM, LongFunction<@Nullable IntList> receiversOfCell) {
    Int2ObjectOpenHashMap<LongArrayList> parts = new Int2ObjectOpenHashMap<>();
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
        parts.computeIfAbsent(receivers.getInt(i), receiver -> new LongArrayList()).add(way);
      }
    }
    return parts.int2ObjectEntrySet().stream()
        .collect(
            Collectors.toMap(
                Int2ObjectMap.Entry::getIntKey, part -> select(List.of(this), part.getValue())));
  }

  /** The ways that pass the test. */
  PackedRoads filter(IntPredicate test) {
    LongArrayList kept =
        LongArrayList.wrap(IntStream.range(0, wayCount()).filter(test).asLongStream().toArray());
    return kept.size() == wayCount() ? this : select(List.of(this), kept);
  }

  /** The same ways, each labelled anew with its piece. */
  PackedRoads withPieces(IntToLongFunction pieceOfWay) {
    long[] labels = new long[wayCount()];
    Arrays.setAll(labels, pieceOfWay);
    return new PackedRoads(wayKeys, classes, levels, labels, starts, nodeIds, x, y);
  }

  PackedRoads withNodeIds(long[] newNodeIds) {
    return new PackedRoads(wayKeys, classes, levels, pieces, starts, newNodeIds, x, y);
  }

  /** The same ways, with tunnels and bridges as ordinary streets. */
  PackedRoads onTheGround() {
    RoadLevel[] flat = new RoadLevel[wayCount()];
    Arrays.fill(flat, RoadLevel.GROUND);
    return new PackedRoads(wayKeys, classes, flat, pieces, starts, nodeIds, x, y);
  }

  public Polyline course(int way) {
    Polyline.Builder line = new Polyline.Builder();
    IntStream.range(starts[way], starts[way + 1]).forEach(v -> line.add(x[v], y[v]));
    return line.build();
  }

  Envelope extent() {
    Envelope extent = new Envelope();
    for (int v = 0; v < x.length; v++) {
      extent.expandToInclude(x[v], y[v]);
    }
    return extent;
  }

  Point position(int vertex) {
    return new Point(x[vertex], y[vertex]);
  }

  /** Each way once, in key order, so that ties break alike however the parts arrived. */
  public static PackedRoads merge(List<PackedRoads> parts) {
    int count = parts.stream().mapToInt(PackedRoads::wayCount).sum();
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
    LongArrayList once = new LongArrayList(count);
    for (int i = 0; i < count; i++) {
      if (i == 0 || keys[i] != keys[i - 1]) {
        once.add(places[i]);
      }
    }
    return select(parts, once);
  }

  /** Copies ways into arrays of their exact size. A place is a part's number, then a way's. */
  private static PackedRoads select(List<PackedRoads> parts, LongArrayList places) {
    int count = places.size();
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      int[] own = parts.get((int) (places.getLong(i) >> 32)).starts;
      int way = (int) places.getLong(i);
      starts[i + 1] = starts[i] + own[way + 1] - own[way];
    }
    int vertices = starts[count];
    PackedRoads to =
        new PackedRoads(
            new long[count],
            new RoadClass[count],
            new RoadLevel[count],
            new long[count],
            starts,
            new long[vertices],
            new double[vertices],
            new double[vertices]);
    for (int i = 0; i < count; i++) {
      PackedRoads from = parts.get((int) (places.getLong(i) >> 32));
      int way = (int) places.getLong(i);
      int length = starts[i + 1] - starts[i];
      to.wayKeys[i] = from.wayKeys[way];
      to.classes[i] = from.classes[way];
      to.levels[i] = from.levels[way];
      to.pieces[i] = from.pieces[way];
      System.arraycopy(from.nodeIds, from.starts[way], to.nodeIds, starts[i], length);
      System.arraycopy(from.x, from.starts[way], to.x, starts[i], length);
      System.arraycopy(from.y, from.starts[way], to.y, starts[i], length);
    }
    return to;
  }

  /** Collects ways: add a way's vertices, then end it. */
  public static final class Builder {
    private final LongArrayList wayKeys = new LongArrayList();
    private final List<RoadClass> classes = new ArrayList<>();
    private final List<RoadLevel> levels = new ArrayList<>();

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
    public void endWay(long wayKey, RoadClass roadClass, RoadLevel level) {
      int start = starts.getInt(starts.size() - 1);
      if (nodeIds.size() - start >= 2) {
        wayKeys.add(wayKey);
        classes.add(roadClass);
        levels.add(level);
        starts.add(nodeIds.size());
      } else {
        nodeIds.size(start);
        x.size(start);
        y.size(start);
      }
    }

    /** Ends a way on the ground. */
    public void endWay(long wayKey, RoadClass roadClass) {
      endWay(wayKey, roadClass, RoadLevel.GROUND);
    }

    public PackedRoads build() {
      return new PackedRoads(
          wayKeys.toLongArray(),
          classes.toArray(new RoadClass[0]),
          levels.toArray(new RoadLevel[0]),
          new long[wayKeys.size()],
          starts.toIntArray(),
          nodeIds.toLongArray(),
          x.toDoubleArray(),
          y.toDoubleArray());
    }
  }
}
