package org.heatshed.pipes.hydraulics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.PointIndex;
import org.heatshed.demand.Building;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.PlantFeed;

/** The heights of a network's nodes, from those of its buildings and its plants. */
final class NetworkHeights {
  private NetworkHeights() {}

  /**
   * For the supply point and then the end of each pipe. A node without a height of its own takes
   * the nearest that is known. The array is empty if none is.
   */
  static double[] of(PipeNetwork network) {
    List<Point> places = new ArrayList<>();
    List<Double> knownM = new ArrayList<>();
    for (PlantFeed feed : network.feeds()) {
      if (!Double.isNaN(feed.plant().elevationM())) {
        places.add(feed.plant().position());
        knownM.add(feed.plant().elevationM());
      }
    }
    for (Building building : network.buildings()) {
      if (!Double.isNaN(building.traits().elevationM())) {
        places.add(building.site().position());
        knownM.add(building.traits().elevationM());
      }
    }
    if (places.isEmpty()) {
      return new double[0];
    }
    PointIndex index = PointIndex.of(places);
    double[] heightM = new double[network.pipes().size() + 1];
    Arrays.setAll(
        heightM,
        node -> {
          if (node == 0) {
            return knownM.get(index.nearest(network.supply().x(), network.supply().y()));
          }
          PipeStretch stretch = network.pipes().get(node - 1).stretch();
          double ownM =
              stretch.building() == PipeStretch.NONE
                  ? Double.NaN
                  : network.buildings().get(stretch.building()).traits().elevationM();
          double[] xy = stretch.course().xy();
          return Double.isNaN(ownM)
              ? knownM.get(index.nearest(xy[xy.length - 2], xy[xy.length - 1]))
              : ownM;
        });
    return heightM;
  }
}
