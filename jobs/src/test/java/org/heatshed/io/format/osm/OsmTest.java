package org.heatshed.io.format.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.heatshed.Harness;
import org.heatshed.Result;
import org.heatshed.SmallStudy;
import org.heatshed.cli.demo.PbfWriter;
import org.heatshed.core.geo.Point;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;
import org.heatshed.demand.Area;
import org.heatshed.io.crs.Crs;
import org.heatshed.io.format.RawRow;
import org.heatshed.io.format.RawTable;
import org.heatshed.spark.SparkEngine;
import org.heatshed.study.InputSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OsmTest {
  @TempDir Path folder;

  private final StringBuilder xml = new StringBuilder();
  private int nodes;

  /** A rectangle in metres east and north of 10 E, 50 N. */
  private void box(int id, int x, int y, int width, int height, String... tags) {
    int first = nodes + 1;
    for (int[] corner :
        new int[][] {{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}}) {
      xml.append(
          String.format(
              Locale.ROOT,
              "<node id='%d' lon='%.7f' lat='%.7f'/>%n",
              ++nodes,
              10 + corner[0] / 71_696.0,
              50 + corner[1] / 111_229.0));
    }
    xml.append(
        "<way id='"
            + id
            + "'>"
            + IntStream.of(0, 1, 2, 3, 0)
                .mapToObj(i -> "<nd ref='" + (first + i) + "'/>")
                .collect(Collectors.joining())
            + tags(tags)
            + "</way>\n");
  }

  private void relation(int id, int outer, int inner, String... tags) {
    xml.append(
        "<relation id='"
            + id
            + "'><member type='way' ref='"
            + outer
            + "' role='outer'/>"
            + (inner == 0 ? "" : "<member type='way' ref='" + inner + "' role='inner'/>")
            + tags(tags)
            + "</relation>\n");
  }

  private static String tags(String... tags) {
    return Arrays.stream(tags)
        .map(tag -> "<tag k='" + tag.replace("=", "' v='") + "'/>")
        .collect(Collectors.joining());
  }

  private SmallStudy.Read read() {
    return new SmallStudy(folder)
        .with("map.osm", "<osm>" + xml + "</osm>")
        .with(
            "study.yaml",
            "version: 1\ninputs: {buildings: &map {path: map.osm}, sources: *map, municipalities: *map}\n")
        .read();
  }

  @Test
  void eachPieceOfGroundIsHeatedOnce() {
    box(1, 0, 0, 20, 20, "building=apartments", "building:levels=4");
    box(2, 2, 2, 10, 10, "building:part=yes");
    box(3, 5, 5, 10, 10, "building=yes");
    box(4, 15, 0, 10, 20, "building=apartments", "building:levels=4");
    box(5, 100, 0, 20, 20, "building=garage");
    box(6, 200, 0, 5, 5, "building=yes");
    // A courtyard, tagged on the relation and on its outer way; and one in the old style.
    box(7, 300, 0, 30, 30, "building=yes");
    box(8, 310, 10, 10, 10);
    relation(1, 7, 8, "type=multipolygon", "building=apartments", "building:levels=4");
    box(9, 400, 0, 30, 30, "building=apartments", "building:levels=4");
    box(10, 410, 10, 10, 10);
    relation(2, 9, 10, "type=multipolygon");
    SmallStudy.Read read = read();
    double mwhPerM2 = read.buildings().get(0).heatMwh() / 400;
    assertThat(read.buildings())
        .extracting(site -> site.id() + " " + 10 * Math.round(site.heatMwh() / mwhPerM2 / 10))
        .containsExactly("w1 400", "w4 100", "r1 800", "r2 800");
    assertThat(read.buildings().get(0).floorAreaM2())
        .isCloseTo(400 * 4 * 0.75, withinPercentage(0.5));
    assertThat(read.codes())
        .containsExactlyInAnyOrder("3 overlapped", "4 trimmed", "5 no_heat", "6 no_heat");
  }

  @Test
  void aBuildingInTwoExtractsCountsOnce() {
    box(1, 0, 0, 20, 20, "building=apartments");
    String west = "<osm>" + xml + "</osm>";
    box(2, 100, 0, 20, 20, "building=apartments");
    SmallStudy.Read read =
        new SmallStudy(folder)
            .with("west.osm", west)
            .with("east.osm", "<osm>" + xml + "</osm>")
            .with("study.yaml", "version: 2\ninputs: {buildings: {path: '*.osm'}}\n")
            .read();
    assertThat(read.buildings()).extracting(site -> site.id()).containsExactly("w1", "w2");
    assertThat(read.codes()).isEmpty();
  }

  @Test
  void boundariesAndSourcesComeFromTags() {
    box(1, 0, 0, 10, 10, "building=house");
    box(2, -500, -500, 2000, 2000);
    relation(
        1,
        2,
        0,
        "type=boundary",
        "boundary=administrative",
        "admin_level=8",
        "name=Åby",
        "population=1200");
    box(3, 500, 0, 100, 100, "man_made=wastewater_plant");
    box(4, 510, 10, 10, 10, "man_made=wastewater_plant");
    box(5, 900, 0, 100, 100, "power=plant", "plant:source=gas", "plant:output:electricity=10 MW");
    box(6, 900, 300, 100, 100, "power=plant", "plant:source=solar");
    SmallStudy.Read read = read();
    assertThat(read.areas().get(0))
        .extracting(area -> area.place().municipality(), Area::population, Area::estimated)
        .containsExactly("Åby", 1200.0, true);
    assertThat(read.inputs().sources())
        .extracting(source -> source.id() + " " + 100 * Math.round(source.heatMwh() / 100))
        .containsExactly("w3 6600", "w5-high 16000", "w5-low 4000");
  }

  @Test
  void riversLakesAndCoastsComeFromTags() throws IOException {
    box(1, 0, 0, 100, 100, "natural=water");
    box(2, 200, 0, 100, 100, "natural=water", "water=river");
    box(3, 400, 0, 100, 100, "natural=coastline");
    box(4, 600, 0, 100, 100, "natural=water", "water=wastewater");
    box(5, 800, 0, 100, 100, "natural=water", "intermittent=yes");
    box(6, 1000, 0, 100, 100);
    relation(1, 6, 0, "type=multipolygon", "landuse=reservoir");
    // The extract has cut away the river's last node.
    xml.append(
        "<way id='7'><nd ref='1'/><nd ref='5'/><nd ref='999'/>"
            + tags("waterway=river")
            + "</way>");
    String map = Harness.write(folder, "map.osm", "<osm>" + xml + "</osm>").toString();
    List<String> rows = new ArrayList<>();
    try (SparkEngine engine = Harness.engine()) {
      RawTable table =
          new OsmTables(engine)
              .open(InputSpec.plain("inputs.water", map, null, null), "water", List.of(map));
      for (List<RawRow> part : SparkEngine.collect(table.parts().map(own -> own.first(100)))) {
        part.forEach(
            row -> rows.add(row.text(0) + " " + row.text(1) + " " + row.shape().getDimension()));
      }
    }
    assertThat(rows)
        .containsExactlyInAnyOrder(
            "w1 lake 2", "w2 river 2", "w3 sea 1", "r1 lake 2", "w7 river 1");
  }

  @Test
  void anExternalEntityIsNotResolved() {
    Path secret = Harness.write(folder, "secret.txt", "<node id='1' lon='10' lat='50'/>");
    assertThat(
            SmallStudy.in(folder)
                .with(
                    "map.osm",
                    "<!DOCTYPE osm [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><osm>&e;</osm>")
                .refusal("inputs.roads.path=map.osm"))
        .contains("map.osm is not sound XML");
  }

  @Test
  void aDamagedPbfIsRefusedOrReadWhole() throws IOException {
    List<Point> points =
        IntStream.range(0, 300).mapToObj(i -> new Point(10 + i * 1e-4, 50 + i % 7 * 1e-4)).toList();
    byte[] sound =
        PbfWriter.write(
            points,
            List.of(new PbfWriter.Street("residential", LongStream.rangeClosed(1, 300).toArray())));
    Random random = new Random(2);
    try (SparkEngine engine = Harness.engine()) {
      Path file = folder.resolve("roads.pbf");
      assertThat(count(engine, Files.write(file, sound))).containsExactly(300, 1, 0);
      for (int i = 0; i < 300; i++) {
        byte[] bytes = sound.clone();
        bytes[random.nextInt(bytes.length)] ^= (byte) random.nextInt(1, 256);
        try {
          assertThat(count(engine, Files.write(file, bytes))).containsExactly(300, 1, 0);
        } catch (InputException e) {
          assertThat(e).hasMessageContaining("roads.pbf");
        }
      }
      Files.write(file, Arrays.copyOf(sound, sound.length - 9));
      assertThatThrownBy(() -> count(engine, file)).hasMessageContaining("roads.pbf is cut off");
    }
  }

  /** Streets of three nodes from far apart in the file, in blocks of their own. */
  private static byte[] streets(int count) throws IOException {
    return PbfWriter.write(
        IntStream.range(0, 3 * count)
            .mapToObj(i -> new Point(10 + i * 1e-5, 50 + i * 37 % 101 * 1e-4))
            .toList(),
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new PbfWriter.Street(
                        "residential", new long[] {i + 1, 3 * count - i, count + i + 1}))
            .toList());
  }

  private static List<String> located(SparkEngine engine, List<OsmPart> parts) {
    List<String> lines = new ArrayList<>();
    for (PackedWays<String> ways :
        SparkEngine.collect(
            new OsmExtract(engine, parts)
                .locate((id, tags) -> tags.get("highway"), Crs.LON_LAT.to(Crs.LON_LAT)))) {
      for (int v = 0; v < ways.nodeIds().length; v++) {
        lines.add(ways.nodeIds()[v] + " " + Math.round(1e5 * (ways.xy()[2 * v] - 10) + 1));
      }
    }
    return lines;
  }

  @Test
  void waysFindTheirNodesHoweverTheFileIsCut() throws IOException {
    byte[] bytes = streets(9000);
    String file = Files.write(folder.resolve("roads.pbf"), bytes).toString();
    try (SparkEngine engine = Harness.engine()) {
      for (int count : new int[] {1, 2, 23}) {
        List<OsmPart> parts =
            PbfBlocks.split(engine.storage(), file, bytes.length, bytes.length / count + 1);
        assertThat(located(engine, parts))
            .hasSize(27_000)
            .allMatch(line -> line.matches("(\\d+) \\1"));
      }
      // Extracts that overlap have their nodes in no order, and ways twice.
      List<OsmPart> parts = PbfBlocks.split(engine.storage(), file, bytes.length, bytes.length / 3);
      assertThat(located(engine, Stream.concat(parts.stream(), parts.stream()).toList()))
          .hasSize(27_000)
          .allMatch(line -> line.matches("(\\d+) \\1"));
    }
  }

  @Test
  void noBlockIsPassedOverWhereverAPartStarts() throws IOException {
    byte[] sound = streets(9000);
    String text = new String(sound, StandardCharsets.ISO_8859_1);
    int[] headers =
        Pattern.compile("OSMData")
            .matcher(text)
            .results()
            .mapToInt(found -> found.start())
            .toArray();
    assertThat(headers).hasSizeGreaterThan(2);
    try (SparkEngine engine = Harness.engine()) {
      for (int header : headers) {
        byte[] bytes = sound.clone();
        bytes[header] = 'X';
        String file = Files.write(folder.resolve("roads.pbf"), bytes).toString();
        // The second part starts at the damaged block.
        List<OsmPart> parts =
            List.of(
                new PbfBlocks(engine.storage(), file, bytes.length, 0, header - 6),
                new PbfBlocks(engine.storage(), file, bytes.length, header - 6, bytes.length));
        assertThatThrownBy(() -> new OsmExtract(engine, parts))
            .hasMessageContaining("roads.pbf is cut off or damaged")
            .hasMessageContaining("byte " + NumberText.count(header - 6));
      }
    }
  }

  @Test
  void liechtensteinFromItsExtractAlone() {
    Path extract = Harness.shared("data/osm/liechtenstein.osm.pbf");
    try (SparkEngine engine = Harness.engine()) {
      assertThat(count(engine, extract)).containsExactly(142_832, 15_247, 358);
    }
    Result result = Harness.run("assess", extract, folder, "preset=spirito-2024");
    assertThat(result.column("SELECT name FROM municipalities"))
        .hasSize(11)
        .contains("Vaduz", "Schaan");
    assertThat(result.figure("estimated_heat_mwh"))
        .isCloseTo(result.figure("total_heat_mwh"), within(0.01))
        .isBetween(300_000.0, 700_000.0);
    assertThat(
            result.column(
                "SELECT DISTINCT estimated FROM clusters UNION SELECT estimated FROM sources"))
        .containsExactly(1);
  }

  private static int[] count(SparkEngine engine, Path file) {
    int[] counts = new int[3];
    OsmPart.of(engine, List.of(file.toString()))
        .forEach(
            part ->
                part.read(
                    new OsmHandler() {
                      @Override
                      public void node(long id, int lon, int lat, Tags tags) {
                        counts[0]++;
                      }

                      @Override
                      public void way(long id, Tags tags, long[] nodeIds) {
                        counts[1]++;
                      }

                      @Override
                      public void relation(long id, Tags tags, List<Member> ways) {
                        counts[2]++;
                      }
                    }));
    return counts;
  }
}
