package org.heatshed.store;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stored stage whose files are not as they were written. The run then makes it anew. */
public final class DamagedStage extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String head;

  DamagedStage(String head, String location) {
    super("The stored stage " + location + " is damaged");
    this.head = head;
  }

  String head() {
    return head;
  }

  /** The damage behind a failure that Spark has wrapped, or null. */
  public static @Nullable DamagedStage behind(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .filter(DamagedStage.class::isInstance)
        .map(DamagedStage.class::cast)
        .findFirst()
        .orElse(null);
  }
}
