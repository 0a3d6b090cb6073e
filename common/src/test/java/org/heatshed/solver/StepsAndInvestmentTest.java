package org.heatshed.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.heatshed.energy.Bus;
import org.heatshed.energy.Component;
import org.heatshed.energy.Component.Port;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.EnergySystem;
import org.heatshed.energy.Flow;
import org.heatshed.energy.Investment;
import org.heatshed.energy.Investment.Band;
import org.heatshed.energy.Profile;
import org.heatshed.energy.Timeline;
import org.heatshed.energy.Timeline.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepsAndInvestmentTest {
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final Bus HEAT = new Bus("heat");
  private static final Bus FAR = new Bus("far");
  private static final Timeline SEASONS =
      new Timeline(List.of(new Step(10, 10, 0), new Step(30, 30, 0)));
  private static final Component DEMAND = new Component.Sink("demand", HEAT, Profile.of(5, 1));

  @Test
  void baseLoadGetsTheCapitalIntensivePlant() {
    // 1 MW runs 40 h: 100 + 40 beats 10 + 200. The other 4 MW run 10 h: 10 + 50 beats 100 + 10.
    Dispatch best = solve(DEMAND, plant("base", HEAT, 1, 100), plant("peak", HEAT, 5, 10));

    assertThat(best.use("base").size()).isCloseTo(1, within(1e-9));
    assertThat(best.use("peak").size()).isCloseTo(4, within(1e-9));
    assertThat(best.costEur()).isCloseTo(140 + 4 * 60, within(1e-6));
    assertThat(best.priceEurMwh(HEAT)).containsExactly(new double[] {6, 80 / 30.0}, within(1e-9));
  }

  @Test
  void storageCarriesSummerHeatIntoWinterLessItsLoss() {
    Flow summer = new Flow(Profile.of(1), ANY, Investment.linear(0, ANY), Profile.of(0, 1));
    Dispatch best =
        solve(
            DEMAND,
            new Component.Supply("sun", HEAT, summer),
            new Component.Storage("pit", HEAT, 0.01, Investment.linear(2, ANY)));

    double storedMwh = 50 / Math.pow(0.99, 10);
    assertThat(best.use("pit").levelMwh())
        .containsExactly(new double[] {0, storedMwh}, within(1e-6));
    assertThat(best.use("pit").mw()[0]).isCloseTo(5, within(1e-9));
    assertThat(best.costEur()).isCloseTo(30 + 3 * storedMwh, within(1e-6));
  }

  @Test
  void storageDoesNotReachFromOneCycleIntoAnother() {
    Timeline days = new Timeline(List.of(new Step(10, 1, 0), new Step(30, 1, 1)));
    Flow cheapLater = new Flow(Profile.of(9, 1), ANY, null, Profile.ONE);
    List<Component> parts =
        List.of(
            DEMAND,
            new Component.Supply("grid", HEAT, cheapLater),
            new Component.Storage("tank", HEAT, 0, Investment.linear(0.1, ANY)));

    assertThat(EnergySolver.solve(new EnergySystem(days, parts, List.of())).costEur())
        .isCloseTo(50 * 9 + 30, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"100, true, 198.2", "800, false, 800"})
  void aLineIsBuiltOnlyIfItRepaysItsFixedCostAndLoss(double fixedEur, boolean built, double eur) {
    // Built: 100 + 2 × 5.1 MW at its middle + (80 + 0.2 × 40) MWh × 1 € = 198.2.
    Investment sizes = Investment.builtOrNot(List.of(new Band(fixedEur, 2, 0, 10)));
    Dispatch best =
        solve(
            DEMAND,
            plant("near", HEAT, 10, 0),
            plant("cheap", FAR, 1, 0),
            new Component.Line("line", HEAT, FAR, 0.2, sizes));

    assertThat(best.use("line").built()).isEqualTo(built);
    assertThat(best.costEur()).isCloseTo(eur, within(1e-4));
    assertThat(best.boundEur()).isCloseTo(best.costEur(), within(1e-2));
  }

  @Test
  void aConverterFeedsAllItsOutputs() {
    Bus gas = new Bus("gas");
    List<Port> outputs = List.of(new Port(HEAT, Profile.of(0.5)), new Port(FAR, Profile.of(0.25)));
    Dispatch best =
        solve(
            DEMAND,
            plant("well", gas, 1, 0),
            new Component.Converter("chp", gas, outputs, Flow.unlimited(0)),
            new Component.Sink("power", FAR, Profile.of(2.5, 0.5)));

    assertThat(best.flowMwh("well")).isCloseTo(160, within(1e-9));
  }

  @Test
  void aProfileMustHaveOneValueForEachStep() {
    assertThatThrownBy(() -> solve(new Component.Sink("odd", HEAT, Profile.of(1, 2, 3))))
        .hasMessageContaining("odd needs one value, or one for each of the 2 steps");
  }

  private static Component plant(String name, Bus bus, double eurMwh, double eurMw) {
    return new Component.Supply(
        name, bus, new Flow(Profile.of(eurMwh), ANY, Investment.linear(eurMw, ANY), Profile.ONE));
  }

  private static Dispatch solve(Component... components) {
    return EnergySolver.solve(new EnergySystem(SEASONS, List.of(components), List.of()));
  }
}
