package org.heatshed.method.assess.search;

import java.io.Serializable;

/** When the search must stop. It is a time of day, so that it holds on executors too. */
public record SearchDeadline(long epochMillis) implements Serializable {

  public static SearchDeadline in(double seconds) {
    return new SearchDeadline((long) (System.currentTimeMillis() + 1000 * seconds));
  }

  public boolean passed() {
    return secondsLeft() <= 0;
  }

  double secondsLeft() {
    return (epochMillis - System.currentTimeMillis()) / 1000.0;
  }
}
