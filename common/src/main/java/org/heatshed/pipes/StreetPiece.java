package org.heatshed.pipes;

import java.util.List;
import org.heatshed.demand.Building;
import org.heatshed.pipes.model.SupplyPoint;

/** A connected piece of the streets, whose terminals are its buildings and then its plants. */
record StreetPiece(TapGraph streets, List<Building> buildings, List<SupplyPoint> plants) {
  double cheapestHeatEurMwh(double usualEurMwh) {
    return plants.stream()
        .mapToDouble(plant -> plant.heatCostOr(usualEurMwh))
        .min()
        .orElse(usualEurMwh);
  }
}
