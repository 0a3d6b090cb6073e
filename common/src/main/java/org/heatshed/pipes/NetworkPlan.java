package org.heatshed.pipes;

import java.io.Serializable;
import java.util.List;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;

/**
 * The networks for some buildings.
 *
 * @param idle the existing pipes that no network needs
 */
public record NetworkPlan(
    List<PipeNetwork> networks, List<UnconnectedBuilding> unconnected, List<PipeStretch> idle)
    implements Serializable {

  public double lengthM(PipeStretch.Kind kind) {
    return networks.stream().mapToDouble(network -> network.lengthM(kind)).sum();
  }

  public int buildingsConnected() {
    return networks.stream().mapToInt(network -> network.buildings().size()).sum();
  }
}
