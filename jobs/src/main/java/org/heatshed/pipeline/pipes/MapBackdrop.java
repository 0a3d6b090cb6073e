package org.heatshed.pipeline.pipes;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.Polyline;
import org.heatshed.demand.Building;
import org.heatshed.io.input.RoadStore;
import org.heatshed.io.output.ResultShapes;
import org.heatshed.io.output.ResultTable;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.RoadClass;
import org.heatshed.spark.SparkEngine;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import scala.Tuple2;

/**
 * Writes the streets and buildings that the map shows under the pipes. Of a large result it has
 * those where the pipes are densest.
 */
final class MapBackdrop {
  /** As many as the map draws. */
  private static final int MAX_PIPES = 80_000;

  private static final int MAX_CELLS = 1200;
  private static final double HALF_SIDE_M = 4;

  private MapBackdrop() {}

  private record Street(RoadClass roadClass, Polyline course) {}

  private record Outline(long key, Geometry shape, boolean known) implements Serializable {}

  static void write(StudyRun run, ResultWriter writer, JavaRDD<PipeTables.Plan> plans)
      throws IOException {
    long[] cells = cells(plans);
    RoadStore store = run.roads().orElse(null);
    JavaRDD<List<Building>> buildings = run.inputs().demand().buildings();
    if (cells.length == 0 || store == null || buildings == null) {
      return;
    }
    PackedRoads roads =
        PackedRoads.merge(
            SparkEngine.collect(
                store.gather(run.engine(), PipeDistrict.CELLS, List.of(cells)).map(Tuple2::_2)));
    writer.layer(
        new ResultTable<Street>(
                "map_streets", street -> street.course().toGeometry(ResultShapes.FACTORY))
            .with("highway", street -> street.roadClass().name().toLowerCase(Locale.ROOT)),
        IntStream.range(0, roads.wayCount())
            .mapToObj(way -> new Street(roads.classes()[way], roads.course(way)))
            .toList());
    List<Outline> outlines =
        SparkEngine.collectAll(
            buildings.map(
                batch ->
                    batch.stream()
                        .filter(
                            b ->
                                Arrays.binarySearch(cells, RoadTask.cell(PipeDistrict.CELLS, b))
                                    >= 0)
                        .map(MapBackdrop::outline)
                        .toList()));
    writer.layer(
        new ResultTable<Outline>("map_buildings", Outline::shape).with("outlined", Outline::known),
        outlines.stream().sorted(Comparator.comparingLong(Outline::key)).toList());
  }

  private static long[] cells(JavaRDD<PipeTables.Plan> plans) {
    Map<Long, Long> pipes = new TreeMap<>();
    SparkEngine.collect(plans.map(MapBackdrop::pipesByCell))
        .forEach(part -> part.forEach((cell, count) -> pipes.merge(cell, count, Long::sum)));
    LongArrayList cells = new LongArrayList();
    long count = 0;
    for (Map.Entry<Long, Long> cell :
        pipes.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .toList()) {
      if (count < MAX_PIPES && cells.size() < MAX_CELLS) {
        cells.add((long) cell.getKey());
        count += cell.getValue();
      }
    }
    return cells.longStream().sorted().toArray();
  }

  private static Map<Long, Long> pipesByCell(PipeTables.Plan plan) {
    return plan.networks().stream()
        .flatMap(network -> network.pipes().stream())
        .map(pipe -> pipe.stretch().course().end())
        .collect(
            Collectors.groupingBy(
                end -> PipeDistrict.CELLS.cellAt(end.x(), end.y()), Collectors.counting()));
  }

  private static Outline outline(Building building) {
    Geometry footprint = building.footprint();
    Envelope square = ResultShapes.of(building.site().position()).getEnvelopeInternal();
    square.expandBy(HALF_SIDE_M);
    return new Outline(
        building.site().key(),
        footprint == null ? ResultShapes.FACTORY.toGeometry(square) : footprint,
        footprint != null);
  }
}
