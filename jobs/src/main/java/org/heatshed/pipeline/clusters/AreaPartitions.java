package org.heatshed.pipeline.clusters;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.sedona.core.spatialPartitioning.KDB;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Area;
import org.heatshed.spark.SparkEngine;
import org.locationtech.jts.geom.Envelope;

/**
 * Sedona's KDB tree over the areas, which gives each partition about as many as any other.
 *
 * @param sample positions of real areas, from which the tree was built
 */
public record AreaPartitions(KDB tree, int count, List<Point> sample) implements Serializable {
  private static final int AREAS_PER_PARTITION = 120_000;
  private static final int MIN_AREAS_PER_PARTITION = 25_000;
  private static final int SAMPLES_PER_PARTITION = 500;

  /** At least one for each core, unless the areas are so few that merging would cost more. */
  public static int wanted(long areas, int cores) {
    return (int)
        Math.max(
            1,
            Math.max(
                areas / AREAS_PER_PARTITION, Math.min(cores, areas / MIN_AREAS_PER_PARTITION)));
  }

  /** About as many partitions as wanted, for about this many areas. */
  public static AreaPartitions of(JavaRDD<List<Area>> areas, long about, int wanted) {
    int stride = (int) Math.max(1, about / ((long) SAMPLES_PER_PARTITION * wanted));
    List<Point> sample =
        SparkEngine.collectAll(
            areas.map(
                batch ->
                    IntStream.iterate(0, i -> i < batch.size(), i -> i + stride)
                        .mapToObj(i -> batch.get(i).position())
                        .toList()));
    return of(sample, wanted);
  }

  /** About as many partitions as wanted, with about as many of these positions in each. */
  public static AreaPartitions of(List<Point> positions, int wanted) {
    List<Point> sample = new ArrayList<>(positions);
    // The tree splits as points arrive, so they must not arrive in the order of a sorted file.
    Collections.shuffle(sample, new Random(0));
    KDB tree =
        new KDB(
            wanted == 1 ? Integer.MAX_VALUE : Math.max(2, 3 * sample.size() / (2 * wanted)),
            32,
            bounds(sample));
    sample.forEach(point -> tree.insert(new Envelope(point.x(), point.x(), point.y(), point.y())));
    tree.assignLeafIds();
    tree.dropElements();
    return new AreaPartitions(tree, tree.fetchLeafZones().size(), sample);
  }

  private static Envelope bounds(List<Point> sample) {
    Envelope extent = new Envelope();
    sample.forEach(point -> extent.expandToInclude(point.x(), point.y()));
    extent.expandBy(1);
    return extent;
  }

  /** The one partition that owns a position. */
  public int owner(double x, double y) {
    return near(x, y, 0).stream().mapToInt(KDB::getLeafId).min().orElseThrow();
  }

  /** The partitions within the margin. Those at the tree's edge reach outward without end. */
  List<KDB> near(double x, double y, double marginM) {
    Envelope extent = tree.getExtent();
    double heldX = Math.min(extent.getMaxX(), Math.max(extent.getMinX(), x));
    double heldY = Math.min(extent.getMaxY(), Math.max(extent.getMinY(), y));
    return tree.findLeafNodes(
        new Envelope(heldX - marginM, heldX + marginM, heldY - marginM, heldY + marginM));
  }
}
