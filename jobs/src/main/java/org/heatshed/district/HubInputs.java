package org.heatshed.district;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heatshed.formats.Format;
import org.heatshed.hubs.HubSettings;
import org.heatshed.loads.Premises;
import org.heatshed.loads.Profiles;
import org.heatshed.run.Run;
import org.heatshed.study.Study;
import org.heatshed.text.Figures;
import org.heatshed.text.InputException;
import org.heatshed.text.Names;
import org.heatshed.weather.BuildingProfiles;

/** The buildings that {@code hubs} plans, and the hours of each. */
public record HubInputs(Neighbourhood place, List<double[]> heatMw, List<double[]> electricityMw) {
  private static final String HEAT = "heat_profiles";
  private static final String ELECTRICITY = "electricity_profiles";

  /** Reads the files that only {@code hubs} reads, and leaves any faults in the run's findings. */
  public static void check(Run run) {
    Study study = run.study();
    if (!run.findings().hasFaults()
        && Stream.of(HEAT, ELECTRICITY)
            .anyMatch(key -> !study.at("inputs." + key).isMissingNode())) {
      run.findings()
          .attempt(
              () ->
                  Format.guarded(
                      "A profile", () -> read(run, study.section("hubs", HubSettings.class))));
    }
  }

  static HubInputs read(Run run, HubSettings settings) throws IOException {
    InputException.throwIfAny(settings.faults());
    Neighbourhood place =
        Neighbourhood.read(
            run,
            "hubs",
            settings.maxBuildings(),
            "For thousands of buildings, run grow. hubs.max_buildings raises the limit, and the time with it.");
    Profiles profiles = new Profiles(place.weather());
    HubInputs inputs =
        new HubInputs(
            place,
            loads(run, place, HEAT, profiles::heatMw),
            loads(run, place, ELECTRICITY, profiles::electricityMw));
    check(run, settings, place, inputs.heatMw());
    return inputs;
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
}
