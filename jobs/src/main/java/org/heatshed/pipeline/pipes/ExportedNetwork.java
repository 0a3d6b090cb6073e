package org.heatshed.pipeline.pipes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.pipes.hydraulics.CircuitPipe;
import org.heatshed.pipes.hydraulics.HydraulicFigures;
import org.heatshed.pipes.hydraulics.NetworkHydraulics;
import org.heatshed.pipes.hydraulics.NetworkState;
import org.heatshed.pipes.hydraulics.PipeTree;
import org.heatshed.pipes.model.BoosterStation;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.jspecify.annotations.Nullable;

/**
 * What another program needs to solve a network.
 *
 * @param heightM of the supply point
 */
record ExportedNetwork(
    int number, Point supply, double heightM, HydraulicFigures figures, List<Branch> branches)
    implements Serializable {
  /** Neither program takes a pipe without a length, as where a building stands on the street. */
  private static final double LEAST_LENGTH_M = 0.01;

  /**
   * A booster at the start of a pipe, at the peak.
   *
   * @param liftKpa on the supply; below 0 where a valve lowers it
   * @param flowKgS with each pipe at its own peak
   * @param loadKw beyond it, in the hour of the whole network's peak
   */
  record Boost(double liftKpa, double outletKpa, double holdingKpa, double flowKgS, double loadKw)
      implements Serializable {}

  /**
   * A row of pipes, and the node at its end.
   *
   * @param start the node at which it starts: 0 for the supply point, or 1 + the place of a branch
   * @param end its own node, or another where it closes a ring
   * @param drawKgS at its end, for every pipe to carry its own peak
   * @param loadKw at its end, in the hour of the whole network's peak; below 0 at a further plant
   */
  record Branch(
      long id,
      int start,
      int end,
      boolean closesRing,
      @Nullable Boost boost,
      String building,
      Polyline course,
      CircuitPipe pipe,
      double heightM,
      double drawKgS,
      double loadKw)
      implements Serializable {
    double lengthM() {
      return Math.max(LEAST_LENGTH_M, pipe.lengthM());
    }

    /** Of one of the pipes that lie side by side, counted from 0. */
    String pipeName(int pair) {
      return "P" + id + (pair == 0 ? "" : "_" + (pair + 1));
    }

    /** Of the node behind its booster. */
    String boostName() {
      return "B" + id;
    }
  }

  static ExportedNetwork of(
      NetworkHydraulics model, PipeNetwork network, NetworkState state, PipeRow.Numbers numbers) {
    PipeTree tree = model.tree(network, state.heightM());
    double[] drawKgS = model.peakDrawKgS(tree);
    double atOnce = network.load().peakKw() / network.load().connectedKw();
    double[] loadKw =
        tree.withPlants(
            tree.atBuildings(load -> atOnce * load.connectedKw()), new double[tree.nodeCount()]);
    double[] beyondKgS = tree.beyond(drawKgS);
    double[] beyondKw = tree.beyond(loadKw);
    Map<Integer, Boost> boosts = new HashMap<>();
    for (BoosterStation station : network.boosters()) {
      int zone = boosts.size() + 1;
      int pipe = station.pipe();
      double outletKpa = state.peak().outletKpa()[zone];
      boosts.put(
          pipe,
          new Boost(
              outletKpa - state.peak().supplyKpa()[tree.start()[pipe]],
              outletKpa,
              state.holdingKpa()[zone],
              beyondKgS[pipe],
              beyondKw[pipe]));
    }
    List<Branch> branches = new ArrayList<>();
    for (int i = 0; i < network.pipes().size(); i++) {
      PipeStretch stretch = network.pipes().get(i).stretch();
      branches.add(
          new Branch(
              numbers.firstPipe() + i,
              tree.start()[i],
              tree.end()[i],
              tree.end()[i] != i + 1,
              boosts.get(i),
              stretch.building() == PipeStretch.NONE
                  ? ""
                  : network.buildings().get(stretch.building()).site().id(),
              stretch.course(),
              tree.pipes()[i],
              tree.heightM(i + 1),
              drawKgS[i + 1],
              loadKw[i + 1]));
    }
    return new ExportedNetwork(
        numbers.network(), network.supply(), tree.heightM(0), state.figures(), branches);
  }

  String nodeName(int node) {
    return node == 0 ? "S" + number : "J" + branches.get(node - 1).id();
  }

  double heightM(int node) {
    return node == 0 ? heightM : branches.get(node - 1).heightM();
  }

  /** Of the supply, as it leaves the plant at the peak. */
  double outletKpa() {
    return figures.holdingPressureKpa() + figures.pumpHeadKpa();
  }
}
