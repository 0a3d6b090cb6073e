package org.heatshed.report.stories;

import java.util.ArrayList;
import java.util.List;
import org.heatshed.report.data.Row;
import org.heatshed.report.data.Summary;
import org.heatshed.report.data.Written;
import org.heatshed.report.page.Chart;
import org.heatshed.report.page.Filter;
import org.heatshed.report.page.Lead;
import org.heatshed.report.page.Unit;

/** The answer of an assessment: how much heat, from what, at what cost, with how much less CO₂. */
final class AssessLead {
  private static final int SUPPLIES_NAMED = 3;

  private AssessLead() {}

  static Lead of(Written result) {
    Summary summary = result.summary();
    double mwh = summary.number("district_heat_mwh");
    double totalMwh = summary.number("total_heat_mwh");
    return new Lead(
        summary.text("name"),
        "District heating assessment",
        mwh > 0
            ? "District heating can serve "
                + Unit.MWH.format(mwh)
                + " a year, "
                + Words.percent(mwh / totalMwh)
                + " of the heat demand"
            : "Under these assumptions, no district heating is built",
        mwh > 0 ? standfirst(summary) : nothing(summary),
        mwh > 0
            ? facts(result)
            : List.of(
                new Lead.Fact(
                    "Heat demand", Unit.MWH.format(totalMwh), "a year, all heated individually")),
        Caveats.of(summary, caveats(result)));
  }

  private static String standfirst(Summary summary) {
    List<Chart.Part> mix = Supply.mix(summary);
    double madeMwh = mix.stream().mapToDouble(Chart.Part::value).sum();
    List<String> named =
        mix.stream()
            .limit(SUPPLIES_NAMED)
            .map(
                part ->
                    Words.lower(part.label()) + " (" + Words.percent(part.value() / madeMwh) + ")")
            .toList();
    return "The cheapest plan found connects "
        + Words.some(summary.number("connected_clusters"), summary.number("clusters"), "cluster")
        + " of dense demand, in "
        + Words.count(summary.number("systems"), "system")
        + (summary.number("link_km") > 0
            ? " with " + Unit.METRES.format(1000 * summary.number("link_km")) + " of links"
            : "")
        + ". The heat comes "
        + (mix.size() > SUPPLIES_NAMED ? "mainly " : "")
        + "from "
        + Words.list(named)
        + "."
        + (summary.number("estimated_heat_mwh") > summary.number("total_heat_mwh") / 2
            ? " The demand itself is an estimate, so read all figures as rough."
            : "");
  }

  private static String nothing(Summary summary) {
    return summary.number("clusters") > 0
        ? "The study has "
            + Words.count(summary.number("clusters"), "cluster")
            + " of dense demand, and none is connected. A click on a cluster in the map tells why."
        : "Demand is nowhere dense enough to form a cluster, so no network was considered.";
  }

  private static List<Lead.Fact> facts(Written result) {
    Summary summary = result.summary();
    double mwh = summary.number("district_heat_mwh");
    double savingEur = summary.number("annual_saving_eur");
    double costEurMwh = Row.sum(result.layers().rows("systems"), "annual_cost_eur") / mwh;
    List<Lead.Fact> facts = new ArrayList<>();
    facts.add(
        new Lead.Fact(
            "Cost of district heat",
            Unit.EUR_MWH.format(costEurMwh),
            "against "
                + Unit.EUR_MWH.format(costEurMwh + savingEur / mwh)
                + " for heating the same buildings individually"));
    facts.add(
        new Lead.Fact(
            savingEur >= 0 ? "Saving" : "Extra cost",
            Unit.EUR.format(Math.abs(savingEur)),
            "a year, capital costs included"
                + (summary.number("investment_eur") > 0
                    ? "; the investment is " + Unit.EUR.format(summary.number("investment_eur"))
                    : "")));
    facts.add(co2(summary));
    if (summary.has("renewable_share")) {
      facts.add(
          new Lead.Fact(
              "Renewable and waste heat",
              Words.percent(summary.number("renewable_share")),
              "of the supply; " + efficiency(result, mwh) + " efficient under EU law"));
    }
    return facts;
  }

  /** By heat, since thirty clean villages do not make up for a capital on gas. */
  private static String efficiency(Written result, double districtHeatMwh) {
    List<Row> systems = result.layers().rows("systems");
    List<Row> efficient = systems.stream().filter(Filter.is("efficient", true).test()).toList();
    if (efficient.isEmpty() || efficient.size() == systems.size()) {
      return (efficient.isEmpty() ? "no" : "every") + " system is";
    }
    return Words.percent(Row.sum(efficient, "district_heat_mwh") / districtHeatMwh)
        + " of the heat is in systems that are";
  }

  private static Lead.Fact co2(Summary summary) {
    double savedT = summary.number("co2_saved_t");
    if (Double.isNaN(savedT)) {
      return new Lead.Fact("CO₂", "Not modelled", "in this run");
    }
    double share = Math.abs(savedT) / (summary.number("co2_t") + savedT);
    return new Lead.Fact(
        savedT >= 0 ? "Less CO₂" : "More CO₂",
        Unit.TONNES.format(Math.abs(savedT)),
        "a year"
            + (Double.isFinite(share)
                ? ", " + Words.percent(share) + " of what all the heat would emit without networks"
                : ""));
  }

  private static List<String> caveats(Written result) {
    Summary summary = result.summary();
    List<String> caveats = new ArrayList<>();
    if (summary.has("preset")) {
      caveats.add(
          "This run repeats a published method ("
              + summary.text("preset")
              + ") with its shortcuts: one mean cost for each cluster, no seasons, and links that cost nothing until heat flows. Plan with the default model.");
    }
    List<Row> links = result.layers().rows("links");
    List<Row> straight = links.stream().filter(Filter.is("routed", false).test()).toList();
    if (!straight.isEmpty()) {
      caveats.add(
          "Not routed along roads: "
              + Words.some(straight.size(), links.size(), "link")
              + " in the plan ("
              + Unit.METRES.format(Row.sum(straight, "length_m"))
              + "). The map draws them straight and dashed.");
    }
    List<Row> connected =
        result.layers().rows("clusters").stream()
            .filter(Filter.above("district_heat_mwh", 0).test())
            .toList();
    long unrouted = connected.stream().filter(Filter.is("routed", true).test().negate()).count();
    if (unrouted > 0) {
      caveats.add(
          "In "
              + Words.some((double) unrouted, connected.size(), "connected cluster")
              + ", street pipes were not routed: their length comes from a formula for the density of each area.");
    }
    if (summary.number("gap") >= 0.001) {
      caveats.add(
          "The plan is not proven to be the cheapest: the best one could cost up to "
              + Unit.EUR.format(summary.number("gap") * summary.number("annual_cost_eur"))
              + " a year less.");
    }
    caveats.addAll(StreetPipes.caveats(result.layers()));
    return caveats;
  }
}
