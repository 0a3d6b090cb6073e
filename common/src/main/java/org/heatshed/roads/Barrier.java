package org.heatshed.roads;

import java.io.Serializable;
import org.heatshed.core.text.Labelled;
import org.locationtech.jts.geom.Geometry;

/**
 * A river, railway or other obstacle that a pipe off the streets pays to cross.
 *
 * @param shape a line, or an outline whose edge counts
 * @param crossingM the length of ordinary trench that costs as much as one crossing
 */
public record Barrier(Type type, Geometry shape, double crossingM) implements Serializable {
  /** The names are words of the input. */
  public enum Type implements Labelled {
    RIVER,
    RAILWAY,
    MOTORWAY,
    OTHER
  }
}
