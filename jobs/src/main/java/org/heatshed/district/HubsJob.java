package org.heatshed.district;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.heatshed.hubs.HubPlan;
import org.heatshed.hubs.HubSettings;
import org.heatshed.hubs.Paths;
import org.heatshed.hubs.Quarter;
import org.heatshed.hubs.Scheme;
import org.heatshed.loads.Days;
import org.heatshed.loads.Premises;
import org.heatshed.loads.Profiles;
import org.heatshed.loads.SolarRoofs;
import org.heatshed.national.SparkWorkers;
import org.heatshed.network.NetworkInputs;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.run.Job;
import org.heatshed.run.Run;
import org.heatshed.study.Study;
import org.heatshed.text.Figures;
import org.heatshed.text.InputException;
import org.heatshed.text.Names;
import org.heatshed.weather.BuildingProfiles;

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
    InputException.throwIfAny(settings.faults());
    Neighbourhood place =
        Neighbourhood.read(
            run,
            "hubs",
            settings.maxBuildings(),
            "For thousands of buildings, run grow. hubs.max_buildings raises the limit, and the time with it.");
    List<String> ids = place.premises().stream().map(Premises::id).toList();
    Profiles profiles = new Profiles(place.weather());
    List<double[]> heatMw = loads(run, place, "heat_profiles", profiles::heatMw);
    List<double[]> electricityMw =
        loads(run, place, "electricity_profiles", profiles::electricityMw);
    check(run, settings, place, heatMw);
    SolarRoofs sun = place.solarRoofs();
    Quarter quarter =
        new Quarter(
            place.premises().stream().map(Premises::position).toList(),
            heatMw,
            electricityMw,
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

  /** Each building's hours: as given, or else by its use, with habits that follow from its id. */
  private static List<double[]> loads(
      Run run, Neighbourhood place, String key, Function<List<Premises>, double[]> usual)
      throws IOException {
    BuildingProfiles given =
        BuildingProfiles.read(
            run.study(),
            run.engine().storage(),
            key,
            place.premises().stream().map(Premises::id).toList());
    if (!given.unused().isEmpty()) {
      run.findings()
          .warn(
              "inputs."
                  + key
                  + " has columns that name no building: "
                  + Names.shorten(String.join(", ", given.unused()), 200)
                  + ".");
    }
    if (!given.kw().isEmpty() && given.kw().size() < place.premises().size()) {
      run.findings()
          .warn(
              "inputs."
                  + key
                  + " lacks "
                  + Figures.count(place.premises().size() - given.kw().size(), "building")
                  + ", whose hours follow their use.");
    }
    return place.premises().stream()
        .map(
            one ->
                Optional.ofNullable(given.kw().get(one.id()))
                    .map(kw -> Arrays.stream(kw).map(value -> value / 1000).toArray())
                    .orElseGet(
                        () -> Profiles.personal(usual.apply(List.of(one)), one.id().hashCode())))
        .toList();
  }

  private static void check(
      Run run, HubSettings settings, Neighbourhood place, List<double[]> heatMw) {
    List<String> faults = new ArrayList<>();
    List<String> differing = new ArrayList<>();
    for (int b = 0; b < heatMw.size(); b++) {
      Premises building = place.premises().get(b);
      double peakMw = Arrays.stream(heatMw.get(b)).max().orElseThrow();
      if (peakMw > settings.mostHeatMw()) {
        faults.add(
            "The building "
                + building.id()
                + " needs "
                + Figures.count(Math.round(1000 * peakMw))
                + " kW, which is more than the largest boiler. Check its units, or add a band to hubs.boiler.bands.");
      }
      if (Math.abs(Arrays.stream(heatMw.get(b)).sum() / building.heatMwh() - 1) > 0.1) {
        differing.add(building.id());
      }
    }
    InputException.throwIfAny(faults);
    if (!differing.isEmpty()) {
      run.findings()
          .warn(
              "inputs.heat_profiles is read as kW, and replaces a yearly heat that is over 10 % different for: "
                  + Names.shorten(String.join(", ", differing), 200)
                  + ".");
    }
    if (!settings.currency().equals("CHF")) {
      run.findings()
          .warn(
              "The default prices under hubs are in CHF and are not converted. Give each in "
                  + settings.currency()
                  + ".");
    }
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
