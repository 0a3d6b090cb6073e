package org.heatshed.pipes.hydraulics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * At low load, water lingers in the pipes and cools. A thermostat at each building then lets some
 * pass straight to the return, to keep the supply warm.
 */
final class SummerBypass {
  private static final int MAX_ROUNDS = 300;

  /** Each of these solves the whole circuit. */
  private static final int MAX_MESHED_ROUNDS = 60;

  /**
   * Where flows can turn round, valves may hunt. After this many rounds they only open, and with a
   * margin.
   */
  private static final int FREE_MESHED_ROUNDS = 7;

  private static final double MESHED_MARGIN = 0.03;

  /** Of its capacity. A valve that has shut altogether could not be scaled up again. */
  private static final double LEAK = 1e-6;

  private static final double COLD = 1e-9;

  private final PipeTree tree;
  private final double supplyC;
  private final double groundC;

  SummerBypass(PipeTree tree, double supplyC, double groundC) {
    this.tree = tree;
    this.supplyC = supplyC;
    this.groundC = groundC;
  }

  /**
   * What each node draws, with its bypass. Each valve in turn is scaled by how much too cool its
   * water is, which settles because the cooling is inversely proportional to the flows.
   *
   * @param usedKgS what each node draws for heat
   * @param capacityKgS the most that its bypass lets through
   * @param settled the share by which a valve may still move at the end
   */
  double[] drawKgS(double[] usedKgS, double[] capacityKgS, double thermostatC, double settled) {
    if (supplyC <= groundC || thermostatC <= groundC) {
      return usedKgS;
    }
    // A thermostat that is set above the plant's temperature opens wide.
    double allowed = Math.max(1e-12, Math.log((supplyC - groundC) / (thermostatC - groundC)));
    double[] drawKgS = new double[tree.nodeCount()];
    Arrays.setAll(drawKgS, node -> usedKgS[node] + LEAK * capacityKgS[node]);
    double[] atUnitFlow = Arrays.stream(tree.pipes()).mapToDouble(p -> p.cooling(1)).toArray();
    int[] valves =
        IntStream.range(1, drawKgS.length).filter(node -> capacityKgS[node] > 0).toArray();
    boolean meshed = !tree.network().isTree();
    boolean moved = true;
    for (int round = 0; round < (meshed ? MAX_MESHED_ROUNDS : MAX_ROUNDS) && moved; round++) {
      double[] cooling =
          meshed ? solvedCooling(tree.withPlants(drawKgS, usedKgS)) : cooling(atUnitFlow, drawKgS);
      moved = false;
      for (int node : valves) {
        double factor = cooling[node] / allowed;
        double wantedKgS = drawKgS[node] * (meshed ? cautious(factor, round) : factor);
        double nextKgS =
            Math.max(
                usedKgS[node] + LEAK * capacityKgS[node],
                Math.min(usedKgS[node] + capacityKgS[node], wantedKgS));
        moved |= Math.abs(nextKgS - drawKgS[node]) > settled * drawKgS[node];
        drawKgS[node] = nextKgS;
      }
    }
    return meshed ? tree.withPlants(drawKgS, usedKgS) : drawKgS;
  }

  /** Nearly standing water is very cold, and yet a little more flow mends that. */
  private static double cautious(double factor, int round) {
    if (round < FREE_MESHED_ROUNDS) {
      return Math.min(2.5, factor);
    }
    return factor > 1 + MESHED_MARGIN ? Math.min(1.5, factor * (factor + MESHED_MARGIN)) : 1;
  }

  /** Along each pipe's course. */
  double[] flowsKgS(double[] drawKgS) {
    return tree.network().isTree()
        ? tree.beyond(drawKgS)
        : Arrays.copyOf(tree.supply(drawKgS, supplyC).flowKgS(), tree.pipes().length);
  }

  /** Sums the cooling of {@link CircuitPipe#cooling} from the supply point to each node. */
  private double[] cooling(double[] atUnitFlow, double[] drawKgS) {
    double[] flowKgS = flowsKgS(drawKgS);
    int[] start = tree.start();
    double[] cooling = new double[drawKgS.length];
    for (int i = 0; i < start.length; i++) {
      cooling[i + 1] = cooling[start[i]] + atUnitFlow[i] / flowKgS[i];
    }
    return cooling;
  }

  private double[] solvedCooling(double[] drawKgS) {
    return Arrays.stream(tree.supply(drawKgS, supplyC).temperatureC())
        .map(c -> -Math.log(Math.max(COLD, (c - groundC) / (supplyC - groundC))))
        .toArray();
  }
}
