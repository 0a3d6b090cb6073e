package org.heatshed.pipes.hydraulics;

import java.util.Arrays;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.sizing.PipeModel;

/** Where a network has rings or several plants, the water decides which pipe carries what. */
public final class SharedFlows {
  private SharedFlows() {}

  /**
   * The sum of the buildings' peaks that each pipe carries along its course, in the hour of the
   * whole network's peak.
   */
  public static double[] connectedKw(NetworkHydraulics model, PipeNetwork network) {
    PipeTree tree = model.tree(network, new double[0]);
    double kgSPerKw =
        network.load().peakKw()
            / network.load().connectedKw()
            / PipeModel.kjPerKg(model.distribution());
    double[] drawKgS = tree.atBuildings(load -> kgSPerKw * load.connectedKw());
    double[] flowKgS =
        tree.supply(
                tree.withPlants(drawKgS, new double[drawKgS.length]),
                model.distribution().supplyTemperatureC())
            .flowKgS();
    return Arrays.stream(flowKgS, 0, network.pipes().size()).map(kgS -> kgS / kgSPerKw).toArray();
  }
}
