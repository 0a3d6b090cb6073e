package org.heatshed.economics;

import java.io.Serializable;
import org.heatshed.core.YearLength;
import org.heatshed.demand.Area;

/** The study's {@code distribution} section, with Eq. 1 to 6 of Spirito et al. (2024). */
public record DistributionSettings(
    double c1EurM,
    double c2EurM2,
    double fullLoadHours,
    double heatMwhPerFloorM2,
    double substationMinEurKw,
    double substationMaxEurKw,
    double lossCoefficientWmk,
    double supplyTemperatureC,
    double returnTemperatureC,
    double groundTemperatureC,
    double pumpingShare,
    double electricityEurMwh,
    double substationEur,
    double substationDecline,
    double substationLossShare,
    boolean priceByPopulation,
    Formula formula,
    boolean trenchPaidLocally,
    double costFactor,
    NetworkOverheads overheads,
    GroundFactors ground)
    implements Serializable {

  private static final double FEEDER_BORE_M = 0.08;

  /** How long and wide the pipes of an area without streets are taken to be. */
  public enum Formula {
    PAPER,
    FITTED
  }

  /** The area's network by formula. An area with nothing to connect needs none. */
  public DistributionCosts estimate(Area area) {
    return estimate(area, 1);
  }

  /** The same if only this share of its buildings connects. The mains are laid for all. */
  public DistributionCosts estimate(Area area, double takeUp) {
    double heatMwh = takeUp * area.connectableMwh();
    if (heatMwh <= 0) {
      return DistributionCosts.NONE;
    }
    BuiltForm form = form(area);
    boolean fitted = formula == Formula.FITTED;
    double customers = form.buildings() * Math.min(1, heatMwh / area.heatMwh());
    DistributionCosts pipes = fitted ? fittedPipes(area, form, customers) : papersPipes(area, form);
    double substationsEur =
        substationsEur(peakKw(heatMwh), fitted ? customers : takeUp * area.buildings());
    double pumpingEur = pumpingShare * electricityEurMwh * (heatMwh + pipes.lossMwh());
    return overheads.kept(
        pipes.plus(new DistributionCosts(0, 0, 0, substationsEur, pumpingEur)), customers);
  }

  public BuiltForm form(Area area) {
    return BuiltForm.of(area, heatMwhPerFloorM2);
  }

  /** A main across land that has no customers, to reach this area. */
  public DistributionCosts feeder(Area area, double lengthM) {
    double lossMwh = lossMwhPerM(FittedNetwork.MAINS_LOSS_WMK) * lengthM;
    double pipesEur = markUp() * pipePrice(area.population()).eurPerM(FEEDER_BORE_M) * lengthM;
    return overheads.kept(
        new DistributionCosts(
            lengthM, lossMwh, pipesEur, 0, pumpingShare * electricityEurMwh * lossMwh),
        0);
  }

  /** What turns a list price of pipes or substations into the price paid, with their planning. */
  public double markUp() {
    return costFactor * (1 + overheads.planningShare());
  }

  private DistributionCosts papersPipes(Area area, BuiltForm form) {
    Trench trench = new Trench(area.landM2() / effectiveWidthM(area), area.connectableMwh());
    double eurM =
        markUp()
            * ground.streetFactor(form.plotRatio())
            * pipePrice(area.population()).eurPerM(trench.diameterM());
    return new DistributionCosts(
        trench.lengthM(), lossMwhPerM() * trench.lengthM(), eurM * trench.lengthM(), 0, 0);
  }

  private DistributionCosts fittedPipes(Area area, BuiltForm form, double customers) {
    FittedNetwork network = FittedNetwork.of(area.landM2(), form.buildings(), area.heatMwh());
    PipePrice price = pipePrice(area.population());
    double serviceM = network.serviceM() * customers / form.buildings();
    double pipesEur =
        network.mainsM()
                * ground.streetFactor(form.plotRatio())
                * price.eurPerM(network.mainsDiameterM())
            + serviceM
                * ground.serviceFactor(form.plotRatio())
                * price.eurPerM(network.serviceDiameterM());
    double lossMwh =
        network.mainsM() * lossMwhPerM(FittedNetwork.MAINS_LOSS_WMK)
            + serviceM * lossMwhPerM(FittedNetwork.SERVICE_LOSS_WMK);
    return new DistributionCosts(network.mainsM() + serviceM, lossMwh, markUp() * pipesEur, 0, 0);
  }

  /** The price in a municipality of this size; 0 stands for not known. */
  public PipePrice pipePrice(double population) {
    return priceByPopulation && population > 0
        ? PipePrice.inTownOf(population)
        : new PipePrice(c1EurM, c2EurM2);
  }

  public double peakKw(double heatMwh) {
    return heatMwh * 1000 / fullLoadHours;
  }

  /** Eq. 18 of Unternährer et al. (2017), for both pipes and a whole year. */
  public double lossMwhPerM() {
    return lossMwhPerM(lossCoefficientWmk);
  }

  /** The same for pipes with their own coefficient. */
  public double lossMwhPerM(double lossWmk) {
    double kelvin = supplyTemperatureC + returnTemperatureC - 2 * groundTemperatureC;
    return lossWmk * kelvin * YearLength.HOURS / 1e6;
  }

  /** Eq. 6, whose printed bounds are on the cost. Without a count, all buildings are small. */
  public double substationsEur(double peakKw, double buildings) {
    double eurPerKw =
        buildings > 0
            ? substationEur * Math.pow(peakKw / buildings, -substationDecline)
            : substationMaxEurKw;
    return markUp() * peakKw * Math.min(substationMaxEurKw, Math.max(substationMinEurKw, eurPerKw));
  }

  /** Land per metre of trench: Eq. 5 with a building count, Persson et al. (2019) without. */
  private double effectiveWidthM(Area area) {
    if (area.buildings() > 0) {
      return 50.25 * Math.pow(area.buildings() / area.landM2(), -0.127);
    }
    double floorM2 =
        area.floorAreaM2() > 0 ? area.floorAreaM2() : area.heatMwh() / heatMwhPerFloorM2;
    return Math.min(137.5 * floorM2 / area.landM2() + 5, 60);
  }
}
