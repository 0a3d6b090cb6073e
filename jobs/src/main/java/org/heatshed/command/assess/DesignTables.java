package org.heatshed.command.assess;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatshed.core.geo.Point;
import org.heatshed.economics.HeatSource;
import org.heatshed.economics.RenewableZone;
import org.heatshed.economics.SupplyType;
import org.heatshed.io.output.ResultShapes;
import org.heatshed.io.output.ResultTable;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.method.assess.links.HeatLink;
import org.heatshed.method.assess.model.HeatGraph;
import org.heatshed.method.assess.result.AssessPlan;
import org.heatshed.method.assess.result.EfficiencyTests;
import org.heatshed.method.assess.result.HeatAccounts;
import org.heatshed.method.assess.result.HeatDesign;
import org.heatshed.method.assess.result.HeatDesign.LinkUse;
import org.heatshed.method.assess.result.HeatSystems;
import org.locationtech.jts.geom.LineString;

/** The tables of what the model chooses from and builds. Ids count from 1. */
final class DesignTables {
  private DesignTables() {}

  /**
   * {@code supplyOfLabel} has where the street pipes of a cluster are fed, and so where its own
   * plants stand.
   */
  static void write(ResultWriter writer, SolvedAssessment result, Map<Long, Point> supplyOfLabel)
      throws IOException {
    HeatGraph graph = result.graph();
    writer.table(plants(result, supplyOfLabel), result.plan().plants());
    writer.table(ClusterTable.of(result), upTo(graph.clusters().size()));
    writer.table(sources(result), upTo(graph.sources().size()));
    writer.table(links(result), upTo(result.design().links().size()));
    writer.table(candidateLinks(), graph.links());
    writer.table(zones(result), upTo(graph.zones().size()));
    writer.table(systems(result), upTo(result.systems().totals().size()));
    writer.table(supply(result), List.copyOf(result.design().supply(graph).entrySet()));
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static ResultTable<AssessPlan.Built> plants(
      SolvedAssessment result, Map<Long, Point> supplyOfLabel) {
    HeatGraph graph = result.graph();
    Map<Integer, Point> fedAt = new HashMap<>();
    IntStream.range(0, graph.clusters().size())
        .filter(c -> supplyOfLabel.containsKey(result.cluster(c).label()))
        .forEach(c -> fedAt.put(c, supplyOfLabel.get(result.cluster(c).label())));
    return new ResultTable<AssessPlan.Built>(
            "plants",
            plant ->
                ResultShapes.of(
                    fedAt.getOrDefault(
                        plant.cluster(), graph.nodes().positions().get(plant.node()))))
        .with("type", plant -> plant.type().label())
        .with("node", plant -> plant.node() + 1)
        .with("system", plant -> result.systemAt(plant.node()))
        .with("cluster", plant -> plant.cluster() < 0 ? null : plant.cluster() + 1)
        .with(
            "source", plant -> plant.source() < 0 ? null : graph.sources().get(plant.source()).id())
        .with(
            "existing",
            plant -> plant.source() >= 0 && graph.sources().get(plant.source()).existingMw() > 0)
        .with("capacity_mw", AssessPlan.Built::capacityMw)
        .with("heat_mwh", plant -> plant.accounts().supplyMwh())
        .with("investment_eur", plant -> plant.accounts().investmentEur())
        .with("annual_cost_eur", plant -> plant.accounts().supplyEur())
        .with("co2_t", plant -> plant.accounts().co2T());
  }

  private static ResultTable<Integer> sources(SolvedAssessment result) {
    List<HeatSource> sources = result.graph().sources();
    List<HeatDesign.SourceUse> uses = result.design().sources();
    int[] node = result.graph().nodes().ofSource();
    return new ResultTable<Integer>("sources", i -> ResultShapes.of(sources.get(i).position()))
        .from(HeatSource.class, i -> sources.get(i))
        .with("node", i -> node[i] + 1)
        .with("system", i -> uses.get(i).used().heatMwh() > 0 ? result.systemAt(node[i]) : null)
        .with("type", i -> sources.get(i).type().label())
        .with("municipality", i -> result.graph().nodePlaces().get(node[i]).municipality())
        .with("region", i -> result.graph().nodePlaces().get(node[i]).region())
        .with("available_mwh", i -> uses.get(i).availableMwh())
        .with("used_mwh", i -> uses.get(i).used().heatMwh())
        .with("annual_cost_eur", i -> uses.get(i).used().costEur());
  }

  private static ResultTable<Integer> links(SolvedAssessment result) {
    List<LinkUse> uses = result.design().links();
    List<AssessPlan.LinkSize> sizes = result.plan().sizes();
    return new ResultTable<Integer>(
            "links",
            i -> {
              HeatLink link = uses.get(i).link();
              LineString course = link.course().toGeometry(ResultShapes.FACTORY);
              return uses.get(i).fromNode() == link.fromNode() ? course : course.reverse();
            })
        .with("from_node", i -> uses.get(i).fromNode() + 1)
        .with("to_node", i -> uses.get(i).toNode() + 1)
        .with("system", i -> result.systemAt(uses.get(i).fromNode()))
        .with("length_m", i -> uses.get(i).link().lengthM())
        .with("routed", i -> uses.get(i).link().routed())
        .with(
            "from_year",
            i ->
                result.firstYear(
                    design ->
                        design.links().stream()
                            .anyMatch(use -> use.link().equals(uses.get(i).link()))))
        .with("heat_in_mwh", i -> uses.get(i).heatInMwh())
        .with("heat_out_mwh", i -> uses.get(i).heatOutMwh())
        .with("annual_cost_eur", i -> uses.get(i).annualCostEur())
        .from(AssessPlan.LinkSize.class, i -> sizes.get(i));
  }

  private static ResultTable<HeatLink> candidateLinks() {
    return new ResultTable<HeatLink>(
            "candidate_links", link -> link.course().toGeometry(ResultShapes.FACTORY))
        .with("from_node", link -> link.fromNode() + 1)
        .with("to_node", link -> link.toNode() + 1)
        .with("length_m", HeatLink::lengthM)
        .with("routed", HeatLink::routed);
  }

  private static ResultTable<Integer> zones(SolvedAssessment result) {
    List<RenewableZone> zones = result.graph().zones();
    return new ResultTable<Integer>("zones", i -> zones.get(i).outline())
        .with("id", i -> zones.get(i).id())
        .with("type", i -> zones.get(i).type().label())
        .with("clusters", i -> result.graph().zoneClusters().get(i).length)
        .with("available_mwh", i -> zones.get(i).heatMwh())
        .with("used_mwh", i -> result.design().zoneUsedMwh()[i]);
  }

  private static ResultTable<Integer> systems(SolvedAssessment result) {
    List<HeatSystems.Totals> systems = result.systems().totals();
    ResultTable<Integer> table =
        new ResultTable<Integer>(
                "systems",
                i -> ResultShapes.of(result.cluster(systems.get(i).mainCluster()).position()))
            .with("id", i -> i + 1)
            .with(
                "municipality",
                i -> result.cluster(systems.get(i).mainCluster()).place().municipality())
            .with("region", i -> result.cluster(systems.get(i).mainCluster()).place().region())
            .from(HeatSystems.Totals.class, systems::get);
    List<HeatAccounts> accounts = result.plan().systemAccounts();
    int year = result.settings().policy().year();
    List<EfficiencyTests> tests =
        EfficiencyTests.of(result.plan(), result.settings().technologies());
    table
        .with("annual_cost_eur", i -> accounts.get(i).costEur())
        .with("cost_eur_mwh", i -> accounts.get(i).costEur() / systems.get(i).districtHeatMwh())
        .with("annual_saving_eur", i -> accounts.get(i).savingEur())
        .with("investment_eur", i -> accounts.get(i).investmentEur())
        .with(
            "net_present_value_eur",
            i -> accounts.get(i).netPresentValueEur(result.settings().finance()))
        .with("co2_t", i -> accounts.get(i).co2T())
        .with("co2_saved_t", i -> accounts.get(i).co2SavedT())
        .with("primary_energy_mwh", i -> accounts.get(i).primaryMwh())
        .with("primary_energy_saved_mwh", i -> accounts.get(i).primarySavedMwh())
        .with("renewable_share", i -> accounts.get(i).renewableShare())
        .with("efficient", i -> tests.get(i).passesIn(year))
        .with("efficiency_test", i -> tests.get(i).passedIn(year).label())
        .with("within_emission_limit", i -> tests.get(i).withinEmissionLimit(year));
    for (SupplyType type : SupplyType.values()) {
      table.with(type.label() + "_mwh", i -> systems.get(i).supplyMwh().getOrDefault(type, 0.0));
    }
    return table;
  }

  private static ResultTable<Map.Entry<SupplyType, HeatDesign.Supplied>> supply(
      SolvedAssessment result) {
    return new ResultTable<Map.Entry<SupplyType, HeatDesign.Supplied>>(
            "supply", row -> ResultShapes.of(places(result, row.getKey())))
        .with("type", row -> row.getKey().label())
        .with("used_mwh", row -> row.getValue().heatMwh())
        .with("annual_cost_eur", row -> row.getValue().costEur());
  }

  private static List<Point> places(SolvedAssessment result, SupplyType type) {
    return result.plan().plants().stream()
        .filter(plant -> plant.type() == type)
        .map(plant -> result.graph().nodes().positions().get(plant.node()))
        .distinct()
        .toList();
  }
}
