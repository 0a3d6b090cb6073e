package org.heatshed.pipeline.pipes;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Point;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.pipes.hydraulics.HydraulicFigures;
import org.heatshed.pipes.hydraulics.NetworkState;
import org.heatshed.pipes.model.BoosterStation;
import org.heatshed.pipes.model.PipeLoad;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.PlantFeed;
import org.heatshed.pipes.model.SizedPipe;

/** What the driver learns of one network. */
public record NetworkTotals(
    Key key,
    Point supply,
    List<PlantFeed> feeds,
    List<Booster> boosters,
    int pipes,
    PipeLoad load,
    double streetM,
    double serviceM,
    double criticalPathM,
    double pressureDropKpa,
    double pumpingMwh,
    DistributionCosts distribution,
    HydraulicFigures hydraulics)
    implements Serializable {

  public static final Comparator<NetworkTotals> LARGEST_FIRST =
      Comparator.comparingDouble((NetworkTotals totals) -> -totals.load().heatMwh())
          .thenComparingLong(totals -> totals.key().label())
          .thenComparingLong(totals -> totals.key().firstBuilding());

  /** Tells a network from all others. The label is its cluster's in an assessment, and else 0. */
  record Key(long label, long firstBuilding) implements Serializable {
    static Key of(long label, PipeNetwork network) {
      return new Key(label, network.buildings().get(0).site().key());
    }
  }

  /** A booster with its place, its load and the pressures beyond it. */
  public record Booster(
      BoosterStation station, Point position, double peakKw, double supplyKpa, double returnKpa)
      implements Serializable {
    static Booster of(PipeNetwork network, NetworkState state, int number) {
      BoosterStation station = network.boosters().get(number);
      SizedPipe pipe = network.pipes().get(station.pipe());
      return new Booster(
          station,
          pipe.stretch().course().start(),
          pipe.load().peakKw(),
          state.peak().outletKpa()[number + 1],
          state.holdingKpa()[number + 1]);
    }
  }

  public double boostersEur() {
    return Lists.sum(boosters, booster -> booster.station().investmentEur());
  }

  static NetworkTotals of(long label, PipeNetwork network, NetworkState state) {
    return new NetworkTotals(
        Key.of(label, network),
        network.supply(),
        network.feeds(),
        IntStream.range(0, network.boosters().size())
            .mapToObj(i -> Booster.of(network, state, i))
            .toList(),
        network.pipes().size(),
        network.load(),
        network.lengthM(PipeStretch.Kind.STREET),
        network.lengthM(PipeStretch.Kind.SERVICE),
        network.criticalPathM(),
        network.pressureDropKpa(),
        network.pumpingMwh(),
        network.distribution(),
        state.figures());
  }
}
