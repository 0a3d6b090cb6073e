package org.heatshed.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.heatshed.energy.Bus;
import org.heatshed.energy.Component;
import org.heatshed.energy.Component.Converter;
import org.heatshed.energy.Component.Sink;
import org.heatshed.energy.Component.Supply;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.EnergySystem;
import org.heatshed.energy.Flow;
import org.heatshed.energy.Limit;
import org.junit.jupiter.api.Test;

class EnergySolverTest {
  private static final Bus TOWN = new Bus("town");
  private static final Bus PLANT = new Bus("plant");
  private static final Sink DEMAND = new Sink("demand", TOWN, 100);

  private static Dispatch solve(List<Limit> limits, Component... components) {
    return EnergySolver.solve(new EnergySystem(List.of(components), limits));
  }

  @Test
  void theCheapSupplyRunsUpToItsLimit() {
    Dispatch dispatch =
        solve(
            List.of(),
            DEMAND,
            new Supply("cheap", TOWN, new Flow(10, 30)),
            new Supply("dear", TOWN, Flow.unlimited(50)));
    assertThat(dispatch.flowMwh("cheap")).isCloseTo(30, within(1e-9));
    assertThat(dispatch.costEur()).isCloseTo(30 * 10 + 70 * 50, within(1e-6));
  }

  @Test
  void aConverterIsPaidAndLimitedOnWhatEnters() {
    Dispatch dispatch =
        solve(
            List.of(),
            DEMAND,
            new Supply("waste", PLANT, Flow.unlimited(10)),
            new Converter("pipe", PLANT, TOWN, 0.8, new Flow(2, 50)),
            new Supply("dear", TOWN, Flow.unlimited(50)));
    assertThat(dispatch.costEur()).isCloseTo(50 * 12 + 60 * 50, within(1e-6));
  }

  @Test
  void aSharedLimitGoesWhereItSavesMost() {
    Dispatch dispatch =
        solve(
            List.of(Limit.shared("zone", List.of("a", "b"), 120)),
            DEMAND,
            new Sink("other", PLANT, 100),
            new Supply("a", TOWN, Flow.unlimited(10)),
            new Supply("b", PLANT, Flow.unlimited(10)),
            new Supply("oil", TOWN, Flow.unlimited(40)),
            new Supply("lpg", PLANT, Flow.unlimited(90)));
    assertThat(dispatch.flowMwh("b")).isCloseTo(100, within(1e-9));
    assertThat(dispatch.flowMwh("a")).isCloseTo(20, within(1e-9));
  }

  @Test
  void anInfeasibleModelNamesItsBusOrLimit() {
    assertThatThrownBy(() -> solve(List.of(), DEMAND, new Supply("small", TOWN, new Flow(1, 60))))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("infeasible", "bus town", "40.0");
    assertThatThrownBy(
            () ->
                solve(
                    List.of(Limit.shared("quota", List.of("gas"), 70)),
                    DEMAND,
                    new Supply("gas", TOWN, Flow.unlimited(1))))
        .hasMessageContainingAll("infeasible", "limit quota", "30.0");
  }

  @Test
  void anUnboundedModelNamesWhatGrows() {
    assertThatThrownBy(
            () ->
                solve(
                    List.of(),
                    new Supply("subsidised", TOWN, Flow.unlimited(-1)),
                    new Converter("out", TOWN, PLANT, 0.5, Flow.unlimited(0)),
                    new Converter("back", PLANT, TOWN, 0.5, Flow.unlimited(0))))
        .hasMessageContainingAll("unbounded", "subsidised");
  }

  @Test
  void theLpFileKeepsTheNames() {
    assertThat(
            EnergySolver.lpText(
                new EnergySystem(
                    List.of(DEMAND, new Supply("gas", TOWN, Flow.unlimited(81))), List.of())))
        .contains("Minimize", "+81 gas", "bus_town");
  }
}
