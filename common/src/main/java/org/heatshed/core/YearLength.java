package org.heatshed.core;

/** The year of every yearly figure, which has no leap day. */
public final class YearLength {
  public static final int HOURS = 8760;

  private YearLength() {}
}
