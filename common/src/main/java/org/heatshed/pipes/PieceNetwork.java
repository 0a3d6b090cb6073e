package org.heatshed.pipes;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.heatshed.pipes.model.NetworkLayout;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.pipes.steiner.SteinerTree;

/**
 * One network of a piece while it is planned: its tree, which can be pruned, and the zones of its
 * plants.
 */
final class PieceNetwork {
  private final StreetPiece piece;
  private final NetworkSizing sizing;
  private final SteinerTree tree;
  private final double[] peakKw;
  private final IntUnaryOperator plantOfBuilding;

  /** A layout of the tree as it is, and the share of each of the piece's plants. */
  record Laid(PipeLayout pipes, NetworkLayout layout, double[] share) {}

  /** Plants and buildings are known by their terminals. */
  PieceNetwork(
      StreetPiece piece,
      NetworkSizing sizing,
      double[] peakKw,
      SteinerTree tree,
      IntUnaryOperator plantOfBuilding) {
    this.piece = piece;
    this.sizing = sizing;
    this.peakKw = peakKw;
    this.tree = tree;
    this.plantOfBuilding = plantOfBuilding;
  }

  SteinerTree tree() {
    return tree;
  }

  boolean isConnected(int terminal) {
    return tree.choice(terminal) != SteinerTree.LEFT_OUT;
  }

  boolean isEmpty() {
    return buildings().findAny().isEmpty();
  }

  /** Of all its plants; infinite without any. */
  double capacityKw() {
    return plants()
        .mapToDouble(t -> plant(t).capacityKw())
        .reduce(Double::sum)
        .orElse(Double.POSITIVE_INFINITY);
  }

  boolean lacksCapacity() {
    return sizing.ground(lay().layout()).total().peakKw() > capacityKw();
  }

  Laid lay() {
    double connectedKw = buildings().mapToDouble(b -> peakKw[b]).sum();
    double[] rough =
        shares(sizing.sizer().settings().diversity((int) buildings().count()) * connectedKw);
    int first =
        plants().boxed().max(Comparator.comparingDouble(t -> rough[t - peakKw.length])).orElse(-1);
    ExistingRings rings =
        sizing.planner().settings().existing().rings() && piece.streets().hasPipes()
            ? ExistingRings.of(piece.streets(), tree)
            : ExistingRings.none();
    PipeLayout pipes = new PipeLayout(piece, tree, rings, first, peakKw);
    // The true peak is known only from the layout, as no pipe carries less than one beyond it.
    double[] share =
        plants().count() > 1
            ? shares(sizing.ground(pipes.layout(any -> 0)).total().peakKw())
            : rough;
    return new Laid(pipes, pipes.layout(t -> share[t - peakKw.length]), share);
  }

  PipeNetwork size() {
    return sizing.size(lay().layout());
  }

  /**
   * Keeps the buildings that a choice among those of the layout names. Returns the terminals that
   * were cut.
   */
  BitSet keep(Function<NetworkLayout, BitSet> choice) {
    BitSet cut = new BitSet();
    if (!isEmpty()) {
      Laid laid = lay();
      BitSet kept = choice.apply(laid.layout());
      IntList terminals = laid.pipes().terminals();
      IntStream.range(0, terminals.size())
          .filter(b -> !kept.get(b))
          .forEach(b -> cut.set(terminals.getInt(b)));
      tree.keepOnly(terminal -> !cut.get(terminal));
    }
    return cut;
  }

  /** The same for a choice of those that go. */
  BitSet drop(Function<NetworkLayout, BitSet> choice) {
    return keep(
        layout -> {
          BitSet kept = choice.apply(layout);
          kept.flip(0, layout.buildings().size());
          return kept;
        });
  }

  /** Drops the plants that are left with nothing to give. */
  void dropIdlePlants() {
    if (!isEmpty() && plants().count() > 1) {
      double[] share = lay().share();
      tree.keepOnly(t -> t < peakKw.length || share[t - peakKw.length] > 0);
    }
  }

  /** Each plant feeds its zone. What it cannot goes to those with room, the cheapest heat first. */
  private double[] shares(double atOnceKw) {
    double[] kw = new double[piece.plants().size()];
    int[] plants = plants().toArray();
    if (plants.length <= 1) {
      IntStream.of(plants).forEach(t -> kw[t - peakKw.length] = 1);
      return kw;
    }
    double connectedKw = buildings().mapToDouble(b -> peakKw[b]).sum();

    buildings()
        .forEach(
            b ->
                kw[plantOfBuilding.applyAsInt(b) - peakKw.length] +=
                    peakKw[b] * atOnceKw / connectedKw);
    double openKw = atOnceKw;
    for (int t = peakKw.length; t < tree.terminals().count(); t++) {
      kw[t - peakKw.length] =
          isConnected(t) ? Math.min(kw[t - peakKw.length], plant(t).capacityKw()) : 0;
      openKw -= kw[t - peakKw.length];
    }
    double usualEurMwh = sizing.planner().settings().heatCostEurMwh();
    IntArrays.mergeSort(
        plants,
        (a, b) ->
            Double.compare(plant(a).heatCostOr(usualEurMwh), plant(b).heatCostOr(usualEurMwh)));
    for (int t : plants) {
      double takenKw =
          openKw > 1e-9 * atOnceKw
              ? Math.min(openKw, plant(t).capacityKw() - kw[t - peakKw.length])
              : 0;
      kw[t - peakKw.length] += takenKw;
      openKw -= takenKw;
    }
    double givenKw = Arrays.stream(kw).sum();
    return Arrays.stream(kw).map(own -> own / givenKw).toArray();
  }

  private SupplyPoint plant(int terminal) {
    return piece.plants().get(terminal - peakKw.length);
  }

  private IntStream buildings() {
    return IntStream.range(0, peakKw.length).filter(this::isConnected);
  }

  private IntStream plants() {
    return IntStream.range(peakKw.length, tree.terminals().count()).filter(this::isConnected);
  }
}
