package org.heatshed.cli.demo;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.heatshed.core.geo.Point;

/**
 * The demo's largest town as an OpenStreetMap extract, with the local data that the tutorial adds
 * to it.
 */
public final class TutorialTown {
  private static final DemoRegion.Town TOWN = DemoRegion.TOWNS.get(0);

  /** The town's core, which keeps each run of the tutorial short. */
  private static final double RADIUS_M = 800;

  private static final double EXISTING_M = 420;

  private final DemoRegion region = new DemoRegion();
  private final DemoStudy demo = new DemoStudy();
  private final StringBuilder nodes = new StringBuilder();
  private final StringBuilder ways = new StringBuilder();
  private long nextNode = region.nodes.size() + 1L;
  private long nextWay = 1;

  private TutorialTown() {}

  /** The texts, by their file names. */
  public static Map<String, String> files() {
    TutorialTown town = new TutorialTown();
    return Map.of(
        "town.osm",
        town.extract(),
        "metered.csv",
        "municipality,heat_mwh,efficiency,covered_share\n" + TOWN.name() + ",68000,0.9,0.7\n",
        "plants.csv",
        "id,name,type,lon,lat,existing_mw\np1,Incinerator,waste_to_energy,"
            + town.demo.degrees(town.plant())
            + ",6\n",
        "pipes.csv",
        town.pipes());
  }

  private String extract() {
    IntStream.range(0, region.nodes.size())
        .filter(i -> isNear(region.nodes.get(i)))
        .forEach(i -> node(i + 1L, region.nodes.get(i)));
    streets().forEach(street -> way(street.nodeIds(), "highway=" + street.highway()));
    region.houses.stream().filter(house -> isNear(house.position())).forEach(this::building);
    way(through(DemoRegion.river().stream().filter(this::isNear).toList()), "waterway=river");
    long outline = nextWay;
    way(square(TOWN.centre(), 2.2 * RADIUS_M));
    return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n"
        + nodes
        + ways
        + "<relation id='1'><member type='way' ref='"
        + outline
        + "' role='outer'/>"
        + tags("type=boundary", "boundary=administrative", "admin_level=8", "name=" + TOWN.name())
        + "</relation>\n</osm>\n";
  }

  private void building(DemoRegion.House house) {
    long storeys = Math.max(2, Math.min(6, Math.round(house.floorM2() / 170)));
    way(
        square(house.position(), Math.min(18, Math.sqrt(house.floorM2() / storeys))),
        house.floorM2() > 300 ? "building=apartments" : "building=house",
        "building:levels=" + storeys);
  }

  private Stream<PbfWriter.Street> streets() {
    return region.streets.stream().filter(street -> corners(street).allMatch(this::isNear));
  }

  /** Mains in the streets around the plant. */
  private String pipes() {
    return streets()
        .filter(
            street -> corners(street).allMatch(corner -> corner.distanceM(plant()) < EXISTING_M))
        .map(
            street ->
                corners(street)
                    .map(corner -> demo.degrees(corner).replace(',', ' '))
                    .collect(Collectors.joining(", ", "150,\"LINESTRING (", ")\"\n")))
        .collect(Collectors.joining("", "dn,wkt\n", ""));
  }

  private Point plant() {
    return new Point(TOWN.centre().x() - 150, TOWN.centre().y() + 250);
  }

  private Stream<Point> corners(PbfWriter.Street street) {
    return LongStream.of(street.nodeIds()).mapToObj(id -> region.nodes.get((int) id - 1));
  }

  private boolean isNear(Point point) {
    return point.distanceM(TOWN.centre()) < RADIUS_M;
  }

  private long[] square(Point centre, double sideM) {
    long[] ids =
        through(
            IntStream.range(0, 4)
                .mapToObj(
                    i ->
                        new Point(
                            centre.x() + (i % 3 == 0 ? -sideM : sideM) / 2,
                            centre.y() + (i < 2 ? -sideM : sideM) / 2))
                .toList());
    return LongStream.concat(LongStream.of(ids), LongStream.of(ids[0])).toArray();
  }

  private long[] through(List<Point> corners) {
    long first = nextNode;
    corners.forEach(corner -> node(nextNode++, corner));
    return LongStream.range(first, nextNode).toArray();
  }

  private void node(long id, Point local) {
    nodes.append(
        "<node id='" + id + "' lon='" + demo.degrees(local).replace(",", "' lat='") + "'/>\n");
  }

  private void way(long[] nodeIds, String... tags) {
    ways.append("<way id='" + nextWay++ + "'>");
    LongStream.of(nodeIds).forEach(id -> ways.append("<nd ref='" + id + "'/>"));
    ways.append(tags(tags) + "</way>\n");
  }

  private static String tags(String... tags) {
    return Stream.of(tags)
        .map(tag -> "<tag k='" + tag.replace("=", "' v='") + "'/>")
        .collect(Collectors.joining());
  }
}
