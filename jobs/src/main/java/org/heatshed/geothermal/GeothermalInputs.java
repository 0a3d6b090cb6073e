package org.heatshed.geothermal;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.demand.Place;
import org.heatshed.inputs.Batch;
import org.heatshed.inputs.Findings;
import org.heatshed.inputs.Kind;
import org.heatshed.inputs.OpenInput;
import org.heatshed.municipal.Municipalities;
import org.heatshed.run.Run;
import org.heatshed.spark.Engine;
import org.heatshed.study.InputSpec;

/** The inputs that only the geothermal commands read. Call these once the CRS is settled. */
public final class GeothermalInputs {
  private static final double NEAR_M = 50_000;

  private GeothermalInputs() {}

  /** Reads them all, and leaves any faults in the run's findings. */
  public static void check(Run run) {
    read(run, new DrillingKind());
    read(run, new SurplusKind());
    read(run, new ExclusionKind());
  }

  static <T> JavaRDD<List<T>> read(Run run, Kind<T> kind) {
    return read(run, kind, run.study().inputs(kind.name()));
  }

  /** The entries in batches, on the executors. */
  static <T> JavaRDD<List<T>> read(Run run, Kind<T> kind, List<InputSpec> specs) {
    List<JavaRDD<List<T>>> all = new ArrayList<>();
    all.add(run.engine().spread(List.of(List.<T>of())));
    for (InputSpec spec : specs) {
      run.findings()
          .attempt(
              () -> {
                OpenInput.Entries<T> read = run.reader().entries(spec, kind, batches -> batches);
                run.reader().requireOverlap(read.report(), NEAR_M);
                return all.add(read.batches().map(Batch::entries));
              });
    }
    return Engine.union(all);
  }

  /** Names the first few municipalities of which something holds, or nothing if there are none. */
  static void warn(Findings findings, List<Place> places, String sentence) {
    List<String> names = places.stream().map(Municipalities::name).distinct().toList();
    if (!names.isEmpty()) {
      findings.warn(
          "In "
              + String.join(", ", names.subList(0, Math.min(3, names.size())))
              + (names.size() > 3 ? " and " + (names.size() - 3) + " more" : "")
              + ", "
              + sentence);
    }
  }
}
