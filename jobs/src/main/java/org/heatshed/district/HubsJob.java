package org.heatshed.district;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heatshed.hubs.HubPlan;
import org.heatshed.hubs.HubSettings;
import org.heatshed.hubs.Paths;
import org.heatshed.hubs.Quarter;
import org.heatshed.hubs.Scheme;
import org.heatshed.loads.Days;
import org.heatshed.loads.Premises;
import org.heatshed.loads.SolarRoofs;
import org.heatshed.national.SparkWorkers;
import org.heatshed.network.NetworkInputs;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.run.Job;
import org.heatshed.run.Run;
import org.heatshed.study.Study;
import org.heatshed.text.Figures;

/** Designs energy hubs for buildings, and the networks that join them. */
public final class HubsJob implements Job {

  /** One of the three designs, by its name in the tables. */
  record Named(String name, Scheme scheme) {
    static List<Named> of(HubPlan plan) {
      return List.of(
          new Named("combined", plan.combined()),
          new Named("density_only", plan.densityOnly()),
          new Named("no_network", plan.noNetwork()));
    }
  }

  @Override
  public String name() {
    return "hubs";
  }

  @Override
  public Outcome run(Run run) throws IOException {
    Study study = run.study();
    HubSettings settings = study.section("hubs", HubSettings.class);
    HubInputs inputs = HubInputs.read(run, settings);
    Neighbourhood place = inputs.place();
    List<String> ids = place.premises().stream().map(Premises::id).toList();
    SolarRoofs sun = place.solarRoofs();
    Quarter quarter =
        new Quarter(
            place.premises().stream().map(Premises::position).toList(),
            inputs.heatMw(),
            inputs.electricityMw(),
            place.premises().stream().map(one -> sun.field(one.roofs())).toList(),
            paths(run, place));
    Days days = quarter.days(settings.typicalDays());
    HubPlan plan =
        run.progress()
            .stage(
                "Hubs",
                () -> HubPlan.of(quarter, settings, days, new SparkWorkers(run.engine())),
                found ->
                    Figures.count(found.hubsSolved(), "hub")
                        + " in "
                        + Figures.count(found.mapsSolved(), "map"));
    run.write(writer -> new HubTables(ids, quarter, plan).write(writer));
    HubsSummary summary = HubsSummary.of(settings, quarter, days, plan);
    return new Outcome(summary, summary.text(study.name()));
  }

  private static Paths paths(Run run, Neighbourhood place) throws IOException {
    NetworkInputs network = NetworkInputs.read(run);
    Optional<RoadStore> roads = run.roads();
    if (roads.isEmpty()) {
      run.findings()
          .warn("The study has no inputs.roads, so pipes run in straight lines and are too short.");
      return Paths.straight(place.premises().stream().map(Premises::position).toList());
    }
    Paths paths =
        Paths.along(
            place.streets(run, roads.get(), network.rules(), List.of()),
            place.buildings(),
            network.planner().settings().maxServiceM());
    long far =
        IntStream.range(0, place.premises().size())
            .filter(b -> Double.isInfinite(paths.streetM(b, b)))
            .count();
    if (far > 0) {
      run.findings()
          .warn(
              "With no open street within reach, and so in no network: "
                  + Figures.count(far, "building")
                  + ".");
    }
    return paths;
  }
}
