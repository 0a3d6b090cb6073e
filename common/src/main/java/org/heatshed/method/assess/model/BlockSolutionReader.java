package org.heatshed.method.assess.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.economics.TankSettings;
import org.heatshed.method.assess.model.BlockOperation.Carried;
import org.heatshed.method.assess.model.BlockOperation.Made;
import org.heatshed.method.assess.model.BlockOperation.Served;
import org.heatshed.method.assess.model.BlockOperation.Stored;
import org.heatshed.optimisation.model.EnergyDispatch;
import org.heatshed.optimisation.model.StepValues;

/** Reads a solved block back, and prices it afresh, each link at its true size. */
final class BlockSolutionReader {
  /** Less than this, in MW or as a share, is the solver's rounding. */
  private static final double NOISE = 1e-9;

  private final DesignProblem problem;
  private final ModelPrices catalogue;
  private final EnergyDispatch dispatch;
  private final List<Served> served = new ArrayList<>();
  private final List<Made> made = new ArrayList<>();
  private final List<Stored> stored = new ArrayList<>();
  private final List<Carried> carried = new ArrayList<>();
  private CostTotals total = CostTotals.NONE;

  private BlockSolutionReader(DesignProblem problem, EnergyDispatch dispatch) {
    this.problem = problem;
    this.catalogue = problem.catalogue();
    this.dispatch = dispatch;
  }

  static BlockOperation of(DesignProblem problem, NodeBlock block, EnergyDispatch dispatch) {
    BlockSolutionReader reading = new BlockSolutionReader(problem, dispatch);
    Map<Integer, double[]> prices = new HashMap<>();
    for (int node : block.nodes()) {
      NodeOptions site = problem.sites().get(node);
      site.demands().forEach(reading::readDemand);
      site.plants().forEach(reading::readPlant);
      if (problem.catalogue().tanks() && !site.demands().isEmpty()) {
        reading.readTank(node, site.cluster());
      }
      if (site.cluster() >= 0) {
        reading.readStorage(node, site.cluster());
        prices.put(node, dispatch.priceEurMwh(BlockModel.bus(node)));
      }
    }
    for (int link : block.links()) {
      if (problem.catalogue().settings().model().buildLinks()) {
        reading.readBuiltLink(link);
      } else {
        reading.readLinearLink(link);
      }
    }
    return new BlockOperation(
        reading.total,
        dispatch.costEur() - dispatch.boundEur(),
        reading.served,
        reading.made,
        reading.stored,
        reading.carried,
        prices);
  }

  private void readDemand(NodeOptions.Demand demand) {
    double level = dispatch.use(NodeComponents.demand(demand)).size();
    if (level > NOISE) {
      double share = level > 1 - NOISE ? 1 : level;
      served.add(new Served(demand, share));
      count(catalogue.connecting(demand.tranche()).times(share));
    }
  }

  private void readPlant(NodeOptions.Plant plant) {
    double[] mw = dispatch.use(plant.name()).mw();
    StepValues availability = catalogue.tariff(plant.type()).availability();
    double sizeMw = 0;
    CostTotals tally = CostTotals.NONE;
    for (int t = 0; t < mw.length; t++) {
      if (mw[t] > 0 && availability.at(t) > 0) {
        sizeMw = Math.max(sizeMw, mw[t] / availability.at(t));
        tally =
            tally.plus(
                catalogue.perMwh(plant.type(), t).times(mw[t] * catalogue.timeline().hours(t)));
      }
    }
    if (sizeMw > NOISE
        && (catalogue.fixed(plant).eur() == 0 || dispatch.use(plant.name()).built())) {
      made.add(
          new Made(
              plant,
              mw,
              sizeMw,
              count(
                  tally
                      .plus(catalogue.perMw(plant.type(), plant.existing()).times(sizeMw))
                      .plus(catalogue.fixed(plant)))));
    }
  }

  private void readStorage(int node, int cluster) {
    if (!catalogue.stores()) {
      return;
    }
    EnergyDispatch.Use use = dispatch.use(NodeComponents.storage(node));
    double sizeMwh = Arrays.stream(use.levelMwh()).max().orElse(0);
    if (sizeMwh > NOISE * HourlyWeather.HOURS && use.built()) {
      CostTotals tally =
          count(
              catalogue
                  .perStoredMwh()
                  .times(sizeMwh)
                  .plus(catalogue.fixed(catalogue.settings().storage())));
      stored.add(new Stored(cluster, false, use.mw(), use.levelMwh(), sizeMwh, tally));
    }
  }

  private void readTank(int node, int cluster) {
    EnergyDispatch.Use use = dispatch.use(NodeComponents.tank(node));
    if (use.size() > NOISE && use.built()) {
      TankSettings tank = catalogue.settings().tank();
      CostTotals tally =
          count(catalogue.perTankMw().times(use.size()).plus(catalogue.fixed(tank.store())));
      double[] mw = Arrays.stream(catalogue.tankMw()).map(share -> share * use.size()).toArray();
      stored.add(
          new Stored(cluster, true, mw, new double[mw.length], tank.hours() * use.size(), tally));
    }
  }

  private void readBuiltLink(int link) {
    double lengthM = problem.edges().get(link).lengthM();
    double halfLossMw = lengthM * catalogue.link().lossMwPerM() / 2;
    double[] mw = dispatch.use(BlockModel.link(link)).mw();
    double sizeMw = highest(mw);
    carried.add(
        new Carried(
            link,
            Arrays.stream(mw).map(middle -> middle + halfLossMw).toArray(),
            Arrays.stream(mw).map(middle -> middle - halfLossMw).toArray(),
            sizeMw,
            count(
                catalogue.pipe(
                    problem.edges().get(link).pricedM() * catalogue.link().eurPerM(sizeMw)))));
  }

  private void readLinearLink(int link) {
    double[] forth = dispatch.use(BlockModel.link(link)).mw();
    double[] back = dispatch.use(BlockModel.back(link)).mw();
    double sizeMw = Math.max(highest(forth), highest(back));
    if (sizeMw > NOISE) {
      double efficiency = 1 - catalogue.settings().links().lossShare();
      double[] inMw = new double[forth.length];
      double[] outMw = new double[forth.length];
      Arrays.setAll(inMw, t -> forth[t] - efficiency * back[t]);
      Arrays.setAll(outMw, t -> efficiency * forth[t] - back[t]);
      double enteredMwh = catalogue.timeline().mwh(forth) + catalogue.timeline().mwh(back);
      CostTotals tally =
          catalogue.perCarriedMwh(problem.edges().get(link).pricedM()).times(enteredMwh);
      carried.add(new Carried(link, inMw, outMw, sizeMw, count(tally)));
    }
  }

  private CostTotals count(CostTotals tally) {
    total = total.plus(tally);
    return tally;
  }

  private static double highest(double[] mw) {
    return Arrays.stream(mw).map(Math::abs).max().orElse(0);
  }
}
