package org.heatshed.io.format;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.heatshed.core.text.InputException;
import org.heatshed.spark.FileStorage;
import org.heatshed.spark.ReadableFile;
import org.heatshed.study.Study;
import org.sqlite.SQLiteConfig;

/** A layer or table of a GeoPackage. Each task reads a range of its row ids. */
public final class GeoPackageFormat {
  private static final long PART_ROWS = 100_000;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
  private static final String SYSTEM_OF_LAYER =
      """
      SELECT CASE upper(organization) WHEN 'EPSG' THEN 'EPSG:' || organization_coordsys_id ELSE definition END
      FROM gpkg_spatial_ref_sys JOIN gpkg_geometry_columns USING (srs_id)
      WHERE table_name = ? AND srs_id > 0 AND definition NOT LIKE 'LOCAL_CS%'""";

  private GeoPackageFormat() {}

  private interface Query<T> {
    T run(Connection database) throws SQLException, IOException;
  }

  static RawTable open(OpenRequest request) throws IOException {
    FileStorage storage = request.storage();
    if (storage.exists(request.location() + "-wal")
        && storage.status(request.location() + "-wal").getLen() > 0) {
      throw new InputException(
          request.file()
              + " has changes that are not yet in the file. Close it in QGIS, then run again.");
    }
    return query(
        storage,
        request.location(),
        database -> {
          // The name that goes into SQL is the file's own, never the study's.
          String layer =
              request.layer(
                  texts(
                      database,
                      "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes') AND table_name <> 'layer_styles' ORDER BY 1"));
          boolean spatial =
              !texts(
                      database,
                      "SELECT 1 FROM gpkg_contents WHERE data_type = 'features' AND table_name = ?",
                      layer)
                  .isEmpty();
          String shape =
              spatial
                  ? texts(
                          database,
                          "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?",
                          layer)
                      .get(0)
                  : null;
          List<String> crs = spatial ? texts(database, SYSTEM_OF_LAYER, layer) : List.of();
          List<String> header =
              texts(database, "SELECT name FROM pragma_table_info(?)", layer).stream()
                  .filter(name -> !name.equalsIgnoreCase(shape))
                  .toList();
          String select =
              "SELECT "
                  + (shape == null ? "NULL" : quoted(shape))
                  + header.stream().map(name -> ", " + quoted(name)).collect(Collectors.joining())
                  + " FROM "
                  + quoted(layer);
          List<String> stretches = stretches(database, layer);
          List<FilePart> parts =
              IntStream.range(0, stretches.size())
                  .<FilePart>mapToObj(
                      i ->
                          new Rows(
                              storage,
                              request.location(),
                              select + stretches.get(i),
                              header.size(),
                              i * PART_ROWS))
                  .toList();
          return RawTable.ofShapes(
              request,
              header,
              request.declared(crs.isEmpty() ? null : crs.get(0)),
              parts,
              List.of());
        });
  }

  /** For each part, the end of the query that selects it. */
  private static List<String> stretches(Connection database, String layer) throws SQLException {
    String limit = " LIMIT " + PART_ROWS;
    if (texts(database, "SELECT 1 FROM pragma_table_list(?) WHERE type = 'table' AND NOT wr", layer)
        .isEmpty()) {
      // A view has no row ids, so each part has to step over the rows before it.
      long rows = Long.parseLong(texts(database, "SELECT count(*) FROM " + quoted(layer)).get(0));
      return LongStream.iterate(0, first -> first < Math.max(1, rows), first -> first + PART_ROWS)
          .mapToObj(first -> limit + " OFFSET " + first)
          .toList();
    }
    List<String> stretches = new ArrayList<>();
    List<String> next = List.of(Long.toString(Long.MIN_VALUE));
    while (!next.isEmpty()) {
      String onward = " WHERE _rowid_ >= " + Long.parseLong(next.get(0)) + " ORDER BY _rowid_";
      stretches.add(onward + limit);
      next =
          texts(
              database,
              "SELECT _rowid_ FROM " + quoted(layer) + onward + " LIMIT 1 OFFSET " + PART_ROWS);
    }
    return stretches;
  }

  private record Rows(FileStorage storage, String location, String select, int width, long first)
      implements FilePart {
    @Override
    public void read(Consumer<RawRow> rows) throws IOException {
      query(
          storage,
          location,
          database -> {
            try (Statement statement = database.createStatement();
                ResultSet found = statement.executeQuery(select)) {
              for (long number = first + 1; found.next(); number++) {
                Object[] cells = new Object[width];
                for (int i = 0; i < width; i++) {
                  cells[i] = found.getObject(i + 2);
                }
                byte[] blob = found.getBytes(1);
                rows.accept(
                    new RawRow(
                        number,
                        cells,
                        blob == null
                            ? null
                            : WkbShapes.read(
                                withoutHeader(blob), Study.fileName(location), number)));
              }
            }
            return true;
          });
    }
  }

  /** Eight bytes, then an envelope whose size bits 1 to 3 of the flags give. */
  public static byte[] withoutHeader(byte[] blob) {
    return Arrays.copyOfRange(blob, 8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7], blob.length);
  }

  private static <T> T query(FileStorage storage, String location, Query<T> query)
      throws IOException {
    SQLiteConfig settings = new SQLiteConfig();
    settings.setReadOnly(true);
    // As immutable, the user's file gets no lock, and no journal beside it.
    try (ReadableFile file = ReadableFile.of(storage, location);
        Connection database =
            settings.createConnection("jdbc:sqlite:" + file.path().toUri() + "?immutable=1")) {
      return query.run(database);
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static List<String> texts(Connection database, String sql, String... values)
      throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setString(i + 1, values[i]);
      }
      List<String> texts = new ArrayList<>();
      try (ResultSet found = statement.executeQuery()) {
        while (found.next()) {
          texts.add(found.getString(1));
        }
      }
      return texts;
    }
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
