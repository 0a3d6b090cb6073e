package org.heatshed.compare;

import java.util.Locale;
import java.util.Objects;
import org.heatshed.output.ResultTable;
import org.heatshed.output.Shapes;
import org.jspecify.annotations.Nullable;

/** A cluster or a source in both runs, or in only one. */
record Change(Kind kind, @Nullable Item before, @Nullable Item after) {
  private static final double SAME_WITHIN = 0.01;

  /** What became of its heat. The names are codes in the results. */
  enum Kind {
    GAINED,
    LOST,
    /** It has no match, but lies within a cluster that the other run connects. */
    REGROUPED,
    MORE,
    LESS,
    SAME,
    UNUSED;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Change of(@Nullable Item before, @Nullable Item after) {
    double first = usedMwh(before);
    double second = usedMwh(after);
    Kind kind;
    if (first == 0 || second == 0) {
      kind = second > 0 ? Kind.GAINED : first > 0 ? Kind.LOST : Kind.UNUSED;
    } else if (Math.abs(second - first) <= SAME_WITHIN * first) {
      kind = Kind.SAME;
    } else {
      kind = second > first ? Kind.MORE : Kind.LESS;
    }
    return new Change(kind, before, after);
  }

  /** As it is in the second run, if it is there. */
  Item item() {
    return after != null ? after : Objects.requireNonNull(before);
  }

  double changeMwh() {
    return usedMwh(after) - usedMwh(before);
  }

  static ResultTable<Change> table(String name) {
    return new ResultTable<Change>(name, row -> Shapes.of(row.item().position()))
        .with("change", row -> row.kind().label())
        .with("name", row -> row.item().name())
        .with("id_before", row -> row.before == null ? null : row.before.id())
        .with("id_after", row -> row.after == null ? null : row.after.id())
        .with("before_mwh", row -> usedMwh(row.before()))
        .with("after_mwh", row -> usedMwh(row.after()))
        .with("change_mwh", Change::changeMwh)
        .with(
            "moved_m",
            row ->
                row.before == null || row.after == null
                    ? null
                    : row.before.position().distanceM(row.after.position()));
  }

  private static double usedMwh(@Nullable Item item) {
    return item == null ? 0 : item.usedMwh();
  }
}
