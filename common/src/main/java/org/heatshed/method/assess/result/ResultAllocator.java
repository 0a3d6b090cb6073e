package org.heatshed.method.assess.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatshed.core.parallel.WorkerPool;
import org.heatshed.economics.SupplyType;
import org.heatshed.method.assess.links.HeatLink;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.BlockOperation;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.model.IndividualHeat;
import org.heatshed.method.assess.model.ModelPrices;
import org.heatshed.method.assess.model.NodeOptions;
import org.heatshed.method.assess.result.HeatDesign.Supplied;
import org.heatshed.method.assess.search.DesignSolution;
import org.jspecify.annotations.Nullable;

/** Books a solution to the clusters, sources, links and nodes of its graph. */
public final class ResultAllocator {
  private final HeatGraph graph;
  private final List<List<AreaTranche>> tranches;
  private final ModelPrices catalogue;
  private final HeatAccounts[] ofNode;
  private final HeatAccounts[] servedIn;
  private final List<double[]> shares;
  private final List<Map<SupplyType, Supplied>> localSupply;
  private final Supplied[] sourceUse;
  private final Supplied[] storageLoss;
  private final double[] zoneUsedMwh;
  private final List<AssessPlan.Built> plants = new ArrayList<>();
  private final List<AssessPlan.Store> stores = new ArrayList<>();
  private final List<HeatDesign.LinkUse> links = new ArrayList<>();
  private final List<AssessPlan.LinkSize> sizes = new ArrayList<>();

  public ResultAllocator(
      HeatGraph graph,
      List<List<AreaTranche>> tranches,
      ModelPrices catalogue,
      DesignSolution solution) {
    this.graph = graph;
    this.tranches = tranches;
    this.catalogue = catalogue;
    ofNode = filled(new HeatAccounts[graph.nodes().count()], HeatAccounts.NONE);
    servedIn = filled(new HeatAccounts[tranches.size()], HeatAccounts.NONE);
    shares = tranches.stream().map(own -> new double[own.size()]).toList();
    localSupply =
        tranches.stream()
            .<Map<SupplyType, Supplied>>map(own -> new EnumMap<>(SupplyType.class))
            .toList();
    sourceUse = filled(new Supplied[graph.sources().size()], new Supplied(0, 0));
    storageLoss = filled(new Supplied[tranches.size()], new Supplied(0, 0));
    zoneUsedMwh = new double[graph.zones().size()];
    for (BlockOperation operation : solution.operations()) {
      operation.served().forEach(this::book);
      operation.made().forEach(this::book);
      operation.stored().forEach(this::book);
    }
    solution.operations().stream()
        .flatMap(operation -> operation.carried().stream())
        .sorted(Comparator.comparingInt(BlockOperation.Carried::link))
        .forEach(this::book);
  }

  /** The plan, with a verdict from {@code reasons} on each cluster, or with none. */
  public AssessPlan plan(
      DesignSolution solution,
      @Nullable ClusterExplainer reasons,
      IndividualHeat outside,
      WorkerPool workers) {
    IndividualHeat baseline = outside;
    double individualEur = 0;
    // A plan counts only if it serves all that is bound, and so has gained every premium.
    double premiumEur = 0;
    for (AreaTranche tranche : tranches.stream().flatMap(List::stream).toList()) {
      baseline = baseline.plus(tranche.individual());
      individualEur += tranche.individualEur();
      premiumEur += tranche.premiumEur();
    }
    double netEur = solution.tally().eur();
    HeatDesign design =
        new HeatDesign(
            individualEur + premiumEur + netEur,
            IntStream.range(0, tranches.size()).mapToObj(this::clusterUse).toList(),
            IntStream.range(0, sourceUse.length).mapToObj(this::sourceUse).toList(),
            zoneUsedMwh,
            links);
    HeatSystems systems = HeatSystems.of(graph, design);
    HeatAccounts[] ofSystem =
        filled(new HeatAccounts[systems.totals().size() + 1], HeatAccounts.NONE);
    for (int node = 0; node < ofNode.length; node++) {
      ofSystem[systems.ofNode()[node]] = ofSystem[systems.ofNode()[node]].plus(ofNode[node]);
    }
    List<ClusterVerdict> verdicts =
        reasons == null
            ? List.of()
            : workers.map(
                IntStream.range(0, tranches.size())
                    .mapToObj(
                        c -> {
                          int node = graph.nodes().ofCluster()[c];
                          int system = systems.ofNode()[node];
                          return new ClusterExplainer.Case(
                              c,
                              node,
                              servedIn[c],
                              system > 0 ? ofSystem[system] : HeatAccounts.NONE);
                        })
                    .toList(),
                reasons::verdict);
    return new AssessPlan(
        design,
        systems,
        shares,
        verdicts,
        plants,
        stores,
        sizes,
        Arrays.stream(ofSystem).skip(1).toList(),
        Arrays.stream(ofSystem).reduce(HeatAccounts.NONE, HeatAccounts::plus),
        baseline,
        individualEur + premiumEur + Math.min(netEur, solution.layout().boundEur()),
        solution.layout().stopped(),
        solution.shadow().co2EurT());
  }

  /** Those of each node, whether it is in a system or not. */
  public List<HeatAccounts> nodeAccounts() {
    return List.of(ofNode);
  }

  private void book(BlockOperation.Served served) {
    int cluster = served.demand().cluster();
    HeatAccounts accounts = HeatAccounts.of(served, catalogue);
    shares.get(cluster)[served.demand().rank()] = served.share();
    servedIn[cluster] = servedIn[cluster].plus(accounts);
    add(graph.nodes().ofCluster()[cluster], accounts);
  }

  private void book(BlockOperation.Made made) {
    NodeOptions.Plant plant = made.plant();
    HeatAccounts accounts = HeatAccounts.of(made, catalogue);
    Supplied supplied = new Supplied(accounts.supplyMwh(), accounts.supplyEur());
    int source = plant.origin() == NodeOptions.Origin.SOURCE ? plant.index() : -1;
    if (source >= 0) {
      sourceUse[source] = supplied;
    } else {
      localSupply.get(plant.cluster()).merge(plant.type(), supplied, Supplied::plus);
    }
    if (plant.origin() == NodeOptions.Origin.ZONE) {
      zoneUsedMwh[plant.index()] += supplied.heatMwh();
    }
    int node =
        source >= 0 ? graph.nodes().ofSource()[source] : graph.nodes().ofCluster()[plant.cluster()];
    add(node, accounts);
    plants.add(
        new AssessPlan.Built(
            plant.type(),
            node,
            plant.cluster(),
            source,
            made.sizeMw() * ModelPrices.peakFactor(catalogue.settings()),
            catalogue.settings().year().monthMwh(made.mw()),
            accounts));
  }

  private void book(BlockOperation.Stored stored) {
    storageLoss[stored.cluster()] =
        storageLoss[stored.cluster()].plus(
            new Supplied(-catalogue.timeline().mwh(stored.mw()), stored.tally().eur()));
    add(graph.nodes().ofCluster()[stored.cluster()], HeatAccounts.of(stored));
    stores.add(
        new AssessPlan.Store(
            stored.cluster(),
            stored.tank(),
            stored.sizeMwh(),
            catalogue.settings().year().monthMwh(stored.mw())));
  }

  /** A link that turns round with the seasons is given in the direction of its net flow. */
  private void book(BlockOperation.Carried carried) {
    HeatLink link = graph.links().get(carried.link());
    double inMwh = catalogue.timeline().mwh(carried.inMw());
    double outMwh = catalogue.timeline().mwh(carried.outMw());
    double eur = carried.tally().eur();
    links.add(
        inMwh + outMwh >= 0
            ? new HeatDesign.LinkUse(link, link.fromNode(), link.toNode(), inMwh, outMwh, eur)
            : new HeatDesign.LinkUse(link, link.toNode(), link.fromNode(), -outMwh, -inMwh, eur));
    sizes.add(
        new AssessPlan.LinkSize(
            carried.sizeMw() * ModelPrices.peakFactor(catalogue.settings()),
            catalogue.link().diameterM(carried.sizeMw()),
            carried.tally().investmentEur()));
    add(link.fromNode(), HeatAccounts.of(carried));
  }

  private void add(int node, HeatAccounts accounts) {
    ofNode[node] = ofNode[node].plus(accounts);
  }

  private HeatDesign.ClusterUse clusterUse(int cluster) {
    List<AreaTranche> own = tranches.get(cluster);
    return new HeatDesign.ClusterUse(
        servedIn[cluster].replaced().heatMwh(),
        servedIn[cluster].feedMwh(),
        storageLoss[cluster].heatMwh(),
        localSupply.get(cluster),
        servedIn[cluster].distributionEur(),
        IntStream.range(0, own.size())
            .mapToDouble(i -> (1 - shares.get(cluster)[i]) * own.get(i).individualEur())
            .sum(),
        storageLoss[cluster].costEur());
  }

  private HeatDesign.SourceUse sourceUse(int source) {
    return new HeatDesign.SourceUse(
        DesignProblem.availableMwh(graph.sources().get(source), catalogue.settings()),
        sourceUse[source]);
  }

  private static <T> T[] filled(T[] array, T value) {
    Arrays.fill(array, value);
    return array;
  }
}
