package org.heatshed.network;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.demand.Building;
import org.heatshed.geo.Grid;
import org.heatshed.roads.Roads;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.spark.Engine;
import scala.Tuple2;

/** What was sent to one task, with the roads of the cells that it asked for. */
record Task<T>(List<T> values, Roads roads) {

  /** Partition n holds the values that were sent to n. */
  static <T> JavaRDD<T> deliver(JavaPairRDD<Integer, T> sent, int tasks) {
    return Engine.exchange(sent, tasks).flatMap(group -> group.values().iterator());
  }

  /** Task n gets the values of partition n, and the roads of request n. */
  static <T> JavaRDD<Task<T>> gather(
      Engine engine, JavaRDD<T> placed, RoadStore store, Grid grid, List<long[]> requests) {
    return zip(placed, store.gather(engine, grid, requests).map(Tuple2::_2));
  }

  /** One task with everything. */
  static <T> JavaRDD<Task<T>> whole(JavaRDD<T> values, RoadStore store) {
    return zip(values.coalesce(1), store.tiles().map(RoadStore.Tile::roads).coalesce(1));
  }

  private static <T> JavaRDD<Task<T>> zip(JavaRDD<T> placed, JavaRDD<Roads> roads) {
    return placed.zipPartitions(
        roads,
        (arrived, gathered) -> {
          List<T> values = new ArrayList<>();
          List<Roads> parts = new ArrayList<>();
          arrived.forEachRemaining(values::add);
          gathered.forEachRemaining(parts::add);
          return List.of(new Task<>(values, Roads.merge(parts))).iterator();
        });
  }

  static long cell(Grid grid, Building building) {
    return grid.cellAt(building.site().x(), building.site().y());
  }
}
