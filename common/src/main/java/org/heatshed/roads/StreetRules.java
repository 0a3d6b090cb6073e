package org.heatshed.roads;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;

/**
 * All that a study says about where pipes may lie.
 *
 * @param marks on the streets
 * @param routes lines that pipes may follow beside the streets. Of an existing pipe, only the parts
 *     that leave the streets count
 */
public record StreetRules(List<StreetRule> marks, List<StreetRule> routes, Barriers barriers)
    implements Serializable {
  public static final StreetRules NONE = of(List.of());

  public static StreetRules of(List<StreetRule> marks) {
    return new StreetRules(marks, List.of(), Barriers.NONE);
  }

  public boolean any(Predicate<StreetMarking> wanted) {
    return marks.stream().map(StreetRule::marking).anyMatch(wanted);
  }

  public StreetRules withoutExisting() {
    Predicate<StreetRule> kept = rule -> !rule.marking().existing();
    return new StreetRules(
        marks.stream().filter(kept).toList(), routes.stream().filter(kept).toList(), barriers);
  }

  boolean changeRoads() {
    return !marks.isEmpty() || !routes.isEmpty();
  }
}
