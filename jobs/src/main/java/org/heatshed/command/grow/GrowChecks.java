package org.heatshed.command.grow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;
import org.heatshed.io.input.InputDiagnostics;
import org.heatshed.method.grow.GrowPlan;
import org.heatshed.method.grow.GrowSettings;
import org.heatshed.method.grow.SegmentMap;
import org.heatshed.method.grow.StreetSegment;
import org.heatshed.method.grow.StreetSegmenter;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipeline.places.DistrictInputs;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.roads.StreetMarking;
import org.heatshed.roads.StreetRules;
import org.heatshed.study.Study;

/** What would make a grown grid wrong, and its schema cannot state. */
final class GrowChecks {
  private GrowChecks() {}

  static void settings(Study study, GrowSettings settings) {
    List<String> faults = new ArrayList<>(settings.faults());
    String start = settings.start().label();
    if (List.of("supply_points", "existing_pipes").contains(start)
        && study.inputs(start).isEmpty()) {
      faults.add(
          "grow.start is " + start + ", but inputs." + start + " is missing. Add it, with a path.");
    }
    InputException.throwIfAny(faults);
  }

  static void streets(
      StudyRun run, DistrictInputs place, SegmentMap map, int[] segmentOf, StreetRules rules) {
    if (Arrays.stream(map.heatMwh()).sum() == 0) {
      throw new InputException(
          "No building with connectable heat is within grow.max_distance_m of an open street."
              + " Check that inputs.roads covers the buildings, or raise that distance.");
    }
    int[] far = IntStream.range(0, segmentOf.length).filter(b -> segmentOf[b] < 0).toArray();
    if (far.length > 0) {
      run.findings()
          .warn(
              "Further than grow.max_distance_m from any open street, and so heated individually: %s with %s."
                  .formatted(
                      NumberText.count(far.length, "building"),
                      NumberText.heat(
                          Arrays.stream(far)
                              .mapToDouble(b -> place.premises().get(b).heatMwh())
                              .sum())));
    }
    if (rules.any(StreetMarking::existing)
        && map.segments().stream().noneMatch(StreetSegment::existing)) {
      run.findings()
          .warn(
              "No line of inputs.existing_pipes runs along a street near the buildings, so none is used.");
    }
  }

  static int[] plantSegments(Study study, StreetSegmenter segments, List<SupplyPoint> plants) {
    double reachM = study.number("network.max_service_m");
    int[] found = plants.stream().mapToInt(p -> segments.entry(p.position(), reachM)).toArray();
    InputException.throwIfAny(
        IntStream.range(0, found.length)
            .filter(p -> found[p] < 0)
            .mapToObj(
                p ->
                    "The supply point %s has no open street within network.max_service_m. Move it, or set grow.start: densest."
                        .formatted(plants.get(p).id()))
            .toList());
    return found;
  }

  static void plan(GrowPlan plan, InputDiagnostics findings) {
    if (plan.fallbacks() > 0) {
      findings.warn(
          "The interior-point method failed on %s, which the slower simplex method then solved. The figures hold."
              .formatted(NumberText.count(plan.fallbacks(), "LP")));
    }
    if (plan.operation().excessCo2T() > 0) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "grow.co2_limit_t cannot be met: the least within reach is about %,.0f t a year."
                  + " Raise it, allow wind with grow.technologies.wind.max_mw, or lower emissions.electricity.co2_kg_mwh.",
              Math.ceil(plan.operation().co2T())));
    }
  }
}
