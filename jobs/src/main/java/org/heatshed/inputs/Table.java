package org.heatshed.inputs;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.heatshed.crs.Crs;
import org.heatshed.formats.Format;
import org.heatshed.formats.Part;
import org.heatshed.formats.RawRow;
import org.heatshed.text.InputException;
import org.jspecify.annotations.Nullable;

/** All that an executor needs to turn the rows of one file into entries. */
record Table(
    String file,
    int fileNumber,
    Columns columns,
    @Nullable Position place,
    Map<String, Energy> energies)
    implements Serializable {

  /** The column that holds an energy, and its unit. */
  record Energy(String column, double kwhPerUnit) implements Serializable {}

  static Table of(String file, int fileNumber, Columns columns, @Nullable Position place) {
    Map<String, Energy> energies = new HashMap<>();
    for (String stem : List.of("heat", "fuel", "hot_water")) {
      String column = columns.firstOf(stem + "_mwh", stem + "_kwh", stem + "_gwh");
      if (column != null) {
        energies.put(
            stem,
            new Energy(column, column.endsWith("kwh") ? 1 : column.endsWith("mwh") ? 1e3 : 1e6));
      }
    }
    return new Table(file, fileNumber, columns, place, energies);
  }

  Table into(Crs crs) {
    return new Table(file, fileNumber, columns, place == null ? null : place.into(crs), energies);
  }

  Position position() {
    return Objects.requireNonNull(place);
  }

  @Nullable Energy energy(String stem) {
    return energies.get(stem);
  }

  /** Faults are counted and not thrown, so that the user hears of all of them at once. */
  <T> Batch<T> read(Part part, Kind<T> kind) {
    List<T> entries = new ArrayList<>();
    LongArrayList keys = new LongArrayList();
    List<Problem> problems = new ArrayList<>();
    Tally counts = new Tally();
    Consumer<RawRow> reader =
        row -> {
          Cells cells = new Cells(this, row, problems);
          if (isRemark(row, cells)) {
            return;
          }
          boolean passes = columns.passes(row);
          counts.rows(1, passes ? 0 : 1);
          try {
            for (T entry : passes ? kind.read(cells) : List.<T>of()) {
              entries.add(entry);
              keys.add(cells.key());
            }
          } catch (InputException e) {
            e.faults().forEach(counts::fault);
          }
        };
    try {
      Format.guarded(
          file,
          () -> {
            part.read(reader);
            return true;
          });
    } catch (InputException e) {
      e.faults().forEach(counts::fault);
    }
    return new Batch<>(file, entries, keys.toLongArray(), problems, counts);
  }

  /** A blank row is passed over in silence; a footnote, comment or second header is reported. */
  private boolean isRemark(RawRow row, Cells cells) {
    if (row.shape() != null) {
      return false;
    }
    boolean sparse = row.cells().length < 2 || row.text(0).isEmpty() || row.text(1).isEmpty();
    int filled = sparse ? row.filled() : 2;
    boolean footnote = filled == 1 && isProse(row.text(0));
    boolean comment = row.text(0).startsWith("# ");
    if (footnote || comment || (filled > 0 && columns.repeatsHeader(row))) {
      cells.report(Problem.Code.NOT_A_ROW, "It is a note or a header, not data.");
      return true;
    }
    return filled == 0;
  }

  private static boolean isProse(String text) {
    return !text.isEmpty() && !text.contains("(") && text.chars().anyMatch(Character::isLetter);
  }
}
