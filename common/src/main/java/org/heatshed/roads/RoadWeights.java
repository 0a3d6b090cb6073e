package org.heatshed.roads;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a metre of each edge counts for when routes are compared.
 *
 * @param factors empty if all count alike
 */
record RoadWeights(double[] factors, double least) {
  static final RoadWeights ALIKE = new RoadWeights(new double[0], 1);

  static RoadWeights of(int edges, IntToDoubleFunction factor) {
    double[] factors = IntStream.range(0, edges).mapToDouble(factor).toArray();
    return Arrays.stream(factors).allMatch(own -> own == 1)
        ? ALIKE
        : new RoadWeights(factors, Arrays.stream(factors).min().orElseThrow());
  }

  boolean differ() {
    return factors.length > 0;
  }

  double of(int edge) {
    return differ() ? factors[edge] : 1;
  }

  double arcM(RoadGraph graph, int arc) {
    return differ() ? factors[graph.edgeOfArc(arc)] * graph.arcLengthM(arc) : graph.arcLengthM(arc);
  }
}
