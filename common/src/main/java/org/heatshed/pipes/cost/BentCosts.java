package org.heatshed.pipes.cost;

import java.util.Random;

/**
 * Prices that lead a search out of its rut.
 *
 * @param perKw a charge on carrying load, which straightens the mains; in units of an edge's least
 *     cost
 * @param noise a share more or less for each edge, or none
 */
record BentCosts(FlowCosts real, double perKw, double[] noise) implements FlowCosts {

  private static final double NOISE = 0.6;

  /** The first round straightens, and later ones do so by chance and add noise. */
  static BentCosts of(FlowForest forest, FlowCosts real, int round, Random random) {
    double trenchEur = 0;
    double carriedEurKw = Double.MIN_NORMAL;
    for (int node = 0; node < forest.source; node++) {
      double leastEur = forest.edge[node] == FlowForest.NONE ? 0 : real.leastEur(forest.edge[node]);
      trenchEur += leastEur;
      carriedEurKw += leastEur * forest.kw[node];
    }
    // At this charge, carrying the load costs as much as the trenches.
    double perKw = trenchEur / carriedEurKw;
    int edges = forest.graph.edgeCount() + forest.terminals.node().length;
    return round == 0
        ? new BentCosts(real, perKw, new double[0])
        : new BentCosts(
            real,
            random.nextBoolean() ? 4 * random.nextDouble() * perKw : 0,
            random.doubles(edges, 1 - NOISE, 1 + NOISE).toArray());
  }

  @Override
  public double eur(int edge, int buildings, double connectedKw, double dwellings, double newMwh) {
    double eur =
        real.eur(edge, buildings, connectedKw, dwellings, newMwh)
            + perKw * connectedKw * real.leastEur(edge);
    return noise.length == 0 ? eur : noise[edge] * eur;
  }

  @Override
  public double leastEur(int edge) {
    return real.leastEur(edge);
  }
}
