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
    shed(worstFirst(), network.load(), capacityKw, shed);
    return buildings(shed);
  }

  /**
   * The buildings that gain less than the reinforcement which they cause. Who loads a pipe in a
   * ring is not known, so those are not questioned.
   */
  BitSet forReinforcement() {
    // The pipes beyond each one end before this place.
    int[] end = new int[pipes.size()];
    double[] beyondKw = new double[pipes.size()];
    BitSet reinforced = new BitSet();
    for (int i = pipes.size() - 1; i >= 0; i--) {
      SizedPipe pipe = pipes.get(i);
      end[i] = Math.max(end[i], i + 1);
      beyondKw[i] += pipe.stretch().building() == PipeStretch.NONE ? 0 : pipe.load().connectedKw();
      reinforced.set(
          i,
          pipe.status() == SizedPipe.Status.REINFORCED
              && Math.abs(beyondKw[i] - pipe.load().connectedKw()) < 1e-6);
      int upstream = pipe.stretch().upstream();
      if (upstream != PipeStretch.NONE) {
        end[upstream] = Math.max(end[upstream], end[i]);
        beyondKw[upstream] += beyondKw[i];
      }
    }
    int[] worstFirst = worstFirst();
    BitSet all = new BitSet();
    for (int top = reinforced.nextSetBit(0); top >= 0; top = reinforced.nextSetBit(top + 1)) {
      int upstream = pipes.get(top).stretch().upstream();
      if (upstream == PipeStretch.NONE
          || !reinforced.get(upstream)
          || oldDn(upstream) != oldDn(top)) {
        int[] beyond = within(worstFirst, top, end[top]);
        BitSet shed = new BitSet();
        double savedEur = 0;
        for (int i = reinforced.previousSetBit(end[top] - 1);
            i >= top;
            i = reinforced.previousSetBit(i - 1)) {
          savedEur += relieve(i, end[i], within(beyond, i, end[i]), shed);
        }
        if (savedEur > shed.stream().mapToDouble(i -> gainEur[i]).sum()) {
          all.or(shed);
          top = end[top] - 1;
        }
      }
    }
    return buildings(all);
  }

  /** The keys of those among some buildings that would pay if there were room. */
  List<Long> paying(BitSet buildings) {
    return IntStream.range(0, pipes.size())
        .filter(i -> gainEur[i] > 0 && profit.isOptional(network, pipes.get(i)))
        .map(i -> pipes.get(i).stretch().building())
        .filter(buildings::get)
        .mapToObj(building -> network.buildings().get(building).site().key())
        .toList();
  }

  private int oldDn(int pipe) {
    return pipes.get(pipe).stretch().marking().dn();
  }

  /** The pipes of the optional buildings. */
  private int[] worstFirst() {
    int[] order =
        IntStream.range(0, pipes.size())
            .filter(i -> profit.isOptional(network, pipes.get(i)))
            .toArray();
    IntToDoubleFunction eurKw = i -> gainEur[i] / pipes.get(i).load().connectedKw();
    IntArrays.mergeSort(
        order, (a, b) -> Double.compare(eurKw.applyAsDouble(a), eurKw.applyAsDouble(b)));
    return order;
  }

  private static int[] within(int[] pipes, int from, int to) {
    return IntStream.of(pipes).filter(i -> i >= from && i < to).toArray();
  }

  /** Sheds what the old pipe cannot carry, and returns what that saves. */
  private double relieve(int pipe, int end, int[] beyond, BitSet shed) {
    SizedPipe own = pipes.get(pipe);
    boolean fits =
        shed(
            beyond,
            own.load(),
            profit.sizing().sizer().existing(oldDn(pipe), 0).capacityKw(),
            shed);
    // A pipe that its old customers overload is left as it is, once it has no others.
    boolean spared =
        fits
            || IntStream.range(pipe, end)
                .allMatch(
                    i ->
                        shed.get(i)
                            || pipes.get(i).stretch().building() == PipeStretch.NONE
                            || !pipes.get(i).load().hasNewHeat());
    return spared
        ? profit.costEur(
            new SizedPipe(own.stretch(), own.load(), false, own.fit(), own.investmentEur(), 0))
        : 0;
  }

  /** Sheds more of some buildings' pipes, in their order. Returns whether the load then fits. */
  private boolean shed(int[] order, PipeLoad load, double capacityKw, BitSet shed) {
    int[] gone = IntStream.of(order).filter(shed::get).toArray();
    double kw =
        load.connectedKw()
            - IntStream.of(gone).mapToDouble(i -> pipes.get(i).load().connectedKw()).sum();
    int count = load.buildings() - gone.length;
    double peakKw = gone.length == 0 ? load.peakKw() : sizing.diversity(count) * kw;
    for (int i = 0; i < order.length && peakKw > capacityKw; i++) {
      if (!shed.get(order[i])) {
        shed.set(order[i]);
        kw -= pipes.get(order[i]).load().connectedKw();
        peakKw = sizing.diversity(--count) * kw;
      }
    }
    return peakKw <= capacityKw;
  }

  private BitSet buildings(BitSet shed) {
    BitSet buildings = new BitSet();
    shed.stream().forEach(pipe -> buildings.set(pipes.get(pipe).stretch().building()));
    return buildings;
  }
}
