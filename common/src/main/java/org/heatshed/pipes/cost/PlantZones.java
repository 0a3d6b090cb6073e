package org.heatshed.pipes.cost;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.heatshed.core.graph.PlaneGraph;
import org.heatshed.core.graph.UnionFind;
import org.heatshed.pipes.steiner.SteinerTree;

/**
 * Makes networks of a forest. The zones of two plants are joined where little pipe does it, or
 * where one lacks the capacity for its own.
 */
public final class PlantZones {

  private final FlowForest forest;
  private final int[] plantOf;
  private final UnionFind joined;
  private final BitSet open = new BitSet();
  private final Map<Integer, IntArrayList> ties = new HashMap<>();

  /**
   * One network's tree.
   *
   * @param plantOfBuilding the terminal of the plant in whose zone each building lies
   */
  public record Routed(SteinerTree tree, int[] plantOfBuilding) {}

  private PlantZones(FlowForest forest) {
    this.forest = forest;
    plantOf = forest.plantOfNode();
    joined = new UnionFind(forest.terminals.count());
  }

  /**
   * {@code capacityKw} is the most that may hang from each terminal that is a plant. Zones no
   * further apart than {@code shortGapM} are joined anyway.
   */
  public static List<Routed> of(
      FlowForest forest, FlowCosts costs, IntToDoubleFunction capacityKw, double shortGapM) {
    PlantZones zones = new PlantZones(forest);
    IntStream.range(forest.buildingCount, forest.terminals.count())
        .filter(t -> forest.plantKw(t) > 0)
        .forEach(zones.open::set);
    zones.openEnough(costs, capacityKw);
    int[] plants = zones.open.stream().toArray();
    if (plants.length > 1) {
      zones.join(plants, capacityKw, shortGapM);
    }
    return plants.length == 0
        ? List.of(zones.routed(any -> true))
        : IntStream.of(plants)
            .map(zones.joined::find)
            .distinct()
            .mapToObj(network -> zones.routed(plant -> zones.joined.find(plant) == network))
            .toList();
  }

  /**
   * The search gives each plant a zone, which it cannot where two share a site or a building needs
   * both.
   */
  private void openEnough(FlowCosts costs, IntToDoubleFunction capacityKw) {
    double lackingKw = forest.kw[forest.source] - open.stream().mapToDouble(capacityKw).sum();
    ForestGaps gaps = lackingKw > 0 ? new ForestGaps(forest) : null;
    while (gaps != null && lackingKw > 0) {
      double neededKw = lackingKw;
      IntToDoubleFunction eurKw =
          plant -> {
            double kw = Math.min(neededKw, capacityKw.applyAsDouble(plant));
            return way(gaps, plant)
                        .intStream()
                        .mapToDouble(edge -> costs.eur(edge, 1, kw, 1, 0))
                        .sum()
                    / kw
                + costs.eur(
                        forest.graph.edgeCount() + forest.terminals.firstOption()[plant],
                        1,
                        kw,
                        1,
                        0)
                    / kw;
          };
      Optional<Integer> best =
          IntStream.range(forest.buildingCount, forest.terminals.count())
              .filter(t -> !open.get(t))
              .boxed()
              .min(Comparator.comparingDouble(eurKw::applyAsDouble));
      if (best.isEmpty()) {
        return;
      }
      int plant = best.get();
      open.set(plant);
      ties.put(plant, way(gaps, plant));
      joined.union(plant, plantOf[gaps.base(tap(plant))]);
      lackingKw -= capacityKw.applyAsDouble(plant);
    }
  }

  private IntArrayList way(ForestGaps gaps, int plant) {
    IntArrayList edges = new IntArrayList();
    gaps.follow(tap(plant), new IntArrayList(), edges);
    return edges;
  }

  private int tap(int plant) {
    return forest.terminals.node()[forest.terminals.firstOption()[plant]];
  }

  private void join(int[] plants, IntToDoubleFunction capacityKw, double shortGapM) {
    ForestGaps gaps = new ForestGaps(forest);
    PlaneGraph graph = forest.graph;
    IntUnaryOperator networkAt = arc -> joined.find(plantOf[gaps.base(graph.tail(arc))]);
    IntPredicate apart =
        bridge -> networkAt.applyAsInt(2 * bridge) != networkAt.applyAsInt(2 * bridge + 1);
    IntPredicate lacking =
        network ->
            IntStream.of(plants)
                    .filter(t -> joined.find(t) == network)
                    .mapToDouble(t -> capacityKw.applyAsDouble(t) - forest.plantKw(t))
                    .sum()
                < 0;
    int[] bridges = IntStream.of(gaps.bridges()).filter(apart).toArray();
    IntArrays.mergeSort(bridges, (a, b) -> Double.compare(gaps.lengthM(a), gaps.lengthM(b)));
    for (int round = 1; round < plants.length; round++) {
      IntStream.of(bridges)
          .filter(apart)
          .filter(
              b ->
                  gaps.lengthM(b) <= shortGapM
                      || lacking.test(networkAt.applyAsInt(2 * b))
                      || lacking.test(networkAt.applyAsInt(2 * b + 1)))
          .findFirst()
          .ifPresent(
              bridge -> {
                IntArrayList edges =
                    ties.computeIfAbsent(
                        plantOf[gaps.base(graph.tail(2 * bridge))], plant -> new IntArrayList());
                edges.add(bridge);
                gaps.follow(graph.tail(2 * bridge), new IntArrayList(), edges);
                gaps.follow(graph.head(2 * bridge), new IntArrayList(), edges);
                joined.union(
                    networkAt.applyAsInt(2 * bridge), networkAt.applyAsInt(2 * bridge + 1));
              });
    }
  }

  private Routed routed(IntPredicate ownPlant) {
    PlaneGraph graph = forest.graph;
    BitSet edges = new BitSet();
    int[] choice = new int[forest.terminals.count()];
    Arrays.fill(choice, SteinerTree.LEFT_OUT);
    for (int node = 0; node < forest.source; node++) {
      int edge = forest.edge[node];
      if (edge != FlowForest.NONE && ownPlant.test(plantOf[node])) {
        if (edge < graph.edgeCount()) {
          edges.set(edge);
        } else if (forest.isBuilding(node)) {
          choice[node - graph.nodeCount()] = edge - graph.edgeCount();
        }
      }
    }
    open.stream()
        .filter(ownPlant)
        .forEach(plant -> choice[plant] = forest.terminals.firstOption()[plant]);
    ties.entrySet().stream()
        .filter(own -> ownPlant.test(own.getKey()))
        .forEach(own -> own.getValue().forEach((int edge) -> edges.set(edge)));
    return new Routed(
        SteinerTree.of(graph, forest.terminals, edges, choice),
        Arrays.copyOfRange(plantOf, graph.nodeCount(), forest.source));
  }
}
