package org.heatshed.io.input;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;
import org.heatshed.io.crs.Crs;
import org.heatshed.io.format.FileFormat;
import org.heatshed.io.format.osm.OsmHandler;
import org.heatshed.io.format.osm.PackedWays;
import org.heatshed.roads.LineEnds;
import org.heatshed.roads.LineJoining;
import org.heatshed.roads.PackedRoads;
import org.heatshed.roads.RoadClass;
import org.heatshed.roads.RoadLevel;
import org.heatshed.roads.RoadPieces;
import org.heatshed.roads.RoadRepairs;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;
import org.heatshed.study.InputSpec;
import org.heatshed.study.Study;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Reads a study's roads, from OpenStreetMap or from any layer of lines, into a store. */
public final class RoadReader {
  private static final String HOW_TO_JOIN =
      "To join ends that stop short, raise links.road_gap_m or links.loose_end_m; to join lines that cross, set links.road_crossings to meet.";

  private final SparkEngine engine;
  private final InputReader inputs;
  private final InputDiagnostics findings;
  private final Study study;

  public RoadReader(
      SparkEngine engine, Study study, InputReader inputs, InputDiagnostics findings) {
    this.engine = engine;
    this.study = study;
    this.inputs = inputs;
    this.findings = findings;
  }

  /** Empty if the study has no roads, or if they have a fault, which the findings then hold. */
  public Optional<RoadStore> read() {
    return study.inputs("roads").stream()
        .findFirst()
        .flatMap(spec -> findings.attempt(() -> read(spec)));
  }

  private RoadStore read(InputSpec spec) {
    List<String> files = FileFormat.files(engine.storage(), spec);
    List<RowProblem> problems = new ArrayList<>();
    String file = Study.fileName(spec.path());
    boolean osm = FileFormat.allOsm(files);
    double minPieceM = study.number("links.min_road_piece_m");
    List<String> notes = new ArrayList<>();
    RoadStore.Built built =
        RoadStore.build(
            engine,
            osm ? fromOsm(files) : fromLines(spec, file, problems, notes),
            minPieceM,
            study.flag("links.tunnels_and_bridges"),
            study.number("links.max_tunnel_m"));
    if (built.pieces().isEmpty()) {
      throw new InputException(
          "%s holds no roads under which a pipe can be laid. Check that it is whole, or remove %s."
              .formatted(file, spec.key()));
    }
    InputTotals tally = new InputTotals();
    tally.rows(built.ways(), 0);
    tally.keepAll(built.ways(), built.extent());
    for (long wayId : built.cutWays()) {
      problems.add(
          new RowProblem(
              file,
              wayId,
              RowProblem.Code.ROAD_CUT,
              "Some of its nodes are not in the extract; the rest of it is used.",
              0));
    }
    list(file, built.repairs(), problems);
    notes.addAll(describe(file, built.pieces(), minPieceM, problems));
    List<RoadPieces.Piece> small =
        built.pieces().stream().filter(piece -> piece.lengthM() < minPieceM).toList();
    // Any extract of OpenStreetMap has such pieces, and no setting joins them.
    if (!osm && !small.isEmpty()) {
      notes.add(
          "%s of street, in %s, meet no other street and are left out. %s Lower links.min_road_piece_m to keep them apart."
              .formatted(
                  NumberText.length(small.stream().mapToDouble(RoadPieces.Piece::lengthM).sum()),
                  NumberText.count(small.size(), "piece"),
                  HOW_TO_JOIN));
    } else if (!osm && built.pieces().size() > 1) {
      notes.add(HOW_TO_JOIN);
    }
    problems.sort(Comparator.comparingLong(RowProblem::row).thenComparing(RowProblem::reason));
    problems.forEach(tally::add);
    InputReport report =
        new InputReport(
            spec.key() + (osm ? "" : " (network)"),
            files.stream().map(Study::fileName).toList(),
            osm ? List.of(Crs.LON_LAT.toString()) : List.of(),
            osm ? List.of("highway") : List.of(),
            List.of(),
            tally,
            notes);
    findings.add(report, engine.parallelize(List.of(problems)));

    return built.store();
  }

  private void list(String file, RoadRepairs repairs, List<RowProblem> problems) {
    repairs
        .longTunnels()
        .forEach(
            (wayKey, lengthM) ->
                problems.add(
                    new RowProblem(
                        file,
                        PackedRoads.inputIdOf(wayKey),
                        RowProblem.Code.TUNNEL,
                        "It is in a tunnel of %s, which is over links.max_tunnel_m."
                            .formatted(NumberText.length(lengthM)),
                        0)));
    for (RoadRepairs.Twin twin : repairs.twins().values()) {
      problems.add(
          new RowProblem(
              file,
              PackedRoads.inputIdOf(twin.wayKey()),
              RowProblem.Code.ROAD_END_JOINED,
              "Its node at %s lies on another node, and is joined to it."
                  .formatted(inputs.crs().describe(twin.position())),
              0));
    }
  }

  /** Pieces come longest first. */
  private List<String> describe(
      String file, List<RoadPieces.Piece> pieces, double minPieceM, List<RowProblem> problems) {
    List<String> apart = new ArrayList<>();
    for (RoadPieces.Piece piece : pieces) {
      String place =
          NumberText.length(piece.lengthM()) + " at " + inputs.crs().describe(piece.position());
      long row = PackedRoads.inputIdOf(piece.id());
      if (piece.lengthM() < minPieceM) {
        problems.add(
            new RowProblem(
                file,
                row,
                RowProblem.Code.SMALL_ROAD_PIECE,
                "It is in a piece of " + place + " that meets no other road.",
                0));
      } else if (!piece.equals(pieces.get(0))) {
        problems.add(
            new RowProblem(
                file,
                row,
                RowProblem.Code.SEPARATE_ROAD_PIECE,
                "It is in a piece of %s that does not meet the main network. The piece is kept."
                    .formatted(place),
                0));
        apart.add(place);
      }
    }
    if (pieces.get(0).lengthM() < minPieceM) {
      throw new InputException(
          "%s: no connected piece of road reaches links.min_road_piece_m, %s; the longest has %s. Lower that, or raise links.road_gap_m if the streets' ends do not quite meet."
              .formatted(
                  file, NumberText.length(minPieceM), NumberText.length(pieces.get(0).lengthM())));
    }
    return apart.isEmpty()
        ? List.of()
        : List.of(
            "The streets are in "
                + (apart.size() + 1)
                + " disconnected pieces. Apart from the main one: "
                + String.join("; ", apart.subList(0, Math.min(3, apart.size())))
                + (apart.size() > 3 ? "; and more in problems.csv." : "."));
  }

  private JavaRDD<RoadStore.Delivery> fromOsm(List<String> files) {
    return inputs
        .extract(files)
        .locate((id, tags) -> street(tags), Crs.LON_LAT.to(inputs.crs()))
        .map(RoadReader::pack);
  }

  private record Street(RoadClass roadClass, RoadLevel level) implements Serializable {}

  private static @Nullable Street street(OsmHandler.Tags tags) {
    RoadClass roadClass = RoadClass.ofTag(tags.get("highway"));
    if (roadClass == null) {
      return null;
    }
    return new Street(
        roadClass, RoadLevel.ofTags(key -> Objects.requireNonNullElse(tags.get(key), "")));
  }

  private static RoadStore.Delivery pack(PackedWays<Street> ways) {
    PackedRoads.Builder roads = new PackedRoads.Builder();
    LongArrayList cut = new LongArrayList();
    for (int way = 0; way < ways.ids().length; way++) {
      Street street = ways.kinds().get(way);
      int part = 0;
      for (int v = ways.starts()[way]; v < ways.starts()[way + 1]; v++) {
        if (Double.isFinite(ways.xy()[2 * v])) {
          roads.vertex(ways.nodeIds()[v], ways.xy()[2 * v], ways.xy()[2 * v + 1]);
        } else {
          roads.endWay(
              PackedRoads.wayKey(ways.ids()[way], part++), street.roadClass(), street.level());
        }
      }
      roads.endWay(PackedRoads.wayKey(ways.ids()[way], part), street.roadClass(), street.level());
      if (part > 0) {
        cut.add(ways.ids()[way]);
      }
    }
    return new RoadStore.Delivery(roads.build(), cut.toLongArray());
  }

  private JavaRDD<RoadStore.Delivery> fromLines(
      InputSpec spec, String file, List<RowProblem> problems, List<String> notes) {
    JavaRDD<PackedRoads> lines =
        inputs
            .entries(spec, new RoadLineParser(), batches -> batches)
            .batches()
            .map(RoadReader::pack);
    LineJoining rules =
        new LineJoining(
            study.number("links.road_gap_m"),
            study.number("links.loose_end_m"),
            LineJoining.Crossings.valueOf(
                study.text("links.road_crossings").orElseThrow().toUpperCase(Locale.ROOT)));
    List<LineEnds.Found> found = RoadStore.joints(engine, lines, rules);
    long left = 0;
    for (LineEnds.Repair repair :
        found.stream().flatMap(tile -> tile.repairs().stream()).toList()) {
      if (repair.kind() == LineEnds.Kind.CROSSING_LEFT) {
        left++;
        continue;
      }
      String place = inputs.crs().describe(repair.at());
      String reason =
          repair.kind() == LineEnds.Kind.GAP_CLOSED
              ? String.format(
                  Locale.ROOT,
                  "Its end at %s was %.2f m from another street, and is joined to it.",
                  place,
                  repair.gapM())
              : "It crosses another street at %s, and is joined to it.".formatted(place);
      problems.add(
          new RowProblem(
              file,
              PackedRoads.inputIdOf(repair.wayKey()),
              RowProblem.Code.ROAD_END_JOINED,
              reason,
              0));
    }
    if (left > 0 && rules.gapM() > 0 && rules.crossings() == LineJoining.Crossings.AUTO) {
      notes.add(
          "Lines cross without a shared vertex at %s, where one is taken to be a bridge. If these are junctions, set links.road_crossings to meet; if not, to apart."
              .formatted(NumberText.count(left, "place")));
    }
    Map<Long, List<LineEnds.Joint>> joints =
        found.stream()
            .flatMap(tile -> tile.joints().stream())
            .collect(Collectors.groupingBy(LineEnds.Joint::wayKey));
    BroadcastValue<Map<Long, List<LineEnds.Joint>>> shared = engine.broadcast(joints);
    return lines.map(
        roads -> new RoadStore.Delivery(LineEnds.insert(roads, shared.get()), new long[0]));
  }

  private static PackedRoads pack(RowBatch<RoadLineParser.Line> batch) {
    PackedRoads.Builder roads = new PackedRoads.Builder();
    int part = 0;
    for (int i = 0; i < batch.keys().length; i++) {
      RoadLineParser.Line line = batch.entries().get(i);
      // A row that is partly a bridge or a tunnel gives several lines.
      part = i > 0 && batch.keys()[i] == batch.keys()[i - 1] ? part : 0;
      for (Object piece : LinearComponentExtracter.getLines(line.shape())) {
        for (Coordinate corner : ((LineString) piece).getCoordinates()) {
          roads.vertex(LineEnds.nodeId(corner.x, corner.y), corner.x, corner.y);
        }
        roads.endWay(PackedRoads.wayKey(batch.keys()[i], part++), line.roadClass(), line.level());
      }
    }
    return roads.build();
  }
}
