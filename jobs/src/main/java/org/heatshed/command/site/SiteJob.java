package org.heatshed.command.site;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;
import org.heatshed.io.input.AdminOutline;
import org.heatshed.io.input.InputDiagnostics;
import org.heatshed.io.input.RoadStore;
import org.heatshed.method.site.MunicipalTerritory;
import org.heatshed.method.site.Settlement;
import org.heatshed.method.site.SiteObstacle;
import org.heatshed.method.site.SitePlanner;
import org.heatshed.method.site.SitePlanner.Refusal;
import org.heatshed.method.site.SitePlanner.Sited;
import org.heatshed.method.site.SiteSettings;
import org.heatshed.optimisation.solver.SolverEffort;
import org.heatshed.pipeline.StudyJob;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipeline.pipes.NetworkInputs;
import org.heatshed.pipeline.places.MunicipalityTasks;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.ReportContent;
import org.heatshed.roads.MainRules;
import org.heatshed.spark.SparkEngine;
import org.heatshed.study.Study;

/** A geothermal plant's site and pipes in each municipality, for each coverage. */
public final class SiteJob implements StudyJob {
  /** A road between two settlements may leave their municipality. */
  private static final double ROAD_MARGIN_M = 5000;

  @Override
  public ReportContent report(RunResult result) {
    return SiteReport.of(result);
  }

  @Override
  public Record run(StudyRun run) throws IOException {
    Study study = run.study();
    SparkEngine engine = run.engine();
    SiteSettings settings = study.section("site", SiteSettings.class);
    check(study, settings);
    List<AdminOutline> outlines = run.inputs().municipalities();
    JavaRDD<List<SiteObstacle>> obstacles = SiteInputs.obstacles(run);
    MainRules mainRules = NetworkInputs.forMains(study, NetworkInputs.rules(run), false);
    Optional<RoadStore> roads = run.roads();
    JavaRDD<List<Settlement>> settlements =
        run.progress()
            .stage(
                "Cluster",
                () -> SiteInputs.settlements(run, settings),
                found ->
                    NumberText.count(
                        SparkEngine.collect(found.map(List::size)).stream().mapToLong(n -> n).sum(),
                        "settlement"));
    MunicipalityTasks settled =
        MunicipalityTasks.of(settlements, Settlement::place, Settlement::bounds);
    if (settled.size() == 0) {
      throw new InputException(
          "The study has no settlement with heat to connect. Lower clustering.min_heat_mwh, or set site.settlements to areas.");
    }
    List<MunicipalTerritory> lands = SiteInputs.territories(settled, outlines);
    MunicipalityTasks towns =
        new MunicipalityTasks(
            settled.places(),
            lands.stream().map(land -> land.outline().getEnvelopeInternal()).toList());
    SitePlanner planner = planner(study, settings, mainRules);
    JavaRDD<Sited> planned =
        towns
            .own(engine, settlements, Settlement::place)
            .zip(engine.parallelize(lands))
            .zip(
                towns
                    .touching(engine, obstacles, SiteObstacle::bounds)
                    .zip(towns.roads(engine, roads, ROAD_MARGIN_M)))
            .map(
                town ->
                    planner.plan(town._1()._1(), town._1()._2(), town._2()._1(), town._2()._2()));
    List<Sited> all =
        run.progress()
            .stage(
                "Site",
                () -> SparkEngine.collect(planned),
                found ->
                    NumberText.count(
                        found.stream().mapToLong(town -> town.sites().size()).sum(),
                        "candidate site"));
    List<Sited> sited = all.stream().filter(town -> town.refusal() == null).toList();
    explain(run.findings(), settings, all, sited.isEmpty());
    run.write(writer -> SiteTables.write(writer, sited));
    return SiteSummary.of(settings, sited);
  }

  private static void check(Study study, SiteSettings settings) {
    if (settings.coverage().isEmpty()) {
      throw new InputException(
          "site.coverage is empty. List shares such as [0.5, 1], or remove it.");
    }
    if (settings.settlements() == SiteSettings.Settlements.AREAS
        && study.inputs("areas").isEmpty()) {
      throw new InputException(
          "site.settlements is areas, but inputs.areas is missing. Add it, with a row for each settlement.");
    }
  }

  private static SitePlanner planner(Study study, SiteSettings settings, MainRules mainRules) {
    double pumpingKgMwh =
        study.number("distribution.pumping_share")
            * study.number("emissions.electricity.co2_kg_mwh");
    return new SitePlanner(
        settings,
        study.costs().finance(),
        mainRules,
        study.number("links.detour_factor"),
        study.number("technologies.geothermal_deep.co2_kg_mwh") + pumpingKgMwh,
        SolverEffort.FULL.within(study.number("solver.time_limit_s")));
  }

  /** One municipality without a plant is a warning, and all of them a fault. */
  private static void explain(
      InputDiagnostics findings, SiteSettings settings, List<Sited> all, boolean none) {
    InputDiagnostics refusals = none ? new InputDiagnostics() : findings;
    warn(
        refusals,
        all,
        town -> town.refusal() == Refusal.TOO_LARGE,
        "no plant is sited, as there are over "
            + SitePlanner.MAX_SETTLEMENTS
            + " settlements or "
            + NumberText.count(SitePlanner.MAX_SITES)
            + " grid points. Divide the study by inputs.municipalities, raise clustering.min_heat_mwh, or lower site.sites_per_km2.");
    warn(
        refusals,
        all,
        town -> town.refusal() == Refusal.NO_SITE,
        "no plant is sited, as each grid point is built up, excluded or far from a road. Raise site.sites_per_km2 or site.max_road_m.");
    warn(
        refusals,
        all,
        town -> town.refusal() == Refusal.STREETS_FORBIDDEN,
        "no plant is sited, as forbidden streets cut off a settlement that a coverage needs. Open a street to it, or lower site.coverage.");
    if (none) {
      throw new InputException(refusals.warnings());
    }
    if (settings.distances() == SiteSettings.Distances.ROAD) {
      warn(
          findings,
          all,
          town ->
              town.schemes().stream()
                  .flatMap(s -> s.mains().stream())
                  .anyMatch(main -> !main.routed()),
          "no road joins the ends of a pipe, so it is taken as links.detour_factor times its straight length.");
    }
    if (settings.method() == SiteSettings.Method.EXACT) {
      warn(
          findings,
          all,
          town -> town.schemes().stream().anyMatch(scheme -> !scheme.proven()),
          "the exact model proved no optimum within solver.time_limit_s. The result is the best found.");
    }
  }

  private static void warn(
      InputDiagnostics findings, List<Sited> all, Predicate<Sited> test, String sentence) {
    MunicipalityTasks.warn(
        findings, all.stream().filter(test).map(Sited::place).toList(), sentence);
  }
}
