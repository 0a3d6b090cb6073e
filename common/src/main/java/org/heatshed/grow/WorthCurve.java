package org.heatshed.grow;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * What grid heat is worth to the energy system, as far as that has been solved. The system's cost
 * is convex in the grid's heat, so the worth only falls, and each point bounds its neighbours.
 */
public final class WorthCurve {
  private final Node node;
  private final TreeMap<Double, Operation> points = new TreeMap<>();

  WorthCurve(Node node) {
    this.node = node;
  }

  Node node() {
    return node;
  }

  /** By rising heat. */
  public List<Operation> points() {
    return List.copyOf(points.values());
  }

  void add(Operation point) {
    points.put(point.gridMwh(), point);
  }

  boolean has(double mwh) {
    return points.containsKey(mwh);
  }

  Operation at(double mwh) {
    return Objects.requireNonNull(points.get(mwh));
  }

  double leastEurMwh(double mwh) {
    Map.Entry<Double, Operation> above = points.ceilingEntry(mwh);
    return above == null ? Double.NEGATIVE_INFINITY : above.getValue().worthEurMwh();
  }

  double mostEurMwh(double mwh) {
    Map.Entry<Double, Operation> below = points.floorEntry(mwh);
    return below == null || below.getKey() == 0
        ? Double.POSITIVE_INFINITY
        : below.getValue().worthEurMwh();
  }

  double likelyEurMwh(double mwh) {
    return Double.isInfinite(mostEurMwh(mwh))
        ? leastEurMwh(mwh)
        : between(mwh, Operation::worthEurMwh);
  }

  /** The system costs no more than this. */
  double mostCostEur(double mwh) {
    return between(mwh, Operation::costEur);
  }

  private double between(double mwh, ToDoubleFunction<Operation> figure) {
    Map.Entry<Double, Operation> below = points.floorEntry(mwh);
    Map.Entry<Double, Operation> above = points.ceilingEntry(mwh);
    if (below == null || above == null || has(mwh)) {
      return has(mwh) ? figure.applyAsDouble(at(mwh)) : Double.POSITIVE_INFINITY;
    }
    double share = (mwh - below.getKey()) / (above.getKey() - below.getKey());
    return (1 - share) * figure.applyAsDouble(below.getValue())
        + share * figure.applyAsDouble(above.getValue());
  }
}
