package org.heatshed.energy;

import java.io.Serializable;
import java.util.List;

/** Holds a weighted sum of yearly flows between two bounds, either of which may be infinite. */
public record Limit(String name, List<Term> terms, double min, double max) implements Serializable {

  /** The weight of each MWh that flows through the named component. */
  public record Term(String component, double weight) implements Serializable {}

  public Limit {
    terms = List.copyOf(terms);
    if (!(min <= max)) {
      throw new IllegalArgumentException(
          name + " has a lower bound of " + min + ", above its upper bound of " + max);
    }
  }

  /** The components together carry no more than this. */
  public static Limit shared(String name, List<String> components, double maxMwh) {
    return new Limit(
        name,
        components.stream().map(component -> new Term(component, 1)).toList(),
        Double.NEGATIVE_INFINITY,
        maxMwh);
  }
}
