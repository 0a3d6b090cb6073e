package org.heatshed.geothermal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.cost.Costs;
import org.heatshed.formats.Format;
import org.heatshed.inputs.Demand;
import org.heatshed.inputs.Outline;
import org.heatshed.municipal.Municipalities;
import org.heatshed.plan.EmissionSettings;
import org.heatshed.run.Run;
import org.heatshed.siting.Obstacle;
import org.heatshed.siting.Settlement;
import org.heatshed.siting.SiteSettings;
import org.heatshed.siting.Territory;
import org.heatshed.spark.Engine;
import org.heatshed.stages.Clustering;
import org.heatshed.stages.LabelledAreas;
import org.heatshed.stages.Partitions;
import org.heatshed.stages.Radii;
import org.heatshed.study.InputSpec;
import org.heatshed.study.Study;
import org.locationtech.jts.geom.Envelope;

/** What the site command makes of a study: its settlements, their land, and what is in the way. */
final class SiteInputs {
  private SiteInputs() {}

  /** In batches, cached. */
  static JavaRDD<List<Settlement>> settlements(Run run, SiteSettings settings) throws IOException {
    Study study = run.study();
    Engine engine = run.engine();
    Demand demand = run.inputs().demand();
    Costs costs = study.costs();
    EmissionSettings emissions = study.section("emissions", EmissionSettings.class);
    if (settings.settlements() == SiteSettings.Settlements.AREAS) {
      return engine.keep(
          demand
              .areas()
              .map(
                  batch ->
                      batch.stream()
                          .filter(area -> area.connectableMwh() > 0)
                          .map(
                              area ->
                                  Settlement.of(
                                      area.key(),
                                      area.id(),
                                      List.of(area),
                                      costs,
                                      emissions,
                                      settings))
                          .toList()));
    }
    long rows = demand.tally().kept();
    int parts = study.at("clustering.partitions").asInt(Partitions.wanted(rows, engine.cores()));
    JavaRDD<LabelledAreas> labelled =
        Clustering.label(
            engine,
            demand.areas(),
            Partitions.of(demand.areas(), rows, parts),
            Radii.of(engine, study, run.inputs()),
            study.at("clustering.min_heat_mwh").asDouble());
    return engine.keep(
        Clustering.members(labelled)
            .map(
                batch ->
                    batch.stream()
                        .map(
                            own ->
                                Settlement.of(
                                    own.label(), "", own.areas(), costs, emissions, settings))
                        .filter(settlement -> settlement.heatMwh() > 0)
                        .toList()));
  }

  /** Each municipality's outline where the study has one; of namesakes, the nearest. */
  static List<Territory> territories(Municipalities towns, List<Outline> outlines) {
    Map<String, List<Outline>> named =
        outlines.stream()
            .filter(outline -> outline.shape().getDimension() == 2)
            .collect(Collectors.groupingBy(Outline::name));
    List<Territory> territories = new ArrayList<>();
    for (int i = 0; i < towns.size(); i++) {
      Envelope extent = towns.extents().get(i);
      territories.add(
          named.getOrDefault(towns.places().get(i).municipality(), List.of()).stream()
              .map(Outline::shape)
              .filter(shape -> shape.getEnvelopeInternal().intersects(extent))
              .max(
                  Comparator.comparingDouble(
                      shape -> shape.getEnvelopeInternal().intersection(extent).getArea()))
              .map(Territory::new)
              .orElseGet(() -> Territory.around(extent)));
    }
    return territories;
  }

  /** Land with heat demand, the study's exclusions, and what its OpenStreetMap extract shows. */
  static JavaRDD<List<Obstacle>> obstacles(Run run) throws IOException {
    ExclusionKind kind = new ExclusionKind();
    List<InputSpec> specs = new ArrayList<>(run.study().inputs(kind.name()));
    Stream.of("roads", "buildings")
        .flatMap(input -> run.study().inputs(input).stream())
        .filter(spec -> Format.allOsm(Format.files(run.engine().storage(), spec)))
        .findFirst()
        .filter(extract -> specs.stream().noneMatch(own -> own.path().equals(extract.path())))
        .ifPresent(
            extract ->
                specs.add(InputSpec.plain("inputs." + kind.name(), extract.path(), null, null)));
    JavaRDD<List<Obstacle>> mapped = GeothermalInputs.read(run, kind, specs);
    run.findings().throwFaults();
    if (run.findings().reports().stream()
        .noneMatch(r -> r.key().startsWith("inputs." + kind.name()) && r.tally().kept() > 0)) {
      run.findings()
          .warn(
              "The study maps no water or forest, so a site may lie in either. Add inputs.excluded_sites: polygons, or a whole OpenStreetMap extract.");
    }
    return mapped.union(
        run.inputs().demand().areas().map(batch -> batch.stream().map(Obstacle::builtUp).toList()));
  }
}
