package org.heatshed.inputs;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.crs.Crs;
import org.heatshed.formats.Format;
import org.heatshed.osm.OsmPart;
import org.heatshed.osm.WayLocator;
import org.heatshed.osm.Ways;
import org.heatshed.roads.LineEnds;
import org.heatshed.roads.RoadClass;
import org.heatshed.roads.RoadPieces;
import org.heatshed.roads.Roads;
import org.heatshed.roadstore.RoadStore;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Shared;
import org.heatshed.study.InputSpec;
import org.heatshed.study.Study;
import org.heatshed.text.Figures;
import org.heatshed.text.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Reads a study's roads, from OpenStreetMap or from any layer of lines, into a store. */
public final class RoadReader {
  private final Engine engine;
  private final InputReader inputs;
  private final Findings findings;
  private final Study study;

  public RoadReader(Engine engine, Study study, InputReader inputs, Findings findings) {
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
    List<String> files = Format.files(engine.storage(), spec);
    List<Problem> problems = new ArrayList<>();
    String file = Study.fileName(spec.path());
    boolean osm = Format.allOsm(files);
    double minPieceM = study.at("links.min_road_piece_m").asDouble();
    RoadStore.Built built =
        RoadStore.build(engine, osm ? fromOsm(files) : fromLines(spec, file, problems), minPieceM);
    if (built.pieces().isEmpty()) {
      throw new InputException(
          file
              + " holds no roads under which a pipe can be laid. Check that it is whole, or remove "
              + spec.key()
              + ".");
    }
    Tally tally = new Tally();
    tally.rows(built.ways(), 0);
    tally.keepAll(built.ways(), built.extent());
    for (long wayId : built.cutWays()) {
      problems.add(
          new Problem(
              file,
              wayId,
              Problem.Code.ROAD_CUT,
              "Some of its nodes are not in the extract; the rest of it is used.",
              0));
    }
    List<String> notes = describe(file, built.pieces(), minPieceM, problems);
    problems.sort(Comparator.comparingLong(Problem::row).thenComparing(Problem::reason));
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
    findings.add(report, engine.spread(List.of(problems)));

    return built.store();
  }

  /** Pieces come longest first. */
  private List<String> describe(
      String file, List<RoadPieces.Piece> pieces, double minPieceM, List<Problem> problems) {
    List<String> apart = new ArrayList<>();
    for (RoadPieces.Piece piece : pieces) {
      String place =
          Figures.length(piece.lengthM()) + " at " + inputs.crs().describe(piece.position());
      long row = Roads.inputIdOf(piece.id());
      if (piece.lengthM() < minPieceM) {
        problems.add(
            new Problem(
                file,
                row,
                Problem.Code.SMALL_ROAD_PIECE,
                "It is in a piece of " + place + " that meets no other road.",
                0));
      } else if (!piece.equals(pieces.get(0))) {
        problems.add(
            new Problem(
                file,
                row,
                Problem.Code.SEPARATE_ROAD_PIECE,
                "It is in a piece of "
                    + place
                    + " that does not meet the main network. The piece is kept.",
                0));
        apart.add(place);
      }
    }
    if (pieces.get(0).lengthM() < minPieceM) {
      throw new InputException(
          file
              + ": no connected piece of road reaches links.min_road_piece_m, "
              + Figures.length(minPieceM)
              + "; the longest has "
              + Figures.length(pieces.get(0).lengthM())
              + ". Lower that, or raise links.road_gap_m if the streets' ends do not quite meet.");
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
    return WayLocator.locate(
            engine,
            OsmPart.of(engine, files),
            (id, tags) -> RoadClass.ofTag(tags.get("highway")),
            Crs.LON_LAT.to(inputs.crs()))
        .map(RoadReader::pack);
  }

  private static RoadStore.Delivery pack(Ways<RoadClass> ways) {
    Roads.Builder roads = new Roads.Builder();
    LongArrayList cut = new LongArrayList();
    for (int way = 0; way < ways.ids().length; way++) {
      int part = 0;
      for (int v = ways.starts()[way]; v < ways.starts()[way + 1]; v++) {
        if (Double.isFinite(ways.xy()[2 * v])) {
          roads.vertex(ways.nodeIds()[v], ways.xy()[2 * v], ways.xy()[2 * v + 1]);
        } else {
          roads.endWay(Roads.wayKey(ways.ids()[way], part++), ways.kinds().get(way));
        }
      }
      roads.endWay(Roads.wayKey(ways.ids()[way], part), ways.kinds().get(way));
      if (part > 0) {
        cut.add(ways.ids()[way]);
      }
    }
    return new RoadStore.Delivery(roads.build(), cut.toLongArray());
  }

  private JavaRDD<RoadStore.Delivery> fromLines(
      InputSpec spec, String file, List<Problem> problems) {
    JavaRDD<Roads> lines =
        inputs.entries(spec, new LineKind(), batches -> batches).batches().map(RoadReader::pack);
    Map<Long, List<LineEnds.Joint>> joints =
        RoadStore.joints(engine, lines, study.at("links.road_gap_m").asDouble()).stream()
            .collect(Collectors.groupingBy(LineEnds.Joint::wayKey));
    joints.values().stream()
        .flatMap(List::stream)
        .filter(joint -> joint.gapM() > LineEnds.TOUCHING_M)
        .forEach(
            joint ->
                problems.add(
                    new Problem(
                        file,
                        Roads.inputIdOf(joint.ownWayKey()),
                        Problem.Code.ROAD_END_JOINED,
                        String.format(
                            Locale.ROOT,
                            "Its end at %s was %.2f m from another street, and is joined to it.",
                            inputs.crs().describe(joint.end()),
                            joint.gapM()),
                        0)));
    Shared<Map<Long, List<LineEnds.Joint>>> shared = engine.share(joints);
    return lines.map(
        roads -> new RoadStore.Delivery(LineEnds.insert(roads, shared.get()), new long[0]));
  }

  private static Roads pack(Batch<Line> batch) {
    Roads.Builder roads = new Roads.Builder();
    for (int i = 0; i < batch.keys().length; i++) {
      Line line = batch.entries().get(i);
      List<?> parts = LinearComponentExtracter.getLines(line.shape());
      for (int part = 0; part < parts.size(); part++) {
        for (Coordinate corner : ((LineString) parts.get(part)).getCoordinates()) {
          roads.vertex(LineEnds.nodeId(corner.x, corner.y), corner.x, corner.y);
        }
        roads.endWay(Roads.wayKey(batch.keys()[i], part), line.roadClass());
      }
    }
    return roads.build();
  }

  private record Line(RoadClass roadClass, Geometry shape) implements Serializable {}

  /**
   * A layer that was exported from OpenStreetMap keeps its {@code highway} column, and its rule.
   */
  private record LineKind() implements Kind<Line> {
    @Override
    public String name() {
      return "roads";
    }

    @Override
    public Optional<String> lacks(Columns columns) {
      return columns.hasShapes()
          ? Optional.empty()
          : Optional.of("has no lines. It needs a geometry or the column wkt");
    }

    @Override
    public List<Line> read(Cells cells) {
      RoadClass roadClass =
          cells.columns().has("highway")
              ? RoadClass.ofTag(cells.text("highway").toLowerCase(Locale.ROOT))
              : RoadClass.ROAD;
      if (roadClass == null) {
        return cells.drop(
            Problem.Code.NOT_A_STREET,
            "Its highway value is '" + cells.text("highway") + "', under which no pipe is laid.");
      }
      Geometry shape = cells.shape(1);
      return shape == null ? List.of() : List.of(new Line(roadClass, shape));
    }

    @Override
    public Facts facts(Line line) {
      return new Facts("", line.shape().getEnvelopeInternal(), 0, false);
    }
  }
}
