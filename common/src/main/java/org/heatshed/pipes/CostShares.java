package org.heatshed.pipes;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatshed.cost.Distribution;
import org.heatshed.geo.Point;
import org.heatshed.geo.PointIndex;
import org.heatshed.geo.Polyline;
import org.heatshed.pipes.streets.Marking;

/**
 * Shares each pipe among the buildings that it serves by their peaks, and pumping by their heat.
 */
record CostShares(NetworkSizing sizing) {

  /** Adds each building's share of a network and of the bridge to it, by the building's key. */
  void share(Network network, Distribution bridge, Map<Long, RoutedArea> ofBuilding) {
    List<Pipe> pipes = network.pipes();
    RoutedArea atSupply = new RoutedArea(bridge, 0, 0).times(1 / network.load().connectedKw());
    // What a kilowatt pays for the way to the end of each pipe.
    RoutedArea[] perKw = new RoutedArea[pipes.size()];
    for (int i = 0; i < pipes.size(); i++) {
      Pipe pipe = pipes.get(i);
      Stretch stretch = pipe.stretch();
      double streetM = stretch.kind() == Stretch.Kind.STREET ? stretch.lengthM() : 0;
      perKw[i] =
          new RoutedArea(distribution(pipe), streetM, stretch.lengthM() - streetM)
              .times(1 / pipe.load().connectedKw())
              .plus(stretch.upstream() == Stretch.NONE ? atSupply : perKw[stretch.upstream()]);
      if (stretch.building() != Stretch.NONE) {
        double substationEur = sizing.settings().substationsEur(pipe.load().peakKw(), 1);
        double pumpingEur =
            network.distribution().pumpingEur() * pipe.load().heatMwh() / network.load().heatMwh();
        ofBuilding.put(
            network.buildings().get(stretch.building()).site().key(),
            perKw[i]
                .times(pipe.load().connectedKw())
                .plus(new RoutedArea(new Distribution(0, 0, 0, substationEur, pumpingEur), 0, 0)));
      }
    }
  }

  /**
   * A cluster has one supply, so each tree but the largest needs a pipe across country, from the
   * nearest larger tree.
   */
  List<Distribution> bridges(List<Network> networks, double detourFactor) {
    Distribution[] bridges = new Distribution[networks.size()];
    Arrays.fill(bridges, Distribution.NONE);
    int[] order = IntStream.range(0, bridges.length).toArray();
    IntArrays.mergeSort(
        order,
        (a, b) -> Double.compare(networks.get(b).load().peakKw(), networks.get(a).load().peakKw()));
    List<Point> joined = new ArrayList<>();
    for (int i = 1; i < order.length; i++) {
      joined.addAll(corners(networks.get(order[i - 1])));
      PointIndex index = PointIndex.of(joined);
      Network network = networks.get(order[i]);
      Polyline gap =
          corners(network).stream()
              .map(to -> Polyline.straight(joined.get(index.nearest(to.x(), to.y())), to))
              .min(Comparator.comparingDouble(Polyline::lengthM))
              .orElseThrow();
      Stretch bridge =
          new Stretch(
              Stretch.NONE,
              Stretch.Kind.STREET,
              Stretch.NONE,
              gap,
              detourFactor * gap.lengthM(),
              Marking.ORDINARY);
      double population = network.buildings().get(0).site().population();
      bridges[order[i]] = distribution(sizing.pipe(bridge, network.load(), population));
    }
    return List.of(bridges);
  }

  private static List<Point> corners(Network network) {
    return network.pipes().stream()
        .map(pipe -> pipe.stretch().course().xy())
        .map(xy -> new Point(xy[0], xy[1]))
        .toList();
  }

  private static Distribution distribution(Pipe pipe) {
    return new Distribution(pipe.stretch().lengthM(), pipe.lossMwh(), pipe.investmentEur(), 0, 0);
  }
}
