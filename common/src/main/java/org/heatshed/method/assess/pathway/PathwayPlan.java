package org.heatshed.method.assess.pathway;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.core.Lists;
import org.heatshed.economics.Finance;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.HeatAccounts;
import org.jspecify.annotations.Nullable;

/**
 * A plan through the years.
 *
 * @param stages only the last year's has verdicts on its clusters
 * @param nodeAccounts for each stage; they include what stands idle before its system starts
 * @param tranches for each cluster, with the customers that they have in the last year
 * @param binding the limits that hold it back
 * @param savingEur a year against individual heating, as the mean of all discounted years
 */
public record PathwayPlan(
    PathwayCalendar calendar,
    List<AssessPlan> stages,
    List<List<HeatAccounts>> nodeAccounts,
    List<List<AreaTranche>> tranches,
    List<PathwayOutlay> outlays,
    List<PathwayLimit> binding,
    double savingEur) {
  public AssessPlan last() {
    return stages.get(calendar.last());
  }

  /** The sum of a figure over all that is built up to a stage. */
  public double upTo(int stage, ToDoubleFunction<PathwayOutlay> figure) {
    return outlays.stream().filter(outlay -> outlay.stage() <= stage).mapToDouble(figure).sum();
  }

  /** One for each system of the last year. */
  public List<BusinessCase> businessCases(
      HeatGraph graph, Finance finance, @Nullable Double tariffEurMwh) {
    return Lists.mapped(
        SystemLedger.of(this, graph, finance), ledger -> ledger.businessCase(tariffEurMwh));
  }

  /** The first year whose stage passes a test, or null. */
  public @Nullable Integer firstYear(Predicate<AssessPlan> test) {
    return IntStream.rangeClosed(0, calendar.last())
        .filter(stage -> test.test(stages.get(stage)))
        .mapToObj(calendar::year)
        .findFirst()
        .orElse(null);
  }

  /** The number of the last year's system into which one of a stage grows. */
  public int lastSystem(int stage, int system, HeatGraph graph) {
    return last()
        .systems()
        .ofNode()[
        graph.nodes().ofCluster()[stages.get(stage).systems().totals().get(system).mainCluster()]];
  }
}
