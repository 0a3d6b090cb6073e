package org.heatshed.report.data;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.heatshed.output.ResultTable;
import org.heatshed.output.ResultWriter;
import org.heatshed.spark.Engine;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Sums the table of areas into a grid on the executors, so that the driver never holds areas. */
public final class Density {
  private static final double FINEST_CELL_M = 100;

  /** Over the study's extent, which bounds what the driver receives. */
  private static final double MOST_POSSIBLE_CELLS = 5e6;

  /** With heat; each takes about ten bytes of the page. */
  private static final int MOST_CELLS = 400_000;

  private Density() {}

  public static <T> HeatGrid of(ResultWriter.Spread<T> areas, Envelope extent) {
    double cellM = cellM(extent);
    ResultTable<T> table = areas.table();
    HeatGrid all = new HeatGrid(cellM);
    Engine.collect(areas.batches().mapPartitions(own -> List.of(sum(table, own, cellM)).iterator()))
        .forEach(all::addAll);
    return all.withAtMost(MOST_CELLS);
  }

  private static double cellM(Envelope extent) {
    double cellM = FINEST_CELL_M;
    while (extent.getArea() / (cellM * cellM) > MOST_POSSIBLE_CELLS) {
      cellM *= 2;
    }
    return cellM;
  }

  private static <T> HeatGrid sum(ResultTable<T> table, Iterator<List<T>> batches, double cellM) {
    ToDoubleFunction<T> landM2 = column(table, "area_m2");
    ToDoubleFunction<T> totalMwh = column(table, "total_heat_mwh");
    ToDoubleFunction<T> districtMwh = column(table, "district_heat_mwh");
    HeatGrid grid = new HeatGrid(cellM);
    while (batches.hasNext()) {
      for (T row : batches.next()) {
        Coordinate at = Objects.requireNonNull(table.shape(row)).getCoordinate();
        grid.add(
            at.x,
            at.y,
            landM2.applyAsDouble(row),
            totalMwh.applyAsDouble(row),
            districtMwh.applyAsDouble(row) > 0);
      }
    }
    return grid;
  }

  private static <T> ToDoubleFunction<T> column(ResultTable<T> table, String name) {
    ResultTable.Column<T> column =
        table.columns().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return row -> column.value(row) instanceof Number number ? number.doubleValue() : 0;
  }
}
