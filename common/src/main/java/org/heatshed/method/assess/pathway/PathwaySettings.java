package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.heatshed.economics.Finance;
import org.heatshed.method.assess.model.PolicySettings;
import org.jspecify.annotations.Nullable;

/**
 * The study's {@code pathway} section. With one year there is no path, so whatever is gradual is
 * off unless the study sets it.
 *
 * @param existingCo2KgMwh of the district heat that is delivered today
 */
public record PathwaySettings(
    int start,
    List<Integer> years,
    @Nullable Double renovationShare,
    @Nullable Boolean keepHeaters,
    RampUp rampUp,
    InsulationSettings insulation,
    @Nullable Double maxTrenchKmPerYear,
    @Nullable Double budgetEurPerYear,
    Map<String, Pace> municipalities,
    Map<Integer, Double> co2TargetsT,
    @Nullable Double tariffEurMwh,
    double existingCo2KgMwh)
    implements Serializable {
  private static final double USUAL_RENOVATION_SHARE = 0.013;
  private static final double USUAL_FIRST_SHARE = 0.5;

  /** How connections build up after a street is opened. */
  public record RampUp(@Nullable Double firstShare, double years) implements Serializable {}

  /** The most that may be built in a year. */
  public record Pace(@Nullable Double maxTrenchKmPerYear, @Nullable Double budgetEurPerYear)
      implements Serializable {}

  public PathwayCalendar calendar(Finance finance) {
    return new PathwayCalendar(
        start,
        years,
        Objects.requireNonNullElse(rampUp.firstShare(), gradual() ? USUAL_FIRST_SHARE : 1),
        rampUp.years(),
        finance.discountRate());
  }

  public double yearlyFall() {
    return Objects.requireNonNullElse(renovationShare, gradual() ? USUAL_RENOVATION_SHARE : 0);
  }

  /** The share of today's demand that ordinary renovation leaves in a year. */
  public double demandShare(int year) {
    return Math.pow(1 - yearlyFall(), year - start);
  }

  public boolean keepsHeaters() {
    return Objects.requireNonNullElse(keepHeaters, gradual());
  }

  public boolean insulates() {
    return Objects.requireNonNullElse(insulation.choose(), gradual());
  }

  /**
   * All that the study limits. The policy's cap holds in the last year, and its budget for all
   * years together.
   *
   * @param named gives the name that a municipality has in the data
   */
  public List<PathwayLimit> limits(
      PathwayCalendar calendar, PolicySettings policy, UnaryOperator<String> named) {
    List<PathwayLimit> limits =
        new ArrayList<>(
            limits("pathway.", new Pace(maxTrenchKmPerYear, budgetEurPerYear), null, calendar));
    municipalities.forEach(
        (name, pace) ->
            limits.addAll(
                limits("pathway.municipalities." + name + ".", pace, named.apply(name), calendar)));
    co2TargetsT.forEach(
        (year, maxT) ->
            limits.add(
                PathwayLimit.of(
                    "pathway.co2_targets_t", PathwayLimit.Kind.CO2_T, years.indexOf(year), maxT)));
    if (policy.co2CapT() != null) {
      limits.add(
          PathwayLimit.of(
              "policy.co2_cap_t", PathwayLimit.Kind.CO2_T, calendar.last(), policy.co2CapT()));
    }
    if (policy.budgetEur() != null) {
      limits.add(
          new PathwayLimit(
              "policy.budget_eur",
              PathwayLimit.Kind.INVESTMENT_EUR,
              0,
              calendar.last(),
              null,
              -1,
              policy.budgetEur()));
    }
    return limits;
  }

  private static List<PathwayLimit> limits(
      String prefix, Pace pace, @Nullable String municipality, PathwayCalendar calendar) {
    List<PathwayLimit> limits = new ArrayList<>();
    for (int stage = 0; stage <= calendar.last(); stage++) {
      int years = calendar.periodYears(stage);
      if (pace.maxTrenchKmPerYear() != null) {
        limits.add(
            new PathwayLimit(
                prefix + "max_trench_km_per_year",
                PathwayLimit.Kind.TRENCH_M,
                stage,
                stage,
                municipality,
                -1,
                1000 * pace.maxTrenchKmPerYear() * years));
      }
      if (pace.budgetEurPerYear() != null) {
        limits.add(
            new PathwayLimit(
                prefix + "budget_eur_per_year",
                PathwayLimit.Kind.INVESTMENT_EUR,
                stage,
                stage,
                municipality,
                -1,
                pace.budgetEurPerYear() * years));
      }
    }
    return limits;
  }

  private boolean gradual() {
    return years.size() > 1;
  }
}
