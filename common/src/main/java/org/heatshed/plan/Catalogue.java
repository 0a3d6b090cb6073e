package org.heatshed.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.heatshed.cost.Distribution;
import org.heatshed.energy.Timeline;
import org.heatshed.supply.StorageSettings;
import org.heatshed.supply.SupplyType;
import org.heatshed.time.Weather;

/** The price of all that can be built, as the solver sees it. */
record Catalogue(
    PlanSettings settings,
    Timeline timeline,
    Map<SupplyType, Tariff> tariffs,
    LinkPrice link,
    double annuity,
    Shadow shadow)
    implements Serializable {

  static Catalogue of(PlanSettings settings) {
    Map<SupplyType, Tariff> tariffs = new EnumMap<>(SupplyType.class);
    for (SupplyType type : SupplyType.values()) {
      tariffs.put(type, Tariff.of(type, settings));
    }
    return new Catalogue(
        settings,
        settings.year().timeline(),
        tariffs,
        LinkPrice.of(settings.costs().distribution(), peakFactor(settings)),
        settings.finance().annuity(),
        Shadow.NONE);
  }

  /** The true peak for each MW of the highest step. */
  static double peakFactor(PlanSettings settings) {
    return settings.annual() ? Weather.HOURS / settings.supply().networkHours() : 1;
  }

  Catalogue at(Shadow prices) {
    return new Catalogue(settings, timeline, tariffs, link, annuity, prices);
  }

  Tariff tariff(SupplyType type) {
    return Objects.requireNonNull(tariffs.get(type));
  }

  int steps() {
    return timeline.size();
  }

  boolean stores() {
    return settings.model().seasonalStorage() && !settings.annual();
  }

  /** The plants that any cluster may build, of any size. */
  List<SupplyType> unlimited() {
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
    return types;
  }

  /** What a MWh of this type adds to its system's renewable heat beyond the least share. */
  double credit(SupplyType type) {
    return (tariff(type).renewable() ? 1 : 0) - settings.policy().minRenewableShare();
  }

  Tally perMwh(SupplyType type, int step) {
    return new Tally(
        tariff(type).runningEurMwh().at(step), tariff(type).co2TonnesMwh().at(step), 0);
  }

  Tally perMw(SupplyType type) {
    return new Tally(tariff(type).annualEurMw(), 0, tariff(type).investmentEurMw());
  }

  Tally perStoredMwh() {
    StorageSettings storage = settings.storage();
    double eur = 1000 * storage.investmentEurKwh();
    return new Tally(
        eur * (settings.finance().annuity(storage.lifetimeYears()) + storage.maintenanceShare()),
        0,
        eur);
  }

  /** Of connecting all of it, before its heat is made. */
  Tally connecting(Tranche tranche) {
    Distribution network = tranche.distribution();
    return new Tally(
        annuity * network.investmentEur() + network.pumpingEur() - tranche.individualEur(),
        pumpingCo2T(tranche) - tranche.individual().co2T(),
        network.investmentEur());
  }

  double pumpingCo2T(Tranche tranche) {
    return tranche.pumpingMwh() * settings.emissions().electricity().co2KgMwh() / 1000;
  }

  Tally pipe(double investmentEur) {
    return new Tally(annuity * investmentEur, 0, investmentEur);
  }

  /** Of each MWh that enters a link which is paid by its use, as in the paper. */
  Tally perCarriedMwh(double lengthM) {
    return pipe(settings.links().costEurMwhM() * lengthM / annuity);
  }

  double linkEur(double lengthM, double mw) {
    return (annuity + shadow.capitalShare()) * lengthM * link.eurPerM(mw);
  }

  /** Buildings follow the weather, and the network's loss is steady. */
  double feedMw(Tranche tranche, int step) {
    return (tranche.heatMwh() * settings.year().period(step).load()
            + tranche.distribution().lossMwh())
        / Weather.HOURS;
  }
}
