package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatshed.core.Lists;
import org.heatshed.economics.Finance;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.result.HeatAccounts;
import org.jspecify.annotations.Nullable;

/**
 * Turns a system's stages into calendar years. A period's investment is spread evenly over its
 * years, and all that is yearly moves in a straight line from stage to stage. After the last year,
 * what wears out is renewed at its old price.
 *
 * @param stages what it delivers, and what that costs and saves, in each
 * @param todayMwh what it delivers at the start
 */
record SystemLedger(
    PathwayCalendar calendar,
    Finance finance,
    List<HeatAccounts> stages,
    List<PathwayOutlay> outlays,
    double todayMwh) {
  /** One for each system of the last year, with all that grows into it. */
  static List<SystemLedger> of(PathwayPlan plan, HeatGraph graph, Finance finance) {
    PathwayCalendar calendar = plan.calendar();
    int[] systemAt = plan.last().systems().ofNode();
    int count = plan.last().systemAccounts().size();
    HeatAccounts[][] accounts = new HeatAccounts[count + 1][calendar.stages()];
    Arrays.stream(accounts).forEach(own -> Arrays.fill(own, HeatAccounts.NONE));
    for (int stage = 0; stage < calendar.stages(); stage++) {
      for (int node = 0; node < systemAt.length; node++) {
        HeatAccounts[] own = accounts[systemAt[node]];
        own[stage] = own[stage].plus(plan.nodeAccounts().get(stage).get(node));
      }
    }
    double[] todayMwh = new double[count + 1];
    IntStream.range(0, graph.clusters().size())
        .forEach(
            c ->
                todayMwh[systemAt[graph.nodes().ofCluster()[c]]] +=
                    graph.clusters().get(c).servedMwh());
    Map<Integer, List<PathwayOutlay>> outlays =
        plan.outlays().stream().collect(Collectors.groupingBy(outlay -> systemAt[outlay.node()]));
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            system ->
                new SystemLedger(
                    calendar,
                    finance,
                    List.of(accounts[system]),
                    outlays.getOrDefault(system, List.of()),
                    todayMwh[system]))
        .toList();
  }

  BusinessCase businessCase(@Nullable Double tariffEurMwh) {
    int first = Math.min(calendar.start() + 1, calendar.year(0));
    double[] investedEur = new double[calendar.horizon() - first + 1];
    double residualEur = 0;
    for (PathwayOutlay outlay : outlays) {
      int years = calendar.periodYears(outlay.stage());
      boolean renewed = outlay.standsIn(calendar.stages() - 1, calendar);
      long life = Math.round(outlay.lifeYears());
      for (int built = calendar.year(outlay.stage()) - years + 1;
          built <= calendar.year(outlay.stage());
          built++) {
        long bought = built;
        investedEur[built - first] += outlay.eur() / years;
        while (renewed && bought + life <= calendar.horizon()) {
          bought += life;
          investedEur[(int) bought - first] += outlay.eur() / years;
        }
        // It has served in the year in which it was bought, and is written off in a straight line.
        residualEur +=
            outlay.eur() / years * Math.max(0, bought + life - 1 - calendar.horizon()) / life;
      }
    }
    double[] heatMwh = stages.stream().mapToDouble(stage -> stage.replaced().heatMwh()).toArray();
    double[] runningEur = IntStream.range(0, stages.size()).mapToDouble(this::runningEur).toArray();
    double[] alternativeEur = stages.stream().mapToDouble(HeatAccounts::replacedEur).toArray();
    List<BusinessCase.Year> years = new ArrayList<>();
    for (int year = first; year <= calendar.horizon(); year++) {
      years.add(
          new BusinessCase.Year(
              year,
              in(year, heatMwh),
              investedEur[year - first],
              in(year, runningEur),
              year == calendar.horizon() ? residualEur : 0,
              in(year, alternativeEur)));
    }
    return new BusinessCase(years, calendar.start(), finance.discountRate(), tariffEurMwh);
  }

  /** A stage's cost without the annuities that are part of it. */
  private double runningEur(int stage) {
    return stages.get(stage).costEur()
        - Lists.sum(
            outlays,
            outlay ->
                outlay.standsIn(stage, calendar)
                    ? finance.annuity(outlay.lifeYears()) * outlay.eur()
                    : 0);
  }

  /** At the start, today's customers have what each MWh has in the first stage. */
  private double in(int year, double[] byStage) {
    double before = todayMwh > 0 ? byStage[0] * todayMwh / stages.get(0).replaced().heatMwh() : 0;
    for (int stage = 0; stage < byStage.length; stage++) {
      if (year <= calendar.year(stage)) {
        return byStage[stage]
            + (before - byStage[stage])
                * (calendar.year(stage) - year)
                / calendar.periodYears(stage);
      }
      before = byStage[stage];
    }
    return before;
  }
}
