package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.heatshed.core.Lists;
import org.heatshed.economics.StorageTechnology;
import org.heatshed.economics.SupplyType;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.BlockModel;
import org.heatshed.method.assess.model.CostTotals;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.NodeComponents;
import org.heatshed.method.assess.model.NodeOptions;
import org.jspecify.annotations.Nullable;

/**
 * A plant, store or link as it could be built for one stage, at that year's price. More of it in a
 * later stage is another vintage, which pays the fixed cost again.
 *
 * @param asset its name in the model of a year
 * @param band of a link's price
 * @param ends the nodes that pay for it
 * @param trenchM of a link, without what lies already
 * @param pricedM the length by which a link is priced
 */
record AssetVintage(
    String asset,
    int stage,
    int band,
    PathwayOutlay.Kind kind,
    @Nullable SupplyType type,
    List<PathwayBlock.Site> ends,
    Price price,
    double max,
    double trenchM,
    double pricedM) {
  /** Its yearly cost and investment, whatever its size and for each unit of that. */
  record Price(CostTotals fixed, CostTotals perUnit, double lifeYears) {}

  String name() {
    return nameIn(stage);
  }

  /** The name of its like in another stage. */
  String nameIn(int other) {
    return asset + "_size_" + band + "_built_for_stage_" + (other + 1);
  }

  boolean standsIn(int later, PathwayCalendar calendar) {
    return calendar.stands(stage, later, kind.standsYears(price.lifeYears()));
  }

  /** All that a block could build. */
  static List<AssetVintage> of(PathwayBlock block, PathwayTerms terms) {
    double[] mostMw = mostMw(block, terms);
    List<AssetVintage> all = new ArrayList<>();
    for (int stage = 0; stage <= terms.calendar().last(); stage++) {
      ModelPrices prices = terms.in(stage);
      for (PathwayBlock.Site site : block.sites()) {
        for (NodeOptions.Plant plant : site.offers().get(stage)) {
          if (!plant.existing() && plant.maxMw() > 0) {
            all.add(plant(site, plant, stage, prices, mostMw));
          }
        }
        all.addAll(stores(site, stage, prices, mostMw));
      }
      for (PathwayBlock.Link link : block.links()) {
        for (int band : link.bands()) {
          all.add(
              link(block, link, stage, band, prices, Arrays.stream(mostMw).max().orElseThrow()));
        }
      }
    }
    return all;
  }

  private static AssetVintage plant(
      PathwayBlock.Site site,
      NodeOptions.Plant plant,
      int stage,
      ModelPrices prices,
      double[] mostMw) {
    Price price =
        new Price(
            prices.fixed(plant),
            prices.perMw(plant.type()),
            Objects.requireNonNull(prices.settings().technologies().get(plant.type()))
                .lifetimeYears());
    double maxMw =
        price.fixed().eur() > 0
            ? Math.min(plant.maxMw(), prices.tariff(plant.type()).usefulMw(mostMw))
            : plant.maxMw();
    return new AssetVintage(
        plant.name(),
        stage,
        0,
        PathwayOutlay.Kind.PLANT,
        plant.type(),
        List.of(site),
        price,
        maxMw,
        0,
        0);
  }

  private static List<AssetVintage> stores(
      PathwayBlock.Site site, int stage, ModelPrices prices, double[] mostMw) {
    List<AssetVintage> stores = new ArrayList<>();
    if (site.storage()) {
      StorageTechnology store = prices.settings().storage();
      stores.add(
          new AssetVintage(
              NodeComponents.storage(site.node()),
              stage,
              0,
              PathwayOutlay.Kind.STORAGE,
              null,
              List.of(site),
              new Price(prices.fixed(store), prices.perStoredMwh(), store.lifetimeYears()),
              prices.timeline().mwh(mostMw),
              0,
              0));
    }
    if (site.tank()) {
      StorageTechnology tank = prices.settings().tank().store();
      double heatMwh =
          Lists.sum(
              site.demands(),
              demand ->
                  demand.tranche().years().stream()
                      .mapToDouble(AreaTranche::heatMwh)
                      .max()
                      .orElseThrow());
      stores.add(
          new AssetVintage(
              NodeComponents.tank(site.node()),
              stage,
              0,
              PathwayOutlay.Kind.TANK,
              null,
              List.of(site),
              new Price(prices.fixed(tank), prices.perTankMw(), tank.lifetimeYears()),
              prices.mostTankMw(heatMwh),
              0,
              0));
    }
    return stores;
  }

  private static AssetVintage link(
      PathwayBlock block,
      PathwayBlock.Link link,
      int stage,
      int band,
      ModelPrices prices,
      double maxMw) {
    DesignProblem.Edge edge = link.edge();
    double fixedEur = edge.pricedM() * prices.link().eurPerM(band, 0);
    Price price =
        new Price(
            prices.pipe(fixedEur),
            prices.pipe(edge.pricedM() * prices.link().eurPerM(band, 1) - fixedEur),
            prices.settings().finance().lifetimeYears());
    return new AssetVintage(
        BlockModel.link(link.link()),
        stage,
        band,
        PathwayOutlay.Kind.LINK,
        null,
        List.of(block.site(edge.from()), block.site(edge.to())),
        price,
        maxMw,
        Math.min(edge.lengthM(), edge.pricedM()),
        edge.pricedM());
  }

  /** The most that the block can need in each step of any year. */
  private static double[] mostMw(PathwayBlock block, PathwayTerms terms) {
    double[] mostMw = new double[terms.in(0).steps()];
    double linkM = Lists.sum(block.links(), link -> link.edge().lengthM());
    for (int year = 0; year <= terms.calendar().last(); year++) {
      ModelPrices prices = terms.in(year);
      for (int t = 0; t < mostMw.length; t++) {
        double mw = linkM * prices.link().lossMwPerM();
        for (PathwayBlock.Site site : block.sites()) {
          for (PathwayBlock.Demand demand : site.demands()) {
            mw += prices.feedMw(demand.tranche().years().get(year), t);
          }
        }
        mostMw[t] = Math.max(mostMw[t], mw);
      }
    }
    return mostMw;
  }
}
