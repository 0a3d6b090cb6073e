package org.heatshed.io.format;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A stretch of a file that one task reads. */
public interface FilePart extends Serializable {

  void read(Consumer<RawRow> rows) throws IOException;

  static FilePart of(List<RawRow> held) {
    return held::forEach;
  }

  /** The first rows, read on the driver to learn what the file is like. */
  default List<RawRow> first(int count) throws IOException {
    List<RawRow> rows = new ArrayList<>();
    try {
      read(
          row -> {
            rows.add(row);
            if (rows.size() == count) {
              throw new Enough();
            }
          });
    } catch (Enough stop) {
      return rows;
    }
    return rows;
  }

  /** The rows of one file in a table of several, and that file's place in its input. */
  record OfFile(int number, String file, FilePart rows) implements FilePart {
    @Override
    public void read(Consumer<RawRow> visitor) throws IOException {
      rows.read(visitor);
    }
  }

  /** Ends a read early. */
  final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Enough() {
      super(null, null, false, false);
    }
  }
}
