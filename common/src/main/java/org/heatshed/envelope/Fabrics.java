package org.heatshed.envelope;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.estimate.Period;

/** The usual fabric of each period of construction, from its first year on. */
public record Fabrics(List<Integer> fromYears, List<Fabric> fabrics) implements Serializable {

  /** The mean over a period's years. */
  public Fabric of(Period period) {
    List<Fabric> each =
        IntStream.rangeClosed(period.fromYear(), period.toYear()).mapToObj(this::of).toList();
    return new Fabric(
        mean(each, Fabric::wallU),
        mean(each, Fabric::roofU),
        mean(each, Fabric::floorU),
        mean(each, Fabric::windowU),
        mean(each, Fabric::bridgesU),
        mean(each, Fabric::glazing),
        mean(each, Fabric::leaksPerHour));
  }

  private Fabric of(int year) {
    int found = Collections.binarySearch(fromYears, year);
    return fabrics.get(found >= 0 ? found : Math.max(0, -found - 2));
  }

  private static double mean(List<Fabric> fabrics, ToDoubleFunction<Fabric> figure) {
    return fabrics.stream().mapToDouble(figure).average().orElseThrow();
  }
}
