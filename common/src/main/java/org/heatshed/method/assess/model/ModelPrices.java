package org.heatshed.method.assess.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.economics.StorageTechnology;
import org.heatshed.economics.SupplyType;
import org.heatshed.optimisation.model.StepTimeline;

/**
 * The price of all that can be built, as the solver sees it.
 *
 * @param annuity of a link, with its upkeep
 * @param fixedCosts whether any plant or store has one, and it counts
 */
public record ModelPrices(
    AssessSettings settings,
    StepTimeline timeline,
    Map<SupplyType, PlantCosts> tariffs,
    LinkPriceBands link,
    double annuity,
    boolean fixedCosts,
    ShadowPrices shadow)
    implements Serializable {

  static ModelPrices of(AssessSettings settings) {
    Map<SupplyType, PlantCosts> tariffs = new EnumMap<>(SupplyType.class);
    for (SupplyType type : SupplyType.values()) {
      tariffs.put(type, PlantCosts.of(type, settings));
    }
    boolean fixedCosts =
        !settings.annual()
            && (settings.storage().fixedEur() > 0
                || (settings.model().tankStore() && settings.tank().store().fixedEur() > 0)
                || tariffs.values().stream().anyMatch(tariff -> tariff.fixed().eur() > 0));
    double annuity =
        settings.finance().annuity()
            + settings.costs().distribution().overheads().pipeUpkeepShare();
    return new ModelPrices(
        settings,
        settings.year().timeline(),
        tariffs,
        LinkPriceBands.of(settings),
        annuity,
        fixedCosts,
        ShadowPrices.NONE);
  }

  /** The true peak for each MW of the highest step. */
  public static double peakFactor(AssessSettings settings) {
    return settings.annual() ? HourlyWeather.HOURS / settings.supply().networkHours() : 1;
  }

  ModelPrices at(ShadowPrices prices) {
    return new ModelPrices(settings, timeline, tariffs, link, annuity, fixedCosts, prices);
  }

  public ModelPrices withoutFixedCosts() {
    return new ModelPrices(settings, timeline, tariffs, link, annuity, false, shadow);
  }

  public PlantCosts tariff(SupplyType type) {
    return Objects.requireNonNull(tariffs.get(type));
  }

  public int steps() {
    return timeline.size();
  }

  public boolean stores() {
    return settings.model().seasonalStorage() && !settings.annual();
  }

  /** The plants that any cluster may build, of any size. */
  public List<SupplyType> unlimited() {
    List<SupplyType> types = new ArrayList<>();
    if (settings.supply().gasChp()) {
      types.add(SupplyType.GAS_CHP);
    }
    if (settings.model().ambientHeatPump()) {
      types.add(SupplyType.AMBIENT_HEAT_PUMP);
    }
    if (settings.model().peakBoiler() && !settings.annual()) {
      types.add(SupplyType.PEAK_BOILER);
    }
    if (settings.model().electricBoiler() && !settings.annual()) {
      types.add(SupplyType.ELECTRIC_BOILER);
    }
    return types;
  }

  /** What a MWh of this type adds to its system's renewable heat beyond the least share. */
  public double credit(SupplyType type) {
    return (tariff(type).renewable() ? 1 : 0) - settings.policy().minRenewableShare();
  }

  public CostTotals perMwh(SupplyType type, int step) {
    return new CostTotals(
        tariff(type).runningEurMwh().at(step), tariff(type).co2TonnesMwh().at(step), 0);
  }

  public CostTotals perMw(SupplyType type) {
    return new CostTotals(tariff(type).annualEurMw(), 0, tariff(type).investmentEurMw());
  }

  public CostTotals perMw(SupplyType type, boolean existing) {
    return existing ? new CostTotals(tariff(type).upkeepEurMw(), 0, 0) : perMw(type);
  }

  /** What the plant costs whatever its size, with the pipe that it needs. */
  public CostTotals fixed(NodeOptions.Plant plant) {
    return fixedCosts && !plant.existing()
        ? tariff(plant.type()).fixed().plus(pipe(plant.pipeEur()))
        : CostTotals.NONE;
  }

  public CostTotals fixed(StorageTechnology store) {
    return fixedCosts
        ? new CostTotals(store.annualFixedEur(settings.finance()), 0, store.fixedEur())
        : CostTotals.NONE;
  }

  /** The fixed costs of a small system that has no source: a heat pump's and a boiler's. */
  public double usualFixedEur() {
    return fixedEur(SupplyType.PEAK_BOILER) + fixedEur(SupplyType.AMBIENT_HEAT_PUMP);
  }

  public double fixedEur(SupplyType type) {
    return fixedCosts ? shadow.eur(tariff(type).fixed()) : 0;
  }

  public boolean tanks() {
    return settings.model().tankStore() && !settings.annual();
  }

  /** For each MW that a tank takes off the peak. */
  public CostTotals perTankMw() {
    StorageTechnology tank = settings.tank().store();
    return new CostTotals(tank.annualEurMwh(settings.finance()), 0, 1000 * tank.investmentEurKwh())
        .times(settings.tank().hours());
  }

  /**
   * What a tank of 1 MW gives in each step: it fills in the coldest one, and empties at the peak.
   */
  public double[] tankMw() {
    int peak = steps() - 1;
    int coldest =
        IntStream.range(0, peak)
            .boxed()
            .max(Comparator.comparingDouble(t -> settings.year().period(t).load()))
            .orElseThrow();
    double[] mw = new double[steps()];
    mw[peak] = 1;
    mw[coldest] = -timeline.hours(peak) / timeline.hours(coldest);
    return mw;
  }

  /** The most that a tank can take off the peak of this much heat a year. */
  public double mostTankMw(double heatMwh) {
    return settings.tank().peakShare()
        * heatMwh
        * settings.year().period(steps() - 1).load()
        / HourlyWeather.HOURS;
  }

  public CostTotals perStoredMwh() {
    StorageTechnology storage = settings.storage();
    return new CostTotals(
        storage.annualEurMwh(settings.finance()), 0, 1000 * storage.investmentEurKwh());
  }

  /**
   * Of connecting all of it, before its heat is made. The premium of a bound tranche counts as a
   * gain.
   */
  public CostTotals connecting(AreaTranche tranche) {
    DistributionCosts network = tranche.distribution();
    return new CostTotals(
        network.annualCostEur(settings.finance()) - tranche.individualEur() - tranche.premiumEur(),
        pumpingCo2T(tranche) - tranche.individual().co2T(),
        network.investmentEur());
  }

  public double pumpingCo2T(AreaTranche tranche) {
    return tranche.pumpingMwh() * settings.emissions().electricity().co2KgMwh() / 1000;
  }

  public CostTotals pipe(double investmentEur) {
    return new CostTotals(annuity * investmentEur, 0, investmentEur);
  }

  /** Of each MWh that enters a link which is paid by its use, as in the paper. */
  public CostTotals perCarriedMwh(double lengthM) {
    return pipe(settings.links().costEurMwhM() * lengthM / annuity);
  }

  public double linkEur(double lengthM, double mw) {
    return (annuity + shadow.capitalShare()) * lengthM * link.eurPerM(mw);
  }

  /** Buildings follow the weather, and the network's loss is steady. */
  public double feedMw(AreaTranche tranche, int step) {
    return (tranche.heatMwh() * settings.year().period(step).load()
            + tranche.distribution().lossMwh())
        / HourlyWeather.HOURS;
  }
}
