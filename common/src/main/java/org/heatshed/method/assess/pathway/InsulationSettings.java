package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.List;
import org.heatshed.economics.Finance;
import org.jspecify.annotations.Nullable;

/**
 * The study's {@code pathway.insulation} section.
 *
 * @param yearlyShare of the buildings, which come up for a decision in a year
 */
public record InsulationSettings(
    @Nullable Boolean choose,
    double yearlyShare,
    double lifetimeYears,
    List<Step> houses,
    List<Step> otherBuildings)
    implements Serializable {
  /** A floor area that would need more heat than this is more likely to be wrong. */
  private static final double MOST_MWH_M2 = 0.3;

  /** One depth of insulation, priced by the floor area. */
  public record Step(double savingShare, double eurM2) implements Serializable {}

  /** What is saved and invested, for each MWh that would be needed without it. */
  public record Insulated(double savedShare, double eurMwh) {
    static final Insulated NOT = new Insulated(0, 0);

    Insulated plus(Insulated other, double share) {
      return new Insulated(savedShare + share * other.savedShare, eurMwh + share * other.eurMwh);
    }
  }

  /** Each type of building takes the step that gains most at this price of heat, or none. */
  Insulated best(double heatMwhM2, double housesShare, double heatEurMwh, Finance finance) {
    return Insulated.NOT
        .plus(best(houses, heatMwhM2, heatEurMwh, finance), housesShare)
        .plus(best(otherBuildings, heatMwhM2, heatEurMwh, finance), 1 - housesShare);
  }

  private Insulated best(List<Step> steps, double heatMwhM2, double heatEurMwh, Finance finance) {
    double annuity = finance.annuity(lifetimeYears);
    Insulated best = Insulated.NOT;
    for (Step step : steps) {
      Insulated own =
          new Insulated(step.savingShare(), step.eurM2() / Math.min(MOST_MWH_M2, heatMwhM2));
      if ((own.savedShare() - best.savedShare()) * heatEurMwh
          > annuity * (own.eurMwh() - best.eurMwh())) {
        best = own;
      }
    }
    return best;
  }
}
