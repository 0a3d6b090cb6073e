package org.heatshed.method.assess.result;

import java.io.Serializable;
import java.util.Arrays;
import org.heatshed.economics.Finance;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.BlockOperation;
import org.heatshed.method.assess.model.CostTotals;
import org.heatshed.method.assess.model.IndividualHeat;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.PlantCosts;

/**
 * The district heating of a node, a system or the country, beside the individual heating that it
 * replaces. All but the investment is per year.
 *
 * @param supplyMwh what its plants make
 * @param supplyEur of its plants and storages
 */
public record HeatAccounts(
    IndividualHeat replaced,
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
  public static final HeatAccounts NONE =
      new HeatAccounts(IndividualHeat.NONE, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

  static HeatAccounts of(BlockOperation.Served served, ModelPrices catalogue) {
    AssessSettings settings = catalogue.settings();
    AreaTranche tranche = served.demand().tranche();
    double share = served.share();
    return new HeatAccounts(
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

  static HeatAccounts of(BlockOperation.Made made, ModelPrices catalogue) {
    PlantCosts tariff = catalogue.tariff(made.plant().type());
    double mwh = catalogue.timeline().mwh(made.mw());
    double[] primaryMw = new double[catalogue.steps()];
    Arrays.setAll(primaryMw, t -> made.mw()[t] * tariff.primaryFactor().at(t));
    CostTotals tally = made.tally();
    return new HeatAccounts(
        IndividualHeat.NONE,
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

  static HeatAccounts of(BlockOperation.Stored stored) {
    CostTotals tally = stored.tally();
    return new HeatAccounts(
        IndividualHeat.NONE, 0, 0, 0, 0, 0, tally.eur(), 0, 0, 0, tally.investmentEur());
  }

  static HeatAccounts of(BlockOperation.Carried carried) {
    CostTotals tally = carried.tally();
    return new HeatAccounts(
        IndividualHeat.NONE, 0, 0, 0, 0, 0, 0, tally.eur(), 0, 0, tally.investmentEur());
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

  public double co2SavedFromTodayT() {
    return replaced.todayCo2T() - co2T;
  }

  public double primarySavedMwh() {
    return replaced.primaryMwh() - primaryMwh;
  }

  public double renewableShare() {
    return supplyMwh > 0 ? renewableMwh / supplyMwh : 0;
  }

  public HeatAccounts plus(HeatAccounts other) {
    return new HeatAccounts(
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
