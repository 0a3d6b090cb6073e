package org.heatshed.method.site;

import static org.heatshed.core.Lists.sum;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.core.text.InputException;
import org.heatshed.demand.AdminPlace;
import org.heatshed.economics.Finance;
import org.heatshed.method.site.search.SiteMilp;
import org.heatshed.method.site.search.SiteProblem;
import org.heatshed.method.site.search.SiteSearch;
import org.heatshed.method.site.search.SiteSolution;
import org.heatshed.optimisation.solver.SolverEffort;
import org.heatshed.roads.MainRules;
import org.heatshed.roads.PackedRoads;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Sites a plant in a municipality, for each coverage.
 *
 * @param co2KgMwh for each MWh that the plant feeds in
 */
public record SitePlanner(
    SiteSettings settings,
    Finance finance,
    MainRules mainRules,
    double detourFactor,
    double co2KgMwh,
    SolverEffort effort)
    implements Serializable {

  /** More would take hours, and one plant does not serve so many. */
  public static final int MAX_SETTLEMENTS = 150;

  /** Likewise; at 5 sites for each km², the land of a province. */
  public static final int MAX_SITES = 100_000;

  /** Why a municipality has no plant. */
  public enum Refusal {
    TOO_LARGE,
    NO_SITE,
    STREETS_FORBIDDEN
  }

  /** A municipality's settlements with their districts, its candidate sites and its schemes. */
  public record Sited(
      AdminPlace place,
      List<Settlement> settlements,
      List<Geometry> districts,
      List<Point> sites,
      List<CoveragePlan> schemes,
      @Nullable Refusal refusal)
      implements Serializable {
    static Sited refused(AdminPlace place, Refusal why) {
      return new Sited(place, List.of(), List.of(), List.of(), List.of(), why);
    }
  }

  /** The answer does not depend on the order of the settlements, of which there is at least one. */
  public Sited plan(
      List<Settlement> unsorted,
      MunicipalTerritory land,
      List<SiteObstacle> obstacles,
      PackedRoads roads) {
    List<Settlement> settlements =
        unsorted.stream().sorted(Comparator.comparingLong(Settlement::key)).toList();
    AdminPlace place = settlements.get(0).place();
    if (settlements.size() > MAX_SETTLEMENTS
        || land.outline().getArea() / 1e6 * settings.sitesPerKm2() > MAX_SITES) {
      return Sited.refused(place, Refusal.TOO_LARGE);
    }
    List<Point> points = settlements.stream().map(Settlement::position).toList();
    SettlementRoutes ways =
        new SettlementRoutes(roads, mainRules, settings.distances(), detourFactor);
    List<Point> sites =
        land.sites(settings.sitesPerKm2(), obstacles).stream()
            .filter(site -> ways.hasRoadWithin(site, settings.maxRoadM()))
            .toList();
    if (sites.isEmpty()) {
      return Sited.refused(place, Refusal.NO_SITE);
    }
    SiteProblem problem =
        new SiteProblem(
            settlements.stream().mapToDouble(Settlement::heatMwh).toArray(),
            settlements.stream().mapToDouble(Settlement::investmentEur).toArray(),
            ways.lengthsM(points, points),
            ways.lengthsM(sites, points),
            settings.pipeEurM(),
            settings.lossSharePerKm() / 1000 * settings.lossEurMwh() / finance.annuity());
    Town town = new Town(settlements, sites, ways, problem);
    List<CoveragePlan> schemes =
        settings.coverage().stream()
            .distinct()
            .sorted()
            .map(coverage -> solve(town, coverage))
            .toList();
    if (schemes.stream()
        .anyMatch(
            scheme ->
                sum(scheme.mains(), CoveragePlan.Main::pricedM) >= SettlementRoutes.FORBIDDEN_M)) {
      return Sited.refused(place, Refusal.STREETS_FORBIDDEN);
    }
    return new Sited(place, settlements, land.districts(points), sites, schemes, null);
  }

  private record Town(
      List<Settlement> settlements,
      List<Point> sites,
      SettlementRoutes ways,
      SiteProblem problem) {}

  private CoveragePlan solve(Town town, double coverage) {
    SiteSearch search = new SiteSearch(town.problem, coverage);
    SiteSolution nearest = search.nearestNeighbour();
    SiteMilp.Solved solved =
        switch (settings.method()) {
          case IMPROVED -> new SiteMilp.Solved(search.improved(), false);
          case THREE_STAGE -> new SiteMilp.Solved(search.threeStage(), false);
          case NEAREST_NEIGHBOUR -> new SiteMilp.Solved(nearest, false);
          case EXACT -> exact(town.problem, coverage, search.improved());
        };
    List<CoveragePlan.Main> mains = mains(town, solved.siting());
    double heatMwh = served(mains, Settlement::heatMwh);
    double lossMwh = served(mains, Settlement::lossMwh) + sum(mains, CoveragePlan.Main::lossMwh);
    return new CoveragePlan(
        coverage,
        town.sites.get(solved.siting().site()),
        mains,
        heatMwh,
        served(mains, Settlement::peakKw),
        lossMwh,
        settings.pipeEurM() * sum(mains, CoveragePlan.Main::pricedM),
        served(mains, Settlement::pipesEur),
        served(mains, Settlement::substationsEur),
        served(mains, Settlement::co2T) - co2KgMwh * (heatMwh + lossMwh) / 1000,
        solved.siting().costEur(),
        search.threeStage().costEur(),
        nearest.costEur(),
        solved.optimal());
  }

  /** A model that is cut short may be worse than the search, which then stands in. */
  private SiteMilp.Solved exact(SiteProblem problem, double coverage, SiteSolution searched) {
    if (problem.size() > SiteMilp.MAX_SETTLEMENTS) {
      throw new InputException(
          "site.method is exact, which takes at most %s settlements in a municipality, not %s. Use the method improved."
              .formatted(SiteMilp.MAX_SETTLEMENTS, problem.size()));
    }
    return SiteMilp.solve(problem, coverage, effort)
        .filter(solved -> solved.optimal() || solved.siting().costEur() < searched.costEur())
        .orElse(new SiteMilp.Solved(searched, false));
  }

  private List<CoveragePlan.Main> mains(Town town, SiteSolution siting) {
    double[] carriedMwh = SiteSolution.carriedMwh(town.problem, siting.upstream(), siting.share());
    List<CoveragePlan.Main> mains = new ArrayList<>();
    for (int i = 0; i < carriedMwh.length; i++) {
      int upstream = siting.upstream()[i];
      if (upstream != SiteSolution.NONE) {
        Settlement from = upstream == SiteSolution.PLANT ? null : town.settlements.get(upstream);
        Settlement to = town.settlements.get(i);
        Point start = from == null ? town.sites.get(siting.site()) : from.position();
        Optional<Polyline> route = town.ways.route(start, to.position());
        double lengthM =
            route.map(Polyline::lengthM).orElse(town.ways.straightM(start, to.position()));
        mains.add(
            new CoveragePlan.Main(
                from,
                to,
                siting.share()[i],
                route.orElseGet(() -> Polyline.straight(start, to.position())),
                route.isPresent(),
                lengthM,
                town.problem.lengthM(siting.site(), upstream, i),
                carriedMwh[i],
                carriedMwh[i] * settings.lossSharePerKm() * lengthM / 1000));
      }
    }
    return mains;
  }

  private static double served(List<CoveragePlan.Main> mains, ToDoubleFunction<Settlement> whole) {
    return sum(mains, main -> main.share() * whole.applyAsDouble(main.to()));
  }
}
