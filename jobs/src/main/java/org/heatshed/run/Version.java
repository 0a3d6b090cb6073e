package org.heatshed.run;

import java.util.Objects;

/** Heatshed's version, from its jar. */
public final class Version {
  private Version() {}

  public static String current() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "development");
  }
}
