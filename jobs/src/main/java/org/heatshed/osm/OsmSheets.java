package org.heatshed.osm;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.crs.Crs;
import org.heatshed.formats.Part;
import org.heatshed.formats.RawRow;
import org.heatshed.formats.Sheet;
import org.heatshed.osm.OsmFeatures.Feature;
import org.heatshed.spark.Engine;
import org.heatshed.study.InputSpec;
import org.heatshed.study.Study;
import org.heatshed.text.DecimalMark;
import org.heatshed.text.InputException;
import org.locationtech.jts.geom.Geometry;

/** Shows an OpenStreetMap extract as the tables of a study, with Heatshed's own column names. */
public final class OsmSheets {
  private static final double METRES_PER_DEGREE = 111_195;

  private final Engine engine;
  private final Map<List<String>, JavaRDD<List<Feature>>> extracts = new HashMap<>();

  public OsmSheets(Engine engine) {
    this.engine = engine;
  }

  /** One kind of input. The features of an extract are put together once, for all kinds. */
  public Sheet open(InputSpec spec, String kind, List<String> files) {
    String file = Study.fileName(spec.path());
    if (kind.equals("excluded_sites")) {
      return land(file, files);
    }
    if (!List.of("buildings", "sources", "municipalities", "regions").contains(kind)) {
      throw new InputException(
          spec.key()
              + " cannot come from OpenStreetMap. Name "
              + file
              + " under buildings, sources, roads, municipalities or regions.");
    }
    JavaRDD<List<Feature>> features =
        extracts.computeIfAbsent(files, key -> OsmFeatures.read(engine, key, Described::of));
    return switch (kind) {
      case "buildings" ->
          Sheet.ofParts(
              file,
              List.of("id", "use", "storeys", "height_m", "year_built"),
              true,
              Crs.LON_LAT,
              DecimalMark.POINT,
              features.map(batch -> Part.of(batch.stream().flatMap(OsmSheets::building).toList())),
              List.of());
      case "sources" -> sources(file, collect(features, tags -> !tags.sector().isEmpty()));
      default ->
          outlines(
              file,
              spec,
              kind.equals("regions") ? List.of("4") : List.of("8", "7", "6"),
              collect(features, tags -> !tags.adminLevel().isEmpty()));
    };
  }

  private Sheet land(String file, List<String> files) {
    JavaRDD<Part> parts =
        OsmFeatures.read(engine, files, Described::ofLand)
            .map(
                batch ->
                    Part.of(
                        batch.stream()
                            .filter(land -> !land.id().startsWith("n"))
                            .map(land -> row(land))
                            .toList()));
    return Sheet.ofParts(
        file, List.of("id"), true, Crs.LON_LAT, DecimalMark.POINT, parts, List.of());
  }

  private interface Wanted extends Predicate<Described>, Serializable {}

  private static List<Feature> collect(JavaRDD<List<Feature>> features, Wanted wanted) {
    return Engine.collect(
            features.map(
                batch -> batch.stream().filter(feature -> wanted.test(feature.tags())).toList()))
        .stream()
        .flatMap(List::stream)
        .collect(
            Collectors.toMap(
                Feature::id,
                feature -> feature,
                (first, second) -> first.shape() != null ? first : second,
                TreeMap::new))
        .values()
        .stream()
        .toList();
  }

  private static Stream<RawRow> building(Feature feature) {
    Described tags = feature.tags();
    return tags.use() == null || feature.id().startsWith("n")
        ? Stream.empty()
        : Stream.of(row(feature, tags.use().name(), tags.storeys(), tags.heightM(), tags.year()));
  }

  /** A plant is often mapped twice, as its site and as a building or a point on it. */
  private Sheet sources(String file, List<Feature> plants) {
    org.locationtech.jts.index.strtree.STRtree sites =
        new org.locationtech.jts.index.strtree.STRtree();
    plants.stream()
        .filter(plant -> siteM2(plant) > 0)
        .forEach(
            plant ->
                sites.insert(Objects.requireNonNull(plant.shape()).getEnvelopeInternal(), plant));
    List<RawRow> rows =
        plants.stream()
            .filter(
                plant -> {
                  Geometry shape = plant.shape();
                  List<?> around =
                      shape == null ? List.of() : sites.query(shape.getEnvelopeInternal());
                  return shape != null
                      && around.stream()
                          .map(Feature.class::cast)
                          .noneMatch(
                              site ->
                                  siteM2(site) > siteM2(plant)
                                      && org.locationtech.jts.algorithm.locate
                                          .SimplePointInAreaLocator.isContained(
                                          shape.getCentroid().getCoordinate(), site.shape()));
                })
            .map(
                plant ->
                    row(
                        plant,
                        plant.tags().name(),
                        plant.tags().sector(),
                        plant.tags().electricMw(),
                        siteM2(plant)))
            .toList();
    return sheet(
        file,
        List.of("id", "name", "sector", "electric_mw", "site_m2"),
        rows,
        rows.isEmpty()
            ? "It maps no wastewater plant, incinerator, thermal plant, works or data centre, so there are no point sources."
            : "The heat of its sources is guessed from their kind and size. Take them as places to ask at.");
  }

  private static double siteM2(Feature plant) {
    Geometry shape = plant.shape();
    return shape == null
        ? 0
        : shape.getArea()
            * METRES_PER_DEGREE
            * METRES_PER_DEGREE
            * Math.cos(Math.toRadians(shape.getCoordinate().y));
  }

  /** Countries put their municipalities at different levels: the first that has any is meant. */
  private Sheet outlines(
      String file, InputSpec spec, List<String> usualLevels, List<Feature> boundaries) {
    List<Feature> whole =
        boundaries.stream()
            .filter(boundary -> boundary.shape() != null && boundary.shape().getDimension() == 2)
            .toList();
    List<String> levels = spec.layer() == null ? usualLevels : List.of(spec.layer());
    List<RawRow> rows =
        levels.stream()
            .map(
                level ->
                    whole.stream()
                        .filter(boundary -> boundary.tags().adminLevel().equals(level))
                        .map(
                            boundary ->
                                row(boundary, boundary.tags().name(), boundary.tags().population()))
                        .toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    return sheet(
        file,
        List.of("id", "name", "population"),
        rows,
        rows.isEmpty()
            ? "It has no whole boundary at admin_level "
                + String.join(" or ", levels)
                + ", so "
                + spec.key()
                + " is empty."
            : "");
  }

  private Sheet sheet(String file, List<String> header, List<RawRow> rows, String note) {
    return new Sheet(
        file,
        header,
        true,
        Crs.LON_LAT,
        DecimalMark.POINT,
        rows,
        engine.spread(List.of(Part.of(rows))),
        note.isEmpty() ? List.of() : List.of(note));
  }

  /** A relation may have the id of a way, so its row is that id below zero. */
  private static RawRow row(Feature feature, Object... cells) {
    long number = feature.id().startsWith("r") ? -feature.number() : feature.number();
    return new RawRow(
        number,
        Stream.concat(Stream.of(feature.id()), Arrays.stream(cells)).toArray(),
        feature.shape(),
        feature.shape() == null);
  }
}
