package org.heatshed.network;

import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.demand.Building;
import org.heatshed.geo.Grid;
import org.heatshed.roads.Roads;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.spark.Engine;

/** What was sent to one task, with the roads of the cells that it asked for. */
record Task<T>(List<T> values, Roads roads) {

  /** Task n gets the values sent to n, and the roads of the n-th request. */
  static <T> JavaRDD<Task<T>> gather(
      Engine engine,
      JavaPairRDD<Integer, T> sent,
      RoadStore store,
      Grid grid,
      List<long[]> requests) {
    return Engine.exchange(sent, requests.size())
        .zipPartitions(
            store.gather(engine, grid, requests),
            (groups, roads) ->
                (groups.hasNext()
                        ? List.of(new Task<>(groups.next().values(), roads.next()._2()))
                        : List.<Task<T>>of())
                    .iterator());
  }

  static long cell(Grid grid, Building building) {
    return grid.cellAt(building.site().x(), building.site().y());
  }
}
