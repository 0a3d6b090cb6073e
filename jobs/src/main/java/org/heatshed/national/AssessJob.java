package org.heatshed.national;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.assess.HeatGraph;
import org.heatshed.demand.Place;
import org.heatshed.inputs.Findings;
import org.heatshed.links.LinkSettings;
import org.heatshed.plan.Plan;
import org.heatshed.plan.Planner;
import org.heatshed.plan.Workers;
import org.heatshed.run.Job;
import org.heatshed.run.Run;
import org.heatshed.solver.EnergySolver;
import org.heatshed.spark.Engine;
import org.heatshed.study.Study;
import org.heatshed.supply.SupplyType;
import org.heatshed.text.Figures;

/** The national assessment: clusters, links, the model, and what it means for each place. */
public final class AssessJob implements Job {

  @Override
  public String name() {
    return "assess";
  }

  @Override
  public Outcome run(Run run) throws IOException {
    Study study = run.study();
    Engine engine = run.engine();
    Variant variant = Variant.of(study, engine.storage());
    List<Alternatives.Planned> scenarios = Alternatives.plan(study, engine.storage());
    Grounds grounds = new Grounds(run);
    Ground ground = grounds.of(study);
    HeatGraph graph = ground.graph();
    Routing routing = ground.routing();
    Workers workers = new SparkWorkers(engine);
    Assessment result =
        run.progress()
            .stage(
                "Solve",
                () -> {
                  Ground.Priced priced = ground.price(variant);
                  Plan plan = priced.planner(graph).solve(workers);
                  return new Assessment(
                      graph, priced, plan, routing == null ? Map.of() : routing.trenchM());
                },
                found -> Figures.heat(found.design().districtHeatMwh()) + " of district heat");
    Planner.Linear linear =
        study.at("solver.compare_linear").asBoolean()
            ? run.progress()
                .stage(
                    "Compare",
                    () -> result.priced().planner(graph).linear(workers),
                    found ->
                        "the linear model's links give "
                            + Figures.money(found.rerunEur())
                            + " a year")
            : null;
    Alternatives alternatives = Alternatives.solve(run, grounds, scenarios, result);
    warn(run.findings(), graph, run.roads().isPresent(), variant.settings().links());
    warnOfHeatPumps(run.findings(), result);
    alternatives.warn(run.findings());

    JavaRDD<List<AreaResult>> areas =
        AreaResult.of(engine, ground, variant, result.plan().trancheShares());
    SortedMap<Place, PlaceTotals> places = PlaceTotals.of(areas);
    run.write(
        writer -> {
          writer.table(AreaResult.table(), areas);
          NetworkTables.write(writer, result);
          PlaceTables.write(writer, result, places, run.inputs());
          ScenarioTables.write(writer, result, alternatives);
          if (routing != null) {
            routing.write(writer, areas, graph);
          }
          if (study.at("output.lp_file").asBoolean()) {
            writer.text(
                "model.lp",
                EnergySolver.lpText(result.priced().planner(graph).system(result.plan())));
          }
        });
    PlaceTotals all = places.values().stream().reduce(PlaceTotals.NONE, PlaceTotals::plus);
    AssessSummary summary = AssessSummary.of(result, all, alternatives, linear);
    return new Outcome(summary, AssessText.of(study.name(), summary));
  }

  /** Nothing but its price limits this plant, so a result that rests on it needs a second look. */
  private static void warnOfHeatPumps(Findings findings, Assessment result) {
    List<Plan.Built> plants = result.plan().plants();
    List<Plan.Built> pumps =
        plants.stream().filter(plant -> plant.type() == SupplyType.AMBIENT_HEAT_PUMP).toList();
    double allMwh = plants.stream().mapToDouble(plant -> plant.accounts().supplyMwh()).sum();
    double pumpMwh = pumps.stream().mapToDouble(plant -> plant.accounts().supplyMwh()).sum();
    if (pumpMwh > allMwh / 2) {
      findings.warn(
          "Air heat pumps supply "
              + Figures.percent(pumpMwh, allMwh)
              + " of the district heat. Land and the power grid do not limit them, and a small one costs no more for each kW than a large one; under 1 MW are "
              + Figures.count(pumps.stream().filter(plant -> plant.capacityMw() < 1).count())
              + " of "
              + Figures.count(pumps.size())
              + ". Check technologies.ambient_heat_pump, and compare with model.ambient_heat_pump: false.");
    }
  }

  private static void warn(
      Findings findings, HeatGraph graph, boolean hasRoads, LinkSettings settings) {
    long unrouted = graph.links().stream().filter(link -> !link.routed()).count();
    if (unrouted > 0) {
      findings.warn(
          (hasRoads
                  ? "No road joins the ends of "
                      + Figures.count(unrouted, "possible link")
                      + ", so each"
                  : "The study has no roads, so each link")
              + " is taken as "
              + Figures.exact(settings.detourFactor())
              + " times its straight length.");
    }
    if (graph.clusters().isEmpty()) {
      findings.warn(
          "No area has clustering.min_heat_mwh within its radius, so there is no cluster and no district heating.");
    }
  }
}
