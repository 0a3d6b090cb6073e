package org.heatshed.pipes;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.PointIndex;
import org.heatshed.core.geo.Polyline;
import org.heatshed.demand.Building;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.pipes.model.BoosterStation;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;
import org.heatshed.roads.Barriers;
import org.heatshed.roads.StreetMarking;

/**
 * Shares each pipe among its buildings by their peaks, and pumping by their heat. Where trenches
 * are paid locally, the next building along a pipe pays what its smallest size would cost. Those
 * near the supply then pay for the whole of their trench, even if nobody beyond them connects.
 */
record PipeCostShares(NetworkSizing sizing) {

  /**
   * Adds each new building's share of a network and of the bridge to it, by the building's key.
   * Customers pay nothing, and what they lose is not counted.
   */
  void share(PipeNetwork network, DistributionCosts bridge, Map<Long, RoutedArea> ofBuilding) {
    List<SizedPipe> pipes = network.pipes();
    double[] newKw = newKw(network);
    int[] next = nextBuildings(network);
    double boostersEur = Lists.sum(network.boosters(), BoosterStation::investmentEur);
    DistributionCosts common =
        bridge.plus(
            sizing.settings().overheads().kept(new DistributionCosts(0, 0, 0, boostersEur, 0), 0));
    for (int i = 0; i < pipes.size(); i++) {
      common =
          newKw[i] == 0 && pipes.get(i).status().isLaid()
              ? common.plus(distribution(pipes.get(i)))
              : common;
    }
    RoutedArea atSupply = RoutedArea.ofMains(common, 0, 0).times(1 / newKw[pipes.size()]);
    RoutedArea[] local = new RoutedArea[network.buildings().size()];
    Arrays.fill(local, RoutedArea.NONE);
    // What a kilowatt pays for the way to the end of each pipe.
    RoutedArea[] perKw = new RoutedArea[pipes.size()];
    for (int i = 0; i < pipes.size(); i++) {
      SizedPipe pipe = pipes.get(i);
      PipeStretch stretch = pipe.stretch();
      Building building =
          stretch.building() == PipeStretch.NONE
              ? null
              : network.buildings().get(stretch.building());
      if (newKw[i] == 0) {
        if (building != null) {
          ofBuilding.put(building.site().key(), RoutedArea.NONE);
        }
        continue;
      }
      RoutedArea shared = whole(pipe);
      if (sizing.settings().trenchPaidLocally()
          && building == null
          && pipe.status() == SizedPipe.Status.NEW) {
        RoutedArea trench = trench(pipe, network.buildings().get(next[i]).site().population());
        local[next[i]] = local[next[i]].plus(trench);
        shared = shared.plus(trench.times(-1));
      }
      perKw[i] =
          shared
              .times(1 / newKw[i])
              .plus(stretch.upstream() == PipeStretch.NONE ? atSupply : perKw[stretch.upstream()]);
      if (building != null) {
        ofBuilding.put(
            building.site().key(),
            perKw[i].times(newKw[i]).plus(station(network, pipe)).plus(local[stretch.building()]));
      }
    }
  }

  /**
   * For each pipe and then for the supply point, the summed peaks of the new buildings beyond it.
   */
  private static double[] newKw(PipeNetwork network) {
    List<SizedPipe> pipes = network.pipes();
    double[] kw = new double[pipes.size() + 1];
    for (int i = pipes.size() - 1; i >= 0; i--) {
      PipeStretch stretch = pipes.get(i).stretch();
      kw[i] += leadsToNew(network, stretch) ? pipes.get(i).load().connectedKw() : 0;
      kw[stretch.upstream() == PipeStretch.NONE ? pipes.size() : stretch.upstream()] += kw[i];
    }
    return kw;
  }

  private static boolean leadsToNew(PipeNetwork network, PipeStretch stretch) {
    return stretch.building() != PipeStretch.NONE
        && !network.buildings().get(stretch.building()).isCustomer();
  }

  /** For each pipe, the new building that is the shortest way downstream. */
  private static int[] nextBuildings(PipeNetwork network) {
    List<SizedPipe> pipes = network.pipes();
    int[] next = new int[pipes.size()];
    double[] wayM = new double[pipes.size()];
    Arrays.fill(wayM, Double.POSITIVE_INFINITY);
    for (int i = pipes.size() - 1; i >= 0; i--) {
      PipeStretch stretch = pipes.get(i).stretch();
      if (leadsToNew(network, stretch)) {
        next[i] = stretch.building();
        wayM[i] = 0;
      }
      int upstream = stretch.upstream();
      if (upstream != PipeStretch.NONE && wayM[i] + stretch.lengthM() < wayM[upstream]) {
        wayM[upstream] = wayM[i] + stretch.lengthM();
        next[upstream] = next[i];
      }
    }
    return next;
  }

  /** A pipe that has customers lies and loses its heat anyway, so only its reinforcement counts. */
  private RoutedArea whole(SizedPipe pipe) {
    PipeStretch stretch = pipe.stretch();
    if (stretch.marking().existing() && pipe.load().servedMwh() > 0) {
      return RoutedArea.ofMains(
          sizing
              .settings()
              .overheads()
              .kept(new DistributionCosts(dugM(pipe), 0, pipe.investmentEur(), 0, 0), 0),
          0,
          0);
    }
    double streetM = stretch.kind() == PipeStretch.Kind.STREET ? stretch.lengthM() : 0;
    DistributionCosts costs = distribution(pipe);
    return new RoutedArea(
        costs,
        stretch.building() == PipeStretch.NONE ? DistributionCosts.NONE : costs,
        streetM,
        stretch.lengthM() - streetM);
  }

  private RoutedArea trench(SizedPipe pipe, double population) {
    RoutedArea whole = whole(pipe);
    DistributionCosts part =
        whole.distribution().times(sizing.sizer().trenchShare(pipe.fit(), population));
    return RoutedArea.ofMains(
        new DistributionCosts(
            pipe.stretch().lengthM(), pipe.lossMwh(), part.pipesEur(), 0, 0, part.upkeepEur()),
        whole.streetM(),
        whole.serviceM());
  }

  /** The substation, pumping and administration of the building at the end of a service pipe. */
  private RoutedArea station(PipeNetwork network, SizedPipe service) {
    double substationEur = sizing.settings().substationsEur(service.load().peakKw(), 1);
    double pumpingEur =
        network.distribution().pumpingEur() * service.load().heatMwh() / network.load().newMwh();
    DistributionCosts costs =
        sizing
            .settings()
            .overheads()
            .kept(new DistributionCosts(0, 0, 0, substationEur, pumpingEur), 1);
    return new RoutedArea(costs, costs, 0, 0);
  }

  /**
   * A cluster has one supply, so each tree but the largest needs a pipe across country, from the
   * nearest larger tree.
   */
  List<DistributionCosts> bridges(
      List<PipeNetwork> networks, double detourFactor, Barriers barriers) {
    DistributionCosts[] bridges = new DistributionCosts[networks.size()];
    Arrays.fill(bridges, DistributionCosts.NONE);
    int[] order = IntStream.range(0, bridges.length).toArray();
    IntArrays.mergeSort(
        order,
        (a, b) -> Double.compare(networks.get(b).load().peakKw(), networks.get(a).load().peakKw()));
    List<Point> joined = new ArrayList<>();
    for (int i = 1; i < order.length; i++) {
      joined.addAll(corners(networks.get(order[i - 1])));
      PointIndex index = PointIndex.of(joined);
      PipeNetwork network = networks.get(order[i]);
      Polyline gap =
          corners(network).stream()
              .map(to -> Polyline.straight(joined.get(index.nearest(to.x(), to.y())), to))
              .min(Comparator.comparingDouble(Polyline::lengthM))
              .orElseThrow();
      double lengthM = detourFactor * gap.lengthM();
      PipeStretch bridge =
          new PipeStretch(
              PipeStretch.NONE,
              PipeStretch.Kind.STREET,
              PipeStretch.NONE,
              gap,
              lengthM,
              StreetMarking.ORDINARY.crossing(barriers.crossingM(gap.start(), gap.end()), lengthM));
      double population = network.buildings().get(0).site().population();
      bridges[order[i]] = distribution(sizing.pipe(bridge, network.load(), population));
    }
    return List.of(bridges);
  }

  private static List<Point> corners(PipeNetwork network) {
    return network.pipes().stream().map(pipe -> pipe.stretch().course().start()).toList();
  }

  private DistributionCosts distribution(SizedPipe pipe) {
    return sizing
        .settings()
        .overheads()
        .kept(new DistributionCosts(dugM(pipe), pipe.lossMwh(), pipe.investmentEur(), 0, 0), 0);
  }

  private static double dugM(SizedPipe pipe) {
    return pipe.status().isLaid() ? pipe.stretch().lengthM() : 0;
  }
}
