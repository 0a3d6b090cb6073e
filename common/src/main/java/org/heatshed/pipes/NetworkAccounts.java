package org.heatshed.pipes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.core.Lists;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.pipes.hydraulics.HydraulicSettings;
import org.heatshed.pipes.hydraulics.PressureZones;
import org.heatshed.pipes.model.BoosterStation;
import org.heatshed.pipes.model.NetworkLayout;
import org.heatshed.pipes.model.PipeLoad;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.PlantFeed;
import org.heatshed.pipes.model.SizedPipe;

/** Follows the pressure out along sized pipes, and sums what they and their pumps cost. */
final class NetworkAccounts {
  private final NetworkSizing sizing;
  private final NetworkSizing.Ground ground;
  private final List<SizedPipe> pipes;

  // By node, as in the hydraulics: 0 is the supply point, and pipe i ends at i + 1.
  private final int[] start;
  private final double[] dropPa;
  private final double[] pathM;

  private NetworkAccounts(
      NetworkSizing sizing, NetworkSizing.Ground ground, List<SizedPipe> pipes) {
    this.sizing = sizing;
    this.ground = ground;
    this.pipes = pipes;
    start = new int[pipes.size()];
    dropPa = new double[pipes.size() + 1];
    pathM = new double[pipes.size() + 1];
    for (int i = 0; i < start.length; i++) {
      start[i] = pipes.get(i).stretch().upstream() + 1;
      pathM[i + 1] = pipes.get(i).stretch().lengthM() + pathM[start[i]];
      dropPa[i + 1] = 2 * pipes.get(i).frictionPa() + dropPa[start[i]];
    }
  }

  /** {@code boosted} has the pipes that start with a booster, in their order. */
  static PipeNetwork of(
      NetworkSizing sizing, NetworkSizing.Ground ground, List<SizedPipe> pipes, int[] boosted) {
    return new NetworkAccounts(sizing, ground, pipes).network(boosted);
  }

  private PipeNetwork network(int[] boosted) {
    NetworkLayout layout = ground.layout();
    DistributionSettings settings = sizing.settings();
    double substationKpa = sizing.sizer().settings().substationDropKpa();
    int worst =
        IntStream.rangeClosed(1, pipes.size())
            .filter(this::hasBuilding)
            .reduce((a, b) -> dropPa[b] > dropPa[a] ? b : a)
            .orElseThrow();
    PressureZones zones = PressureZones.of(start, boosted);
    double[] headPa = zones.largestRise(node -> dropPa[node], this::hasBuilding, 0);

    DistributionCosts sum = pipesAndSubstations();
    PipeLoad load = ground.total();
    double feedMwh = load.heatMwh() + sum.lossMwh();
    double pumpingMwh =
        layout.feeds().isEmpty()
            ? sizing.sizer().pumpingMwh(feedMwh, headPa[0] / 1000 + substationKpa)
            : 0;
    double leastPa = 0;
    for (PlantFeed feed : layout.feeds()) {
      int node = feed.pipe() == 0 ? 0 : feed.pipe() + 1;
      int zone = zones.ofNode()[node];
      double leftPa = headPa[zone] - (dropPa[node] - dropPa[zones.entry()[zone]]);
      pumpingMwh +=
          sizing
              .sizer()
              .pumpingMwh(feed.share() * feedMwh, Math.max(0, leftPa) / 1000 + substationKpa);
      leastPa = Math.min(leastPa, dropPa[node]);
    }
    List<BoosterStation> boosters = new ArrayList<>();
    HydraulicSettings hydraulics = sizing.planner().settings().hydraulics();
    for (int zone = 1; zone <= boosted.length; zone++) {
      PipeLoad beyond = pipes.get(boosted[zone - 1]).load();
      double headKpa = headPa[zone] / 1000 + substationKpa;
      double powerKw = sizing.sizer().pumpKw(beyond.peakKw(), headKpa);
      boosters.add(
          new BoosterStation(
              boosted[zone - 1],
              powerKw,
              settings.markUp() * (hydraulics.boosterEur() + hydraulics.boosterEurKw() * powerKw)));
      pumpingMwh += sizing.sizer().pumpingMwh(feedMwh * beyond.heatMwh() / load.heatMwh(), headKpa);
    }
    double pumpingEur =
        pumpingMwh * settings.electricityEurMwh() * (load.newMwh() / load.heatMwh());
    return new PipeNetwork(
        layout.supply(),
        layout.feeds(),
        layout.buildings(),
        pipes,
        layout.rings(),
        boosters,
        load,
        pathM[worst],
        (dropPa[worst] - leastPa) / 1000 + substationKpa,
        pumpingMwh,
        settings
            .overheads()
            .kept(
                sum.plus(
                    new DistributionCosts(
                        0, 0, 0, Lists.sum(boosters, BoosterStation::investmentEur), pumpingEur)),
                (double)
                    layout.buildings().stream()
                        .filter(building -> !building.isCustomer())
                        .count()));
  }

  private boolean hasBuilding(int node) {
    return node > 0 && pipes.get(node - 1).stretch().building() != PipeStretch.NONE;
  }

  private DistributionCosts pipesAndSubstations() {
    DistributionCosts sum = DistributionCosts.NONE;
    for (int i = pipes.size() - 1; i >= 0; i--) {
      SizedPipe pipe = pipes.get(i);
      boolean joins =
          hasBuilding(i + 1)
              && !ground.layout().buildings().get(pipe.stretch().building()).isCustomer();
      double substationEur = joins ? sizing.settings().substationsEur(pipe.load().peakKw(), 1) : 0;
      sum =
          sum.plus(
              new DistributionCosts(
                  pipe.stretch().lengthM(),
                  pipe.lossMwh(),
                  pipe.investmentEur(),
                  substationEur,
                  0));
    }
    return sum;
  }
}
