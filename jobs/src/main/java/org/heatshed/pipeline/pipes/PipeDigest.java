package org.heatshed.pipeline.pipes;

import java.io.IOException;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.text.NumberText;
import org.heatshed.io.output.ResultTable;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.report.parts.StreetPipeLayer;
import org.heatshed.spark.SparkEngine;

/**
 * What results.gpkg holds of pipes that are too many for the one thread that writes it: the largest
 * of them, and the sums of all by size. That is also all that the report needs.
 */
final class PipeDigest {
  // Loads are counted in classes of about 1 %.
  private static final double CLASSES_PER_E = 100;

  private PipeDigest() {}

  /** In whole millimetres and cents, which add up in any order. */
  private record SizeSum(long streetMm, long serviceMm, long cents) implements Serializable {
    static SizeSum of(PipeRow pipe) {
      long mm = Math.round(1000 * pipe.lengthM());
      return new SizeSum(
          pipe.service() ? 0 : mm, pipe.service() ? mm : 0, Math.round(100 * pipe.investmentEur()));
    }

    SizeSum plus(SizeSum other) {
      return new SizeSum(
          streetMm + other.streetMm, serviceMm + other.serviceMm, cents + other.cents);
    }
  }

  private record Tally(TreeMap<Integer, SizeSum> byDn, TreeMap<Long, Long> pipesByClass)
      implements Serializable {
    Tally() {
      this(new TreeMap<>(), new TreeMap<>());
    }

    static Tally of(Iterator<List<PipeRow>> batches) {
      Tally tally = new Tally();
      while (batches.hasNext()) {
        for (PipeRow pipe : batches.next()) {
          if (pipe.network() > 0) {
            tally.byDn.merge(pipe.dn(), SizeSum.of(pipe), SizeSum::plus);
            tally.pipesByClass.merge(loadClass(pipe), 1L, Long::sum);
          }
        }
      }
      return tally;
    }

    void add(Tally other) {
      other.byDn.forEach((dn, sum) -> byDn.merge(dn, sum, SizeSum::plus));
      other.pipesByClass.forEach((load, pipes) -> pipesByClass.merge(load, pipes, Long::sum));
    }

    /** The highest class that has to go for at most so many pipes to be left. */
    long highestLeftOut(long maxPipes) {
      long pipes = 0;
      for (Map.Entry<Long, Long> load : pipesByClass.descendingMap().entrySet()) {
        pipes += load.getValue();
        if (pipes > maxPipes) {
          return load.getKey();
        }
      }
      return -1;
    }
  }

  private static long loadClass(PipeRow pipe) {
    return (long) (CLASSES_PER_E * StrictMath.log1p(pipe.peakKw()));
  }

  /**
   * Writes the digest if the networks have more pipes than the study allows a layer, and says
   * whether it did.
   */
  static boolean writeIfLarge(
      StudyRun run, ResultWriter writer, JavaRDD<List<PipeRow>> pipes, List<NetworkTotals> networks)
      throws IOException {
    String key = "output.max_layer_pipes";
    long count = networks.stream().mapToLong(NetworkTotals::pipes).sum();
    if (!run.study().has(key) || count <= run.study().number(key)) {
      return false;
    }
    Tally all = new Tally();
    SparkEngine.collect(pipes.mapPartitions(own -> List.of(Tally.of(own)).iterator()))
        .forEach(all::add);
    long leftOut =
        all.highestLeftOut(Math.min(StreetPipeLayer.MAX_DRAWN, (long) run.study().number(key)));
    // The report charts the critical path of the network with the highest pressure.
    int charted =
        1
            + networks.indexOf(
                Collections.max(
                    networks,
                    Comparator.comparingDouble(network -> network.hydraulics().maxPressureKpa())));
    List<PipeRow> largest =
        SparkEngine.collectAll(
            pipes.map(
                batch ->
                    batch.stream()
                        .filter(
                            pipe ->
                                pipe.network() > 0
                                    && (loadClass(pipe) > leftOut
                                        || (pipe.critical() && pipe.network() == charted)))
                        .toList()));
    writer.table(
        PipeRow.table().named("main_pipes"),
        largest.stream().sorted(Comparator.comparingLong(PipeRow::id)).toList());
    writer.table(
        new ResultTable<Map.Entry<Integer, SizeSum>>("pipe_sizes", size -> null)
            .with("dn", size -> size.getKey())
            .with("street_m", size -> size.getValue().streetMm() / 1e3)
            .with("service_m", size -> size.getValue().serviceMm() / 1e3)
            .with("investment_eur", size -> size.getValue().cents() / 1e2),
        List.copyOf(all.byDn().entrySet()));
    run.findings()
        .warn(
            "The map and results.gpkg have only the %s largest of %s, as the layer main_pipes. tables/pipes.parquet has them all; to get them as a layer, raise %s."
                .formatted(NumberText.count(largest.size()), NumberText.count(count, "pipe"), key));
    return true;
  }
}
