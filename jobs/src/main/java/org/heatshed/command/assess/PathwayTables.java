package org.heatshed.command.assess;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.heatshed.io.output.ResultShapes;
import org.heatshed.io.output.ResultTable;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.method.assess.pathway.BusinessCase;
import org.heatshed.method.assess.pathway.PathwayCalendar;
import org.heatshed.method.assess.pathway.PathwayOutlay;
import org.heatshed.method.assess.pathway.PathwayPlan;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.EfficiencyTests;
import org.heatshed.method.assess.result.HeatAccounts;
import org.heatshed.method.assess.result.HeatSystems;
import org.locationtech.jts.geom.Geometry;

/**
 * The tables of a pathway's systems: what they build, the tests that they meet, and their money.
 */
final class PathwayTables {
  private PathwayTables() {}

  private record SystemYear(
      int system,
      int year,
      HeatSystems.Totals totals,
      HeatAccounts accounts,
      EfficiencyTests tests) {}

  private record Flow(
      int system, BusinessCase.Year year, double tariffEurMwh, double cumulativeEur) {}

  static void write(ResultWriter writer, SolvedPathway solved) throws IOException {
    PathwayPlan plan = solved.plan();
    SolvedAssessment result = solved.result();
    List<PathwayOutlay> outlays =
        plan.outlays().stream()
            .filter(outlay -> outlay.stage() <= plan.calendar().last())
            .sorted(
                Comparator.comparingInt(PathwayOutlay::stage).thenComparingInt(PathwayOutlay::node))
            .toList();
    List<SystemYear> years = systemYears(solved);
    List<BusinessCase> cases =
        plan.businessCases(
            result.graph(), result.settings().finance(), solved.study().settings().tariffEurMwh());
    List<Flow> flows = new ArrayList<>();
    for (int system = 0; system < cases.size(); system++) {
      BusinessCase own = cases.get(system);
      double tariffEurMwh = own.tariffEurMwh();
      double[] cumulativeEur = own.cumulativeEur();
      for (int i = 0; i < cumulativeEur.length; i++) {
        flows.add(new Flow(system + 1, own.years().get(i), tariffEurMwh, cumulativeEur[i]));
      }
    }
    writer.table(investments(result, plan.calendar()), outlays);
    writer.table(systemYears(result), years);
    writer.table(businessCases(result, cases), IntStream.range(0, cases.size()).boxed().toList());
    writer.table(cashFlow(), flows);
  }

  private static List<SystemYear> systemYears(SolvedPathway solved) {
    PathwayPlan plan = solved.plan();
    List<SystemYear> rows = new ArrayList<>();
    for (int stage = 0; stage <= plan.calendar().last(); stage++) {
      AssessPlan own = plan.stages().get(stage);
      List<EfficiencyTests> tests =
          EfficiencyTests.of(own, solved.study().years().get(stage).settings().technologies());
      for (int i = 0; i < tests.size(); i++) {
        rows.add(
            new SystemYear(
                plan.lastSystem(stage, i, solved.result().graph()),
                plan.calendar().year(stage),
                own.systems().totals().get(i),
                own.systemAccounts().get(i),
                tests.get(i)));
      }
    }
    rows.sort(Comparator.comparingInt(SystemYear::system));
    return rows;
  }

  private static ResultTable<SystemYear> systemYears(SolvedAssessment result) {
    return new ResultTable<SystemYear>("system_years", row -> centre(result, row.totals()))
        .with("system", SystemYear::system)
        .with(
            "municipality",
            row -> result.cluster(row.totals().mainCluster()).place().municipality())
        .with("year", SystemYear::year)
        .with("district_heat_mwh", row -> row.totals().districtHeatMwh())
        .with("supply_mwh", row -> row.accounts().supplyMwh())
        .with("cost_eur_mwh", row -> row.accounts().costEur() / row.totals().districtHeatMwh())
        .with("renewable_share", row -> row.tests().renewable())
        .with("waste_heat_share", row -> row.tests().waste())
        .with("cogeneration_share", row -> row.tests().cogenerated())
        .with("high_efficiency_share", row -> row.tests().highEfficiency())
        .with("co2_kg_mwh", row -> row.tests().co2KgMwh())
        .with("efficiency_test", row -> row.tests().passedIn(row.year()).label())
        .with("within_emission_limit", row -> row.tests().withinEmissionLimit(row.year()));
  }

  private static ResultTable<Integer> businessCases(
      SolvedAssessment result, List<BusinessCase> cases) {
    List<HeatSystems.Totals> systems = result.systems().totals();
    PathwayPlan plan = Objects.requireNonNull(result.pathway());
    double[] investedEur = new double[systems.size() + 1];
    plan.outlays().stream()
        .filter(outlay -> outlay.stage() <= plan.calendar().last())
        .forEach(outlay -> investedEur[result.systems().ofNode()[outlay.node()]] += outlay.eur());
    Map<Integer, Integer> firstYears = new HashMap<>();
    for (int cluster = 0; cluster < result.graph().clusters().size(); cluster++) {
      Integer year = result.firstYear(cluster);
      if (year != null) {
        firstYears.merge(
            result.systems().ofNode()[result.graph().nodes().ofCluster()[cluster]],
            year,
            Math::min);
      }
    }
    return new ResultTable<Integer>("business_cases", i -> centre(result, systems.get(i)))
        .with("system", i -> i + 1)
        .with(
            "municipality",
            i -> result.cluster(systems.get(i).mainCluster()).place().municipality())
        .with("from_year", i -> firstYears.get(i + 1))
        .with("district_heat_mwh", i -> systems.get(i).districtHeatMwh())
        .with("discounted_heat_mwh", i -> cases.get(i).discountedMwh())
        .with("investment_eur", i -> investedEur[i + 1])
        .with("break_even_eur_mwh", i -> cases.get(i).breakEvenEurMwh())
        .with("tariff_eur_mwh", i -> cases.get(i).tariffEurMwh())
        .with("alternative_eur_mwh", i -> cases.get(i).alternativeEurMwh())
        .with("net_present_value_eur", i -> cases.get(i).netPresentValueEur())
        .with("internal_rate_share", i -> cases.get(i).internalRate())
        .with("funding_gap_eur", i -> cases.get(i).fundingGapEur());
  }

  private static ResultTable<Flow> cashFlow() {
    return new ResultTable<Flow>("cash_flow", row -> null)
        .with("system", Flow::system)
        .from(BusinessCase.Year.class, Flow::year)
        .with("revenue_eur", row -> row.tariffEurMwh() * row.year().heatMwh())
        .with("net_eur", row -> row.year().netEur(row.tariffEurMwh()))
        .with("cumulative_eur", Flow::cumulativeEur);
  }

  private static ResultTable<PathwayOutlay> investments(
      SolvedAssessment result, PathwayCalendar calendar) {
    return new ResultTable<PathwayOutlay>(
            "investments",
            row -> ResultShapes.of(result.graph().nodes().positions().get(row.node())))
        .with("municipality", row -> row.place().municipality())
        .with("region", row -> row.place().region())
        .with("system", row -> result.systemAt(row.node()))
        .with("node", row -> row.node() + 1)
        .with("year", row -> calendar.year(row.stage()))
        .with("kind", row -> row.kind().label())
        .with("type", row -> row.type() == null ? null : row.type().label())
        .with("capacity_mw", row -> row.kind() == PathwayOutlay.Kind.STORAGE ? null : row.size())
        .with("storage_mwh", row -> row.kind() == PathwayOutlay.Kind.STORAGE ? row.size() : null)
        .with("trench_m", PathwayOutlay::trenchM)
        .with("investment_eur", PathwayOutlay::eur)
        .with("lifetime_years", PathwayOutlay::lifeYears);
  }

  private static Geometry centre(SolvedAssessment result, HeatSystems.Totals system) {
    return ResultShapes.of(result.cluster(system.mainCluster()).position());
  }
}
