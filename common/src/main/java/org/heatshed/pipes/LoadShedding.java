package org.heatshed.pipes;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.pipes.model.PipeLoad;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.pipes.sizing.SizingSettings;

/**
 * Leaves out the optional buildings that gain least for each kilowatt, where a plant or an existing
 * pipe has no room for them.
 */
final class LoadShedding {
  private final ConnectionProfit profit;
  private final PipeNetwork network;
  private final List<SizedPipe> pipes;
  private final SizingSettings sizing;

  /**
   * For the pipe of each optional building: its gain, after its share of the new branches that lead
   * to it.
   */
  private final double[] gainEur;

  LoadShedding(ConnectionProfit profit, PipeNetwork network) {
    this.profit = profit;
    this.network = network;
    pipes = network.pipes();
    sizing = profit.sizing().sizer().settings();
    gainEur = profit.marginsEur(network);
    BitSet needed = profit.needed(network);
    double[] eurKw = new double[pipes.size() + 1];
    for (int i = 0; i < pipes.size(); i++) {
      SizedPipe pipe = pipes.get(i);
      boolean shared =
          !needed.get(i) && pipe.status() == SizedPipe.Status.NEW && pipe.load().connectedKw() > 0;
      eurKw[i + 1] =
          eurKw[pipe.stretch().upstream() + 1]
              + (shared ? profit.costEur(pipe) / pipe.load().connectedKw() : 0);
      gainEur[i] -= eurKw[i + 1] * pipe.load().connectedKw();
    }
  }

  /** The buildings that must go for the plants to meet the peak, as far as there are any. */
  BitSet forCapacity(double capacityKw) {
    BitSet shed = new BitSet();
    shed(0, pipes.size(), network.load(), capacityKw, shed);
    return buildings(shed);
  }

  /** The buildings that gain less than the reinforcement which they cause. */
  BitSet forReinforcement() {
    // The pipes beyond each one end before this place.
    int[] end = new int[pipes.size()];
    for (int i = pipes.size() - 1; i >= 0; i--) {
      end[i] = Math.max(end[i], i + 1);
      int upstream = pipes.get(i).stretch().upstream();
      if (upstream != PipeStretch.NONE) {
        end[upstream] = Math.max(end[upstream], end[i]);
      }
    }
    BitSet all = new BitSet();
    for (int top = 0; top < pipes.size(); top++) {
      if (isReinforced(top)) {
        BitSet shed = new BitSet();
        double savedEur = 0;
        for (int i = end[top] - 1; i >= top; i--) {
          savedEur += isReinforced(i) ? relieve(i, end[i], shed) : 0;
        }
        if (savedEur > shed.stream().mapToDouble(i -> gainEur[i]).sum()) {
          all.or(shed);
          top = end[top] - 1;
        }
      }
    }
    return buildings(all);
  }

  private boolean isReinforced(int pipe) {
    return pipes.get(pipe).status() == SizedPipe.Status.REINFORCED;
  }

  /** Sheds what the old pipe cannot carry, and returns what that saves. */
  private double relieve(int pipe, int end, BitSet shed) {
    SizedPipe own = pipes.get(pipe);
    double capacityKw =
        profit.sizing().sizer().existing(own.stretch().marking().dn(), 0).capacityKw();
    boolean fits = shed(pipe, end, own.load(), capacityKw, shed);
    // A pipe that its old customers overload is left as it is, once it has no others.
    boolean noneNew =
        IntStream.range(pipe, end)
            .allMatch(
                i ->
                    shed.get(i)
                        || pipes.get(i).stretch().building() == PipeStretch.NONE
                        || !pipes.get(i).load().hasNewHeat());
    return fits || (noneNew && network.isTree())
        ? profit.costEur(
            new SizedPipe(own.stretch(), own.load(), false, own.fit(), own.investmentEur(), 0))
        : 0;
  }

  /** Adds pipes of buildings in a range, the worst first. Returns whether the load then fits. */
  private boolean shed(int from, int to, PipeLoad load, double capacityKw, BitSet shed) {
    int[] order =
        IntStream.range(from, to).filter(i -> profit.isOptional(network, pipes.get(i))).toArray();
    IntToDoubleFunction eurKw =
        i ->
            shed.get(i) ? Double.NEGATIVE_INFINITY : gainEur[i] / pipes.get(i).load().connectedKw();
    IntArrays.mergeSort(
        order, (a, b) -> Double.compare(eurKw.applyAsDouble(a), eurKw.applyAsDouble(b)));
    double kw = load.connectedKw();
    int count = load.buildings();
    double peakKw = load.peakKw();
    for (int i = 0; i < order.length && peakKw > capacityKw; i++) {
      shed.set(order[i]);
      kw -= pipes.get(order[i]).load().connectedKw();
      peakKw = sizing.diversity(--count) * kw;
    }
    return peakKw <= capacityKw;
  }

  private BitSet buildings(BitSet shed) {
    BitSet buildings = new BitSet();
    shed.stream().forEach(pipe -> buildings.set(pipes.get(pipe).stretch().building()));
    return buildings;
  }
}
