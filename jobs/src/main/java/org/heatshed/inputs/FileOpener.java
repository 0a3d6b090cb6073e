package org.heatshed.inputs;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.heatshed.crs.Crs;
import org.heatshed.formats.Format;
import org.heatshed.formats.KeyJoin;
import org.heatshed.formats.Request;
import org.heatshed.formats.Sheet;
import org.heatshed.osm.OsmSheets;
import org.heatshed.spark.Engine;
import org.heatshed.study.InputSpec;
import org.heatshed.text.InputException;

/** Opens the files of a study's inputs as sheets. */
public final class FileOpener implements OpenInput.Opener {
  private final Engine engine;
  private final OsmSheets osm;

  public FileOpener(Engine engine) {
    this.engine = engine;
    osm = new OsmSheets(engine);
  }

  @Override
  public List<Sheet> open(InputSpec spec, String kind, Set<String> expected) {
    List<String> files = Format.files(engine.storage(), spec);
    if (Format.allOsm(files)) {
      return List.of(osm.open(spec, kind, files));
    }
    List<Sheet> sheets =
        files.stream()
            .map(location -> Format.open(new Request(engine, location, spec, expected)))
            .toList();
    InputSpec.Join join = spec.join();
    return join == null ? sheets : joined(sheets, spec.key() + ".join", join);
  }

  private List<Sheet> joined(List<Sheet> tables, String key, InputSpec.Join join) {
    InputSpec spec = InputSpec.plain(key, join.path(), join.layer(), join.crs());
    List<String> files = Format.files(engine.storage(), spec);
    Sheet shapes = Format.open(new Request(engine, files.get(0), spec, Set.of()));
    if (files.size() > 1 || !shapes.hasShapes()) {
      throw new InputException(
          key
              + ".path is "
              + join.path()
              + ", which is not one file of shapes. Name a GeoPackage, Shapefile, GeoJSON or GeoParquet file.");
    }
    Crs crs =
        join.crs() != null
            ? Crs.parse(join.crs(), key + ".crs")
            : Objects.requireNonNullElse(shapes.crs(), Crs.LON_LAT);
    return tables.stream()
        .map(
            table ->
                KeyJoin.join(
                    engine,
                    table,
                    column(table, Objects.requireNonNullElse(join.tableKey(), join.key()), key),
                    shapes,
                    column(shapes, join.key(), key),
                    crs))
        .toList();
  }

  private static int column(Sheet sheet, String name, String key) {
    Header header = new Header(sheet);
    int index = header.require(name, key);
    InputException.throwIfAny(header.faults());
    return index;
  }
}
