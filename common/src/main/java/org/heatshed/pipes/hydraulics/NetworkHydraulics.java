package org.heatshed.pipes.hydraulics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.core.YearLength;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.sizing.PipeModel;
import org.heatshed.pipes.sizing.SizingSettings;
import org.heatshed.pipes.sizing.WaterProperties;

/**
 * Solves planned networks at the peak and at summer load, as docs/hydraulics.md describes.
 *
 * @param hotWaterShare of the heat of a building that has no share of its own
 */
public record NetworkHydraulics(
    HydraulicSettings settings,
    SizingSettings sizing,
    DistributionSettings distribution,
    double hotWaterShare)
    implements Serializable {
  /** The bypasses open this far above the least supply temperature. */
  public static final double THERMOSTAT_MARGIN_K = 1;

  /** Of the cooling that is allowed: less than 0.1 K at the usual temperatures. */
  private static final double SETTLED = 0.004;

  private static final double SETTLED_FOR_SIZING = 0.02;

  /** Sizing takes all water at its mean temperature, so it leaves a little of the class unused. */
  private static final double USABLE_SHARE = 0.97;

  /**
   * Where boosters keep a network within its class.
   *
   * @param excessKpa by how much they fail to
   */
  public record Boosting(int[] pipes, double excessKpa) {}

  public NetworkState solve(PipeNetwork network) {
    PipeTree tree = tree(network, heightsM(network));
    PressureZones zones = PressureZones.of(tree);
    int[] customers = IntStream.range(0, tree.nodeCount()).filter(tree::hasBuilding).toArray();
    double[] usedKgS = summerUseKgS(tree);
    double[] drawKgS = withBypass(tree, usedKgS, SETTLED);
    Flowing atPeak = flowing(tree, peakDrawKgS(tree));
    Flowing inSummer = flowing(tree, drawKgS);
    double[] holdingKpa = holdingKpa(tree, zones, List.of(atPeak, inSummer));
    NetworkState.Load peak = at(tree, zones, atPeak, holdingKpa);
    NetworkState.Load summer = at(tree, zones, inSummer, holdingKpa);

    double[] coolestC =
        IntStream.of(customers)
            .mapToDouble(node -> Math.min(peak.supplyC()[node], summer.supplyC()[node]))
            .toArray();
    double summerKgS = IntStream.of(customers).mapToDouble(node -> drawKgS[node]).sum();
    HydraulicFigures figures =
        new HydraulicFigures(
            Stream.of(peak, summer)
                .flatMap(load -> Stream.of(load.supplyKpa(), load.returnKpa(), load.outletKpa()))
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElseThrow(),
            holdingKpa[0],
            peak.outletKpa()[0] - holdingKpa[0],
            Arrays.stream(coolestC).min().orElse(distribution.supplyTemperatureC()),
            (int) Arrays.stream(coolestC).filter(c -> c < leastSupplyC()).count(),
            summerKgS > 0
                ? 1 - IntStream.of(customers).mapToDouble(node -> usedKgS[node]).sum() / summerKgS
                : 0,
            tree.heightRangeM());
    return new NetworkState(
        figures, tree.heightM(), holdingKpa, criticalPath(tree, atPeak, customers), peak, summer);
  }

  public double leastSupplyC() {
    return settings.leastSupplyC(distribution.supplyTemperatureC());
  }

  /** For the supply point and then the end of each pipe; empty if no height is known. */
  public double[] heightsM(PipeNetwork network) {
    return NetworkHeights.of(network);
  }

  public PipeTree tree(PipeNetwork network, double[] heightM) {
    return PipeTree.of(
        network, sizing.roughnessMm() / 1000, distribution.groundTemperatureC(), heightM);
  }

  /**
   * The draws with which each pipe carries its peak, and what keeps it warm if the limits are kept.
   */
  public double[] peakDrawKgS(PipeTree tree) {
    return peakDrawKgS(tree, SETTLED);
  }

  /**
   * For each pipe, the loads that have the flow which it carries with the bypasses.
   *
   * @param mostKw at the peak or in summer, whichever is more
   */
  public record Carried(double[] peakKw, double[] mostKw) {}

  public Carried carried(PipeNetwork network) {
    PipeTree tree = tree(network, new double[0]);
    double[] peakKgS = bypass(tree).flowsKgS(peakDrawKgS(tree, SETTLED_FOR_SIZING));
    double[] summerKgS =
        bypass(tree).flowsKgS(withBypass(tree, summerUseKgS(tree), SETTLED_FOR_SIZING));
    double kjPerKg = PipeModel.kjPerKg(distribution);
    double[] peakKw = Arrays.stream(peakKgS).map(kgS -> kjPerKg * Math.abs(kgS)).toArray();
    return new Carried(
        peakKw,
        IntStream.range(0, peakKw.length)
            .mapToDouble(i -> Math.max(peakKw[i], kjPerKg * Math.abs(summerKgS[i])))
            .toArray());
  }

  /** What the class leaves for friction, there and back, and for height. */
  public double allowedKpa() {
    return USABLE_SHARE * 100 * settings.pressureClassBar()
        - leastKpa()
        - sizing.substationDropKpa();
  }

  public Boosting boosting(PipeNetwork network, double[] heightM) {
    BoosterSiting siting = new BoosterSiting(tree(network, heightM), allowedKpa(), coldKpaPerM());
    return new Boosting(siting.boosted(), siting.excessKpa());
  }

  /** Both sides at one load, as if there were no boosters and the supply point had no pressure. */
  private record Flowing(CircuitState supply, CircuitState back) {
    double lostKpa(int node) {
      return (back.pressurePa()[node] - supply.pressurePa()[node]) / 1000;
    }
  }

  private Flowing flowing(PipeTree tree, double[] drawKgS) {
    return new Flowing(
        tree.supply(drawKgS, distribution.supplyTemperatureC()),
        tree.back(drawKgS, distribution.returnTemperatureC()));
  }

  private static BitSet criticalPath(PipeTree tree, Flowing peak, int[] customers) {
    int worst =
        IntStream.of(customers)
            .reduce((a, b) -> peak.lostKpa(b) > peak.lostKpa(a) ? b : a)
            .orElse(0);
    BitSet path = new BitSet();
    for (int node = worst; node != 0; node = tree.start()[node - 1]) {
      path.set(node);
    }
    return path;
  }

  /** Keeps each zone's highest point full and from boiling, whether the pumps run or stand. */
  private double[] holdingKpa(PipeTree tree, PressureZones zones, List<Flowing> loads) {
    double[] holdingKpa =
        zones.largestRise(node -> coldKpaPerM() * tree.heightM(node), any -> true, 0);
    for (Flowing load : loads) {
      // The return loses pressure on its way to a further plant.
      double[] runningKpa =
          zones.largestRise(node -> -load.back().pressurePa()[node] / 1000, any -> true, 0);
      Arrays.setAll(holdingKpa, zone -> Math.max(holdingKpa[zone], runningKpa[zone]));
    }
    return Arrays.stream(holdingKpa).map(kpa -> kpa + leastKpa()).toArray();
  }

  /**
   * Each pump gives the head that leaves the worst placed substation of its zone just what it
   * needs.
   */
  private NetworkState.Load at(
      PipeTree tree, PressureZones zones, Flowing load, double[] holdingKpa) {
    double[] outletKpa =
        zones.largestRise(load::lostKpa, tree::hasBuilding, -sizing.substationDropKpa());
    Arrays.setAll(
        outletKpa, zone -> holdingKpa[zone] + outletKpa[zone] + sizing.substationDropKpa());
    return new NetworkState.Load(
        outletKpa,
        pressuresKpa(zones, outletKpa, load.supply()),
        pressuresKpa(zones, holdingKpa, load.back()),
        load.supply().temperatureC());
  }

  private static double[] pressuresKpa(
      PressureZones zones, double[] atEntryKpa, CircuitState side) {
    double[] kpa = new double[zones.ofNode().length];
    Arrays.setAll(
        kpa,
        node -> {
          int zone = zones.ofNode()[node];
          return atEntryKpa[zone]
              + (side.pressurePa()[node] - side.pressurePa()[zones.entry()[zone]]) / 1000;
        });
    return kpa;
  }

  private double leastKpa() {
    return settings.minPressureKpa()
        + WaterProperties.boilingKpa(distribution.supplyTemperatureC());
  }

  private double coldKpaPerM() {
    return WaterProperties.at(distribution.groundTemperatureC()).columnPa(1) / 1000;
  }

  private double[] peakDrawKgS(PipeTree tree, double settled) {
    double[] usedKgS = flowsKgS(tree.takenKw());
    return settings.keepLimits() ? withBypass(tree, usedKgS, settled) : usedKgS;
  }

  /** The year's hot water at each node, drawn evenly. */
  private double[] summerUseKgS(PipeTree tree) {
    double[] loadKw = tree.atBuildings(load -> load.heatMwh() * 1000 / YearLength.HOURS);
    for (int node = 1; node < loadKw.length; node++) {
      int building = tree.network().pipes().get(node - 1).stretch().building();
      double own =
          building == PipeStretch.NONE
              ? Double.NaN
              : tree.network().buildings().get(building).hotWaterShare();
      loadKw[node] *= Double.isNaN(own) ? hotWaterShare : own;
    }
    return tree.withPlants(flowsKgS(loadKw), new double[loadKw.length]);
  }

  private double[] withBypass(PipeTree tree, double[] usedKgS, double settled) {
    double[] capacityKgS =
        flowsKgS(tree.atBuildings(load -> settings.bypassKw(load.connectedKw())));
    return bypass(tree)
        .drawKgS(usedKgS, capacityKgS, leastSupplyC() + THERMOSTAT_MARGIN_K, settled);
  }

  private SummerBypass bypass(PipeTree tree) {
    return new SummerBypass(
        tree, distribution.supplyTemperatureC(), distribution.groundTemperatureC());
  }

  private double[] flowsKgS(double[] loadKw) {
    double kjPerKg = PipeModel.kjPerKg(distribution);
    return Arrays.stream(loadKw).map(kw -> kw / kjPerKg).toArray();
  }
}
