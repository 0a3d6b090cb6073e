package org.heatshed.io.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NameText;
import org.heatshed.spark.FileStorage;
import org.heatshed.spark.SparkEngine;
import org.heatshed.spark.StageProgress;
import org.heatshed.study.InputSpec;

/** The kinds of file that hold a table, told by the end of the name. */
public enum FileFormat {
  CSV("csv", "tsv", "txt", "tab", "csv.gz", "tsv.gz"),
  GEOJSON("geojson", "json", "geojsonl", "geojson.gz"),
  XLSX("xlsx", "xlsm"),
  GEOPACKAGE("gpkg"),
  SHAPEFILE("shp", "zip"),
  PARQUET("parquet", "geoparquet"),
  GEOTIFF("tif", "tiff"),
  OSM("pbf", "osm", "osm.gz", "osm.xml"),
  CITYGML("gml", "citygml", "gml.gz", "xml", "xml.gz"),
  TABLE;

  /** Starts the path of a table or view in Spark's catalog. */
  public static final String TABLE_PREFIX = "table:";

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> endings;

  FileFormat(String... endings) {
    this.endings = List.of(endings);
  }

  public static boolean isTable(String location) {
    return location.startsWith(TABLE_PREFIX);
  }

  public static Dataset<Row> table(SparkEngine engine, String location) {
    return engine.session().table(location.substring(TABLE_PREFIX.length()));
  }

  public static Optional<FileFormat> of(String location) {
    if (isTable(location)) {
      return Optional.of(TABLE);
    }
    String name = location.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format.endings.stream().anyMatch(ending -> name.endsWith("." + ending)))
        .findFirst();
  }

  /** The files of an input: the one it names, or those of a known kind in its folder or pattern. */
  public static List<String> files(FileStorage storage, InputSpec spec) {
    return InputFiles.of(storage, spec).locations();
  }

  static String allEndings() {
    return Arrays.stream(values())
        .flatMap(format -> format.endings.stream())
        .collect(Collectors.joining(", "));
  }

  static boolean isZip(String location) {
    return location.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** A zip file holds a Shapefile or else city models. */
  private static RawTable openZip(OpenRequest request) throws IOException {
    try (ZipArchive archive = ZipArchive.open(request.storage(), request.location())) {
      if (archive.hasShapefile()) {
        archive.check(request.file());
        return ShapefileFormat.open(request, ShapefileMembers.in(request, archive))
            .noting(archive.notesOnOthers(request.file(), ZipArchive::isShapefile));
      }
    }
    return CityGmlFormat.open(request);
  }

  public static boolean allOsm(List<String> files) {
    return files.stream().allMatch(location -> of(location).orElseThrow() == OSM);
  }

  /** Opens a file of any kind but OSM, which holds no table until its features are put together. */
  public static RawTable open(OpenRequest request) {
    return guarded(
        request.file(),
        () ->
            switch (of(request.location()).orElseThrow()) {
              case CSV -> CsvFormat.open(request);
              case GEOJSON -> GeoJsonFormat.open(request);
              case XLSX -> XlsxFormat.open(request);
              case GEOPACKAGE -> GeoPackageFormat.open(request);
              case SHAPEFILE ->
                  isZip(request.location())
                      ? openZip(request)
                      : ShapefileFormat.open(request, ShapefileMembers.loose(request));
              case PARQUET -> ParquetFormat.open(request);
              case TABLE ->
                  DataFrameFormat.open(request, table(request.engine(), request.location()));
              case GEOTIFF -> RasterFormat.open(request);
              case CITYGML -> CityGmlFormat.open(request);
              case OSM ->
                  throw new InputException(
                      request.spec().key()
                          + ".path mixes OpenStreetMap with other kinds of file. Narrow it to one kind.");
            });
  }

  /**
   * Runs a read. The libraries behind it fail in many ways on a damaged file; all name the file. A
   * failure that is not the file's fault is no mistake in the input.
   */
  public static <T> T guarded(String file, StageProgress.Work<T> read) {
    try {
      return read.run();
    } catch (Exception e) { // Spark throws its checked exception undeclared.

      InputException known = InputException.behind(e);
      if (known == null && !ReadFailures.blameTheFile(e)) {
        throw new IllegalStateException("Reading " + file + " failed: " + e, e);
      }
      throw known != null
          ? known
          : new InputException(
              "%s cannot be read: %s. Check that it can be reached, is whole, and is what its name says."
                  .formatted(
                      file,
                      NameText.shorten(
                          String.valueOf(e.getMessage() == null ? e : e.getMessage()), 200)),
              e);
    }
  }
}
