package org.heatshed.io.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Collectors;
import org.heatshed.core.geo.Point;
import org.heatshed.core.text.InputException;
import org.heatshed.demand.envelope.BuildingBody;
import org.heatshed.demand.envelope.RoofPlane;
import org.heatshed.io.format.citygml.CityBuilding;
import org.heatshed.io.format.citygml.CityModelReader;
import org.heatshed.spark.FileStorage;
import org.heatshed.study.Study;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * One file of a city model as an executor has read it: footprints, attributes, and measured
 * envelopes.
 *
 * @param rows with the cells of its summary's header
 */
record CityTile(Summary summary, List<RawRow> rows) implements Serializable {
  private static final double STOREY_M = 3;
  private static final List<String> STANDARD =
      List.of("id", "use", "year_built", "storeys", "wall_m2", "roofs");

  /**
   * What the driver needs to know of a tile.
   *
   * @param corner of its first building; null if none has a shape
   * @param shapefile whether it is a zip file with a Shapefile instead
   */
  record Summary(
      int rows,
      List<String> header,
      List<String> systems,
      @Nullable Point corner,
      List<String> notes,
      List<String> faults,
      boolean shapefile)
      implements Serializable {}

  /** Its faults are kept, so that the first file's are told whichever task ends first. */
  static CityTile read(FileStorage storage, String location) {
    String file = Study.fileName(location);
    try {
      return FileFormat.guarded(
          file,
          () ->
              FileFormat.isZip(location)
                  ? ofZip(storage, location, file)
                  : ofFile(storage, location, file));
    } catch (InputException e) {
      return unread(e.faults(), false);
    }
  }

  private static CityTile unread(List<String> faults, boolean shapefile) {
    return new CityTile(
        new Summary(0, List.of(), List.of(), null, List.of(), faults, shapefile), List.of());
  }

  private static CityTile ofFile(FileStorage storage, String location, String file)
      throws IOException {
    CityModelReader.Model model;
    try (InputStream stream =
        new BufferedInputStream(
            TextFile.unpacked(storage, location, storage.status(location).getLen()))) {
      model = CityModelReader.read(file, stream);
    }
    if (model.buildings().isEmpty() && !CityGmlFormat.isCityModel(storage, location)) {
      throw new InputException(
          file
              + " holds no CityGML building, and other GML or XML is not supported. Convert it to a GeoPackage.");
    }
    return of(file, List.of(model), List.of());
  }

  private static CityTile ofZip(FileStorage storage, String location, String file)
      throws IOException {
    try (ZipArchive archive = ZipArchive.open(storage, location)) {
      if (archive.hasShapefile()) {
        return unread(List.of(), true);
      }
      archive.check(file);
      List<String> names = CityGmlFormat.modelsIn(archive);
      if (names.isEmpty()) {
        throw new InputException(
            "%s holds %s. Only Shapefiles and CityGML are supported inside a zip file: unpack it."
                .formatted(
                    file,
                    archive.names().isEmpty() ? "nothing" : InputFiles.named(archive.names())));
      }
      List<CityModelReader.Model> models = new ArrayList<>();
      for (String name : names) {
        try (InputStream stream = new BufferedInputStream(archive.read(name))) {
          models.add(CityModelReader.read(name + " in " + file, stream));
        }
      }
      return of(file, models, archive.notesOnOthers(file, names::contains));
    }
  }

  private static CityTile of(String file, List<CityModelReader.Model> models, List<String> notes) {
    List<CityBuilding> buildings =
        models.stream().flatMap(model -> model.buildings().stream()).toList();
    List<BuildingBody> bodies =
        buildings.stream().flatMap(b -> b.parts().stream()).map(CityBuilding.Piece::body).toList();
    Set<String> header = new LinkedHashSet<>(STANDARD);
    buildings.forEach(building -> header.addAll(building.attributes().keySet()));
    if (header.size() > FileSizeLimits.COLUMNS) {
      throw new InputException(
          file + " has too many attribute names. Export only those that the study needs.");
    }
    PrimitiveIterator.OfDouble walls = Arrays.stream(BuildingBody.outerWallsM2(bodies)).iterator();
    List<RawRow> rows = new ArrayList<>();
    for (CityBuilding building : buildings) {
      double wallM2 = building.parts().stream().mapToDouble(part -> walls.nextDouble()).sum();
      rows.add(row(rows.size() + 1, building, wallM2, header));
    }
    Coordinate corner = bodies.isEmpty() ? null : bodies.get(0).footprint().getCoordinate();
    List<String> systems =
        models.stream().flatMap(model -> model.systems().stream()).distinct().toList();
    return new CityTile(
        new Summary(
            rows.size(),
            List.copyOf(header),
            systems,
            corner == null ? null : new Point(corner.x, corner.y),
            notes,
            List.of(),
            false),
        rows);
  }

  /** Its rows, with their cells in the order of another header that has the same names. */
  FilePart under(List<String> header) {
    int[] from = header.stream().mapToInt(summary.header()::indexOf).toArray();
    return visitor ->
        rows.forEach(
            row ->
                visitor.accept(
                    new RawRow(
                        row.number(),
                        Arrays.stream(from).mapToObj(i -> row.cells()[i]).toArray(),
                        row.shape())));
  }

  private static RawRow row(long number, CityBuilding building, double wallM2, Set<String> header) {
    Map<String, Object> cells = new HashMap<>(building.attributes());
    Geometry footprint = null;
    if (!building.parts().isEmpty()) {
      List<BuildingBody> bodies = building.parts().stream().map(CityBuilding.Piece::body).toList();
      footprint = OverlayNGRobust.union(bodies.stream().map(BuildingBody::footprint).toList());
      double grossM2 = 0;
      for (CityBuilding.Piece part : building.parts()) {
        double byHeight = Math.max(1, part.body().meanHeightM() / STOREY_M);
        grossM2 +=
            part.body().footprint().getArea() * (part.storeys() > 0 ? part.storeys() : byHeight);
      }
      cells.put("storeys", Math.rint(1000 * grossM2 / footprint.getArea()) / 1000);
      cells.put("wall_m2", wallM2);
      cells.put(
          "roofs",
          bodies.stream()
              .flatMap(body -> body.roofs().stream())
              .map(RoofPlane::text)
              .collect(Collectors.joining(" ")));
    }
    return new RawRow(number, header.stream().map(cells::get).toArray(), footprint);
  }
}
