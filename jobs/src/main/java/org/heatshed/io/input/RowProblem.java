package org.heatshed.io.input;

import java.io.Serializable;
import java.util.List;
import org.heatshed.core.text.Labelled;

/**
 * Something that was done about one row of an input.
 *
 * @param heatMwh the heat that the row holds, or 0 if that is not known
 */
public record RowProblem(String file, long row, Code code, String reason, double heatMwh)
    implements Serializable {

  /** What became of the row. */
  public enum Action {
    /** Left out, though it has heat that may matter: too much of this stops the run. */
    LOST,
    /** Left out, because it adds nothing. Its heat counts too, unless it is far away. */
    DROPPED,
    REPAIRED
  }

  /** The stable codes of problems.csv; docs/inputs.md explains each. */
  public enum Code implements Labelled {
    NO_HEAT(Action.DROPPED),
    NEGATIVE_HEAT(Action.DROPPED),
    NOT_A_ROW(Action.DROPPED),
    TOTALS(Action.DROPPED),
    DUPLICATE_ROW(Action.DROPPED),
    FAR_AWAY(Action.DROPPED),
    SMALL_ROAD_PIECE(Action.DROPPED),
    NOT_A_STREET(Action.DROPPED),
    TUNNEL(Action.DROPPED),
    CUT_OFF(Action.DROPPED),
    OVERLAPPED(Action.DROPPED),
    UNREACHABLE(Action.DROPPED),
    NO_POSITION(Action.LOST),
    BAD_POSITION(Action.LOST),
    WRONG_SHAPE(Action.LOST),
    NO_LAND_AREA(Action.LOST),
    DUPLICATE_ID(Action.REPAIRED),
    INVALID_SHAPE(Action.REPAIRED),
    DEFAULT_USED(Action.REPAIRED),
    OUTSIDE_OUTLINES(Action.REPAIRED),
    NAME_UNIFIED(Action.REPAIRED),
    TRIMMED(Action.REPAIRED),
    SAME_BUILDING(Action.REPAIRED),
    HEAT_FROM_PEAK(Action.REPAIRED),
    DOUBTFUL_PEAK(Action.REPAIRED),
    UNKNOWN_USE(Action.REPAIRED),
    LIKE_TOTALS(Action.REPAIRED),
    ROAD_CUT(Action.REPAIRED),
    ROAD_END_JOINED(Action.REPAIRED),
    SEPARATE_ROAD_PIECE(Action.REPAIRED);

    private final Action action;

    Code(Action action) {
      this.action = action;
    }

    public Action action() {
      return action;
    }
  }

  /** A problem with the row that has this key, in an input of these files. */
  public static RowProblem ofKey(
      List<String> files, long key, Code code, String reason, double heatMwh) {
    int file = (int) (key >> RowBatch.ROW_BITS);
    return new RowProblem(files.get(file), key - RowBatch.key(file, 0), code, reason, heatMwh);
  }

  @Override
  public String toString() {
    return file + ", row " + row + ": " + reason;
  }

  /** Names a row in a message, by its file, its number and any id of its own. */
  public static String origin(List<String> files, long key, String id) {
    RowProblem row = ofKey(files, key, Code.NOT_A_ROW, "", 0);
    return row.file + ", row " + row.row + (id.startsWith(row.file) ? "" : " (" + id + ")");
  }
}
