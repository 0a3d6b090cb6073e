package org.heatshed.pipes.model;

import java.io.Serializable;
import org.heatshed.core.geo.Polyline;
import org.heatshed.roads.StreetMarking;

/**
 * Where a pipe runs. Its course leads away from the network's first supply point.
 *
 * @param upstream the place in its network of the pipe that feeds it, which comes before it; or
 *     {@link #NONE} at the supply point
 * @param building the place in its network of the building at its end, or {@link #NONE}
 */
public record PipeStretch(
    int upstream, Kind kind, int building, Polyline course, double lengthM, StreetMarking marking)
    implements Serializable {
  public static final int NONE = -1;

  /** A service pipe joins a building, some neighbours or a plant to the street. */
  public enum Kind {
    STREET,
    SERVICE
  }

  /** The same as a pipe that lies already, of unknown size. */
  public PipeStretch existing() {
    return new PipeStretch(upstream, kind, building, course, lengthM, StreetMarking.existing(0));
  }
}
