package org.heatshed.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.heatshed.envelope.Roof;
import org.heatshed.envelope.Sun;
import org.heatshed.estimate.Use;
import org.heatshed.geo.Point;
import org.heatshed.time.Weather;
import org.junit.jupiter.api.Test;

class LoadsTest {
  private static final Weather WEATHER = Weather.ofDegreeDays(3000);

  private static List<Premises> one(Use use, double... monthShares) {
    return List.of(
        new Premises(
            "a", new Point(0, 0), use, 1970, 100, 100, 0.2, monthShares, 30, 5, List.of()));
  }

  @Test
  void profilesKeepEachMonthOfTheBalanceAndTheYearsSums() {
    Profiles profiles = new Profiles(WEATHER);
    List<Premises> house = one(Use.SINGLE_FAMILY, 0.5, 0, 0, 0, 0, 0, 0.1, 0, 0, 0, 0, 0.4);
    double[] mw = profiles.heatMw(house);
    assertThat(Arrays.stream(mw).sum()).isCloseTo(100, within(1e-9));
    assertThat(Arrays.stream(mw, 0, 744).sum()).isCloseTo(40 + 20 * 31 / 365.0, within(1e-6));
    assertThat(Arrays.stream(profiles.electricityMw(house)).sum()).isCloseTo(30, within(1e-9));
    assertThat(Arrays.stream(profiles.coolingMw(house)).sum()).isCloseTo(5, within(1e-9));
    assertThat(Arrays.stream(Profiles.personal(mw, 1)).sum()).isCloseTo(100, within(1e-9));
  }

  @Test
  void officesPeakByDayAndHomesInTheEvening() {
    double[] office = new Profiles(WEATHER).electricityMw(one(Use.SERVICES));
    double[] home = new Profiles(WEATHER).electricityMw(one(Use.MULTI_FAMILY));
    assertThat(office[11]).isGreaterThan(office[19]).isGreaterThan(office[5 * 24 + 11]);
    assertThat(home[19]).isGreaterThan(home[11]);
  }

  @Test
  void typicalDaysKeepTheEnergyAndThePeakAndGetBetterWithMore() {
    double[] mw = new Profiles(WEATHER).heatMw(one(Use.MULTI_FAMILY));
    Days twelve = Days.typical(12, List.of(mw));
    assertThat(twelve.timeline().size()).isEqualTo(12 * 24 + 1);
    assertThat(twelve.timeline().mwh(twelve.reduce(mw))).isCloseTo(100, within(1e-9));
    assertThat(twelve.reduce(mw)[288]).isEqualTo(Arrays.stream(mw).max().orElseThrow());
    assertThat(twelve.durationError(mw))
        .isBetween(1e-4, 0.04)
        .isLessThan(Days.typical(2, List.of(mw)).durationError(mw));
    assertThat(Days.hourly().durationError(mw)).isZero();
  }

  @Test
  void medoidsAreTheMiddlesOfPlainGroups() {
    double[] at = {0, 1, 2, 50, 51, 52, 53, 54, 100};
    double[][] distance =
        Arrays.stream(at)
            .mapToObj(a -> Arrays.stream(at).map(b -> Math.abs(a - b)).toArray())
            .toArray(double[][]::new);
    assertThat(Medoids.choose(distance, 3)).containsExactly(1, 5, 8);
  }

  @Test
  void aRoofThatFacesTheEquatorGetsTheMostSun() {
    SolarRoofs roofs = new SolarRoofs(new Sun(WEATHER, 48));
    double flat = roofs.kwhM2(Roof.flat(1));
    assertThat(flat).isCloseTo(Arrays.stream(WEATHER.sunWm2()).sum() / 1000, within(1e-6));
    assertThat(roofs.kwhM2(new Roof(1, 35, 180)) / flat).isBetween(1.05, 1.25);
    assertThat(roofs.kwhM2(new Roof(1, 35, 90)) / flat).isBetween(0.85, 1.0);
    assertThat(roofs.suits(new Roof(1, 35, 0))).isFalse();
  }
}
