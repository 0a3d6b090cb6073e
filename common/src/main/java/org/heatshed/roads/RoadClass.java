package org.heatshed.roads;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The OpenStreetMap {@code highway} values under which a pipe can be laid. */
public enum RoadClass {
  TRUNK,
  PRIMARY,
  SECONDARY,
  TERTIARY,
  UNCLASSIFIED,
  RESIDENTIAL,
  LIVING_STREET,
  SERVICE,
  PEDESTRIAN,
  ROAD,
  TRUNK_LINK,
  PRIMARY_LINK,
  SECONDARY_LINK,
  TERTIARY_LINK;

  private static final Map<String, RoadClass> BY_TAG =
      Arrays.stream(values())
          .collect(
              Collectors.toMap(value -> value.name().toLowerCase(Locale.ROOT), value -> value));

  /** The class for a {@code highway} value; null for motorways, paths and the like. */
  public static @Nullable RoadClass ofTag(@Nullable String highway) {
    return BY_TAG.get(highway);
  }
}
