package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.demand.Area;
import org.heatshed.demand.Fuel;
import org.heatshed.demand.HeatingMix;
import org.heatshed.economics.BuiltForm;
import org.heatshed.economics.CostSettings;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.economics.EmissionSettings;
import org.heatshed.economics.HeaterMarket;
import org.heatshed.economics.HeaterOffer;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.IndividualHeat;
import org.heatshed.method.assess.pathway.HeatBalance.Figure;
import org.heatshed.method.assess.pathway.InsulationSettings.Insulated;
import org.jspecify.annotations.Nullable;

/**
 * One area through the years: how its demand falls, which heaters replace today's, and how far it
 * insulates with a network and without.
 */
public final class AreaPathway {
  /** The saving over which the worth of a saved MWh is measured. */
  private static final double TRIAL_SAVING = 0.2;

  private final Area area;
  private final Terms terms;
  private final BuiltForm form;
  private final HeaterStock today;
  private final List<Year> years = new ArrayList<>();

  /**
   * What holds for all areas.
   *
   * @param keptShare of the demand, after the retrofits that the study takes as given
   * @param todaysMix of an area that has none of its own, if the study has one
   */
  public record Terms(
      PathwaySettings pathway,
      AssessSettings today,
      List<AssessSettings> years,
      List<Double> individualFactors,
      double keptShare,
      @Nullable HeatingMix todaysMix)
      implements Serializable {}

  /**
   * {@code eurMwh} is the cost of individual heat with its CO₂, and {@code savedEurMwh} that of the
   * last MWh.
   */
  private record Year(
      double demandShare,
      @Nullable HeaterOffer offer,
      HeaterStock bought,
      HeaterStock stock,
      double eurMwh,
      double savedEurMwh,
      Insulated alone,
      Insulated onNetwork) {}

  /**
   * {@code districtEurMwh} is what one more MWh costs a network there; NaN where none can be had.
   */
  public AreaPathway(Area area, Terms terms, double districtEurMwh) {
    this.area = area;
    this.terms = terms;
    form = terms.today().costs().distribution().form(area);
    today =
        HeaterStock.of(
            area.mix() == null ? terms.todaysMix() : area.mix(),
            terms.today().costs().individual());
    for (int year = 0; year < terms.years().size(); year++) {
      years.add(next(year, districtEurMwh));
    }
  }

  /**
   * Some of its heat as a tranche, with the network that would bring it today and the part of that
   * which needs no customer.
   */
  public StagedTranche tranche(
      double heatMwh, DistributionCosts network, DistributionCosts mains, StagedTranche.Duty duty) {
    List<AreaTranche> whole =
        IntStream.range(0, years.size())
            .mapToObj(year -> tranche(year, heatMwh, network))
            .map(own -> duty == StagedTranche.Duty.NONE ? own : own.bound(terms.today().finance()))
            .toList();
    return new StagedTranche(
        whole,
        duty == StagedTranche.Duty.NONE
            ? IntStream.range(0, years.size()).mapToObj(year -> tranche(year, 0, mains)).toList()
            : whole,
        duty);
  }

  /** So much of today's heat, made individually in a year. */
  public IndividualHeat individual(int year, double heatMwh) {
    Year own = years.get(year);
    double mwh = heatMwh * own.demandShare() * (1 - own.alone().savedShare());
    EmissionSettings.Factors factors = own.stock().factors(terms.years().get(year).emissions());
    return new IndividualHeat(
        mwh,
        mwh * factors.co2KgMwh() / 1000,
        mwh * factors.primaryEnergyFactor(),
        heatMwh * today.factors(terms.today().emissions()).co2KgMwh() / 1000);
  }

  /** What a network delivers in a year for each MWh that its customers need today. */
  public double deliveredShare(int year) {
    return years.get(year).demandShare() * (1 - years.get(year).onNetwork().savedShare());
  }

  public @Nullable HeaterOffer lastOffer() {
    return years.get(years.size() - 1).offer();
  }

  /** Today, when a network delivers this much. */
  public HeatBalance today(double districtMwh) {
    return balance(
        today,
        terms.today().emissions(),
        area.heatMwh() - districtMwh,
        districtMwh,
        districtMwh / area.heatMwh());
  }

  /** In a year in which a network delivers this much. */
  public HeatBalance in(int year, double districtMwh) {
    Year own = years.get(year);
    double allMwh = terms.keptShare() * area.heatMwh() * own.demandShare();
    double connectedMwh = districtMwh / (1 - own.onNetwork().savedShare());
    double restMwh = Math.max(0, allMwh - connectedMwh);
    Insulated insulated =
        Insulated.NOT.plus(own.alone(), restMwh).plus(own.onNetwork(), connectedMwh);
    HeatBalance balance =
        balance(
            own.stock(),
            terms.years().get(year).emissions(),
            restMwh * (1 - own.alone().savedShare()),
            districtMwh,
            connectedMwh / allMwh);
    balance.add(Figure.INSULATION_SAVED_MWH, insulated.savedShare());
    balance.add(Figure.INSULATION_EUR, insulated.eurMwh() / own.demandShare());
    return balance;
  }

  private HeatBalance balance(
      HeaterStock stock,
      EmissionSettings emissions,
      double individualMwh,
      double districtMwh,
      double connectedShare) {
    HeatBalance balance = new HeatBalance();
    double unconnected = form.buildings() * (1 - connectedShare);
    balance.add(Figure.HEAT_MWH, individualMwh + districtMwh);
    balance.add(Figure.DISTRICT_HEAT_MWH, districtMwh);
    balance.add(Figure.UNKNOWN_FUEL_MWH, individualMwh * stock.unknownShare());
    balance.add(
        Figure.INDIVIDUAL_CO2_T, individualMwh * stock.factors(emissions).co2KgMwh() / 1000);
    balance.add(Figure.BUILDINGS, form.buildings());
    balance.add(Figure.DISTRICT_BUILDINGS, form.buildings() - unconnected);
    for (int i = 0; i < stock.fuelMwh().length; i++) {
      Fuel fuel = HeaterStock.FUELS.get(i);
      balance.add(Figure.of(fuel), individualMwh * stock.fuelMwh()[i]);
      if (fuel == Fuel.GAS) {
        balance.add(Figure.GAS_BUILDINGS, unconnected * stock.heatShares()[i]);
      } else if (fuel == Fuel.HEAT_PUMP || fuel == Fuel.GROUND_HEAT_PUMP) {
        balance.add(Figure.HEAT_PUMP_BUILDINGS, unconnected * stock.heatShares()[i]);
        balance.add(
            Figure.AMBIENT_HEAT_MWH, individualMwh * (stock.heatShares()[i] - stock.fuelMwh()[i]));
      }
    }
    return balance;
  }

  private Year next(int year, double districtEurMwh) {
    PathwaySettings pathway = terms.pathway();
    CostSettings costs = terms.years().get(year).costs();
    double demandShare = pathway.demandShare(pathway.years().get(year));
    Area now = scaled(demandShare);
    HeaterOffer offer = costs.chosen(now).orElse(null);
    HeaterMarket market = costs.market();
    HeaterStock bought =
        offer == null || market == null
            ? today
            : HeaterStock.of(offer.shares(), fuel -> market.fuelMwh(fuel, area));
    double eurMwh = eurMwh(year, now, offer);
    Year before = year == 0 ? null : years.get(year - 1);
    Insulated alone = before == null ? Insulated.NOT : before.alone();
    Insulated onNetwork = before == null ? Insulated.NOT : before.onNetwork();
    double savedEurMwh = eurMwh;
    if (pathway.insulates()) {
      Area less = scaled(demandShare * (1 - TRIAL_SAVING));
      savedEurMwh =
          (eurMwh - (1 - TRIAL_SAVING) * eurMwh(year, less, costs.chosen(less).orElse(null)))
              / TRIAL_SAVING;
      double cohort = decided(year) - decided(year - 1);
      alone = alone.plus(insulation(now, savedEurMwh, demandShare), cohort);
      onNetwork =
          onNetwork.plus(
              insulation(
                  now, Double.isNaN(districtEurMwh) ? savedEurMwh : districtEurMwh, demandShare),
              cohort);
    }
    return new Year(
        demandShare,
        offer,
        bought,
        pathway.keepsHeaters() ? stock(year, bought) : bought,
        eurMwh,
        savedEurMwh,
        alone,
        onNetwork);
  }

  /** Its investment is for each MWh of today, so that it does not change with the years. */
  private Insulated insulation(Area now, double heatEurMwh, double demandShare) {
    Insulated best =
        terms
            .pathway()
            .insulation()
            .best(
                terms.keptShare() * now.heatMwh() / floorM2(),
                form.housesShare(),
                heatEurMwh,
                terms.today().finance());
    return new Insulated(best.savedShare(), best.eurMwh() * demandShare);
  }

  /** The share of the buildings that have come up for insulation by a year. */
  private double decided(int year) {
    PathwaySettings pathway = terms.pathway();
    return year < 0
        ? 0
        : Math.min(
            1, pathway.insulation().yearlyShare() * (pathway.years().get(year) - pathway.start()));
  }

  /** Heaters are of all ages alike, and each is replaced as it wears out by its period's choice. */
  private HeaterStock stock(int year, HeaterStock newest) {
    PathwaySettings pathway = terms.pathway();
    double life = terms.today().costs().individual().lifetimeYears();
    double oldest = pathway.years().get(year) - life;
    HeaterStock stock = HeaterStock.NONE.plus(today, Math.max(0, pathway.start() - oldest) / life);
    for (int period = 0; period <= year; period++) {
      double from =
          Math.max(oldest, period == 0 ? pathway.start() : pathway.years().get(period - 1));
      stock =
          stock.plus(
              period == year ? newest : years.get(period).bought(),
              Math.max(0, pathway.years().get(period) - from) / life);
    }
    return stock;
  }

  private double eurMwh(int year, Area now, @Nullable HeaterOffer offer) {
    AssessSettings settings = terms.years().get(year);
    double co2KgMwh =
        (offer == null ? today.factors(settings.emissions()) : offer.emissions()).co2KgMwh();
    return terms.individualFactors().get(year)
            * (offer == null ? settings.costs().individualEurMwh(now) : offer.eurMwh())
        + settings.policy().co2PriceEurT() * co2KgMwh / 1000;
  }

  /** Its individual cost counts only the insulation that it would not also have on a network. */
  private AreaTranche tranche(int year, double heatMwh, DistributionCosts network) {
    Year own = years.get(year);
    AssessSettings settings = terms.years().get(year);
    double districtMwh = heatMwh * deliveredShare(year);
    IndividualHeat alone = individual(year, heatMwh);
    double annuity = settings.finance().annuity(terms.pathway().insulation().lifetimeYears());
    double individualEur =
        heatMwh
            * (own.demandShare() * (own.eurMwh() - own.alone().savedShare() * own.savedEurMwh())
                + annuity * (own.alone().eurMwh() - own.onNetwork().eurMwh()));
    DistributionSettings then = terms.today().costs().distribution();
    DistributionSettings now = settings.costs().distribution();
    double lossMwh = network.lossMwh() * now.lossMwhPerM(1) / then.lossMwhPerM(1);
    double feedMwh = districtMwh + lossMwh;
    double pumpingEur =
        feedMwh <= 0
            ? 0
            : now.electricityEurMwh()
                * feedMwh
                * (then.electricityEurMwh() > 0
                    ? network.pumpingEur()
                        / then.electricityEurMwh()
                        / (heatMwh + network.lossMwh())
                    : now.pumpingShare());
    return AreaTranche.of(
        new IndividualHeat(districtMwh, alone.co2T(), alone.primaryMwh(), alone.todayCo2T()),
        individualEur,
        new DistributionCosts(
            network.trenchM(),
            lossMwh,
            network.pipesEur(),
            network.substationsEur(),
            pumpingEur,
            network.upkeepEur()),
        settings);
  }

  /** Less demand does not mean less floor area, nor fewer buildings. */
  private Area scaled(double share) {
    return area.with(
        share * area.heatMwh(),
        share * area.connectableMwh(),
        floorM2(),
        area.mix(),
        area.traits());
  }

  private double floorM2() {
    return area.floorAreaM2() > 0
        ? area.floorAreaM2()
        : area.heatMwh() / terms.today().costs().distribution().heatMwhPerFloorM2();
  }
}
