package org.heatshed.demand;

import java.io.Serializable;
import java.util.Comparator;

/** Where something lies in the administration. A name that is not known is empty. */
public record Place(String municipality, String region) implements Serializable {
  public static final Place UNKNOWN = new Place("", "");
  public static final Comparator<Place> ORDER =
      Comparator.comparing(Place::region).thenComparing(Place::municipality);
}
