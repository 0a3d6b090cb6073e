package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatshed.demand.AdminPlace;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.NodeBlock;
import org.heatshed.method.assess.model.NodeOptions;

/**
 * Nodes and links whose years are planned together, with only the options that are worth trying.
 *
 * @param designs for each year, the names of the plants, stores and links that it would have alone
 */
record PathwayBlock(List<Site> sites, List<Link> links, List<Set<String>> designs)
    implements Serializable {
  /**
   * One node.
   *
   * @param cluster the first one there, or −1
   * @param offers for each year, the plants that exist or may be built in it
   */
  record Site(
      int node,
      int cluster,
      AdminPlace place,
      List<Demand> demands,
      List<List<NodeOptions.Plant>> offers,
      boolean storage,
      boolean tank)
      implements Serializable {
    /** A plant that may no longer be built may still run, and as large as it ever could be. */
    List<NodeOptions.Plant> running(int year) {
      Map<String, NodeOptions.Plant> plants = new LinkedHashMap<>();
      for (List<NodeOptions.Plant> offered : offers.subList(0, year + 1)) {
        offered.forEach(
            plant ->
                plants.merge(
                    plant.name(),
                    plant,
                    (old, now) ->
                        now.rebuilt(
                            now.existing(),
                            old.existing() ? now.maxMw() : Math.max(old.maxMw(), now.maxMw()))));
      }
      return List.copyOf(plants.values());
    }
  }

  /** One tranche, by its place among those of its cluster. */
  record Demand(int cluster, int rank, StagedTranche tranche) implements Serializable {}

  /** A link, and the bands of its price that it may be built in. */
  record Link(int link, DesignProblem.Edge edge, int[] bands) implements Serializable {}

  static PathwayBlock joined(List<PathwayBlock> blocks) {
    return new PathwayBlock(
        blocks.stream().flatMap(block -> block.sites.stream()).toList(),
        blocks.stream().flatMap(block -> block.links.stream()).toList(),
        IntStream.range(0, blocks.get(0).designs.size())
            .<Set<String>>mapToObj(
                year ->
                    blocks.stream()
                        .flatMap(block -> block.designs.get(year).stream())
                        .collect(Collectors.toSet()))
            .toList());
  }

  /** Whether it may build nothing. */
  boolean optional() {
    return sites.stream()
        .flatMap(site -> site.demands().stream())
        .allMatch(demand -> demand.tranche().duty() == StagedTranche.Duty.NONE);
  }

  NodeBlock numbers() {
    return new NodeBlock(
        sites.stream().mapToInt(Site::node).toArray(),
        links.stream().mapToInt(Link::link).toArray());
  }

  Site site(int node) {
    return sites.stream().filter(site -> site.node() == node).findFirst().orElseThrow();
  }

  /** The problem of one stage, in which the block's nodes and links keep their numbers. */
  DesignProblem problem(
      ModelPrices prices, List<DesignProblem.Field> zones, Function<Site, NodeOptions> options) {
    Map<Integer, NodeOptions> nodes = new HashMap<>();
    sites.forEach(site -> nodes.put(site.node(), options.apply(site)));
    Map<Integer, DesignProblem.Edge> edges = new HashMap<>();
    links.forEach(link -> edges.put(link.link(), link.edge()));
    return new DesignProblem(prices, sparse(nodes), sparse(edges), zones);
  }

  private static <T> List<T> sparse(Map<Integer, T> entries) {
    int size = entries.keySet().stream().mapToInt(index -> index + 1).max().orElse(0);
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return Objects.requireNonNull(entries.get(index));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
