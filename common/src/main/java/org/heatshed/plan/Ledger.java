package org.heatshed.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatshed.assess.Design;
import org.heatshed.assess.Design.Supplied;
import org.heatshed.assess.HeatGraph;
import org.heatshed.assess.Systems;
import org.heatshed.links.Link;
import org.heatshed.supply.SupplyType;

/** Books a solution to the clusters, sources, links and nodes of its graph. */
final class Ledger {
  private final HeatGraph graph;
  private final List<List<Tranche>> tranches;
  private final Catalogue catalogue;
  private final Accounts[] ofNode;
  private final Accounts[] servedIn;
  private final List<double[]> shares;
  private final List<Map<SupplyType, Supplied>> localSupply;
  private final Supplied[] sourceUse;
  private final Supplied[] storageLoss;
  private final double[] zoneUsedMwh;
  private final List<Plan.Built> plants = new ArrayList<>();
  private final List<Plan.Store> stores = new ArrayList<>();
  private final List<Design.LinkUse> links = new ArrayList<>();
  private final List<Plan.LinkSize> sizes = new ArrayList<>();

  Ledger(HeatGraph graph, List<List<Tranche>> tranches, Catalogue catalogue, Solution solution) {
    this.graph = graph;
    this.tranches = tranches;
    this.catalogue = catalogue;
    ofNode = filled(new Accounts[graph.nodes().count()], Accounts.NONE);
    servedIn = filled(new Accounts[tranches.size()], Accounts.NONE);
    shares = tranches.stream().map(own -> new double[own.size()]).toList();
    localSupply =
        tranches.stream()
            .<Map<SupplyType, Supplied>>map(own -> new EnumMap<>(SupplyType.class))
            .toList();
    sourceUse = filled(new Supplied[graph.sources().size()], new Supplied(0, 0));
    storageLoss = filled(new Supplied[tranches.size()], new Supplied(0, 0));
    zoneUsedMwh = new double[graph.zones().size()];
    for (Operation operation : solution.operations()) {
      operation.served().forEach(this::book);
      operation.made().forEach(this::book);
      operation.stored().forEach(this::book);
    }
    solution.operations().stream()
        .flatMap(operation -> operation.carried().stream())
        .sorted(Comparator.comparingInt(Operation.Carried::link))
        .forEach(this::book);
  }

  /** The plan, with a verdict from {@code reasons} on each cluster. */
  Plan plan(Solution solution, Reasons reasons, Footprint outside, Workers workers) {
    Footprint baseline = outside;
    double individualEur = 0;
    for (Tranche tranche : tranches.stream().flatMap(List::stream).toList()) {
      baseline = baseline.plus(tranche.individual());
      individualEur += tranche.individualEur();
    }
    double netEur = solution.tally().eur();
    Design design =
        new Design(
            individualEur + netEur,
            IntStream.range(0, tranches.size()).mapToObj(this::clusterUse).toList(),
            IntStream.range(0, sourceUse.length).mapToObj(this::sourceUse).toList(),
            zoneUsedMwh,
            links);
    Systems systems = Systems.of(graph, design);
    Accounts[] ofSystem = filled(new Accounts[systems.totals().size() + 1], Accounts.NONE);
    for (int node = 0; node < ofNode.length; node++) {
      ofSystem[systems.ofNode()[node]] = ofSystem[systems.ofNode()[node]].plus(ofNode[node]);
    }
    List<Verdict> verdicts =
        workers.map(
            IntStream.range(0, tranches.size())
                .mapToObj(
                    c -> {
                      int node = graph.nodes().ofCluster()[c];
                      int system = systems.ofNode()[node];
                      return new Reasons.Case(
                          c, node, servedIn[c], system > 0 ? ofSystem[system] : Accounts.NONE);
                    })
                .toList(),
            reasons::verdict);
    return new Plan(
        design,
        systems,
        shares,
        verdicts,
        plants,
        stores,
        sizes,
        Arrays.stream(ofSystem).skip(1).toList(),
        Arrays.stream(ofSystem).reduce(Accounts.NONE, Accounts::plus),
        baseline,
        individualEur + Math.min(netEur, solution.layout().boundEur()),
        solution.layout().stopped(),
        solution.shadow().co2EurT());
  }

  private void book(Operation.Served served) {
    int cluster = served.demand().cluster();
    Accounts accounts = Accounts.of(served, catalogue);
    shares.get(cluster)[served.demand().rank()] = served.share();
    servedIn[cluster] = servedIn[cluster].plus(accounts);
    add(graph.nodes().ofCluster()[cluster], accounts);
  }

  private void book(Operation.Made made) {
    Site.Plant plant = made.plant();
    Accounts accounts = Accounts.of(made, catalogue);
    Supplied supplied = new Supplied(accounts.supplyMwh(), accounts.supplyEur());
    int source = plant.origin() == Site.Origin.SOURCE ? plant.index() : -1;
    if (source >= 0) {
      sourceUse[source] = supplied;
    } else {
      localSupply.get(plant.cluster()).merge(plant.type(), supplied, Supplied::plus);
    }
    if (plant.origin() == Site.Origin.ZONE) {
      zoneUsedMwh[plant.index()] += supplied.heatMwh();
    }
    int node =
        source >= 0 ? graph.nodes().ofSource()[source] : graph.nodes().ofCluster()[plant.cluster()];
    add(node, accounts);
    plants.add(
        new Plan.Built(
            plant.type(),
            node,
            plant.cluster(),
            source,
            made.sizeMw() * Catalogue.peakFactor(catalogue.settings()),
            catalogue.settings().year().monthMwh(made.mw()),
            accounts));
  }

  private void book(Operation.Stored stored) {
    storageLoss[stored.cluster()] =
        new Supplied(-catalogue.timeline().mwh(stored.mw()), stored.tally().eur());
    add(graph.nodes().ofCluster()[stored.cluster()], Accounts.of(stored));
    stores.add(
        new Plan.Store(
            stored.cluster(), stored.sizeMwh(), catalogue.settings().year().monthMwh(stored.mw())));
  }

  /** A link that turns round with the seasons is given in the direction of its net flow. */
  private void book(Operation.Carried carried) {
    Link link = graph.links().get(carried.link());
    double inMwh = catalogue.timeline().mwh(carried.inMw());
    double outMwh = catalogue.timeline().mwh(carried.outMw());
    double eur = carried.tally().eur();
    links.add(
        inMwh + outMwh >= 0
            ? new Design.LinkUse(link, link.fromNode(), link.toNode(), inMwh, outMwh, eur)
            : new Design.LinkUse(link, link.toNode(), link.fromNode(), -outMwh, -inMwh, eur));
    sizes.add(
        new Plan.LinkSize(
            carried.sizeMw() * Catalogue.peakFactor(catalogue.settings()),
            catalogue.link().diameterM(carried.sizeMw()),
            carried.tally().investmentEur()));
    add(link.fromNode(), Accounts.of(carried));
  }

  private void add(int node, Accounts accounts) {
    ofNode[node] = ofNode[node].plus(accounts);
  }

  private Design.ClusterUse clusterUse(int cluster) {
    List<Tranche> own = tranches.get(cluster);
    return new Design.ClusterUse(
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

  private Design.SourceUse sourceUse(int source) {
    return new Design.SourceUse(
        Problem.availableMwh(graph.sources().get(source), catalogue.settings()), sourceUse[source]);
  }

  private static <T> T[] filled(T[] array, T value) {
    Arrays.fill(array, value);
    return array;
  }
}
