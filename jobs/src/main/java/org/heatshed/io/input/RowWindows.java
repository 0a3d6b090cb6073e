package org.heatshed.io.input;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.io.input.BatchReplies.Letter;
import org.heatshed.spark.SparkEngine;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Brings together the rows whose footprints or positions touch one square of the map. */
final class RowWindows {
  private static final SquareGrid GRID = new SquareGrid(2000);

  private RowWindows() {}

  /**
   * What the rows in one square have to say.
   *
   * @param partitions that of each row, by its key
   */
  record Window<V>(long cell, List<V> values, Long2IntOpenHashMap partitions) {
    Envelope bounds() {
      return GRID.bounds(cell);
    }

    boolean owns(Point position) {
      return GRID.cellAt(position.x(), position.y()) == cell;
    }

    <R> Letter<R> to(long key, R reply) {
      return new Letter<>(partitions.get(key), key, reply);
    }
  }

  private record Share<V>(long cell, int partition, LongArrayList keys, List<V> values)
      implements Serializable {}

  /** The letters that the work on each window gives. */
  static <V, R> JavaRDD<List<Letter<R>>> replies(
      SparkEngine engine,
      JavaRDD<RowBatch<DemandRow>> rows,
      BatchReplies.Question<V> question,
      SparkEngine.Mapping<Window<V>, Stream<Letter<R>>> work) {
    int tasks = Math.max(engine.cores(), rows.getNumPartitions());
    JavaRDD<List<Share<V>>> shares =
        BatchReplies.read(rows, (batch, partition) -> shares(batch, partition, question));
    return SparkEngine.regroup(shares, tasks, share -> SparkEngine.bucket(share.cell(), tasks))
        .map(
            arrived ->
                arrived.stream().collect(Collectors.groupingBy(Share::cell)).values().stream()
                    .map(RowWindows::joined)
                    .flatMap(work)
                    .toList());
  }

  private static <V> List<Share<V>> shares(
      RowBatch<DemandRow> batch, int partition, BatchReplies.Question<V> question) {
    Long2ObjectOpenHashMap<Share<V>> shares = new Long2ObjectOpenHashMap<>();
    for (DemandRow row : batch.entries()) {
      V value = question.of(row);
      if (value != null) {
        Geometry outline = row.footprint();
        Envelope box =
            outline == null
                ? new Envelope(new Coordinate(row.area().x(), row.area().y()))
                : outline.getEnvelopeInternal();
        GRID.forEachCell(
            box.getMinX(),
            box.getMinY(),
            box.getMaxX(),
            box.getMaxY(),
            cell -> {
              Share<V> share =
                  shares.computeIfAbsent(
                      cell,
                      any -> new Share<>(cell, partition, new LongArrayList(), new ArrayList<>()));
              share.keys().add(row.area().key());
              share.values().add(value);
            });
      }
    }
    return List.copyOf(shares.values());
  }

  private static <V> Window<V> joined(List<Share<V>> shares) {
    Window<V> window =
        new Window<>(shares.get(0).cell(), new ArrayList<>(), new Long2IntOpenHashMap());
    for (Share<V> share : shares) {
      window.values().addAll(share.values());
      share.keys().longStream().forEach(key -> window.partitions().put(key, share.partition()));
    }
    return window;
  }
}
