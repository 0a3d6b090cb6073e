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

/** What the driver learns of one network. */
record NetworkTotals(
    Key key,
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
          .thenComparingLong(totals -> totals.key().label())
          .thenComparingLong(totals -> totals.key().firstBuilding());

  /** Tells a network from all others. The label is its cluster's in an assessment, and else 0. */
  record Key(long label, long firstBuilding) implements Serializable {
    static Key of(long label, Network network) {
      return new Key(label, network.buildings().get(0).site().key());
    }
  }

  static NetworkTotals of(long label, Network network) {
    return new NetworkTotals(
        Key.of(label, network),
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
