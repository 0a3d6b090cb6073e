package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.heatshed.method.assess.model.BlockOperation;
import org.heatshed.method.assess.model.NodeOptions;

/**
 * How a block is built and run through the years.
 *
 * @param stages each with the annuities of all that stands in it. The share that is served of a
 *     tranche is the share that is open, and the tranche has only the customers who are connected
 * @param built the names of its vintages
 * @param eur the weighted mean of what its stages add to individual heating
 */
record BlockPathway(
    List<BlockOperation> stages, List<PathwayOutlay> outlays, Set<String> built, double eur)
    implements Serializable {
  static BlockPathway idle(PathwayCalendar calendar) {
    return new BlockPathway(
        Collections.nCopies(calendar.stages(), BlockOperation.IDLE), List.of(), Set.of(), 0);
  }

  /** How much it takes of each limit. */
  double[] used(PathwayTerms terms) {
    return terms.limits().stream().mapToDouble(limit -> used(limit, terms)).toArray();
  }

  private double used(PathwayLimit limit, PathwayTerms terms) {
    BlockOperation last = stages.get(limit.lastStage());
    return switch (limit.kind()) {
      case CO2_T -> last.tally().co2T();
      case ZONE_MWH ->
          last.made().stream()
              .filter(
                  made ->
                      made.plant().origin() == NodeOptions.Origin.ZONE
                          && made.plant().index() == limit.zone())
              .mapToDouble(made -> terms.in(0).timeline().mwh(made.mw()))
              .sum();
      case TRENCH_M, INVESTMENT_EUR ->
          outlays.stream()
              .filter(outlay -> limit.covers(outlay.stage(), outlay.place()))
              .mapToDouble(
                  outlay ->
                      limit.kind() == PathwayLimit.Kind.TRENCH_M ? outlay.trenchM() : outlay.eur())
              .sum();
    };
  }
}
