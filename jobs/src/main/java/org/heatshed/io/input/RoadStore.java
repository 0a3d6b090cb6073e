package org.heatshed.io.input;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.roads.LineEnds;
import org.heatshed.roads.LineJoining;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.RoadPieces;
import org.heatshed.roads.RoadPieces.Piece;
import org.heatshed.roads.RoadRepairs;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;
import org.locationtech.jts.geom.Envelope;
import scala.Tuple2;

/**
 * A study's roads, on the executors in square tiles. Each way knows its piece of the whole network,
 * and pieces that are too short are gone.
 *
 * @param cells those of {@link #CELLS} in which a road has a vertex
 */
public record RoadStore(JavaRDD<Tile> tiles, long[] cells, double lengthM) implements Serializable {
  public static final SquareGrid CELLS = new SquareGrid(5_000);

  private static final SquareGrid TILES = new SquareGrid(100_000);

  /** Every way that touches one square. */
  public record Tile(long cell, PackedRoads roads, long[] cutWays) implements Serializable {
    boolean owns(Point place) {
      return TILES.cellAt(place.x(), place.y()) == cell;
    }
  }

  /** Ways as read, and the ids of those that lost nodes at the edge of an extract. */
  public record Delivery(PackedRoads roads, long[] cutWays) implements Serializable {}

  /** A store and what was seen on the way: all pieces, longest first, the short ones too. */
  public record Built(
      RoadStore store,
      List<Piece> pieces,
      long ways,
      long[] cutWays,
      Envelope extent,
      RoadRepairs repairs) {}

  private record Survey(
      long cell,
      List<RoadPieces.Share> shares,
      Map<Long, long[]> cellsOfShare,
      long ways,
      long[] cutWays)
      implements Serializable {}

  /** With {@code levelsCount}, tunnels longer than {@code maxTunnelM} are left out. */
  public static Built build(
      SparkEngine engine,
      JavaRDD<Delivery> deliveries,
      double minPieceM,
      boolean levelsCount,
      double maxTunnelM) {
    JavaRDD<Tile> tiles = engine.cache(byTile(engine, deliveries, 0));
    RoadRepairs repairs =
        RoadRepairs.of(
            SparkEngine.collect(tiles.map(tile -> RoadRepairs.find(tile.roads(), tile::owns))),
            levelsCount,
            maxTunnelM);
    BroadcastValue<RoadRepairs> mending = engine.broadcast(repairs);
    JavaRDD<Tile> labelled =
        engine.cacheInstead(
            tiles,
            tiles.map(
                tile ->
                    new Tile(
                        tile.cell(),
                        RoadPieces.label(mending.get().apply(tile.roads())),
                        tile.cutWays())));
    List<Survey> surveys = SparkEngine.collect(labelled.map(RoadStore::survey));
    Map<Long, Piece> wholes =
        RoadPieces.join(surveys.stream().flatMap(survey -> survey.shares().stream()).toList());
    long[] cells =
        surveys.stream()
            .flatMap(survey -> survey.cellsOfShare().entrySet().stream())
            .filter(share -> requireNonNull(wholes.get(share.getKey())).lengthM() >= minPieceM)
            .flatMapToLong(share -> Arrays.stream(share.getValue()))
            .distinct()
            .sorted()
            .toArray();
    Envelope extent = new Envelope();
    Arrays.stream(cells).forEach(cell -> extent.expandToInclude(CELLS.bounds(cell)));
    BroadcastValue<Map<Long, Piece>> shared = engine.broadcast(wholes);
    RoadStore store =
        new RoadStore(
            labelled.map(
                tile ->
                    new Tile(
                        tile.cell(),
                        RoadPieces.keep(tile.roads(), shared.get(), minPieceM),
                        new long[0])),
            cells,
            wholes.values().stream()
                .distinct()
                .mapToDouble(Piece::lengthM)
                .filter(lengthM -> lengthM >= minPieceM)
                .sum());
    return new Built(
        store,
        wholes.values().stream()
            .distinct()
            .sorted(comparingDouble(Piece::lengthM).reversed().thenComparingLong(Piece::id))
            .toList(),
        surveys.stream().mapToLong(Survey::ways).sum(),
        surveys.stream()
            .flatMapToLong(survey -> Arrays.stream(survey.cutWays()))
            .distinct()
            .toArray(),
        extent,
        repairs);
  }

  /** For each tile, where its lines have to be joined. */
  public static List<LineEnds.Found> joints(
      SparkEngine engine, JavaRDD<PackedRoads> lines, LineJoining rules) {
    return SparkEngine.collect(
        byTile(engine, lines.map(roads -> new Delivery(roads, new long[0])), rules.reachM())
            .map(tile -> LineEnds.find(tile.roads(), rules, tile::owns)));
  }

  /**
   * For each request, every way that touches one of its cells, in a task of its own.
   *
   * @param requests the cells of {@code grid} that each needs; the result pairs roads with its
   *     index
   */
  public JavaRDD<Tuple2<Integer, PackedRoads>> gather(
      SparkEngine engine, SquareGrid grid, List<long[]> requests) {
    BroadcastValue<Long2ObjectOpenHashMap<IntArrayList>> shared =
        engine.broadcast(SquareGrid.receivers(requests));
    JavaPairRDD<Integer, PackedRoads> sent =
        tiles.flatMapToPair(
            tile ->
                SparkEngine.addressed(
                    tile.roads().distribute(grid, 0, cell -> shared.get().get(cell))));
    return SparkEngine.shuffle(sent, requests.size())
        .map(group -> new Tuple2<>(group.number(), PackedRoads.merge(group.values())));
  }

  private static JavaRDD<Tile> byTile(
      SparkEngine engine, JavaRDD<Delivery> deliveries, double marginM) {
    int tasks = Math.max(engine.cores(), deliveries.getNumPartitions());
    JavaRDD<List<Tile>> parts = deliveries.map(delivery -> cut(delivery, marginM));
    return SparkEngine.regroup(parts, tasks, part -> SparkEngine.bucket(part.cell(), tasks))
        .map(own -> new TreeMap<>(own.stream().collect(groupingBy(Tile::cell))))
        .flatMap(tiles -> tiles.values().stream().map(RoadStore::merged).iterator());
  }

  private static List<Tile> cut(Delivery delivery, double marginM) {
    // Tiles are numbered as this task meets them.
    LongArrayList met = new LongArrayList();
    Long2ObjectOpenHashMap<IntList> numbers = new Long2ObjectOpenHashMap<>();
    LongFunction<IntList> number =
        cell -> {
          met.add(cell);
          return IntList.of(met.size() - 1);
        };
    List<Tile> parts = new ArrayList<>();
    delivery
        .roads()
        .distribute(TILES, marginM, cell -> numbers.computeIfAbsent(cell, number))
        .forEach(
            (n, roads) ->
                parts.add(
                    new Tile(met.getLong(n), roads, n == 0 ? delivery.cutWays() : new long[0])));
    return parts;
  }

  private static Tile merged(List<Tile> parts) {
    long[] cutWays = parts.stream().flatMapToLong(part -> Arrays.stream(part.cutWays())).toArray();
    return new Tile(
        parts.get(0).cell(), PackedRoads.merge(parts.stream().map(Tile::roads).toList()), cutWays);
  }

  private static Survey survey(Tile tile) {
    PackedRoads roads = tile.roads();
    Long2ObjectOpenHashMap<LongOpenHashSet> cells = new Long2ObjectOpenHashMap<>();
    long ways = 0;
    for (int way = 0; way < roads.wayCount(); way++) {
      LongOpenHashSet ofPiece =
          cells.computeIfAbsent(roads.pieces()[way], piece -> new LongOpenHashSet(2));
      int first = roads.starts()[way];
      ways += TILES.cellAt(roads.x()[first], roads.y()[first]) == tile.cell() ? 1 : 0;
      for (int v = first; v < roads.starts()[way + 1]; v++) {
        ofPiece.add(CELLS.cellAt(roads.x()[v], roads.y()[v]));
      }
    }
    Map<Long, long[]> packed = new HashMap<>();
    cells.forEach((piece, set) -> packed.put(piece, set.toLongArray()));
    return new Survey(
        tile.cell(), RoadPieces.shares(roads, TILES, tile.cell()), packed, ways, tile.cutWays());
  }
}
