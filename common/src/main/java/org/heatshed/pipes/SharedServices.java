package org.heatshed.pipes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.PointIndex;
import org.heatshed.roads.Barriers;
import org.heatshed.roads.RoadSnap;

/** Finds the buildings far from a street that are better reached from a neighbour. */
final class SharedServices {
  static final int NONE = -1;

  private static final int NEIGHBOURS = 8;

  /** Of its own pipe. A smaller gain is not worth a right of way. */
  private static final double MAX_LENGTH_SHARE = 0.8;

  private SharedServices() {}

  /**
   * For each building, the nearest neighbour that lies closer to its own street, or {@link #NONE}.
   *
   * @param taps the cheapest of each building
   * @param open whether a building may take part, which a customer with its own pipe does not
   */
  static int[] hosts(List<RoadSnap> taps, IntPredicate open, double beyondM, Barriers barriers) {
    PointIndex doors = PointIndex.of(Lists.mapped(taps, RoadSnap::point));
    int[] hosts = new int[taps.size()];
    Arrays.fill(hosts, NONE);
    for (int guest = 0; guest < hosts.length; guest++) {
      RoadSnap own = taps.get(guest);
      if (own.pricedM() > beyondM && open.test(guest)) {
        hosts[guest] =
            IntStream.of(doors.nearest(own.point().x(), own.point().y(), NEIGHBOURS + 1))
                .filter(open)
                .filter(host -> taps.get(host).pricedM() < own.pricedM())
                .filter(
                    host ->
                        taps.get(host).point().distanceM(own.point())
                            <= MAX_LENGTH_SHARE * own.pricedM())
                .filter(host -> barriers.crossingM(taps.get(host).point(), own.point()) == 0)
                .findFirst()
                .orElse(NONE);
      }
    }
    return hosts;
  }
}
