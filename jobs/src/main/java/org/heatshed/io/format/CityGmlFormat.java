package org.heatshed.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.Point;
import org.heatshed.core.text.DecimalMark;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NameText;
import org.heatshed.core.text.TextEncoding;
import org.heatshed.io.crs.Crs;
import org.heatshed.io.crs.CrsProjection;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.FileStorage;
import org.heatshed.spark.SparkEngine;
import org.jspecify.annotations.Nullable;

/**
 * The buildings of city models as tables. A state publishes thousands of tiles, so those that are
 * alike make one table, and the driver sees only its first rows.
 */
public final class CityGmlFormat {
  private static final int MAX_TILES_PER_TASK = 16;

  private static final Pattern CITY_MODEL = Pattern.compile("<([\\w.-]+:)?CityModel[\\s>/]");
  private static final int HEAD_BYTES = 1 << 16;

  private CityGmlFormat() {}

  static boolean isCityModel(FileStorage storage, String location) throws IOException {
    return isCityModel(TextFile.unpacked(storage, location, storage.status(location).getLen()));
  }

  private static boolean isCityModel(InputStream file) throws IOException {
    try (file) {
      return CITY_MODEL.matcher(TextEncoding.decode(file.readNBytes(HEAD_BYTES))).find();
    }
  }

  /** The names of the city models in a zip file. */
  static List<String> modelsIn(ZipArchive archive) throws IOException {
    List<String> models = new ArrayList<>();
    for (String name : archive.names()) {
      if (name.matches("(?i).*\\.(gml|citygml|xml)") && isCityModel(archive.read(name))) {
        models.add(name);
      }
    }
    return models;
  }

  /** The tiles of one table have the same system and columns. */
  private record Layout(@Nullable Crs crs, Set<String> columns) {}

  /** A tile with buildings, and its place among those. */
  private record Member(int place, String file) implements Serializable {}

  /** A tile, and its place among all. */
  private record Numbered(int number, CityTile tile) implements Serializable {}

  /** The tables of some tiles, and the locations of those without a building. */
  public record Tiles(List<RawTable> tables, List<String> empty) {}

  /** Whether all may be tiles, which a zip file shows only once it is opened. */
  public static boolean mayBeTiles(List<String> locations) {
    return locations.stream()
        .allMatch(
            location ->
                FileFormat.isZip(location)
                    || FileFormat.of(location).orElseThrow() == FileFormat.CITYGML);
  }

  static RawTable open(OpenRequest request) throws IOException {
    List<RawTable> tables = open(List.of(request)).orElseThrow().tables();
    return tables.isEmpty() ? request.empty(lack(request)) : tables.get(0).ofOneFile();
  }

  /**
   * Has executors read the files, and gives a table for each layout. Empty if one holds a
   * Shapefile.
   */
  public static Optional<Tiles> open(List<OpenRequest> requests) {
    SparkEngine engine = requests.get(0).engine();
    FileStorage storage = engine.storage();
    List<String> locations = requests.stream().map(OpenRequest::location).toList();
    int perTask =
        Math.min(MAX_TILES_PER_TASK, Math.max(1, locations.size() / (8 * engine.cores())));
    List<Integer> firsts =
        IntStream.iterate(0, first -> first < locations.size(), first -> first + perTask)
            .boxed()
            .toList();
    BroadcastValue<List<String>> shared = engine.broadcast(locations);
    JavaRDD<Numbered> tiles =
        engine.cache(
            engine
                .parallelize(firsts)
                .flatMap(
                    first ->
                        IntStream.range(first, Math.min(shared.get().size(), first + perTask))
                            .mapToObj(
                                i -> new Numbered(i, CityTile.read(storage, shared.get().get(i))))
                            .iterator()));
    List<CityTile.Summary> summaries = SparkEngine.collect(tiles.map(own -> own.tile().summary()));
    if (summaries.stream().anyMatch(CityTile.Summary::shapefile)) {
      return Optional.empty();
    }
    Map<Layout, List<Integer>> layouts = new LinkedHashMap<>();
    List<String> empty = new ArrayList<>();
    int[] places = new int[summaries.size()];
    for (int i = 0; i < summaries.size(); i++) {
      CityTile.Summary tile = summaries.get(i);
      InputException.throwIfAny(tile.faults());
      places[i] = i - empty.size();
      if (tile.rows() == 0) {
        empty.add(locations.get(i));
      } else {
        layouts
            .computeIfAbsent(
                new Layout(checkedSystem(requests.get(i), tile), Set.copyOf(tile.header())),
                any -> new ArrayList<>())
            .add(i);
      }
    }
    List<RawTable> tables = new ArrayList<>();
    layouts.forEach(
        (layout, numbers) -> {
          Map<Integer, Member> members = new HashMap<>();
          numbers.forEach(i -> members.put(i, new Member(places[i], requests.get(i).file())));
          List<String> header = summaries.get(numbers.get(0)).header();
          JavaRDD<FilePart> parts =
              parts(
                  SparkEngine.partitions(tiles, numbers.stream().map(i -> i / perTask).toList()),
                  engine.broadcast(members),
                  header);
          // It has shapes even if no building has one, as those are then counted as lost.
          tables.add(
              RawTable.ofParts(
                      requests.get(numbers.get(0)).file(),
                      header,
                      true,
                      layout.crs(),
                      DecimalMark.UNKNOWN,
                      parts,
                      numbers.stream().flatMap(i -> summaries.get(i).notes().stream()).toList())
                  .ofFiles(
                      members.values().stream()
                          .collect(Collectors.toMap(Member::place, Member::file))));
        });
    return Optional.of(new Tiles(tables, empty));
  }

  private static JavaRDD<FilePart> parts(
      JavaRDD<Numbered> tiles, BroadcastValue<Map<Integer, Member>> members, List<String> header) {
    return tiles.flatMap(
        own ->
            Stream.ofNullable(members.get().get(own.number()))
                .<FilePart>map(
                    member ->
                        new FilePart.OfFile(
                            member.place(), member.file(), own.tile().under(header)))
                .iterator());
  }

  private static String lack(OpenRequest request) {
    return request.file()
        + " holds no CityGML building with walls and a roof in LoD1 or LoD2. Export those levels.";
  }

  private static @Nullable Crs checkedSystem(OpenRequest request, CityTile.Summary tile) {
    Point corner = tile.corner();
    if (corner == null && !request.mayBeEmpty()) {
      throw new InputException(lack(request));
    }
    Crs crs = system(request, tile.systems());
    String given = request.spec().crs();
    if (corner != null) {
      requireMetres(
          request, given == null ? crs : Crs.parse(given, request.spec().key() + ".crs"), corner);
    }
    return crs;
  }

  /** The file's one system, or null if it names none or the study overrules it. */
  private static @Nullable Crs system(OpenRequest request, List<String> names) {
    List<Crs> systems =
        names.stream()
            .flatMap(name -> Stream.ofNullable(request.declared(name)))
            .distinct()
            .toList();
    if (systems.size() > 1) {
      throw new InputException(
          "%s names several coordinate systems: %s. Convert it to one, or set %s.crs if they are the same."
              .formatted(
                  request.file(),
                  NameText.shorten(
                      systems.stream().map(Crs::toString).collect(Collectors.joining(", ")), 120),
                  request.spec().key()));
    }
    return systems.isEmpty() ? null : systems.get(0);
  }

  /** Areas are measured in the file's own units. */
  private static void requireMetres(OpenRequest request, @Nullable Crs crs, Point at) {
    if (crs == null) {
      return;
    }

    CrsProjection toLonLat = crs.to(Crs.LON_LAT);
    Point from = toLonLat.apply(at.x(), at.y());
    Point to = toLonLat.apply(at.x(), at.y() + 1);
    double metres =
        111_200
            * Point.distanceM(
                (to.x() - from.x()) * Math.cos(Math.toRadians(from.y())), to.y() - from.y());
    if (crs.inDegrees() || Math.abs(metres - 1) > 0.02) {
      throw new InputException(
          "%s is in %s, whose units are not metres where its buildings stand. Convert it to a local metric system."
              .formatted(request.file(), crs));
    }
  }
}
