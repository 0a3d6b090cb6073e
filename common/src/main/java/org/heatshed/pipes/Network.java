package org.heatshed.pipes;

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
    Distribution distribution) {

  public double lengthM(Stretch.Kind kind) {
    return pipes.stream()
        .map(Pipe::stretch)
        .filter(stretch -> stretch.kind() == kind)
        .mapToDouble(Stretch::lengthM)
        .sum();
  }

  public double feedMwh() {
    return load.heatMwh() + distribution.lossMwh();
  }
}
