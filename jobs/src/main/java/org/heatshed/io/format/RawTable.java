package org.heatshed.io.format;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.text.DecimalMark;
import org.heatshed.io.crs.Crs;
import org.heatshed.spark.SparkEngine;
import org.jspecify.annotations.Nullable;

/**
 * One table in one file, whatever its format.
 *
 * @param crs what the file itself declares
 * @param mark the decimal mark to assume when no cell proves one
 * @param sample its first rows
 * @param notes what had to be assumed to read it
 * @param files empty unless it stands for several, whose parts are {@link FilePart.OfFile}: each by
 *     its place in the input
 */
public record RawTable(
    String file,
    List<String> header,
    boolean hasShapes,
    @Nullable Crs crs,
    DecimalMark mark,
    List<RawRow> sample,
    JavaRDD<FilePart> parts,
    List<String> notes,
    SortedMap<Integer, String> files) {
  public static final int SAMPLE_ROWS = 1000;

  public RawTable(
      String file,
      List<String> header,
      boolean hasShapes,
      @Nullable Crs crs,
      DecimalMark mark,
      List<RawRow> sample,
      JavaRDD<FilePart> parts,
      List<String> notes) {
    this(file, header, hasShapes, crs, mark, sample, parts, notes, new TreeMap<>());
  }

  RawTable ofFiles(Map<Integer, String> several) {
    return new RawTable(
        file, header, hasShapes, crs, mark, sample, parts, notes, new TreeMap<>(several));
  }

  /** As a file among others of any kind, which its input numbers. */
  RawTable ofOneFile() {
    return new RawTable(
        file,
        header,
        hasShapes,
        crs,
        mark,
        sample,
        parts.map(part -> ((FilePart.OfFile) part).rows()),
        notes);
  }

  /** A table whose parts exist only on the executors. */
  public static RawTable ofParts(
      String file,
      List<String> header,
      boolean hasShapes,
      @Nullable Crs crs,
      DecimalMark mark,
      JavaRDD<FilePart> parts,
      List<String> notes) {
    List<RawRow> sample =
        SparkEngine.first(
                parts.map(part -> part.first(SAMPLE_ROWS)).filter(rows -> !rows.isEmpty()))
            .orElse(List.of());
    return new RawTable(file, header, hasShapes, crs, mark, sample, parts, notes);
  }

  /** A layer of features, whose parts come in the order of the file. */
  static RawTable ofShapes(
      OpenRequest request,
      List<String> header,
      @Nullable Crs crs,
      List<FilePart> parts,
      List<String> notes)
      throws IOException {
    List<RawRow> sample = List.of();
    for (int i = 0; i < parts.size() && sample.isEmpty(); i++) {
      sample = parts.get(i).first(SAMPLE_ROWS);
    }
    boolean hasShapes = sample.isEmpty() || sample.stream().anyMatch(row -> row.shape() != null);
    return new RawTable(
        request.file(),
        header,
        hasShapes,
        crs,
        DecimalMark.UNKNOWN,
        sample,
        request.engine().parallelize(parts),
        notes);
  }

  public RawTable noting(List<String> more) {
    return new RawTable(
        file,
        header,
        hasShapes,
        crs,
        mark,
        sample,
        parts,
        Stream.concat(notes.stream(), more.stream()).toList(),
        files);
  }

  /** With a column for each of the values, unless it has one of that name. */
  public RawTable withConstants(Map<String, String> values) {
    List<String> names =
        values.keySet().stream()
            .filter(name -> header.stream().noneMatch(name::equalsIgnoreCase))
            .toList();
    if (names.isEmpty()) {
      return this;
    }
    Constants added = new Constants(header.size(), names.stream().map(values::get).toList());
    return new RawTable(
        file,
        Stream.concat(header.stream(), names.stream()).toList(),
        hasShapes,
        crs,
        mark,
        sample.stream().map(added::to).toList(),
        parts.map(part -> rows -> part.read(row -> rows.accept(added.to(row)))),
        notes);
  }

  private record Constants(int width, List<String> values) implements Serializable {
    RawRow to(RawRow row) {
      // A blank row or a footnote must still look like one.
      if (row.shape() == null && row.filled() < Math.min(2, width)) {
        return row;
      }
      @Nullable Object[] cells = Arrays.copyOf(row.cells(), width + values.size());
      for (int i = 0; i < values.size(); i++) {
        cells[width + i] = values.get(i);
      }
      return new RawRow(row.number(), cells, row.shape(), row.cutOff());
    }
  }
}
