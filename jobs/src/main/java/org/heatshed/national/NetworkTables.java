package org.heatshed.national;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatshed.assess.Design;
import org.heatshed.assess.Design.LinkUse;
import org.heatshed.assess.HeatGraph;
import org.heatshed.assess.Systems;
import org.heatshed.geo.Point;
import org.heatshed.links.Link;
import org.heatshed.output.ResultTable;
import org.heatshed.output.ResultWriter;
import org.heatshed.output.Shapes;
import org.heatshed.supply.Source;
import org.heatshed.supply.SupplyType;
import org.heatshed.supply.Zone;
import org.locationtech.jts.geom.LineString;

/** The tables of what the model chooses from and builds. Ids count from 1. */
final class NetworkTables {
  private NetworkTables() {}

  static void write(ResultWriter writer, Assessment result) throws IOException {
    HeatGraph graph = result.graph();
    writer.table(clusters(result), upTo(graph.clusters().size()));
    writer.table(sources(result), upTo(graph.sources().size()));
    writer.table(links(result), result.design().links());
    writer.table(candidateLinks(), graph.links());
    writer.table(zones(result), upTo(graph.zones().size()));
    writer.table(systems(result), upTo(result.systems().totals().size()));
    writer.table(supply(result), List.copyOf(result.design().supply(graph).entrySet()));
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static ResultTable<Integer> clusters(Assessment result) {
    int[] node = result.graph().nodes().ofCluster();
    return new ResultTable<Integer>("clusters", i -> Shapes.of(result.cluster(i).position()))
        .with("id", i -> i + 1)
        .with("node", i -> node[i] + 1)
        .with("system", i -> result.use(i).districtHeatMwh() > 0 ? result.systemAt(node[i]) : null)
        .with("municipality", i -> result.cluster(i).place().municipality())
        .with("region", i -> result.cluster(i).place().region())
        .with("areas", i -> result.cluster(i).areas())
        .with("heat_mwh", i -> result.cluster(i).heatMwh())
        .with("district_heat_mwh", i -> result.use(i).districtHeatMwh())
        .with("feed_mwh", i -> result.use(i).feedMwh())
        .with("local_supply_mwh", i -> result.use(i).localSupplyMwh())
        .with("storage_loss_mwh", i -> result.use(i).storageLossMwh())
        .with("trench_m", i -> result.cluster(i).distribution().trenchM())
        .with(
            "individual_cost_eur_mwh",
            i -> result.cluster(i).individualEur() / result.cluster(i).heatMwh())
        .with("distribution_eur", i -> result.use(i).distributionEur())
        .with("local_supply_eur", i -> result.use(i).localSupplyEur())
        .with("individual_eur", i -> result.use(i).individualEur())
        .with("estimated", i -> result.cluster(i).estimated());
  }

  private static ResultTable<Integer> sources(Assessment result) {
    List<Source> sources = result.graph().sources();
    List<Design.SourceUse> uses = result.design().sources();
    int[] node = result.graph().nodes().ofSource();
    return new ResultTable<Integer>("sources", i -> Shapes.of(sources.get(i).position()))
        .with("id", i -> sources.get(i).id())
        .with("name", i -> sources.get(i).name())
        .with("node", i -> node[i] + 1)
        .with("system", i -> uses.get(i).used().heatMwh() > 0 ? result.systemAt(node[i]) : null)
        .with("type", i -> sources.get(i).type().label())
        .with("municipality", i -> result.graph().nodePlaces().get(node[i]).municipality())
        .with("region", i -> result.graph().nodePlaces().get(node[i]).region())
        .with("heat_mwh", i -> sources.get(i).heatMwh())
        .with("available_mwh", i -> uses.get(i).availableMwh())
        .with("used_mwh", i -> uses.get(i).used().heatMwh())
        .with("annual_cost_eur", i -> uses.get(i).used().costEur())
        .with("estimated", i -> sources.get(i).estimated());
  }

  private static ResultTable<LinkUse> links(Assessment result) {
    return new ResultTable<LinkUse>(
            "links",
            use -> {
              LineString course = use.link().course().toGeometry(Shapes.FACTORY);
              return use.fromNode() == use.link().fromNode() ? course : course.reverse();
            })
        .with("from_node", use -> use.fromNode() + 1)
        .with("to_node", use -> use.toNode() + 1)
        .with("system", use -> result.systemAt(use.fromNode()))
        .with("length_m", use -> use.link().lengthM())
        .with("routed", use -> use.link().routed())
        .with("heat_in_mwh", LinkUse::heatInMwh)
        .with("heat_out_mwh", LinkUse::heatOutMwh)
        .with("annual_cost_eur", LinkUse::annualCostEur);
  }

  private static ResultTable<Link> candidateLinks() {
    return new ResultTable<Link>(
            "candidate_links", link -> link.course().toGeometry(Shapes.FACTORY))
        .with("from_node", link -> link.fromNode() + 1)
        .with("to_node", link -> link.toNode() + 1)
        .with("length_m", Link::lengthM)
        .with("routed", Link::routed);
  }

  private static ResultTable<Integer> zones(Assessment result) {
    List<Zone> zones = result.graph().zones();
    return new ResultTable<Integer>("zones", i -> zones.get(i).outline())
        .with("id", i -> zones.get(i).id())
        .with("type", i -> zones.get(i).type().label())
        .with("clusters", i -> result.graph().zoneClusters().get(i).length)
        .with("available_mwh", i -> zones.get(i).heatMwh())
        .with("used_mwh", i -> result.design().zoneUsedMwh()[i]);
  }

  private static ResultTable<Integer> systems(Assessment result) {
    List<Systems.Totals> systems = result.systems().totals();
    ResultTable<Integer> table =
        new ResultTable<Integer>(
                "systems", i -> Shapes.of(result.cluster(systems.get(i).mainCluster()).position()))
            .with("id", i -> i + 1)
            .with(
                "municipality",
                i -> result.cluster(systems.get(i).mainCluster()).place().municipality())
            .with("region", i -> result.cluster(systems.get(i).mainCluster()).place().region())
            .with("clusters", i -> systems.get(i).clusters())
            .with("sources", i -> systems.get(i).sources())
            .with("district_heat_mwh", i -> systems.get(i).districtHeatMwh())
            .with("link_m", i -> systems.get(i).linkM())
            .with("annual_cost_eur", i -> systems.get(i).annualCostEur())
            .with(
                "cost_eur_mwh",
                i -> systems.get(i).annualCostEur() / systems.get(i).districtHeatMwh());
    for (SupplyType type : SupplyType.values()) {
      table.with(type.label() + "_mwh", i -> systems.get(i).supplyMwh(type));
    }
    return table;
  }

  private static ResultTable<Map.Entry<SupplyType, Design.Supplied>> supply(Assessment result) {
    return new ResultTable<Map.Entry<SupplyType, Design.Supplied>>(
            "supply", row -> Shapes.of(plants(result, row.getKey())))
        .with("type", row -> row.getKey().label())
        .with("used_mwh", row -> row.getValue().heatMwh())
        .with("annual_cost_eur", row -> row.getValue().costEur());
  }

  private static List<Point> plants(Assessment result, SupplyType type) {
    List<Source> sources = result.graph().sources();
    return Stream.concat(
            IntStream.range(0, sources.size())
                .filter(
                    i ->
                        sources.get(i).type() == type
                            && result.design().sources().get(i).used().heatMwh() > 0)
                .mapToObj(i -> sources.get(i).position()),
            IntStream.range(0, result.graph().clusters().size())
                .filter(
                    i ->
                        result
                                .use(i)
                                .localSupply()
                                .getOrDefault(type, new Design.Supplied(0, 0))
                                .heatMwh()
                            > 0)
                .mapToObj(i -> result.cluster(i).position()))
        .toList();
  }
}
