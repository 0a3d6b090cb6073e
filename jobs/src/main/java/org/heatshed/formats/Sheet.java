package org.heatshed.formats;

import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.crs.Crs;
import org.heatshed.spark.Engine;
import org.heatshed.text.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * One table in one file, whatever its format.
 *
 * @param crs what the file itself declares
 * @param mark the decimal mark to assume when no cell proves one
 * @param sample its first rows
 * @param notes what had to be assumed to read it
 */
public record Sheet(
    String file,
    List<String> header,
    boolean hasShapes,
    @Nullable Crs crs,
    DecimalMark mark,
    List<RawRow> sample,
    JavaRDD<Part> parts,
    List<String> notes) {
  public static final int SAMPLE_ROWS = 1000;

  /** A table whose parts exist only on the executors. */
  public static Sheet ofParts(
      String file,
      List<String> header,
      boolean hasShapes,
      @Nullable Crs crs,
      DecimalMark mark,
      JavaRDD<Part> parts,
      List<String> notes) {
    List<RawRow> sample =
        Engine.first(parts.map(part -> part.first(SAMPLE_ROWS)).filter(rows -> !rows.isEmpty()))
            .orElse(List.of());
    return new Sheet(file, header, hasShapes, crs, mark, sample, parts, notes);
  }

  /** A layer of features, whose parts come in the order of the file. */
  static Sheet ofShapes(
      Request request, List<String> header, @Nullable Crs crs, List<Part> parts, List<String> notes)
      throws IOException {
    List<RawRow> sample = List.of();
    for (int i = 0; i < parts.size() && sample.isEmpty(); i++) {
      sample = parts.get(i).first(SAMPLE_ROWS);
    }
    boolean hasShapes = sample.isEmpty() || sample.stream().anyMatch(row -> row.shape() != null);
    return new Sheet(
        request.file(),
        header,
        hasShapes,
        crs,
        DecimalMark.UNKNOWN,
        sample,
        request.engine().spread(parts),
        notes);
  }
}
