package org.heatshed.command.assess;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.io.input.RoadStore;
import org.heatshed.io.output.ResultTable;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.method.assess.result.StreetSection;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipeline.pipes.RoadTask;
import org.heatshed.spark.SparkEngine;
import org.locationtech.jts.geom.Envelope;

/** The heat along each street, which executors work out tile by tile. */
final class StreetDensity {
  private static final SquareGrid TILES = new SquareGrid(20_000);
  private static final SquareGrid CELLS = new SquareGrid(1_000);

  private StreetDensity() {}

  private record Sent(long tile, Area building) implements Serializable {}

  /** Writes nothing for a study without buildings or roads. */
  static void write(StudyRun run, ResultWriter writer) throws IOException {
    JavaRDD<List<Building>> buildings = run.inputs().demand().buildings();
    RoadStore roads = run.roads().orElse(null);
    if (buildings == null || roads == null) {
      return;
    }
    double reachM = run.study().number("network.max_service_m");
    JavaRDD<List<Sent>> sent = buildings.map(batch -> send(batch, reachM));
    long[] tiles =
        SparkEngine.collectAll(
                sent.map(batch -> batch.stream().map(Sent::tile).distinct().toList()))
            .stream()
            .mapToLong(Long::longValue)
            .distinct()
            .sorted()
            .toArray();
    JavaRDD<Sent> placed =
        SparkEngine.regroup(sent, tiles.length, one -> Arrays.binarySearch(tiles, one.tile()))
            .flatMap(List::iterator);
    JavaRDD<List<StreetSection>> sections =
        run.engine()
            .cache(
                RoadTask.gather(
                        run.engine(),
                        placed,
                        roads,
                        CELLS,
                        Arrays.stream(tiles).mapToObj(tile -> cells(tile, 2 * reachM)).toList())
                    .map(
                        task ->
                            StreetSection.of(
                                task.roads(),
                                Lists.mapped(task.values(), Sent::building),
                                TILES,
                                task.values().get(0).tile(),
                                reachM)));
    ResultTable<StreetSection> table =
        new ResultTable<StreetSection>("street_density", StreetSection::course)
            .with("municipality", row -> row.place().municipality())
            .with("region", row -> row.place().region())
            .with("length_m", row -> row.course().getLength())
            .with("buildings", StreetSection::buildings)
            .with("heat_mwh", StreetSection::heatMwh)
            .with("density_kwh_m", StreetSection::kwhPerM);
    writer.layer(table, sections);
    writer.table(table, sections);
  }

  private static List<Sent> send(List<Building> buildings, double reachM) {
    List<Sent> sent = new ArrayList<>();
    buildings.forEach(
        building ->
            TILES.forEachCell(
                building.site().position(),
                reachM,
                tile -> sent.add(new Sent(tile, building.site()))));
    return sent;
  }

  private static long[] cells(long tile, double marginM) {
    Envelope bounds = TILES.bounds(tile);
    LongStream.Builder cells = LongStream.builder();
    CELLS.forEachCell(
        bounds.getMinX() - marginM,
        bounds.getMinY() - marginM,
        bounds.getMaxX() + marginM,
        bounds.getMaxY() + marginM,
        cells);
    return cells.build().toArray();
  }
}
