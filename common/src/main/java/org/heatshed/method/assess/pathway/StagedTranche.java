package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.core.Lists;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.AreaTree;
import org.heatshed.method.assess.model.AssessSettings;
import org.jspecify.annotations.Nullable;

/**
 * The same areas in each year of a pathway. Their pipes and substations cost the same in all.
 *
 * @param years with all the customers that take up the offer
 * @param mains the part of that which is there as soon as a street is open
 */
public record StagedTranche(List<AreaTranche> years, List<AreaTranche> mains, Duty duty)
    implements Serializable {
  /** Whether the plan may leave it out. Of several areas, the firmest duty holds for all. */
  public enum Duty {
    NONE,
    /** It must be open by the last year. */
    REQUIRED,
    /** Its customers are served from the start. */
    EXISTING
  }

  /** In the year at this place, with a share of its customers. It has no premium. */
  public AreaTranche at(int year, double connected) {
    AreaTranche all = years.get(year);
    return (connected == 1 ? all : all.times(connected).plus(mains.get(year).times(1 - connected)))
        .withPremium(0);
  }

  public AreaTranche last() {
    return years.get(years.size() - 1);
  }

  /**
   * The areas of each tranche: those that they have in the last year, with today's customers apart.
   */
  public static List<List<Integer>> bands(
      List<StagedTranche> areas, @Nullable AreaTree tree, AssessSettings last) {
    List<List<Integer>> bands = new ArrayList<>();
    for (List<Integer> band :
        AreaTranche.bands(Lists.mapped(areas, StagedTranche::last), tree, last)) {
      bands.add(band.stream().filter(i -> areas.get(i).duty == Duty.EXISTING).toList());
      bands.add(band.stream().filter(i -> areas.get(i).duty != Duty.EXISTING).toList());
    }
    bands.removeIf(List::isEmpty);
    return bands;
  }

  /** Sums single areas into tranches, the best first. */
  public static List<StagedTranche> group(
      List<StagedTranche> areas, @Nullable AreaTree tree, AssessSettings last) {
    return bands(areas, tree, last).stream()
        .map(band -> band.stream().map(areas::get).reduce(StagedTranche::plus).orElseThrow())
        .map(
            sum ->
                new StagedTranche(
                    Lists.mapped(
                        sum.years,
                        year ->
                            sum.duty == Duty.NONE ? year : year.boundWithPlants(last.finance())),
                    sum.mains,
                    sum.duty))
        .toList();
  }

  /** The pipes and substations that are built for a stage, if it is opened in this one. */
  DistributionCosts added(int opened, int stage, PathwayCalendar calendar) {
    DistributionCosts standing = at(0, calendar.connected(opened, stage)).distribution();
    return stage == opened
        ? standing
        : standing.plus(at(0, calendar.connected(opened, stage - 1)).distribution().times(-1));
  }

  private StagedTranche plus(StagedTranche other) {
    return new StagedTranche(
        sum(years, other.years),
        sum(mains, other.mains),
        Collections.max(List.of(duty, other.duty)));
  }

  private static List<AreaTranche> sum(List<AreaTranche> first, List<AreaTranche> second) {
    return IntStream.range(0, first.size())
        .mapToObj(year -> first.get(year).plus(second.get(year)))
        .toList();
  }
}
