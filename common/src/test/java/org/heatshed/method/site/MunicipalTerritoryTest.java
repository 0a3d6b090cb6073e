package org.heatshed.method.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.heatshed.Examples;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.roads.MainRules;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

class MunicipalTerritoryTest {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final MunicipalTerritory LAND =
      new MunicipalTerritory(SHAPES.toGeometry(new Envelope(0, 10_000, 0, 10_000)));

  @Test
  void sitesKeepOffObstaclesAndTheirMargins() {
    SiteObstacle lake = new SiteObstacle(SHAPES.toGeometry(new Envelope(-1e7, 5000, -1e7, 1e7)), 0);
    SiteObstacle village = SiteObstacle.builtUp(Examples.hectare(1, 7520, 7520, 1, 1));

    assertThat(LAND.sites(5, List.of())).hasSize(22 * 22);
    assertThat(LAND.sites(1, List.of(lake, village)))
        .hasSize(49)
        .allMatch(site -> site.x() > 5000)
        .doesNotContain(new Point(7500, 7500));
  }

  @Test
  void districtsDivideTheLandByTheNearestSettlement() {
    assertThat(LAND.districts(List.of(new Point(5000, 5000), new Point(1000, 5000))))
        .extracting(district -> Math.round(district.getArea() / 1e6))
        .containsExactly(70L, 30L);
  }

  @Test
  void lengthsByRoadAreThoseOfTheRoutesThatAreDrawn() {
    Random random = new Random(5);
    SettlementRoutes ways =
        new SettlementRoutes(
            Examples.randomRoads(random, 8, 60), MainRules.NONE, SiteSettings.Distances.ROAD, 1.7);
    List<Point> points =
        Stream.generate(() -> new Point(random.nextDouble(800), random.nextDouble(800)))
            .limit(15)
            .toList();

    double[][] lengthsM = ways.lengthsM(points, points);

    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        double drawnM =
            ways.route(points.get(i), points.get(j))
                .map(Polyline::lengthM)
                .orElse(1.7 * points.get(i).distanceM(points.get(j)));
        assertThat(lengthsM[i][j]).isCloseTo(drawnM, within(1e-6));
      }
    }
  }
}
