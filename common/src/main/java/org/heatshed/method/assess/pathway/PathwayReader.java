package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.core.Lists;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.method.assess.model.BlockModel;
import org.heatshed.method.assess.model.BlockOperation;
import org.heatshed.method.assess.model.BlockOperation.Carried;
import org.heatshed.method.assess.model.BlockOperation.Made;
import org.heatshed.method.assess.model.BlockOperation.Served;
import org.heatshed.method.assess.model.BlockOperation.Stored;
import org.heatshed.method.assess.model.CostTotals;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.NodeComponents;
import org.heatshed.method.assess.model.NodeOptions;
import org.heatshed.optimisation.model.EnergyDispatch;

/** Reads the stages of a solved block back, and prices them afresh, each link at its true size. */
final class PathwayReader {
  /** Less than this, in MW or as a share, is the solver's rounding. */
  private static final double NOISE = 1e-7;

  private final PathwayBlock block;
  private final PathwayTerms terms;
  private final PathwayCalendar calendar;
  private final EnergyDispatch dispatch;
  private final List<Built> built = new ArrayList<>();
  private final List<PathwayOutlay> outlays = new ArrayList<>();

  private record Built(AssetVintage vintage, double size, CostTotals tally) {}

  /** All the vintages of an asset that stand in one stage. */
  private record Standing(int units, double size, CostTotals tally) {}

  private PathwayReader(PathwayBlock block, PathwayTerms terms, EnergyDispatch dispatch) {
    this.block = block;
    this.terms = terms;
    calendar = terms.calendar();
    this.dispatch = dispatch;
  }

  static BlockPathway of(
      PathwayBlock block,
      PathwayTerms terms,
      List<AssetVintage> vintages,
      EnergyDispatch dispatch) {
    PathwayReader reader = new PathwayReader(block, terms, dispatch);
    vintages.forEach(reader::readVintage);
    List<BlockOperation> stages =
        IntStream.range(0, terms.calendar().stages()).mapToObj(reader::readStage).toList();
    return new BlockPathway(
        stages,
        reader.outlays,
        reader.built.stream().map(one -> one.vintage().name()).collect(Collectors.toSet()),
        IntStream.range(0, stages.size())
            .mapToDouble(stage -> terms.calendar().weight(stage) * stages.get(stage).tally().eur())
            .sum());
  }

  private void readVintage(AssetVintage vintage) {
    EnergyDispatch.Use use = dispatch.use(vintage.name());
    if (use.size() <= NOISE || !use.built()) {
      return;
    }
    ModelPrices prices = terms.in(vintage.stage());
    AssetVintage.Price price = vintage.price();
    CostTotals tally =
        vintage.kind() == PathwayOutlay.Kind.LINK
            ? prices.pipe(vintage.pricedM() * prices.link().eurPerM(use.size()))
            : price.fixed().plus(price.perUnit().times(use.size()));
    built.add(new Built(vintage, use.size(), tally));
    double part = 1.0 / vintage.ends().size();
    double size =
        use.size()
            * (vintage.kind() == PathwayOutlay.Kind.STORAGE
                ? 1
                : ModelPrices.peakFactor(prices.settings()));
    for (PathwayBlock.Site end : vintage.ends()) {
      outlays.add(
          new PathwayOutlay(
              vintage.stage(),
              end.node(),
              end.place(),
              vintage.kind(),
              vintage.type(),
              size,
              part * tally.investmentEur(),
              part * vintage.trenchM(),
              price.lifeYears()));
    }
  }

  private BlockOperation readStage(int stage) {
    List<Served> served = new ArrayList<>();
    List<Made> made = new ArrayList<>();
    List<Stored> stored = new ArrayList<>();
    Map<Integer, double[]> pricesEurMwh = new HashMap<>();
    for (PathwayBlock.Site site : block.sites()) {
      served.addAll(readDemands(site, stage));
      site.running(calendar.pricedAs(stage))
          .forEach(plant -> readPlant(plant, stage).ifPresent(made::add));
      stored.addAll(readStores(site, stage));
      if (site.cluster() >= 0) {
        pricesEurMwh.put(site.node(), pricesEurMwh(site.node(), stage));
      }
    }
    List<Carried> carried =
        block.links().stream().flatMap(link -> readLink(link, stage).stream()).toList();
    CostTotals total =
        Stream.of(
                served.stream()
                    .map(
                        one ->
                            terms.in(stage).connecting(one.demand().tranche()).times(one.share())),
                made.stream().map(Made::tally),
                stored.stream().map(Stored::tally),
                carried.stream().map(Carried::tally))
            .flatMap(tallies -> tallies)
            .reduce(CostTotals.NONE, CostTotals::plus);
    return new BlockOperation(total, 0, served, made, stored, carried, pricesEurMwh);
  }

  private List<Served> readDemands(PathwayBlock.Site site, int stage) {
    int year = calendar.pricedAs(stage);
    List<Served> served = new ArrayList<>();
    DistributionCosts added = DistributionCosts.NONE;
    for (PathwayBlock.Demand demand : site.demands()) {
      double open = 0;
      double connected = 0;
      for (int opened = 0; opened <= year; opened++) {
        double share = dispatch.use(StageModel.opening(demand, opened, calendar)).size();
        if (share > NOISE) {
          open += share;
          connected += share * calendar.connected(opened, stage);
          added = added.plus(demand.tranche().added(opened, stage, calendar).times(share));
        }
      }
      if (open > 0) {
        served.add(
            new Served(
                new NodeOptions.Demand(
                    demand.cluster(), demand.rank(), demand.tranche().at(year, connected / open)),
                open > 1 - 1e-9 ? 1 : open));
      }
    }
    if (added.investmentEur() > 0.01 || added.trenchM() > 0.001) {
      outlays.add(
          new PathwayOutlay(
              stage,
              site.node(),
              site.place(),
              PathwayOutlay.Kind.DISTRIBUTION,
              null,
              Double.NaN,
              added.investmentEur(),
              added.trenchM(),
              terms.in(0).settings().finance().lifetimeYears()));
    }
    return served;
  }

  private Optional<Made> readPlant(NodeOptions.Plant plant, int stage) {
    ModelPrices prices = terms.in(stage);
    double[] mw = use(plant.name(), stage).mw();
    CostTotals running = CostTotals.NONE;
    for (int t = 0; t < mw.length; t++) {
      running =
          running.plus(prices.perMwh(plant.type(), t).times(mw[t] * prices.timeline().hours(t)));
    }
    double usedMw = prices.tariff(plant.type()).usefulMw(mw);
    Standing standing =
        plant.existing()
            ? new Standing(1, usedMw, prices.perMw(plant.type(), true).times(usedMw))
            : standing(plant.name(), stage);
    return standing.size() > NOISE
        ? Optional.of(new Made(plant, mw, standing.size(), running.plus(standing.tally())))
        : Optional.empty();
  }

  private List<Stored> readStores(PathwayBlock.Site site, int stage) {
    List<Stored> stored = new ArrayList<>();
    Standing store = standing(NodeComponents.storage(site.node()), stage);
    if (store.units() > 0) {
      EnergyDispatch.Use use = use(NodeComponents.storage(site.node()), stage);
      stored.add(
          new Stored(site.cluster(), false, use.mw(), use.levelMwh(), store.size(), store.tally()));
    }
    Standing tank = standing(NodeComponents.tank(site.node()), stage);
    if (tank.units() > 0) {
      ModelPrices prices = terms.in(stage);
      double usedMw = use(NodeComponents.tank(site.node()), stage).size();
      double[] mw = Arrays.stream(prices.tankMw()).map(share -> share * usedMw).toArray();
      stored.add(
          new Stored(
              site.cluster(),
              true,
              mw,
              new double[mw.length],
              prices.settings().tank().hours() * tank.size(),
              tank.tally()));
    }
    return stored;
  }

  private Optional<Carried> readLink(PathwayBlock.Link link, int stage) {
    Standing pipes = standing(BlockModel.link(link.link()), stage);
    double halfLossMw =
        pipes.units() * link.edge().lengthM() * terms.in(stage).link().lossMwPerM() / 2;
    double[] mw = use(BlockModel.link(link.link()), stage).mw();
    return pipes.units() == 0
        ? Optional.empty()
        : Optional.of(
            new Carried(
                link.link(),
                DoubleStream.of(mw).map(own -> own + halfLossMw).toArray(),
                DoubleStream.of(mw).map(own -> own - halfLossMw).toArray(),
                pipes.size(),
                pipes.tally()));
  }

  /** The last year shares its plants with the stage after it, and so its prices too. */
  private double[] pricesEurMwh(int node, int stage) {
    double[] eurMwh = new double[terms.in(stage).steps()];
    double weight = 0;
    for (int own = stage; own < (stage < calendar.last() ? stage + 1 : calendar.stages()); own++) {
      weight += calendar.weight(own);
      double[] duals =
          dispatch
              .pricesEurMwh()
              .getOrDefault(StageModel.bus(node, own), new double[eurMwh.length]);
      Arrays.setAll(eurMwh, t -> eurMwh[t] + duals[t]);
    }
    double all = weight;
    return DoubleStream.of(eurMwh).map(sum -> sum / all).toArray();
  }

  private EnergyDispatch.Use use(String component, int stage) {
    return dispatch.use(StageModel.name(component, stage));
  }

  private Standing standing(String asset, int stage) {
    List<Built> own =
        built.stream()
            .filter(
                one ->
                    one.vintage().asset().equals(asset) && one.vintage().standsIn(stage, calendar))
            .toList();
    return new Standing(
        own.size(),
        Lists.sum(own, Built::size),
        own.stream().map(Built::tally).reduce(CostTotals.NONE, CostTotals::plus));
  }
}
