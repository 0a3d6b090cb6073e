package org.heatshed.wells;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heatshed.cost.DistributionSettings;
import org.heatshed.cost.Finance;
import org.heatshed.energy.Bus;
import org.heatshed.energy.Component;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.Flow;
import org.heatshed.energy.Investment;
import org.heatshed.energy.Limit;
import org.heatshed.energy.Profile;

/**
 * One cluster's units in the MILP of Unternährer et al. (2017), Eq. 18 to 27 and 30.
 *
 * <pre>
 * well ─┬─ exchanger ─────────────┐
 *       └─ evaporator ─ heat pump ┤
 *                          boiler ┼─ network ─ demand and loss
 *       existing network ─── link ┘
 *                individual boilers ─ demand
 * </pre>
 */
final class Superstructure {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private final SupplyModel model;
  private final WellSettings settings;
  private final Prospect cluster;
  private final Seasonal demandKw;
  private final Seasonal lossKw;
  private final double plantShare;
  private final double wellShare;
  private final double boilerShare;
  private final double pipeShare;

  Superstructure(SupplyModel model, Prospect cluster) {
    this.model = model;
    this.cluster = cluster;
    settings = model.settings();
    demandKw = cluster.demandKw(settings.winterShare());
    lossKw = lossKw(cluster.distribution().lossMwh());
    Finance finance = model.costs().finance();
    pipeShare = finance.annuity();
    wellShare = pipeShare + settings.maintenanceShare();
    plantShare = finance.annuity(settings.plantLifetimeYears()) + settings.maintenanceShare();
    boilerShare =
        finance.annuity(model.boiler().lifetimeYears()) + model.boiler().maintenanceShare();
  }

  /** Adds the units. With {@code central}, the network must be built. */
  void addTo(List<Component> units, List<Limit> limits, boolean central) {
    Bus plant = bus("plant");
    addWell(units, plant);
    Investment boiler =
        Investment.linear(1000 * boilerShare * model.boiler().investmentEurKw(), ENDLESS);
    units.add(
        new Component.Supply(
            name("boiler"), plant, flow(Profile.of(model.boiler().runningEurMwh()), boiler)));
    double feedMw = (demandKw.most() + lossKw.most()) / 1000;
    Flow network = flow(Profile.of(0), builtOrNot(networkEur(), feedMw));
    units.add(new Component.Converter(name("network"), plant, bus("pipes"), 1, network));
    units.add(
        choice("connected", bus("pipes"), s -> demandKw.in(s) + lossKw.in(s), central ? 1 : 0));
    limits.add(onlyWith("network", "connected"));
    Flow individual = Flow.unlimited(cluster.individualEur() / cluster.heatMwh());
    units.add(new Component.Supply(name("individual_boilers"), bus("houses"), individual));
    units.add(choice("individual", bus("houses"), demandKw::in, 0));
    limits.add(
        new Limit(name("either"), List.of(size("connected", 1), size("individual", 1)), 1, 1));
    Prospect.Link link = cluster.link();
    if (link != null) {
      Flow pipe =
          flow(
              Profile.of(0),
              builtOrNot(pipeShare * link.investmentEur(), link.from().kw().most() / 1000));
      units.add(new Component.Converter(name("link"), SupplyModel.EXISTING, plant, 1, pipe));
      units.add(choice("link_loss", plant, lossKw(link.lossMwh())::in, 0));
      limits.add(onlyWith("link", "link_loss"));
    }
  }

  private void addWell(List<Component> units, Bus plant) {
    Well well = settings.well();
    Bus water = bus("water");
    Investment drilled = builtOrNot(wellShare * cluster.drillingEur(), well.totalKw() / 1000);
    units.add(
        new Component.Supply(
            name("well"), water, flow(Profile.of(settings.runningEurMwh()), drilled)));
    Investment exchanger =
        Investment.linear(1000 * plantShare * settings.exchangerEurKw(), well.exchangerKw() / 1000);
    units.add(
        new Component.Converter(
            name("exchanger"), water, bus("preheated"), 1, flow(Profile.of(0), exchanger)));
    Flow direct =
        new Flow(Profile.of(0), ENDLESS, Investment.linear(0, 1), Season.profile(this::directMw));
    units.add(new Component.Converter(name("direct"), bus("preheated"), plant, 1, direct));
    // Eq. 30: heat = COP × electricity = the water's heat + electricity.
    units.add(
        new Component.Converter(
            name("evaporator"),
            water,
            List.of(
                new Component.Port(bus("condenser"), Season.profile(s -> cop(s) / (cop(s) - 1)))),
            flow(
                Profile.of(0),
                Investment.linear(0, (well.totalKw() - well.exchangerKw()) / 1000))));
    Profile electricity = Season.profile(s -> electricityEurMwh() / cop(s));
    Investment heatPump = Investment.linear(1000 * plantShare * settings.heatPumpEurKw(), ENDLESS);
    units.add(
        new Component.Converter(
            name("heat_pump"), bus("condenser"), plant, 1, flow(electricity, heatPump)));
  }

  /**
   * The exchanger warms the return by no more than it cools the well's water; others do the rest.
   */
  private double directMw(Season season) {
    double warmedK = settings.well().temperatureC() - settings.well().exchangerOutletC();
    double neededK =
        settings.supplyTemperatureC().in(season)
            - model.costs().distribution().returnTemperatureC();
    return warmedK / neededK * (demandKw.in(season) + lossKw.in(season)) / 1000;
  }

  boolean isCentral(Dispatch dispatch) {
    return dispatch.use(name("network")).built();
  }

  /** The plant of a dispatch in which this cluster is central. */
  CentralPlant read(Dispatch dispatch) {
    Prospect.Link link = cluster.link();
    boolean linked = link != null && dispatch.use(name("link")).built();
    double linkEur = link != null && linked ? link.investmentEur() : 0;
    double linkLossKwh = link != null && linked ? lossKw(link.lossMwh()).timesHours() : 0;
    Seasonal exchanger = kw(dispatch, "exchanger");
    Seasonal heatPump = kw(dispatch, "heat_pump");
    Seasonal boiler = kw(dispatch, "boiler");
    double wellMwh = dispatch.flowMwh(name("well"));
    boolean drilled = dispatch.use(name("well")).built() && wellMwh > 1e-6;
    double drillingEur = drilled ? cluster.drillingEur() : 0;
    double exchangerEur = exchanger.most() * settings.exchangerEurKw();
    double heatPumpEur = heatPump.most() * settings.heatPumpEurKw();
    double boilerEur = boiler.most() * model.boiler().investmentEurKw();
    double electricityMwh = Seasonal.of(s -> heatPump.in(s) / cop(s)).timesHours() / 1000;
    return new CentralPlant(
        drilled,
        exchanger.most(),
        heatPump.most(),
        boiler.most(),
        exchanger.timesHours() / 1000,
        heatPump.timesHours() / 1000,
        electricityMwh,
        boiler.timesHours() / 1000,
        linked ? kw(dispatch, "link") : Seasonal.of(s -> 0),
        (lossKw.timesHours() + linkLossKwh) / 1000,
        cluster.distribution().investmentEur()
            + drillingEur
            + exchangerEur
            + heatPumpEur
            + boilerEur
            + linkEur,
        networkEur(),
        wellShare * drillingEur + plantShare * exchangerEur + settings.runningEurMwh() * wellMwh,
        plantShare * heatPumpEur + electricityEurMwh() * electricityMwh,
        boilerShare * boilerEur + model.boiler().runningEurMwh() * boiler.timesHours() / 1000,
        pipeShare * linkEur);
  }

  /** Eq. 18 at each period's supply temperature, for pipes that lose this much at the study's. */
  private Seasonal lossKw(double lossMwh) {
    DistributionSettings pipes = model.costs().distribution();
    double wattsPerKelvin = lossMwh / pipes.lossMwhPerM(1);
    double returnK = pipes.returnTemperatureC() - 2 * pipes.groundTemperatureC();
    return Seasonal.of(
        s -> wattsPerKelvin * (settings.supplyTemperatureC().in(s) + returnK) / 1000);
  }

  private double networkEur() {
    return cluster.distribution().annualCostEur(model.costs().finance());
  }

  private double electricityEurMwh() {
    return model.costs().distribution().electricityEurMwh();
  }

  private double cop(Season season) {
    return settings.well().cop(settings.supplyTemperatureC().in(season), settings.carnotShare());
  }

  private Seasonal kw(Dispatch dispatch, String unit) {
    double[] mw = dispatch.use(name(unit)).mw();
    return new Seasonal(1000 * mw[0], 1000 * mw[1], 1000 * mw[2], 1000 * mw[3]);
  }

  private Component choice(String unit, Bus bus, ToDoubleFunction<Season> kw, double least) {
    Profile mw = Season.profile(s -> kw.applyAsDouble(s) / 1000);
    return new Component.Choice(name(unit), List.of(new Component.Port(bus, mw)), 0, least, 1);
  }

  /** The choice is 1 if the unit is built, and else 0. */
  private Limit onlyWith(String unit, String choice) {
    Limit.Term built = new Limit.Term(name(unit), Limit.Quantity.BUILT, 1);
    return new Limit(name(choice + "_with_" + unit), List.of(built, size(choice, -1)), 0, 0);
  }

  private Limit.Term size(String choice, double weight) {
    return new Limit.Term(name(choice), Limit.Quantity.SIZE, weight);
  }

  private static Investment builtOrNot(double fixedEur, double mw) {
    return Investment.builtOrNot(List.of(new Investment.Band(fixedEur, 0, mw, mw)));
  }

  private static Flow flow(Profile costEurMwh, Investment capacity) {
    return new Flow(costEurMwh, ENDLESS, capacity, Profile.ONE);
  }

  private Bus bus(String role) {
    return new Bus(name(role));
  }

  private String name(String unit) {
    return unit + "_" + cluster.key();
  }
}
