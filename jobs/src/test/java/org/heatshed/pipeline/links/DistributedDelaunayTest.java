package org.heatshed.pipeline.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.heatshed.Harness;
import org.heatshed.cluster.Cluster;
import org.heatshed.core.geo.DelaunayEdges;
import org.heatshed.core.geo.DelaunayEdges.Edge;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.AdminPlace;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.method.assess.links.LinkNodes;
import org.heatshed.spark.SparkEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributedDelaunayTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 30})
  void edgesAreThoseOfOneTriangulationForAnyPartitioning(int partitions) {
    Random random = new Random(partitions);
    // On a lattice, many clusters share a position, and many fours a circle.
    List<Cluster> clusters =
        IntStream.range(0, 2500)
            .mapToObj(
                i ->
                    new Point(
                        4_321_050 + 100 * random.nextInt(90), 2_987_050 + 100 * random.nextInt(50)))
            .map(
                at ->
                    new Cluster(
                        0,
                        at,
                        1,
                        1,
                        0,
                        DistributionCosts.NONE,
                        1,
                        new AdminPlace("", ""),
                        false,
                        ""))
            .toList();
    LinkNodes nodes = LinkNodes.of(clusters, List.of());
    List<Point> at = nodes.positions();
    List<Edge> whole = DelaunayEdges.edges(at, DistributedDelaunay::triangulate);
    List<Edge> expected =
        whole.stream()
            .filter(edge -> at.get(edge.from()).distanceM(at.get(edge.to())) <= 300)
            .toList();
    assertThat(at).hasSizeLessThan(clusters.size());
    assertThat(expected).hasSizeBetween(4000, whole.size() - 100);
    try (SparkEngine engine = Harness.engine()) {
      assertThat(DistributedDelaunay.edges(engine, nodes, 300, partitions)).isEqualTo(expected);
    }
  }
}
