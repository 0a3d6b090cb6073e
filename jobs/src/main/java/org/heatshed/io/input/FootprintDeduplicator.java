package org.heatshed.io.input;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.core.text.NumberText;
import org.heatshed.demand.estimate.FootprintOverlaps;
import org.heatshed.demand.estimate.VerticalExtent;
import org.heatshed.io.input.BatchReplies.Letter;
import org.heatshed.spark.SparkEngine;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Counts once the ground that several footprints claim, where heat is estimated from them. */
final class FootprintDeduplicator {
  private static final SquareGrid WINDOWS = new SquareGrid(2000);
  // Less than this is the imprecision of a shared wall; more than all but this leaves only slivers.
  private static final double NEGLIGIBLE = 0.02;
  private static final double SLIVERS = 0.1;

  private FootprintDeduplicator() {}

  /** The footprints of one partition that touch one window. */
  private record Share(long window, int partition, List<FootprintOverlaps.Footprint> footprints)
      implements Serializable {}

  private record Loss(long window, double m2) implements Serializable {}

  static JavaRDD<RowBatch<DemandRow>> countOnce(
      SparkEngine engine, JavaRDD<RowBatch<DemandRow>> buildings) {
    int tasks = Math.max(engine.cores(), buildings.getNumPartitions());
    JavaRDD<List<Share>> windows =
        SparkEngine.regroup(
            BatchReplies.read(buildings, FootprintDeduplicator::shares),
            tasks,
            share -> SparkEngine.bucket(share.window(), tasks));
    return BatchReplies.deliver(
        buildings, windows.map(FootprintDeduplicator::losses), FootprintDeduplicator::trim);
  }

  /** Each footprint, once for each window that it touches. */
  private static List<Share> shares(RowBatch<DemandRow> batch, int partition) {
    Long2ObjectOpenHashMap<Share> shares = new Long2ObjectOpenHashMap<>();
    for (DemandRow site : batch.entries()) {
      Geometry outline = site.footprint();
      VerticalExtent extent = site.origin().extent();
      if (outline != null && extent != null) {
        FootprintOverlaps.Footprint footprint =
            new FootprintOverlaps.Footprint(site.area().key(), outline, extent);
        Envelope box = outline.getEnvelopeInternal();
        WINDOWS.forEachCell(
            box.getMinX(),
            box.getMinY(),
            box.getMaxX(),
            box.getMaxY(),
            window ->
                shares
                    .computeIfAbsent(window, any -> new Share(window, partition, new ArrayList<>()))
                    .footprints()
                    .add(footprint));
      }
    }
    return List.copyOf(shares.values());
  }

  private static List<Letter<Loss>> losses(List<Share> arrived) {
    List<Letter<Loss>> losses = new ArrayList<>();
    for (List<Share> shares :
        arrived.stream().collect(Collectors.groupingBy(Share::window)).values()) {
      long window = shares.get(0).window();
      Map<Long, Double> lostM2 =
          FootprintOverlaps.lostM2(
              shares.stream().flatMap(share -> share.footprints().stream()).toList(),
              WINDOWS.bounds(window));
      for (Share share : shares) {
        for (FootprintOverlaps.Footprint footprint : share.footprints()) {
          Double m2 = lostM2.get(footprint.key());
          if (m2 != null) {
            losses.add(new Letter<>(share.partition(), footprint.key(), new Loss(window, m2)));
          }
        }
      }
    }
    return losses;
  }

  private static RowBatch<DemandRow> trim(RowBatch<DemandRow> batch, Map<Long, List<Loss>> losses) {
    return batch.revise(
        (i, report) -> {
          DemandRow site = batch.entries().get(i);
          Geometry outline = site.footprint();
          List<Loss> own = losses.get(site.area().key());
          double lost =
              outline == null || own == null
                  ? 0
                  : own.stream()
                          .sorted(Comparator.comparingLong(Loss::window))
                          .map(Loss::m2)
                          .reduce(0.0, Double::sum)
                      / outline.getArea();
          if (lost < NEGLIGIBLE) {
            return site;
          }
          boolean gone = lost > 1 - SLIVERS;
          report.accept(
              batch.problem(
                  i,
                  gone ? RowProblem.Code.OVERLAPPED : RowProblem.Code.TRIMMED,
                  "Taller or larger buildings take up "
                      + NumberText.percent(lost, 1)
                      + " of it"
                      + (gone ? "." : ", so that share of its heat is left out."),
                  site.area().heatMwh() * (gone ? 1 : lost)));
          return gone ? null : site.times(1 - lost);
        });
  }
}
