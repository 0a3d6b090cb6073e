package org.heatshed.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.heatshed.core.geo.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadJoiningTest {
  private static final LineJoining USUAL = new LineJoining(1, 5, LineJoining.Crossings.AUTO);
  private static final double[] MAIN = {0, 0, 100, 0, 200, 0};

  private final PackedRoads.Builder drawn = new PackedRoads.Builder();
  private int ways;

  private void draw(RoadLevel level, double... xy) {
    for (int i = 0; i < xy.length; i += 2) {
      drawn.vertex(LineEnds.nodeId(xy[i], xy[i + 1]), xy[i], xy[i + 1]);
    }
    drawn.endWay(ways++, RoadClass.RESIDENTIAL, level);
  }

  private PackedRoads joined(LineJoining rules) {
    PackedRoads roads = drawn.build();
    return RoadPieces.label(
        LineEnds.insert(
            roads,
            LineEnds.find(roads, rules, place -> true).joints().stream()
                .collect(Collectors.groupingBy(LineEnds.Joint::wayKey))));
  }

  //      |   a side street whose end is this far above the main street, or below it
  //  --------------------
  @ParameterizedTest
  @CsvSource({"0.5,true,99.5", "3,true,100", "-2,true,102", "-40,true,140", "6,false,94"})
  void aSideStreetMeetsTheMainStreetWhereThatIsPlain(double endY, boolean meets, double lengthM) {
    draw(RoadLevel.GROUND, MAIN);
    draw(RoadLevel.GROUND, 150, 100, 150, endY);
    PackedRoads roads = joined(USUAL);
    assertThat(roads.pieces()[0] == roads.pieces()[1]).isEqualTo(meets);
    assertThat(roads.lengthM(0)).isCloseTo(200, within(0.01));
    assertThat(roads.lengthM(1)).isCloseTo(lengthM, within(1e-6));
    assertThat(joined(new LineJoining(0, 5, LineJoining.Crossings.AUTO)).pieces())
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"BRIDGE,-40", "BRIDGE,0.5", "TUNNEL,3", "RAISED,-40"})
  void nothingJoinsARoadOfAnotherLevel(RoadLevel level, double endY) {
    draw(level, MAIN);
    draw(RoadLevel.GROUND, 150, 100, 150, endY);
    assertThat(joined(new LineJoining(1, 5, LineJoining.Crossings.MEET)).pieces())
        .doesNotHaveDuplicates();
  }

  //       +----+   a ramp that leaves the main street and passes over it
  //  -----|----+
  @Test
  void aCrossingInAConnectedNetworkIsABridgeUnlessTheStudySaysOtherwise() {
    draw(RoadLevel.GROUND, MAIN);
    draw(RoadLevel.GROUND, 200, 0, 200, 50, 150, 50, 150, -50);
    assertThat(new RoadGraph(joined(USUAL)).edgeCount()).isEqualTo(2);
    assertThat(new RoadGraph(joined(new LineJoining(1, 5, LineJoining.Crossings.MEET))).edgeCount())
        .isEqualTo(4);
  }

  @Test
  void aTunnelOfShortWaysIsMeasuredWhole() {
    draw(RoadLevel.TUNNEL, 0, 0, 60, 0);
    draw(RoadLevel.TUNNEL, 60, 0, 120, 0);
    draw(RoadLevel.TUNNEL, 0, 50, 60, 50);
    PackedRoads roads = drawn.build();
    List<RoadRepairs.Findings> found = List.of(RoadRepairs.find(roads, place -> true));
    assertThat(RoadRepairs.of(found, true, 100).apply(roads).wayKeys()).containsExactly(2);
    assertThat(RoadRepairs.of(found, false, 100).apply(roads).levels())
        .hasSize(3)
        .containsOnly(RoadLevel.GROUND);
  }

  @Test
  void aBridgeCarriesAMainButIsNeverTapped() {
    draw(RoadLevel.GROUND, 0, 0, 100, 0);
    draw(RoadLevel.BRIDGE, 100, 0, 300, 0);
    draw(RoadLevel.GROUND, 300, 0, 400, 0);
    assertThat(new OpenStreets(drawn.build(), StreetRules.NONE).taps(new Point(150, 10), null, 25))
        .extracting(RoadSnap::onRoad)
        .containsExactly(new Point(100, 0));
    assertThat(
            new MainRoutes(drawn.build(), MainRules.NONE)
                .route(new Point(0, 0), new Point(400, 0), 1000)
                .orElseThrow()
                .course()
                .lengthM())
        .isEqualTo(400);
  }
}
