package org.heatshed.plan;

import java.io.Serializable;
import java.util.Arrays;
import org.heatshed.cost.Finance;

/**
 * The district heating of a node, a system or the country, beside the individual heating that it
 * replaces. All but the investment is per year.
 *
 * @param supplyMwh what its plants make
 * @param supplyEur of its plants and storages
 */
public record Accounts(
    Footprint replaced,
    double replacedEur,
    double feedMwh,
    double distributionEur,
    double supplyMwh,
    double renewableMwh,
    double supplyEur,
    double transportEur,
    double co2T,
    double primaryMwh,
    double investmentEur)
    implements Serializable {
  public static final Accounts NONE = new Accounts(Footprint.NONE, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

  static Accounts of(Operation.Served served, Catalogue catalogue) {
    PlanSettings settings = catalogue.settings();
    Tranche tranche = served.demand().tranche();
    double share = served.share();
    return new Accounts(
        tranche.individual().times(share),
        share * tranche.individualEur(),
        share * tranche.feedMwh(),
        share * tranche.distribution().annualCostEur(settings.finance()),
        0,
        0,
        0,
        0,
        share * catalogue.pumpingCo2T(tranche),
        share * tranche.pumpingMwh() * settings.emissions().electricity().primaryEnergyFactor(),
        share * tranche.distribution().investmentEur());
  }

  static Accounts of(Operation.Made made, Catalogue catalogue) {
    Tariff tariff = catalogue.tariff(made.plant().type());
    double mwh = catalogue.timeline().mwh(made.mw());
    double[] primaryMw = new double[catalogue.steps()];
    Arrays.setAll(primaryMw, t -> made.mw()[t] * tariff.primaryFactor().at(t));
    Tally tally = made.tally();
    return new Accounts(
        Footprint.NONE,
        0,
        0,
        0,
        mwh,
        tariff.renewable() ? mwh : 0,
        tally.eur(),
        0,
        tally.co2T(),
        catalogue.timeline().mwh(primaryMw),
        tally.investmentEur());
  }

  static Accounts of(Operation.Stored stored) {
    Tally tally = stored.tally();
    return new Accounts(Footprint.NONE, 0, 0, 0, 0, 0, tally.eur(), 0, 0, 0, tally.investmentEur());
  }

  static Accounts of(Operation.Carried carried) {
    Tally tally = carried.tally();
    return new Accounts(Footprint.NONE, 0, 0, 0, 0, 0, 0, tally.eur(), 0, 0, tally.investmentEur());
  }

  public double costEur() {
    return supplyEur + transportEur + distributionEur;
  }

  public double savingEur() {
    return replacedEur - costEur();
  }

  /** The yearly saving over the network's life, discounted; plants are renewed as they wear out. */
  public double netPresentValueEur(Finance finance) {
    return savingEur() / finance.annuity();
  }

  public double co2SavedT() {
    return replaced.co2T() - co2T;
  }

  public double primarySavedMwh() {
    return replaced.primaryMwh() - primaryMwh;
  }

  public double renewableShare() {
    return supplyMwh > 0 ? renewableMwh / supplyMwh : 0;
  }

  /** Whether it meets the directive by its share of renewable and waste heat. */
  public boolean efficient(PolicySettings policy) {
    return renewableShare() >= policy.efficientShare() - 1e-6;
  }

  Accounts plus(Accounts other) {
    return new Accounts(
        replaced.plus(other.replaced),
        replacedEur + other.replacedEur,
        feedMwh + other.feedMwh,
        distributionEur + other.distributionEur,
        supplyMwh + other.supplyMwh,
        renewableMwh + other.renewableMwh,
        supplyEur + other.supplyEur,
        transportEur + other.transportEur,
        co2T + other.co2T,
        primaryMwh + other.primaryMwh,
        investmentEur + other.investmentEur);
  }
}
