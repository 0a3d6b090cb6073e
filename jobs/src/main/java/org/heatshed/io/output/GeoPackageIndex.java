package org.heatshed.io.output;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * The R-tree of one layer, as in annex F.3 of GeoPackage 1.3. A GIS then reads only what it shows.
 */
final class GeoPackageIndex implements AutoCloseable {
  static final String EXTENSIONS =
      """
      CREATE TABLE gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,
        definition TEXT NOT NULL, scope TEXT NOT NULL,
        CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name))""";
  private static final String HAS_SHAPE = "(NEW.geom NOT NULL AND NOT ST_IsEmpty(NEW.geom))";
  private static final String LACKS_SHAPE = "(NEW.geom IS NULL OR ST_IsEmpty(NEW.geom))";

  private final Connection database;
  private final String layer;
  private final String tree;
  private final PreparedStatement insert;

  GeoPackageIndex(Connection database, String layer) throws SQLException {
    this.database = database;
    this.layer = layer;
    tree = "rtree_" + layer + "_geom";
    execute("CREATE VIRTUAL TABLE \"" + tree + "\" USING rtree(id, minx, maxx, miny, maxy)");
    execute(
        "INSERT INTO gpkg_extensions VALUES ('"
            + layer
            + "', 'geom', 'gpkg_rtree_index', 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')");
    insert = database.prepareStatement("INSERT INTO \"" + tree + "\" VALUES (?, ?, ?, ?, ?)");
  }

  /** The statement that takes a row's id, its least and greatest x, and those of y. */
  PreparedStatement insert() {
    return insert;
  }

  /**
   * Adds the triggers that keep it right when a GIS edits the layer; only a GIS has their
   * functions.
   */
  @Override
  public void close() throws SQLException {
    insert.close();
    String put =
        "INSERT OR REPLACE INTO "
            + tree
            + " VALUES (NEW.fid, ST_MinX(NEW.geom), ST_MaxX(NEW.geom), ST_MinY(NEW.geom), ST_MaxY(NEW.geom));";
    String remove = "DELETE FROM " + tree + " WHERE id = OLD.fid;";
    trigger("insert", "INSERT", HAS_SHAPE, put);
    trigger("update1", "UPDATE OF geom", "OLD.fid = NEW.fid AND " + HAS_SHAPE, put);
    trigger("update2", "UPDATE OF geom", "OLD.fid = NEW.fid AND " + LACKS_SHAPE, remove);
    trigger("update3", "UPDATE", "OLD.fid != NEW.fid AND " + HAS_SHAPE, remove + put);
    trigger(
        "update4",
        "UPDATE",
        "OLD.fid != NEW.fid AND " + LACKS_SHAPE,
        "DELETE FROM " + tree + " WHERE id IN (OLD.fid, NEW.fid);");
    trigger("delete", "DELETE", "OLD.geom NOT NULL", remove);
  }

  private void trigger(String name, String event, String condition, String body)
      throws SQLException {
    execute(
        "CREATE TRIGGER %s_%s AFTER %s ON \"%s\" WHEN %s BEGIN %s END"
            .formatted(tree, name, event, layer, condition, body));
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.execute(sql);
    }
  }
}
