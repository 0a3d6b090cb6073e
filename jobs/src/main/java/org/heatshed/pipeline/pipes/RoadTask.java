package org.heatshed.pipeline.pipes;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.demand.Building;
import org.heatshed.io.input.RoadStore;
import org.heatshed.roads.PackedRoads;
import org.heatshed.spark.SparkEngine;
import scala.Tuple2;

/** What was sent to one task, with the roads of the cells that it asked for. */
public record RoadTask<T>(List<T> values, PackedRoads roads) {

  /** Task n gets the values of partition n, and the roads of request n. */
  public static <T> JavaRDD<RoadTask<T>> gather(
      SparkEngine engine,
      JavaRDD<T> placed,
      RoadStore store,
      SquareGrid grid,
      List<long[]> requests) {
    return zip(placed, store.gather(engine, grid, requests).map(Tuple2::_2));
  }

  /** One task with everything. */
  static <T> JavaRDD<RoadTask<T>> whole(JavaRDD<T> values, RoadStore store) {
    return zip(values.coalesce(1), store.tiles().map(RoadStore.Tile::roads).coalesce(1));
  }

  private static <T> JavaRDD<RoadTask<T>> zip(JavaRDD<T> placed, JavaRDD<PackedRoads> roads) {
    return placed.zipPartitions(
        roads,
        (arrived, gathered) -> {
          List<T> values = new ArrayList<>();
          List<PackedRoads> parts = new ArrayList<>();
          arrived.forEachRemaining(values::add);
          gathered.forEachRemaining(parts::add);
          return List.of(new RoadTask<>(values, PackedRoads.merge(parts))).iterator();
        });
  }

  static long cell(SquareGrid grid, Building building) {
    return grid.cellAt(building.site().x(), building.site().y());
  }
}
