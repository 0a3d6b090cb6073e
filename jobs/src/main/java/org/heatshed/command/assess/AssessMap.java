package org.heatshed.command.assess;

import static org.heatshed.report.parts.ReportColours.INK;
import static org.heatshed.report.parts.ReportColours.SLATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.page.FeatureCard;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.MapLayer.Trait;
import org.heatshed.report.page.ReportColumn;
import org.heatshed.report.page.RowFilter;
import org.heatshed.report.page.StyleRule;
import org.heatshed.report.parts.BoundaryLayers;
import org.heatshed.report.parts.StreetPipeLayer;
import org.heatshed.report.parts.SupplyStyle;

/** The layers of an assessment's map. */
final class AssessMap {
  /** Beyond this many, unused sources would hide the answer. */
  private static final int MAX_UNUSED_SHOWN = 60;

  private static final int MAX_CLUSTERS_OF_TOWN = 150;

  private AssessMap() {}

  static List<MapLayer> of(ResultLayers layers) {
    List<MapLayer> all = new ArrayList<>(BoundaryLayers.of(layers));
    PathwayYears years = PathwayYears.of(layers);
    all.add(zones(layers));
    all.addAll(PathwayMap.of(layers, years));
    // In a town's pathway, the supply areas tell more than the marks that would cover them.
    boolean town = !years.isEmpty() && layers.count("clusters") <= MAX_CLUSTERS_OF_TOWN;
    all.addAll(
        StreetPipeLayer.layers(
            layers,
            years.isEmpty()
                ? new Trait[] {Trait.CLOSE_UP}
                : new Trait[] {Trait.CLOSE_UP, Trait.OFF}));
    all.addAll(
        List.of(
            sources(layers, false),
            links(layers)
                .byYear(years.numbers(), year -> linkRules(RowFilter.atMost("from_year", year))),
            sources(layers, true),
            clusters(layers, town ? new Trait[] {Trait.OFF} : new Trait[0])
                .byYear(
                    years.numbers(),
                    year -> clusterRules(RowFilter.atMost("from_year", year), RowFilter.ALL))));
    return all;
  }

  private static List<StyleRule> clusterRules(RowFilter connected, RowFilter others) {
    return List.of(
        StyleRule.circle("Connected", connected, "#a63d00"),
        StyleRule.circle("Not connected", others, SLATE).opened());
  }

  private static List<StyleRule> linkRules(RowFilter built) {
    return List.of(
        StyleRule.line("Along roads", RowFilter.is("routed", true).and(built), INK),
        StyleRule.line("Not routed, drawn straight", RowFilter.is("routed", false).and(built), INK)
            .opened());
  }

  private static MapLayer clusters(ResultLayers layers, Trait... traits) {
    return MapLayer.of(
            "clusters",
            "Clusters",
            layers.rows("clusters"),
            clusterRules(
                RowFilter.above("district_heat_mwh", 0), RowFilter.atMost("district_heat_mwh", 0)),
            ClusterCard.of(layers),
            traits)
        .scaledBy("heat_mwh", "Connectable heat", 15);
  }

  private static MapLayer sources(ResultLayers layers, boolean used) {
    List<ResultRow> rows = layers.rows("sources");
    RowFilter use = used ? RowFilter.above("used_mwh", 0) : RowFilter.atMost("used_mwh", 0);
    List<StyleRule> rules =
        supplies(rows).stream()
            .map(
                supply ->
                    StyleRule.of(
                        supply.label(),
                        use.and(RowFilter.is("type", supply.type())),
                        supply.symbol(),
                        supply.colour()))
            .map(rule -> used ? rule : rule.opened())
            .toList();
    FeatureCard card =
        new FeatureCard(
            row -> row.text("name").isEmpty() ? "Source " + row.text("id") : row.text("name"),
            row ->
                SupplyStyle.of(row.text("type")).label()
                    + (Objects.equals(row.value("estimated"), true)
                        ? "; its heat is an estimate."
                        : "."),
            ReportColumn.all("heat_mwh", "available_mwh", "used_mwh", "annual_cost_eur", "system"),
            List.of());
    boolean crowd = !used && rows.stream().filter(use.test()).count() > MAX_UNUSED_SHOWN;
    Trait[] traits =
        crowd
            ? new Trait[] {Trait.SEARCHED, Trait.BACKGROUND, Trait.OFF}
            : new Trait[] {Trait.SEARCHED};
    return MapLayer.of(
            "sources", used ? "Sources in use" : "Unused sources", rows, rules, card, traits)
        .scaledBy(
            used ? "used_mwh" : "available_mwh",
            used ? "Heat taken" : "Available heat",
            12,
            weightyMwh(layers));
  }

  private static MapLayer links(ResultLayers layers) {
    return MapLayer.of(
            "links",
            "Links",
            layers.rows("links"),
            linkRules(RowFilter.ALL),
            FeatureCard.of(
                row -> "Link in system " + row.text("system"),
                ReportColumn.all(
                    "from_year",
                    "length_m",
                    "heat_in_mwh",
                    "heat_out_mwh",
                    "peak_mw",
                    "annual_cost_eur")))
        .scaledBy("heat_in_mwh", "Heat carried", 5, weightyMwh(layers));
  }

  private static MapLayer zones(ResultLayers layers) {
    List<ResultRow> rows = layers.rows("zones");
    return MapLayer.of(
        "zones",
        "Renewable zones",
        rows,
        supplies(rows).stream()
            .map(
                supply ->
                    StyleRule.area(
                        supply.label(), RowFilter.is("type", supply.type()), supply.colour()))
            .toList(),
        new FeatureCard(
            row -> "Zone " + row.text("id"),
            row -> SupplyStyle.of(row.text("type")).label() + ".",
            ReportColumn.all("available_mwh", "used_mwh", "clusters"),
            List.of()),
        Trait.BACKGROUND,
        Trait.OFF);
  }

  /** A flow that matters beside the largest cluster. */
  private static double weightyMwh(ResultLayers layers) {
    return layers.rows("clusters").stream()
            .mapToDouble(row -> row.number("heat_mwh"))
            .max()
            .orElse(0)
        / 10;
  }

  private static List<SupplyStyle> supplies(List<ResultRow> rows) {
    return rows.stream()
        .map(row -> row.text("type"))
        .distinct()
        .sorted()
        .map(SupplyStyle::of)
        .toList();
  }
}
