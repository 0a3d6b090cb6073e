package org.heatshed.command.assess;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.Lists;
import org.heatshed.demand.AdminPlace;
import org.heatshed.demand.Area;
import org.heatshed.economics.CostSettings;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.AreaTree;
import org.heatshed.method.assess.pathway.AreaPathway;
import org.heatshed.method.assess.pathway.HeatBalance;
import org.heatshed.method.assess.pathway.PathwayCalendar;
import org.heatshed.method.assess.pathway.StagedTranche;
import org.heatshed.method.assess.pathway.SupplyAreaKind;
import org.heatshed.method.assess.pathway.SupplyAreaKind.Grade;
import org.heatshed.method.assess.pathway.SupplyAreaKind.SupplyClass;

/**
 * What a pathway means for some areas.
 *
 * @param cluster their cluster's place in the graph, or −1
 * @param rows each in the last year
 * @param patches each one's part of a supply area
 * @param balances at the start, and then in each year
 */
record AreaOutcomes(
    int cluster,
    List<AreaResult> rows,
    List<SupplyAreas.Patch> patches,
    Map<AdminPlace, List<HeatBalance>> balances)
    implements Serializable {
  /**
   * What the model chose.
   *
   * @param open for each stage and cluster, the open share of each tranche
   * @param runs for each other design, the share of each cluster's heat that it serves
   */
  record Choices(PathwayCalendar calendar, List<List<double[]>> open, List<double[]> runs)
      implements Serializable {}

  static AreaOutcomes of(StagedAreas areas, StagedAreas.Pricing pricing, Choices choices) {
    Reading reading = new Reading(areas, pricing, choices);
    AreaOutcomes outcomes =
        new AreaOutcomes(areas.number(), new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    IntStream.range(0, areas.paths().size()).forEach(i -> reading.add(i, outcomes));
    return outcomes;
  }

  static JavaRDD<List<AreaResult>> rows(JavaRDD<List<AreaOutcomes>> outcomes) {
    return outcomes.map(batch -> batch.stream().flatMap(own -> own.rows.stream()).toList());
  }

  /** Shares the tranches out to their areas, which fill each from its best. */
  private static final class Reading {
    private final StagedAreas areas;
    private final StudyVariant today;
    private final Choices choices;
    private final PathwayCalendar calendar;
    private final List<StagedTranche> staged;
    private final List<double[]> open = new ArrayList<>();

    /** The share of the cluster's heat that is connected when half of each area is. */
    private final double[] rank;

    private final boolean hasNetwork;

    Reading(StagedAreas areas, StagedAreas.Pricing pricing, Choices choices) {
      this.areas = areas;
      this.choices = choices;
      today = pricing.today();
      calendar = choices.calendar();
      AreaTree tree = areas.tree(today);
      staged = areas.cluster().staged(today, tree, areas.paths());
      List<AreaTranche> last = Lists.mapped(staged, StagedTranche::last);
      List<List<Integer>> bands =
          areas.number() < 0 ? List.of() : StagedTranche.bands(staged, tree, pricing.last());
      for (int year = 0; year <= calendar.last(); year++) {
        open.add(
            areas.number() < 0
                ? new double[last.size()]
                : AreaTranche.fill(
                    last, bands, choices.open().get(year).get(areas.number()), pricing.last()));
      }
      rank = new double[last.size()];
      Arrays.fill(rank, Double.POSITIVE_INFINITY);
      double allMwh = Lists.sum(last, AreaTranche::heatMwh);
      double beforeMwh = 0;
      for (int i : bands.stream().flatMap(List::stream).toList()) {
        rank[i] = (beforeMwh + last.get(i).heatMwh() / 2) / allMwh;
        beforeMwh += last.get(i).heatMwh();
      }
      hasNetwork = areas.number() >= 0 && last.size() > areas.paths().size();
    }

    void add(int i, AreaOutcomes outcomes) {
      Area area = today.apply(areas.cluster().areas().get(i));
      AreaPathway path = areas.paths().get(i);
      double servedMwh = areas.number() < 0 ? 0 : today.servedMwh(area);
      List<HeatBalance> balances =
          new ArrayList<>(List.of(path.today(servedMwh / today.keptShare())));
      for (int year = 0; year <= calendar.last(); year++) {
        balances.add(
            path.in(
                year,
                servedMwh * path.deliveredShare(year)
                    + open.get(year)[i] * connected(i, year).heatMwh()));
      }
      HeatBalance last = balances.get(balances.size() - 1);
      outcomes.balances.merge(area.place(), balances, HeatBalance::sum);
      outcomes.rows.add(row(i, area, last.get(HeatBalance.Figure.HEAT_MWH), servedMwh));
      int fromYear =
          servedMwh > 0
              ? calendar.start()
              : IntStream.rangeClosed(0, calendar.last())
                  .filter(year -> open.get(year)[i] > 0)
                  .map(calendar::year)
                  .findFirst()
                  .orElse(0);
      SupplyClass network =
          servedMwh > 0
              ? SupplyClass.EXISTING_NETWORK
              : fromYear == 0
                  ? SupplyClass.INDIVIDUAL
                  : hasNetwork ? SupplyClass.NETWORK_EXTENSION : SupplyClass.NEW_NETWORK;
      outcomes.patches.add(
          SupplyAreas.Patch.of(
              area,
              new SupplyAreaKind(
                  area.place(),
                  areas.number() + 1,
                  fromYear,
                  network,
                  servedMwh > 0 ? Grade.VERY_LIKELY : grade(i, fromYear > 0),
                  areas.number() < 0 && area.place().municipality().isEmpty()
                      ? SupplyAreas.TILES.cellAt(area.x(), area.y())
                      : 0),
              last));
    }

    /** The area in a year, with the customers of the part that is open; with all if none is. */
    private AreaTranche connected(int i, int year) {
      double share = 0;
      for (int opened = 0; opened <= year; opened++) {
        share +=
            (open.get(opened)[i] - (opened == 0 ? 0 : open.get(opened - 1)[i]))
                * calendar.connected(opened, year);
      }
      return staged.get(i).at(year, open.get(year)[i] > 0 ? share / open.get(year)[i] : 1);
    }

    /** The plan itself is one of the runs. */
    private Grade grade(int i, boolean planned) {
      long others =
          areas.number() < 0
              ? 0
              : choices.runs().stream().filter(run -> run[areas.number()] >= rank[i]).count();
      return Grade.of((int) others + (planned ? 1 : 0), choices.runs().size() + 1);
    }

    /**
     * As in any assessment, the total is that before the retrofits which the study takes as given.
     */
    private AreaResult row(int i, Area area, double heatMwh, double servedMwh) {
      AreaPathway path = areas.paths().get(i);
      CostSettings costs = today.settings().costs();
      AreaTranche tranche = connected(i, calendar.last());
      double deliveredShare = path.deliveredShare(calendar.last());
      double connectableMwh = deliveredShare * area.connectableMwh();
      return new AreaResult(
          area.withHeat(heatMwh / today.keptShare(), connectableMwh),
          areas.number() + 1,
          open.get(calendar.last())[i],
          connectableMwh > 0 ? tranche.heatMwh() / connectableMwh : 1,
          costs.distribution().form(area).buildings(),
          path.lastOffer(),
          tranche.distribution(),
          costs.distribution().estimate(area).trenchM(),
          areas.cluster().routed().containsKey(area.key()),
          tranche.distribution().annualCostEur(costs.finance()),
          tranche.individualEur(),
          servedMwh * deliveredShare);
    }
  }
}
