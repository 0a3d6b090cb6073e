package org.heatshed.method.assess.pathway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.heatshed.Examples;
import org.heatshed.demand.AdminPlace;
import org.heatshed.demand.Area;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.method.assess.AssessInstances;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.pathway.HeatBalance.Figure;
import org.junit.jupiter.api.Test;

class AreaPathwayTest {
  private static final InsulationSettings STEPS =
      new InsulationSettings(
          true,
          0.05,
          30,
          List.of(),
          List.of(new InsulationSettings.Step(0.2, 30), new InsulationSettings.Step(0.5, 140)));

  @Test
  void aBuildingInsulatesAsFarAsTheHeatThatItWouldTakePays() {
    // At 0.2 MWh/m² and an annuity of 5.1 %, the first step saves for 38 €/MWh and the second for
    // 94 € more.
    Area flats =
        new Area(
            1,
            "a",
            0,
            0,
            10_000,
            1000,
            1000,
            2,
            5000,
            0,
            Double.NaN,
            null,
            AdminPlace.UNKNOWN,
            false);
    AssessSettings settings =
        AssessInstances.settings(
            AssessInstances.ALL_ON, AssessInstances.HALF_RENEWABLE, PathwayInstances.FEW_STEPS);
    PathwaySettings pathway =
        new PathwaySettings(
            2026,
            List.of(2036, 2046),
            0.0,
            true,
            new PathwaySettings.RampUp(null, 10),
            STEPS,
            null,
            null,
            Map.of(),
            Map.of(),
            null,
            200);
    AreaPathway.Terms terms =
        new AreaPathway.Terms(
            pathway, settings, List.of(settings, settings), List.of(1.0, 1.0), 1, null);

    AreaPathway cheapNetwork = new AreaPathway(flats, terms, 50);

    // Individual heat costs 110 €/MWh. Half the buildings have decided by 2036, and all by 2046.
    assertThat(cheapNetwork.in(0, 0).get(Figure.HEAT_MWH)).isCloseTo(750, within(1e-6));
    assertThat(cheapNetwork.in(1, 0).get(Figure.INSULATION_EUR))
        .isCloseTo(140 * 5000, within(1e-3));
    assertThat(cheapNetwork.deliveredShare(1)).isCloseTo(0.8, within(1e-9));
    assertThat(new AreaPathway(flats, terms, 30).deliveredShare(1)).isEqualTo(1);
    // The alternative buys 500 MWh, and 110 €/m² more insulation.
    AreaTranche last =
        cheapNetwork
            .tranche(1000, DistributionCosts.NONE, DistributionCosts.NONE, StagedTranche.Duty.NONE)
            .last();
    assertThat(last.heatMwh()).isCloseTo(800, within(1e-6));
    assertThat(last.individualEur())
        .isCloseTo(500 * 110 + 110 * 5000 * Examples.FINANCE.annuity(30), within(1e-3));
  }
}
