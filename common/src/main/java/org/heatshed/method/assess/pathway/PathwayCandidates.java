package org.heatshed.method.assess.pathway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.core.Lists;
import org.heatshed.core.parallel.WorkerPool;
import org.heatshed.economics.SupplyType;
import org.heatshed.method.assess.model.BlockModel;
import org.heatshed.method.assess.model.BlockOperation;
import org.heatshed.method.assess.model.BlockSolver;
import org.heatshed.method.assess.model.CostTotals;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.NodeBlock;
import org.heatshed.method.assess.model.NodeComponents;
import org.heatshed.method.assess.model.NodeOptions;
import org.heatshed.method.assess.search.DesignSolution;

/**
 * What is worth trying in a pathway: the plants, stores, links and tranches of the best designs of
 * single years. All years together are then planned among these.
 */
final class PathwayCandidates {
  /**
   * Plants that are paid for make later heat cheap, so tranches down to this share of the
   * break-even price of the worst one served are tried too.
   */
  private static final double CHEAPER_HEAT = 0.5;

  /** Stands for that price where the tranche is served at any. */
  private static final double USUAL_HEAT_EUR_MWH = 60;

  private final PathwayProblem problem;
  private final List<Set<String>> designs = new ArrayList<>();
  private final Set<String> assets = new HashSet<>();
  private final Set<Integer> nodes = new TreeSet<>();
  private final NavigableMap<Integer, Double> linkMw = new TreeMap<>();

  /** For each cluster, how many of its tranches. */
  private final int[] depth;

  PathwayCandidates(PathwayProblem problem) {
    this.problem = problem;
    depth = new int[problem.tranches().size()];
    problem.years().forEach(year -> designs.add(Set.of()));
  }

  /** Adds a year's design. Returns whether it has anything new. */
  boolean add(int year, DesignSolution design, WorkerPool workers) {
    long before = size();
    DesignProblem priced = problem.years().get(year).at(design.shadow());
    Set<String> names = new HashSet<>();
    design.operations().forEach(operation -> names.addAll(add(operation, priced)));
    designs.set(year, names);
    // A link may come late or never, so its ends need the plants that they would have without it.
    List<NodeBlock> ends =
        design.operations().stream()
            .flatMap(operation -> operation.carried().stream())
            .map(carried -> priced.edges().get(carried.link()))
            .flatMap(edge -> Stream.of(edge.from(), edge.to()))
            .distinct()
            .map(NodeBlock::alone)
            .toList();
    workers
        .map(
            ends,
            end ->
                BlockSolver.attempt(priced, end, link -> 0, false, CostTotals.UNLIMITED)
                    .orElse(BlockOperation.IDLE))
        .forEach(alone -> add(alone, priced));
    addDuties(priced, design);
    return size() > before;
  }

  /** The blocks that the links make. */
  List<PathwayBlock> blocks() {
    DesignProblem any = problem.years().get(0);
    int[] links = linkMw.keySet().stream().mapToInt(Integer::intValue).toArray();
    return NodeBlock.split(
            new DesignProblem(any.catalogue(), any.sites(), any.edges(), List.of()), links)
        .stream()
        .filter(block -> nodes.contains(block.nodes()[0]))
        .map(this::block)
        .toList();
  }

  /** What must be served is tried even if a design leaves it out, and then with every plant. */
  private void addDuties(DesignProblem priced, DesignSolution design) {
    Set<NodeOptions.Demand> served =
        design.operations().stream()
            .flatMap(operation -> operation.served().stream())
            .filter(one -> one.share() == 1)
            .map(BlockOperation.Served::demand)
            .collect(Collectors.toSet());
    for (int node = 0; node < priced.sites().size(); node++) {
      NodeOptions site = priced.sites().get(node);
      for (NodeOptions.Demand demand : site.demands()) {
        if (demand.tranche().isBound() && !served.contains(demand)) {
          nodes.add(node);
          depth[demand.cluster()] = Math.max(depth[demand.cluster()], demand.rank() + 1);
          site.plants().forEach(plant -> assets.add(plant.name()));
        }
      }
    }
  }

  /**
   * The block with every plant, the links among its nodes, and from each of them the shortest link
   * to a source that no block has yet.
   */
  PathwayBlock widened(PathwayBlock block) {
    DesignProblem any = problem.years().get(0);
    Set<Integer> own =
        block.sites().stream()
            .map(PathwayBlock.Site::node)
            .collect(Collectors.toCollection(TreeSet::new));
    List<Integer> near =
        IntStream.range(0, any.edges().size())
            .filter(
                link ->
                    !linkMw.containsKey(link)
                        && (own.contains(any.edges().get(link).from())
                            || own.contains(any.edges().get(link).to())))
            .boxed()
            .sorted(Comparator.comparingDouble(link -> any.edges().get(link).pricedM()))
            .toList();
    List<PathwayBlock.Link> links = new ArrayList<>(block.links());
    Set<Integer> tapped = new TreeSet<>();
    Set<Integer> fed = new HashSet<>();
    for (int link : near) {
      DesignProblem.Edge edge = any.edges().get(link);
      int inside = own.contains(edge.from()) ? edge.from() : edge.to();
      int other = edge.other(inside);
      boolean free =
          any.sites().get(other).cluster() < 0
              && (!nodes.contains(other) || tapped.contains(other));
      if (own.contains(other) || (free && fed.add(inside))) {
        links.add(new PathwayBlock.Link(link, edge, new int[] {0}));
        tapped.add(other);
      }
    }
    own.addAll(tapped);
    nodes.addAll(tapped);
    Predicate<String> wanted =
        name ->
            assets.contains(name)
                || own.stream().noneMatch(node -> name.equals(NodeComponents.storage(node)));
    return new PathwayBlock(
        Lists.mapped(own, node -> problem.site(node, cluster -> depth[cluster], wanted)),
        links,
        block.designs());
  }

  private PathwayBlock block(NodeBlock block) {
    DesignProblem any = problem.years().get(0);
    List<PathwayBlock.Site> sites =
        Arrays.stream(block.nodes())
            .mapToObj(node -> problem.site(node, cluster -> depth[cluster], assets::contains))
            .toList();
    List<PathwayBlock.Link> links =
        Arrays.stream(block.links())
            .mapToObj(
                link ->
                    new PathwayBlock.Link(
                        link,
                        any.edges().get(link),
                        new int[] {any.catalogue().link().band(linkMw.getOrDefault(link, 0.0))}))
            .toList();
    Set<String> own = new HashSet<>();
    links.forEach(link -> own.add(BlockModel.link(link.link())));
    for (PathwayBlock.Site site : sites) {
      own.addAll(List.of(NodeComponents.storage(site.node()), NodeComponents.tank(site.node())));
      site.offers().forEach(offers -> offers.forEach(plant -> own.add(plant.name())));
    }
    return new PathwayBlock(
        sites,
        links,
        Lists.mapped(
            designs, design -> own.stream().filter(design::contains).collect(Collectors.toSet())));
  }

  private long size() {
    return assets.size() + Arrays.stream(depth).asLongStream().sum();
  }

  /** Returns the names of what it builds. */
  private Set<String> add(BlockOperation operation, DesignProblem priced) {
    int[] nodeOf = problem.graph().nodes().ofCluster();
    Set<String> names = new HashSet<>();
    for (BlockOperation.Served served : operation.served()) {
      int cluster = served.demand().cluster();
      nodes.add(nodeOf[cluster]);
      depth[cluster] =
          Math.max(
              depth[cluster],
              depth(served.demand(), priced.sites().get(nodeOf[cluster]), priced.catalogue()));
      // The plant with the least capital can bridge the years until a larger one pays.
      assets.add(NodeOptions.Plant.local(SupplyType.PEAK_BOILER, cluster, 0).name());
    }
    operation.made().forEach(made -> names.add(made.plant().name()));
    for (BlockOperation.Stored stored : operation.stored()) {
      int node = nodeOf[stored.cluster()];
      names.add(stored.tank() ? NodeComponents.tank(node) : NodeComponents.storage(node));
    }
    for (BlockOperation.Carried carried : operation.carried()) {
      DesignProblem.Edge edge = priced.edges().get(carried.link());
      nodes.addAll(List.of(edge.from(), edge.to()));
      linkMw.merge(carried.link(), carried.sizeMw(), Math::max);
      names.add(BlockModel.link(carried.link()));
    }
    assets.addAll(names);
    return names;
  }

  private static int depth(NodeOptions.Demand served, NodeOptions site, ModelPrices prices) {
    ToDoubleFunction<NodeOptions.Demand> eurMwh =
        demand ->
            -prices.shadow().eur(prices.connecting(demand.tranche().withPremium(0)))
                / demand.tranche().feedMwh();
    double leastEurMwh =
        CHEAPER_HEAT
            * Math.max(
                0,
                Math.min(
                    eurMwh.applyAsDouble(served),
                    served.tranche().isBound() ? USUAL_HEAT_EUR_MWH : Double.POSITIVE_INFINITY));
    return 1
        + site.demands().stream()
            .filter(
                demand ->
                    demand.cluster() == served.cluster()
                        && eurMwh.applyAsDouble(demand) >= leastEurMwh)
            .mapToInt(NodeOptions.Demand::rank)
            .reduce(served.rank(), Math::max);
  }
}
