package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.demand.AdminPlace;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.method.assess.model.NodeOptions;
import org.heatshed.optimisation.model.EnergyComponent;
import org.heatshed.optimisation.model.EnergyComponent.Choice;
import org.heatshed.optimisation.model.EnergyComponent.Port;
import org.heatshed.optimisation.model.EnergySystem;
import org.heatshed.optimisation.model.LinearLimit;
import org.heatshed.optimisation.model.LinearLimit.Quantity;
import org.heatshed.optimisation.model.LinearLimit.Term;

/**
 * All stages of a block as one energy system, tied together by what is built and stays. Its cost is
 * the weighted mean of what the stages add to individual heating.
 */
final class PathwayModel {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** Keeps the size of a plant whose capital is in its running cost to what is needed. */
  private static final double LEAST_EUR_PER_UNIT = 1e-3;

  /** A link that is laid has some size, and so counts as used. */
  private static final double LEAST_LINK_MW = 1e-4;

  /**
   * In euros or metres. Less is what rounding leaves of a difference, and makes the simplex stall.
   */
  private static final double LEAST_SPENDING = 1e-4;

  private final PathwayBlock block;
  private final PathwayTerms terms;
  private final PathwayCalendar calendar;
  private final List<AssetVintage> vintages;
  private final List<StageModel> stages = new ArrayList<>();
  private final List<EnergyComponent> components = new ArrayList<>();
  private final List<LinearLimit> rows = new ArrayList<>();
  private final List<Spending> spending = new ArrayList<>();

  /** What a unit of a component invests and digs in a stage. */
  private record Spending(
      String component,
      Quantity quantity,
      int stage,
      AdminPlace place,
      double eur,
      double trenchM) {}

  PathwayModel(PathwayBlock block, PathwayTerms terms) {
    this.block = block;
    this.terms = terms;
    calendar = terms.calendar();
    vintages = AssetVintage.of(block, terms);
    Set<String> assets = vintages.stream().map(AssetVintage::asset).collect(Collectors.toSet());
    Map<String, Choice> openings = new LinkedHashMap<>();
    for (int stage = 0; stage < calendar.stages(); stage++) {
      StageModel model = new StageModel(block, terms, stage, assets);
      stages.add(model);
      components.addAll(model.components);
      rows.addAll(model.limits);
      model.openings.forEach(
          opening -> openings.merge(opening.name(), opening, PathwayModel::both));
      addStanding(stage);
    }
    components.addAll(openings.values());
    vintages.forEach(this::addVintage);
    block.sites().forEach(this::addOpenings);
  }

  List<AssetVintage> vintages() {
    return vintages;
  }

  EnergySystem system(LimitCharges charges) {
    List<EnergyComponent> all = new ArrayList<>(components);
    List<LinearLimit> limits = new ArrayList<>(rows);
    double[] allowed = charges.allowed();
    for (int i = 0; i < terms.limits().size(); i++) {
      List<Term> counted = charges.prices()[i] > 0 ? counted(terms.limits().get(i)) : List.of();
      if (!counted.isEmpty()) {
        String name = "use_of_limit_" + (i + 1);
        all.add(
            new Choice(
                name, List.of(), charges.prices()[i], allowed == null ? -ENDLESS : 0, ENDLESS));
        limits.add(
            LinearLimit.atMost(
                name,
                Stream.concat(counted.stream(), Stream.of(Term.size(name, -1))).toList(),
                allowed == null ? 0 : allowed[i]));
      }
    }
    return new EnergySystem(terms.in(0).timeline(), all, limits);
  }

  private static Choice both(Choice first, Choice second) {
    List<Port> draws = Stream.concat(first.draws().stream(), second.draws().stream()).toList();
    return new Choice(first.name(), draws, first.costEur() + second.costEur(), 0, 1);
  }

  // size in use ≤ Σ size of the vintages that stand; for a link, pipes laid = Σ built.
  private void addStanding(int stage) {
    Map<String, List<Term>> standing = new LinkedHashMap<>();
    for (PathwayBlock.Site site : block.sites()) {
      site.running(calendar.pricedAs(stage)).stream()
          .filter(plant -> !plant.existing())
          .forEach(plant -> standing.put(plant.name(), new ArrayList<>()));
    }
    Map<String, List<Term>> laid = new LinkedHashMap<>();
    for (AssetVintage vintage : vintages) {
      if (vintage.standsIn(stage, calendar)) {
        standing
            .computeIfAbsent(vintage.asset(), key -> new ArrayList<>())
            .add(Term.size(vintage.name(), -1));
        if (vintage.kind() == PathwayOutlay.Kind.LINK) {
          laid.computeIfAbsent(vintage.asset(), key -> new ArrayList<>())
              .add(new Term(vintage.name(), Quantity.BUILT, -1));
        }
      }
    }
    standing.forEach(
        (asset, sizes) -> {
          String name = StageModel.name(asset, stage);
          sizes.add(Term.size(name, 1));
          rows.add(LinearLimit.atMost("standing_" + name, sizes, 0));
        });
    laid.forEach(
        (link, built) -> {
          String name = StageModel.laid(link, stage);
          built.add(Term.size(name, 1));
          rows.add(new LinearLimit(name, built, 0, 0));
        });
  }

  /** It is paid for in each stage in which it stands, used or not. */
  private void addVintage(AssetVintage vintage) {
    double weight =
        IntStream.range(0, calendar.stages())
            .filter(stage -> vintage.standsIn(stage, calendar))
            .mapToDouble(calendar::weight)
            .sum();
    String name = vintage.name();
    AssetVintage.Price price = vintage.price();
    boolean link = vintage.kind() == PathwayOutlay.Kind.LINK;
    double fixedEur = weight * Math.max(price.fixed().eur(), link ? 1 : 0);
    components.add(
        new Choice(
            name,
            List.of(),
            weight * Math.max(LEAST_EUR_PER_UNIT, price.perUnit().eur()),
            0,
            vintage.max(),
            fixedEur));
    if (link) {
      rows.add(
          LinearLimit.atMost(
              "least_" + name,
              List.of(new Term(name, Quantity.BUILT, LEAST_LINK_MW), Term.size(name, -1)),
              0));
    }
    double part = 1.0 / vintage.ends().size();
    for (PathwayBlock.Site end : vintage.ends()) {
      spending.add(
          new Spending(
              name,
              Quantity.SIZE,
              vintage.stage(),
              end.place(),
              part * price.perUnit().investmentEur(),
              0));
      if (fixedEur > 0) {
        spending.add(
            new Spending(
                name,
                Quantity.BUILT,
                vintage.stage(),
                end.place(),
                part * price.fixed().investmentEur(),
                part * vintage.trenchM()));
      }
    }
  }

  // A tranche is opened once; and by each year, no further than the one through which it is
  // reached.
  private void addOpenings(PathwayBlock.Site site) {
    PathwayBlock.Demand before = null;
    for (PathwayBlock.Demand demand : site.demands()) {
      boolean follows =
          before != null
              && before.cluster() == demand.cluster()
              && terms.in(0).settings().model().areasHangTogether();
      List<Term> own = new ArrayList<>();
      List<Term> ahead = new ArrayList<>();
      for (int opened = 0; opened <= calendar.last(); opened++) {
        String name = StageModel.opening(demand, opened, calendar);
        own.add(Term.size(name, 1));
        if (before != null && follows) {
          ahead.add(Term.size(name, 1));
          ahead.add(Term.size(StageModel.opening(before, opened, calendar), -1));
          rows.add(LinearLimit.atMost("order_of_" + name, ahead, 0));
        }
        for (int stage = opened; stage <= calendar.last(); stage++) {
          DistributionCosts added = demand.tranche().added(opened, stage, calendar);
          spending.add(
              new Spending(
                  name,
                  Quantity.SIZE,
                  stage,
                  site.place(),
                  added.investmentEur(),
                  added.trenchM()));
        }
      }
      StagedTranche.Duty duty = demand.tranche().duty();
      rows.add(
          new LinearLimit(
              "once_" + own.get(0).component(),
              own,
              duty == StagedTranche.Duty.NONE ? -ENDLESS : 1,
              1));
      if (duty == StagedTranche.Duty.EXISTING) {
        rows.add(
            new LinearLimit("from_the_start_" + own.get(0).component(), own.subList(0, 1), 1, 1));
      }
      before = demand;
    }
  }

  private List<Term> counted(PathwayLimit limit) {
    return switch (limit.kind()) {
      case CO2_T -> stages.get(limit.lastStage()).co2;
      case ZONE_MWH ->
          block.sites().stream()
              .flatMap(site -> site.running(calendar.pricedAs(limit.lastStage())).stream())
              .filter(
                  plant ->
                      plant.origin() == NodeOptions.Origin.ZONE && plant.index() == limit.zone())
              .map(plant -> new Term(StageModel.name(plant.name(), limit.lastStage()), 1))
              .toList();
      case TRENCH_M, INVESTMENT_EUR ->
          spending.stream()
              .filter(one -> limit.covers(one.stage(), one.place()))
              .map(
                  one ->
                      new Term(
                          one.component(),
                          one.quantity(),
                          limit.kind() == PathwayLimit.Kind.TRENCH_M ? one.trenchM() : one.eur()))
              .filter(term -> Math.abs(term.weight().at(0)) > LEAST_SPENDING)
              .toList();
    };
  }
}
