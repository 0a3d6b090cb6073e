package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.optimisation.model.EnergyComponent;
import org.heatshed.optimisation.model.EnergyDispatch;
import org.heatshed.optimisation.model.EnergySystem;
import org.heatshed.optimisation.model.LinearLimit;
import org.heatshed.optimisation.model.LinearLimit.Term;
import org.heatshed.optimisation.solver.EnergySolver;

/**
 * The cheapest mix of each block's pathways that keeps the shared limits: Dantzig and Wolfe's
 * master LP. It has no more blocks with a true mix than limits that bind.
 *
 * @param weights for each block, of each of its pathways
 * @param excess by how much each limit is exceeded, at its fine
 */
record PathwayBlend(List<double[]> weights, double[] prices, double[] excess, double eur) {
  /** A lower one is the solver's rounding. */
  private static final double LEAST_PRICE = 1e-7;

  /** One of a block's pathways, and how much it takes of each limit. */
  record Option(BlockPathway pathway, double[] used) {}

  static PathwayBlend of(List<List<Option>> options, List<PathwayLimit> limits, double[] fines) {
    List<EnergyComponent> choices = new ArrayList<>();
    List<LinearLimit> rows = new ArrayList<>();
    List<List<Term>> uses = new ArrayList<>();
    for (int i = 0; i < limits.size(); i++) {
      choices.add(
          new EnergyComponent.Choice(
              "excess_" + i, List.of(), fines[i], 0, Double.POSITIVE_INFINITY));
      uses.add(new ArrayList<>(List.of(Term.size("excess_" + i, -1))));
    }
    for (int block = 0; block < options.size(); block++) {
      List<Term> whole = new ArrayList<>();
      for (Option option : options.get(block)) {
        String name = name(block, whole.size());
        choices.add(
            new EnergyComponent.Choice(
                name, List.of(), option.pathway().eur(), 0, Double.POSITIVE_INFINITY));
        whole.add(Term.size(name, 1));
        IntStream.range(0, limits.size())
            .filter(i -> Math.abs(option.used()[i]) > 1e-4)
            .forEach(i -> uses.get(i).add(Term.size(name, option.used()[i])));
      }
      rows.add(new LinearLimit("block_" + block, whole, 1, 1));
    }
    IntStream.range(0, limits.size())
        .forEach(i -> rows.add(LinearLimit.atMost("limit_" + i, uses.get(i), limits.get(i).max())));
    EnergyDispatch best = EnergySolver.solve(new EnergySystem(choices, rows));
    return new PathwayBlend(
        IntStream.range(0, options.size())
            .mapToObj(
                block ->
                    IntStream.range(0, options.get(block).size())
                        .mapToDouble(i -> best.use(name(block, i)).size())
                        .toArray())
            .toList(),
        IntStream.range(0, limits.size())
            .mapToDouble(i -> -best.limitPrice("limit_" + i))
            .map(price -> price > LEAST_PRICE ? price : 0)
            .toArray(),
        IntStream.range(0, limits.size())
            .mapToDouble(i -> best.use("excess_" + i).size())
            .toArray(),
        best.costEur());
  }

  private static String name(int block, int option) {
    return "pathway_" + option + "_of_block_" + block;
  }
}
