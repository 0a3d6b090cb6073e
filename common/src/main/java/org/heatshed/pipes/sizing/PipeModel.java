package org.heatshed.pipes.sizing;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatshed.economics.DistributionSettings;

/**
 * The size, price, heat loss and pumping of a trench with two pipes, in a street or as a link. For
 * one thread.
 */
public final class PipeModel {

  /** A heater of tap water cools the network's water to about this. */
  private static final double TAP_RETURN_C = 25;

  private final SizingSettings settings;
  private final DistributionSettings distribution;
  private final WaterProperties water;
  private final double kjPerKg;
  private final List<PipeSize> sizes;
  private final double[] capacityKw;
  private final int smallestMain;
  private final double tapShare;
  private final Map<Integer, Bore> existing = new HashMap<>();

  private record Bore(PipeSize size, double capacityKw) {}

  public PipeModel(SizingSettings settings, DistributionSettings distribution) {
    double spreadK = distribution.supplyTemperatureC() - distribution.returnTemperatureC();
    if (spreadK <= 0 || settings.catalogue().isEmpty()) {
      throw new IllegalArgumentException(
          "Sizing needs a catalogue, and a supply that is warmer than the return");
    }
    this.settings = settings;
    this.distribution = distribution;
    water = WaterProperties.at(distribution.returnTemperatureC() + spreadK / 2);
    kjPerKg = kjPerKg(distribution);
    sizes =
        settings.catalogue().stream().sorted(comparingDouble(PipeSize::innerDiameterM)).toList();
    capacityKw = sizes.stream().mapToDouble(size -> capacityKw(size.innerDiameterM(), 0)).toArray();
    smallestMain =
        (int)
            Math.min(
                sizes.size() - 1L,
                sizes.stream().filter(size -> size.dn() < settings.minMainDn()).count());
    tapShare = spreadK / Math.max(spreadK, distribution.supplyTemperatureC() - TAP_RETURN_C);
  }

  /** The heat that water brings, between the supply and the return temperature. */
  public static double kjPerKg(DistributionSettings distribution) {
    return WaterProperties.HEAT_CAPACITY_KJ_KGK
        * (distribution.supplyTemperatureC() - distribution.returnTemperatureC());
  }

  public SizingSettings settings() {
    return settings;
  }

  /** The smallest size that keeps both limits, in as few pairs as will do. */
  public PipeFit fit(double peakKw) {
    return fit(peakKw, peakKw, false);
  }

  /** The same for a pipe that is sized for more than it carries at the peak. */
  public PipeFit fit(double designKw, double peakKw, boolean main) {
    return flow(sizeFor(designKw, main), pairsFor(designKw), peakKw);
  }

  /**
   * The fit with the smallest pipes, none smaller than now, that keep this gradient; or with the
   * largest.
   */
  public PipeFit widened(PipeFit fit, double peakKw, double mostPaM) {
    PipeFit wider = fit;
    for (int size = sizes.indexOf(fit.size()) + 1;
        size < sizes.size() && wider.gradientPaM() > mostPaM;
        size++) {
      wider = flow(size, fit.pairs(), peakKw);
    }
    return wider;
  }

  /** The same pipes at another flow. One that is too small for any of its loads stays so. */
  public PipeFit carrying(PipeFit fit, double peakKw) {
    PipeFit flowing = flow(new Bore(fit.size(), fit.capacityKw()), fit.pairs(), peakKw);
    return new PipeFit(
        fit.size(),
        fit.pairs(),
        flowing.velocityMs(),
        flowing.gradientPaM(),
        fit.overloaded(),
        fit.capacityKw());
  }

  /**
   * What a pipe is sized for: a main with its reserve, and with the taps of its dwellings. Those
   * follow DS 439, without its steady part, which the peak holds already. A dwelling that runs its
   * taps stops heating meanwhile.
   */
  public double designKw(double peakKw, double dwellings, boolean main) {
    double heatingKw = main ? (1 + settings.reserveShare()) * peakKw : peakKw;
    if (!settings.hotWaterPeaks() || dwellings <= 0) {
      return heatingKw;
    }
    return heatingKw
        + Math.max(
            0, tapShare * (17.6 + 18.8 * Math.sqrt(dwellings)) - peakKw / Math.max(1, dwellings));
  }

  /** The place in the catalogue, by bore, of the size that a load needs. */
  public int sizeFor(double designKw, boolean main) {
    double eachKw = designKw / pairsFor(designKw);
    int size = main ? smallestMain : 0;
    while (size < capacityKw.length - 1 && capacityKw[size] < eachKw) {
      size++;
    }
    return size;
  }

  public int pairsFor(double designKw) {
    double mostKw = capacityKw[capacityKw.length - 1];
    return designKw <= mostKw ? 1 : (int) Math.ceil(designKw / mostKw);
  }

  /** One idle pair of each size, by bore. */
  public List<PipeFit> catalogue() {
    return IntStream.range(0, sizes.size()).mapToObj(size -> flow(size, 1, 0)).toList();
  }

  /** A pipe that is there. A size that the catalogue lacks has a bore of its DN in millimetres. */
  public PipeFit existing(int dn, double peakKw) {
    Bore bore =
        existing.computeIfAbsent(
            dn,
            key -> {
              PipeSize like =
                  Collections.min(sizes, comparingInt(size -> Math.abs(size.dn() - dn)));
              PipeSize size =
                  like.dn() == dn ? like : new PipeSize(dn, dn / 1000.0, like.lossWmk(), null);
              return new Bore(size, capacityKw(size.innerDiameterM(), 0));
            });
    return flow(bore, 1, peakKw);
  }

  /** The price in a municipality of this size; 0 stands for not known. */
  public double costEurM(PipeFit fit, double population) {
    return distribution.markUp() * fit.pairs() * costEurM(fit.size(), population);
  }

  /** The price of any bore, interpolated from the catalogue's prices. */
  public double costEurM(double diameterM) {
    return distribution.markUp() * listEurM(diameterM);
  }

  /** The part of a pipe's price that the smallest size would cost too. */
  public double trenchShare(PipeFit fit, double population) {
    double eurM = fit.pairs() * costEurM(fit.size(), population);
    return eurM > 0 ? Math.min(1, costEurM(sizes.get(0), population) / eurM) : 1;
  }

  private double listEurM(double diameterM) {
    int above = (int) sizes.stream().filter(size -> size.innerDiameterM() < diameterM).count();
    PipeSize lower = sizes.get(Math.max(0, above - 1));
    PipeSize upper = sizes.get(Math.min(sizes.size() - 1, above));
    double spanM = upper.innerDiameterM() - lower.innerDiameterM();
    if (spanM > 0) {
      double share = (diameterM - lower.innerDiameterM()) / spanM;
      return (1 - share) * costEurM(lower, 0) + share * costEurM(upper, 0);
    }
    Double listed = lower.costEurM();
    return listed == null
        ? distribution.pipePrice(0).eurPerM(diameterM)
        : listed * Math.max(1, diameterM / lower.innerDiameterM());
  }

  private double costEurM(PipeSize size, double population) {
    Double listed = size.costEurM();
    return listed != null
        ? listed
        : distribution.pipePrice(population).eurPerM(size.innerDiameterM());
  }

  /** For supply and return, all year. */
  public double lossMwhPerM(PipeFit fit) {
    return fit.pairs() * distribution.lossMwhPerM(fit.size().lossWmk());
  }

  /** The electricity that moves a year's water against the full head of the peak. */
  public double pumpingMwh(double feedMwh, double dropKpa) {
    return feedMwh * dropKpa / (water.densityKgM3() * kjPerKg * settings.pumpEfficiency());
  }

  /** The power of a pump that lifts the water of this load. */
  public double pumpKw(double loadKw, double liftKpa) {
    return pumpingMwh(loadKw, liftKpa);
  }

  private PipeFit flow(int size, int pairs, double peakKw) {
    return flow(new Bore(sizes.get(size), capacityKw[size]), pairs, peakKw);
  }

  private PipeFit flow(Bore bore, int pairs, double peakKw) {
    PipeSize size = bore.size();
    double flowKgS = peakKw / pairs / kjPerKg;
    double velocityMs = water.velocityMs(flowKgS, size.innerDiameterM());
    double gradientPaM =
        water.gradientPaM(flowKgS, size.innerDiameterM(), settings.roughnessMm() / 1000);
    boolean overloaded =
        velocityMs > settings.maxVelocityMs() || gradientPaM > settings.maxGradientPaM();
    return new PipeFit(size, pairs, velocityMs, gradientPaM, overloaded, pairs * bore.capacityKw());
  }

  /**
   * The most that a bore carries within the limits, at a fixed friction factor unless that is 0.
   */
  public double capacityKw(double diameterM, double frictionFactor) {
    double kwPerMs = kjPerKg / water.velocityMs(1, diameterM);
    if (frictionFactor > 0) {
      double squared =
          2 * diameterM * settings.maxGradientPaM() / (frictionFactor * water.densityKgM3());
      return kwPerMs * Math.min(settings.maxVelocityMs(), Math.sqrt(squared));
    }
    Bore bore = new Bore(new PipeSize(0, diameterM, 0, null), 0);
    double fitsKw = 0;
    double tooMuchKw = kwPerMs * settings.maxVelocityMs();
    for (int round = 0; round < 40; round++) {
      double middleKw = (fitsKw + tooMuchKw) / 2;
      if (flow(bore, 1, middleKw).overloaded()) {
        tooMuchKw = middleKw;
      } else {
        fitsKw = middleKw;
      }
    }
    return fitsKw;
  }
}
