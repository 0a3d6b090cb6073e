package org.heatshed.method.assess.pathway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.heatshed.demand.AdminPlace;
import org.heatshed.economics.Finance;
import org.heatshed.economics.SupplyType;
import org.heatshed.method.assess.model.IndividualHeat;
import org.heatshed.method.assess.result.HeatAccounts;
import org.junit.jupiter.api.Test;

class BusinessCaseTest {
  private static final Finance TEN_PERCENT = new Finance(0.1, 40);

  @Test
  void threeYearsByHand() {
    // 1,000 € in the first year; then 10 MWh at 80 € less 200 € of running costs, twice, and 121 €
    // left.
    BusinessCase own =
        new BusinessCase(
            List.of(
                new BusinessCase.Year(2026, 0, 1000, 0, 0, 0),
                new BusinessCase.Year(2027, 10, 0, 200, 0, 900),
                new BusinessCase.Year(2028, 10, 0, 200, 121, 900)),
            2026,
            0.1,
            80.0);

    // -1,000 + 600 / 1.1 + 721 / 1.21
    assertThat(own.netPresentValueEur()).isCloseTo(141.32, within(0.01));
    // (1,000 + 181.82 + 165.29 - 100) / (9.0909 + 8.2645)
    assertThat(own.breakEvenEurMwh()).isCloseTo(71.857, within(0.001));
    // 1,000 x² = 600 x + 721 gives x = 0.3 + √0.811.
    assertThat(own.internalRate()).isCloseTo(Math.sqrt(0.811) - 0.7, within(1e-8));
    assertThat(own.alternativeEurMwh()).isCloseTo(90, within(1e-9));
    assertThat(own.cumulativeEur()).containsExactly(-1000, -400, 321);
    assertThat(own.fundingGapEur()).isZero();
    // At 60 €: -1,000 + 400 / 1.1 + 521 / 1.21
    assertThat(new BusinessCase(own.years(), 2026, 0.1, 60.0).fundingGapEur())
        .isCloseTo(205.79, within(0.01));
    assertThat(new BusinessCase(own.years(), 2026, 0.1, 0.0).internalRate()).isNaN();
  }

  @Test
  void stagesBecomeCalendarYears() {
    // A plant for 1,500 € that lasts 15 years, built in 2027 and 2028; 100 MWh by 2028 and 200 by
    // 2030.
    PathwayCalendar calendar = new PathwayCalendar(2026, List.of(2028, 2030), 1, 0, 0.1);
    PathwayOutlay plant =
        new PathwayOutlay(
            0,
            0,
            AdminPlace.UNKNOWN,
            PathwayOutlay.Kind.PLANT,
            SupplyType.PEAK_BOILER,
            1,
            1500,
            0,
            15);
    double annuityEur = 1500 * TEN_PERCENT.annuity(15);

    List<BusinessCase.Year> years =
        new SystemLedger(
                calendar,
                TEN_PERCENT,
                List.of(delivering(100, annuityEur + 400), delivering(200, annuityEur + 600)),
                List.of(plant),
                0)
            .businessCase(null)
            .years();

    assertThat(years).extracting(BusinessCase.Year::year).startsWith(2027).endsWith(2050);
    assertThat(years)
        .extracting(BusinessCase.Year::heatMwh)
        .startsWith(50.0, 100.0, 150.0, 200.0, 200.0);
    assertThat(years)
        .extracting(year -> Math.round(year.runningEur()))
        .startsWith(200L, 400L, 500L, 600L, 600L);
    assertThat(years)
        .filteredOn(year -> year.investmentEur() > 0)
        .allMatch(year -> year.investmentEur() == 750)
        .extracting(BusinessCase.Year::year)
        .containsExactly(2027, 2028, 2042, 2043);
    // By the end of 2050 the two halves have served 9 and 8 of their 15 years.
    assertThat(years.get(years.size() - 1).residualEur())
        .isCloseTo(750 * (6 + 7) / 15.0, within(1e-9));
  }

  private static HeatAccounts delivering(double mwh, double costEur) {
    return new HeatAccounts(
        new IndividualHeat(mwh, 0, 0, 0), 10 * mwh, mwh, 0, mwh, 0, costEur, 0, 0, 0, 0);
  }
}
