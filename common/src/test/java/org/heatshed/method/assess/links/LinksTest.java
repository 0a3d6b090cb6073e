package org.heatshed.method.assess.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.heatshed.Examples;
import org.heatshed.cluster.Cluster;
import org.heatshed.core.geo.DelaunayEdges;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.AdminPlace;
import org.heatshed.economics.HeatSource;
import org.heatshed.economics.SupplyType;
import org.heatshed.roads.MainRules;
import org.heatshed.roads.PackedRoads;
import org.junit.jupiter.api.Test;

class LinksTest {

  private static LinkCandidate between(double fromX, double toX) {
    return new LinkCandidate(0, 1, new Point(fromX, 10), new Point(toX, 10), 60_000);
  }

  @Test
  void withNoPathOnlyAShortEdgeStays() {
    PackedRoads islands =
        Examples.roads(new double[] {0, 0, 3000, 0}, new double[] {4000, 0, 9000, 0});
    assertThat(
            LinkRouting.route(
                List.of(between(1000, 5000), between(1000, 6000)),
                islands,
                MainRules.NONE,
                Examples.LINKS))
        .singleElement()
        .satisfies(
            link ->
                assertThat(List.of(link.lengthM(), link.routed())).containsExactly(6800.0, false));
  }

  @Test
  void aPathOverTheLimitIsNotTakenForNone() {
    PackedRoads fjord = Examples.roads(new double[] {0, 0, 0, -31_000, 1000, -31_000, 1000, 0});
    assertThat(LinkRouting.route(List.of(between(0, 1000)), fjord, MainRules.NONE, Examples.LINKS))
        .isEmpty();
  }

  @Test
  void regionsAndReachRemoveEdges() {
    List<HeatSource> sources =
        Stream.of(0, 1500, 4000)
            .map(
                x -> new HeatSource("s", "", SupplyType.WASTEWATER, new Point(x, 0), 20_000, false))
            .toList();
    LinkNodes nodes = LinkNodes.of(List.of(), sources);
    List<DelaunayEdges.Edge> edges = DelaunayEdges.edges(nodes.positions());
    List<AdminPlace> one = Collections.nCopies(3, AdminPlace.UNKNOWN);
    assertThat(LinkCandidate.select(edges, nodes, one, sources, Examples.LINKS)).hasSize(2);
    assertThat(
            LinkCandidate.select(
                edges,
                nodes,
                List.of(new AdminPlace("", "north"), AdminPlace.UNKNOWN, AdminPlace.UNKNOWN),
                sources,
                Examples.LINKS))
        .extracting(LinkCandidate::straightM)
        .containsExactly(2500.0);
    // 20 GWh reach 2 km.
    assertThat(
            LinkCandidate.select(
                edges, nodes, one, sources, new LinkSettings(60_000, false, 1.7, 5000, true)))
        .extracting(LinkCandidate::straightM)
        .containsExactly(1500.0);
  }

  @Test
  void aSourceOnAClusterSharesItsNode() {
    Cluster cluster =
        Cluster.of(
            0,
            List.of(Examples.hectare(0, 0.1, 0, 10, 1), Examples.hectare(1, 0.5, 0, 10, 1)),
            Examples.COSTS);
    assertThat(
            LinkNodes.of(
                    List.of(cluster),
                    List.of(
                        new HeatSource(
                            "s", "", SupplyType.WASTEWATER, new Point(0.3, 0), 1, false)))
                .count())
        .isEqualTo(1);
  }
}
