package org.heatshed.pipes;

import java.util.Arrays;
import java.util.List;
import org.heatshed.cost.Distribution;
import org.heatshed.cost.DistributionSettings;
import org.heatshed.demand.Building;
import org.heatshed.geo.Point;
import org.heatshed.pipes.sizing.Fit;
import org.heatshed.pipes.sizing.Sizer;
import org.heatshed.pipes.streets.Marking;
import org.jspecify.annotations.Nullable;

/** Sums the loads towards the supply point, sizes each pipe and follows the pressure back out. */
record NetworkSizing(Sizer sizer, DistributionSettings settings) {

  Network size(
      Point supply, @Nullable Plant plant, List<Building> buildings, List<Stretch> stretches) {
    // The last place stands for the supply point.
    int top = stretches.size();
    Load[] loads = new Load[top + 1];
    Arrays.fill(loads, Load.NONE);
    double[] population = new double[top + 1];
    Pipe[] pipes = new Pipe[top];
    Distribution sum = Distribution.NONE;
    for (int i = top - 1; i >= 0; i--) {
      Stretch stretch = stretches.get(i);
      double substationEur = 0;
      if (stretch.building() != Stretch.NONE) {
        loads[i] = Load.of(buildings.get(stretch.building()), settings);
        population[i] = buildings.get(stretch.building()).site().population();
        substationEur = settings.substationsEur(loads[i].peakKw(), 1);
      }
      Pipe pipe = pipe(stretch, loads[i].diversified(sizer.settings()), population[i]);
      pipes[i] = pipe;
      sum =
          sum.plus(
              new Distribution(
                  stretch.lengthM(), pipe.lossMwh(), pipe.investmentEur(), substationEur, 0));
      int upstream = stretch.upstream() == Stretch.NONE ? top : stretch.upstream();
      loads[upstream] = loads[upstream].plus(pipe.load());
      // A street is dug at the price of the municipality of the next building along it.
      population[upstream] = population[i];
    }
    double[] dropPa = new double[top];
    double[] pathM = new double[top];
    int worst = 0;
    for (int i = 0; i < top; i++) {
      int upstream = stretches.get(i).upstream();
      double lengthM = stretches.get(i).lengthM();
      pathM[i] = lengthM + (upstream == Stretch.NONE ? 0 : pathM[upstream]);
      dropPa[i] =
          2 * lengthM * pipes[i].fit().gradientPaM()
              + (upstream == Stretch.NONE ? 0 : dropPa[upstream]);
      worst = dropPa[i] > dropPa[worst] ? i : worst;
    }
    Load load = loads[top].diversified(sizer.settings());
    double dropKpa = dropPa[worst] / 1000 + sizer.settings().substationDropKpa();
    double pumpingMwh = sizer.pumpingMwh(load.heatMwh() + sum.lossMwh(), dropKpa);
    return new Network(
        supply,
        plant,
        buildings,
        List.of(pipes),
        load,
        pathM[worst],
        dropKpa,
        pumpingMwh,
        sum.plus(new Distribution(0, 0, 0, 0, pumpingMwh * settings.electricityEurMwh())));
  }

  Pipe pipe(Stretch stretch, Load load, double population) {
    Marking marking = stretch.marking();
    Fit fit =
        marking.dn() > 0 ? sizer.existing(marking.dn(), load.peakKw()) : sizer.fit(load.peakKw());
    double eurPerM =
        marking.existing() ? 0 : marking.costFactor() * sizer.costEurM(fit, population);
    return new Pipe(
        stretch,
        load,
        fit,
        eurPerM * stretch.lengthM(),
        sizer.lossMwhPerM(fit) * stretch.lengthM());
  }
}
