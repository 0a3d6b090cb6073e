package org.heatshed.pipes.hydraulics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.pipes.model.PipeLoad;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.PlantFeed;
import org.heatshed.pipes.model.RingJoint;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.pipes.sizing.WaterProperties;

/**
 * A planned network as nodes and pipes. Node 0 is the supply point, and pipe i ends at node i + 1.
 * The node of a pipe that closes a ring is only another name for the one that it meets.
 *
 * @param start the node at which each pipe starts
 * @param end that at which it ends
 * @param heightM of each node; empty where no height is known
 */
public record PipeTree(
    PipeNetwork network, int[] start, int[] end, CircuitPipe[] pipes, double[] heightM) {
  /** A sum of loads is off by rounding, by less than this share. */
  private static final double ROUNDING = 1e-9;

  static PipeTree of(PipeNetwork network, double roughnessM, double groundC, double[] heightM) {
    List<SizedPipe> sized = network.pipes();
    int[] start = new int[sized.size()];
    int[] end = new int[sized.size()];
    CircuitPipe[] pipes = new CircuitPipe[sized.size()];
    for (int i = 0; i < pipes.length; i++) {
      SizedPipe pipe = sized.get(i);
      start[i] = pipe.stretch().upstream() + 1;
      end[i] = i + 1;
      pipes[i] =
          new CircuitPipe(
              pipe.stretch().lengthM(),
              pipe.fit().size().innerDiameterM(),
              roughnessM,
              pipe.fit().size().lossWmk(),
              groundC,
              pipe.fit().pairs());
    }
    network.rings().forEach(ring -> end[ring.pipe()] = ring.meets() + 1);
    return new PipeTree(network, start, end, pipes, heightM);
  }

  public int nodeCount() {
    return pipes.length + 1;
  }

  /** A network without heights lies flat at 0. */
  public double heightM(int node) {
    return heightM.length == 0 ? 0 : heightM[node];
  }

  public boolean hasBuilding(int node) {
    return node > 0 && network.pipes().get(node - 1).stretch().building() != PipeStretch.NONE;
  }

  /** For each node, a figure of its building's load, or 0. */
  public double[] atBuildings(ToDoubleFunction<PipeLoad> quantity) {
    double[] own = new double[nodeCount()];
    Arrays.setAll(
        own,
        node ->
            hasBuilding(node) ? quantity.applyAsDouble(network.pipes().get(node - 1).load()) : 0);
    return own;
  }

  /**
   * For each node, how much of the peak arrives and does not go on. It is negative at a further
   * plant, and at a junction, whose branches do not have their peaks at the same time.
   */
  double[] takenKw() {
    double[] inKw = new double[nodeCount()];
    double[] onwardKw = new double[nodeCount()];
    for (int i = 0; i < pipes.length; i++) {
      SizedPipe pipe = network.pipes().get(i);
      onwardKw[pipe.reversed() ? end[i] : start[i]] += pipe.load().peakKw();
      inKw[pipe.reversed() ? start[i] : end[i]] += pipe.load().peakKw();
    }
    double[] takenKw = new double[nodeCount()];
    for (int node = 1; node < takenKw.length; node++) {
      double restKw = inKw[node] - onwardKw[node];
      takenKw[node] = Math.abs(restKw) > ROUNDING * onwardKw[node] ? restKw : 0;
    }
    return takenKw;
  }

  /**
   * For each pipe, the sum of a figure over the nodes beyond its start. In a tree that turns draws
   * into flows.
   */
  public double[] beyond(double[] ofNode) {
    double[] sum = Arrays.copyOfRange(ofNode, 1, ofNode.length);
    for (int i = start.length - 1; i >= 0; i--) {
      if (start[i] > 0) {
        sum[start[i] - 1] += sum[i];
      }
    }
    return sum;
  }

  /** The plants but the first, which gives whatever they leave. */
  private List<PlantFeed> furtherFeeds() {
    return network.feeds().stream().skip(1).toList();
  }

  /** These draws, with each further plant giving its share of what they have beyond {@code met}. */
  public double[] withPlants(double[] drawKgS, double[] metKgS) {
    double openKgS =
        IntStream.range(0, nodeCount())
            .filter(this::hasBuilding)
            .mapToDouble(node -> drawKgS[node] - metKgS[node])
            .sum();
    double[] all = drawKgS.clone();
    furtherFeeds().forEach(feed -> all[feed.pipe() + 1] -= feed.share() * openKgS);
    return all;
  }

  /** The supply side, with a pressure of 0 at the supply point and no boosters. */
  CircuitState supply(double[] drawKgS, double supplyC) {
    return side(drawKgS, supplyC, true);
  }

  /** The return side likewise, which takes back what was drawn. */
  CircuitState back(double[] drawKgS, double returnC) {
    return side(drawKgS, returnC, false);
  }

  private CircuitState side(double[] drawKgS, double feedC, boolean supply) {
    BitSet plants = new BitSet();
    furtherFeeds().forEach(feed -> plants.set(feed.pipe() + 1));
    WaterCircuit circuit = new WaterCircuit();
    circuit.addHeld(heightM(0), 0, feedC);
    for (int node = 1; node < nodeCount(); node++) {
      double leavingKgS = supply ? drawKgS[node] : -drawKgS[node];
      if (supply == plants.get(node)) {
        circuit.addFeed(heightM(node), -leavingKgS, feedC);
      } else {
        circuit.addDraw(heightM(node), leavingKgS);
      }
    }
    for (int i = 0; i < pipes.length; i++) {
      circuit.join(supply ? start[i] : end[i], supply ? end[i] : start[i], pipes[i]);
    }
    network
        .rings()
        .forEach(ring -> circuit.join(end[ring.pipe()], ring.pipe() + 1, BoosterPump.lifting(0)));
    // In rings, flows and temperatures would have to be found in turn, for a hardly different
    // answer.
    WaterProperties water = WaterProperties.at(feedC);
    return network.isTree() ? circuit.solve() : circuit.solve(any -> water);
  }

  /** The pipes that are part of a ring. */
  BitSet inRings() {
    BitSet ringed = new BitSet();
    for (RingJoint ring : network.rings()) {
      int first = ring.pipe() + 1;
      int second = end[ring.pipe()];
      while (first != second) {
        int later = Math.max(first, second);
        ringed.set(later - 1);
        second = Math.min(first, second);
        first = start[later - 1];
      }
    }
    return ringed;
  }

  /** From the lowest node to the highest, or NaN without heights. */
  double heightRangeM() {
    return Arrays.stream(heightM).max().orElse(Double.NaN) - Arrays.stream(heightM).min().orElse(0);
  }
}
