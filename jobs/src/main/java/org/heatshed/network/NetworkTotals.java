package org.heatshed.network;

import java.io.Serializable;
import java.util.Comparator;
import org.heatshed.cost.Distribution;
import org.heatshed.geo.Point;
import org.heatshed.pipes.Load;
import org.heatshed.pipes.Network;
import org.heatshed.pipes.Plant;
import org.heatshed.pipes.Stretch;
import org.jspecify.annotations.Nullable;

/**
 * What the driver learns of one network.
 *
 * @param label of its cluster in an assessment, and else 0
 * @param firstKey of its buildings, which with the label tells it from all others
 */
record NetworkTotals(
    long label,
    long firstKey,
    Point supply,
    @Nullable Plant plant,
    int pipes,
    Load load,
    double streetM,
    double serviceM,
    double criticalPathM,
    double pressureDropKpa,
    double pumpingMwh,
    Distribution distribution)
    implements Serializable {

  static final Comparator<NetworkTotals> LARGEST_FIRST =
      Comparator.comparingDouble((NetworkTotals totals) -> -totals.load().heatMwh())
          .thenComparingLong(NetworkTotals::label)
          .thenComparingLong(NetworkTotals::firstKey);

  static NetworkTotals of(long label, Network network) {
    return new NetworkTotals(
        label,
        network.buildings().get(0).site().key(),
        network.supply(),
        network.plant(),
        network.pipes().size(),
        network.load(),
        network.lengthM(Stretch.Kind.STREET),
        network.lengthM(Stretch.Kind.SERVICE),
        network.criticalPathM(),
        network.pressureDropKpa(),
        network.pumpingMwh(),
        network.distribution());
  }
}
