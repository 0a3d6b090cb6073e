package org.heatshed.plan;

import java.io.Serializable;

/** When the search must stop. It is a time of day, so that it holds on executors too. */
record Deadline(long epochMillis) implements Serializable {

  static Deadline in(double seconds) {
    return new Deadline((long) (System.currentTimeMillis() + 1000 * seconds));
  }

  boolean passed() {
    return secondsLeft() <= 0;
  }

  double secondsLeft() {
    return (epochMillis - System.currentTimeMillis()) / 1000.0;
  }
}
