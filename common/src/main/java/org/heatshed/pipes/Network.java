package org.heatshed.pipes;

import java.io.Serializable;
import java.util.List;
import org.heatshed.cost.Distribution;
import org.heatshed.demand.Building;
import org.heatshed.geo.Point;
import org.jspecify.annotations.Nullable;

/**
 * One tree of sized pipes. Energy is per year.
 *
 * @param plant or null where the tree is fed at its centre of load
 * @param load at the supply point
 * @param criticalPathM one way to the building that needs the most pressure
 * @param pressureDropKpa there and back at the peak, with that building's substation
 */
public record Network(
    Point supply,
    @Nullable Plant plant,
    List<Building> buildings,
    List<Pipe> pipes,
    Load load,
    double criticalPathM,
    double pressureDropKpa,
    double pumpingMwh,
    Distribution distribution)
    implements Serializable {

  public double lengthM(Stretch.Kind kind) {
    double lengthM = 0;
    for (Pipe pipe : pipes) {
      lengthM += pipe.stretch().kind() == kind ? pipe.stretch().lengthM() : 0;
    }
    return lengthM;
  }

  public double feedMwh() {
    return load.heatMwh() + distribution.lossMwh();
  }
}
