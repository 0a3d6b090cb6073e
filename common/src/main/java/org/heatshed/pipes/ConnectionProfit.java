package org.heatshed.pipes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.heatshed.demand.Building;
import org.heatshed.economics.CostSettings;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.pipes.model.PipeLoad;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;

/**
 * What buildings and pipes gain or lose each year against individual heating.
 *
 * @param optional whether a building is connected only if that pays
 */
record ConnectionProfit(NetworkSizing sizing, Predicate<Building> optional) {
  /** What connecting a building saves, before pipes and pumping, with heat at this price. */
  double marginEur(Building building, double heatEurMwh) {
    PipeLoad load = sizing.load(building);
    return costs().individualEur(building.site())
        - heatEurMwh * load.heatMwh()
        - annualEur(
            new DistributionCosts(
                0, 0, 0, costs().distribution().substationsEur(load.peakKw(), 1), 0),
            1);
  }

  /** Its annuity, its upkeep and the heat that it loses. */
  double costEur(SizedPipe pipe) {
    return annualEur(new DistributionCosts(0, 0, pipe.investmentEur(), 0, 0), 0)
        + sizing.planner().settings().heatCostEurMwh() * pipe.lossMwh();
  }

  /**
   * For each pipe, what the building at its end gains with its pumping; 0 without one that is
   * optional.
   */
  double[] marginsEur(PipeNetwork network) {
    double pumpingEurMwh =
        network.distribution().pumpingEur() / Math.max(1e-9, network.load().newMwh());
    double heatEurMwh = sizing.planner().heatEurMwh(network);
    return network.pipes().stream()
        .mapToDouble(
            pipe ->
                isOptional(network, pipe)
                    ? marginEur(network.buildings().get(pipe.stretch().building()), heatEurMwh)
                        - pumpingEurMwh * pipe.load().newMwh()
                    : 0)
        .toArray();
  }

  boolean isOptional(PipeNetwork network, SizedPipe pipe) {
    return pipe.stretch().building() != PipeStretch.NONE
        && optional.test(network.buildings().get(pipe.stretch().building()));
  }

  /** The pipes that lead to a further plant, or to a building that is connected anyway. */
  BitSet needed(PipeNetwork network) {
    BitSet needed = new BitSet();
    network.feeds().stream().skip(1).forEach(feed -> needed.set(feed.pipe()));
    for (int i = network.pipes().size() - 1; i >= 0; i--) {
      SizedPipe pipe = network.pipes().get(i);
      if (needed.get(i)
          || (pipe.stretch().building() != PipeStretch.NONE && !isOptional(network, pipe))) {
        needed.set(i);
        if (pipe.stretch().upstream() != PipeStretch.NONE) {
          needed.set(pipe.stretch().upstream());
        }
      }
    }
    return needed;
  }

  /**
   * The buildings of the part of the tree that gains most, in which every branch pays. The part
   * holds the plants and all that is not optional, and otherwise may lie anywhere.
   *
   * @param priced the pipe whose cost stands for each of the network's
   */
  BitSet bestPart(PipeNetwork network, UnaryOperator<SizedPipe> priced) {
    List<SizedPipe> pipes = network.pipes();
    BitSet needed = needed(network);
    boolean anywhere = network.feeds().isEmpty() && needed.isEmpty();
    int supply = pipes.size();
    // What lies beyond the end of each pipe gains, and whether that pays for the pipe.
    double[] beyondEur = Arrays.copyOf(marginsEur(network), supply + 1);
    boolean[] pays = new boolean[supply];
    int top = supply;
    double topEur = 0;
    for (int i = supply - 1; i >= 0; i--) {
      PipeStretch stretch = pipes.get(i).stretch();
      if (anywhere && stretch.building() == PipeStretch.NONE && beyondEur[i] > topEur) {
        top = i;
        topEur = beyondEur[i];
      }
      double gainEur = beyondEur[i] - costEur(priced.apply(pipes.get(i)));
      pays[i] = gainEur > 0 || needed.get(i);
      beyondEur[upstream(stretch, supply)] += Math.max(0, gainEur);
    }
    boolean[] reached = new boolean[supply + 1];
    reached[beyondEur[supply] >= topEur ? supply : top] = true;
    BitSet kept = new BitSet();
    for (int i = 0; i < supply; i++) {
      PipeStretch stretch = pipes.get(i).stretch();
      reached[i] |= pays[i] && reached[upstream(stretch, supply)];
      if (reached[i] && stretch.building() != PipeStretch.NONE) {
        kept.set(stretch.building());
      }
    }
    return kept;
  }

  private static int upstream(PipeStretch stretch, int supply) {
    return stretch.upstream() == PipeStretch.NONE ? supply : stretch.upstream();
  }

  private CostSettings costs() {
    return sizing.planner().costs();
  }

  private double annualEur(DistributionCosts part, double customers) {
    return costs()
        .distribution()
        .overheads()
        .kept(part, customers)
        .annualCostEur(costs().finance());
  }
}
