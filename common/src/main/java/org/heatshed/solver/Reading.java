package org.heatshed.solver;

import com.google.ortools.linearsolver.MPSolutionResponse;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.heatshed.energy.Bus;
import org.heatshed.energy.Component;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.EnergySystem;
import org.heatshed.energy.Timeline;

/** Reads a solver's answer back in the energy system's own terms. */
final class Reading {
  private Reading() {}

  static Dispatch of(EnergySystem system, Formulation formulation, MPSolutionResponse answer) {
    Timeline timeline = system.timeline();
    Map<String, Dispatch.Use> uses = new HashMap<>();
    for (Component component : system.components()) {
      uses.put(
          component.name(),
          use(component, formulation.columns(component.name()), timeline, answer));
    }
    Map<Bus, double[]> prices = new HashMap<>();
    Map<String, Double> limitPrices = new HashMap<>();
    double costEur = answer.getObjectiveValue();
    if (formulation.integer()) {
      double boundEur = Math.min(costEur, answer.getBestObjectiveBound());
      return new Dispatch(timeline, costEur, boundEur, uses, prices, limitPrices);
    }
    formulation
        .balances()
        .forEach(
            (bus, rows) -> {
              double[] eurMwh = new double[rows.length];
              Arrays.setAll(eurMwh, t -> answer.getDualValue(rows[t].index()) / timeline.hours(t));
              prices.put(bus, eurMwh);
            });
    formulation
        .limits()
        .forEach((name, row) -> limitPrices.put(name, answer.getDualValue(row.index())));
    return new Dispatch(timeline, costEur, costEur, uses, prices, limitPrices);
  }

  private static Dispatch.Use use(
      Component component, Columns columns, Timeline timeline, MPSolutionResponse answer) {
    double least = component instanceof Component.Line ? Double.NEGATIVE_INFINITY : 0;
    double[] values = new double[columns.steps().length];
    Arrays.setAll(values, t -> Math.max(least, answer.getVariableValue(columns.steps()[t])));
    double size = sum(columns.sizes(), answer);
    boolean built = columns.built().length > 0 ? sum(columns.built(), answer) > 0.5 : size > 0;
    if (!(component instanceof Component.Storage storage)) {
      return new Dispatch.Use(values, new double[0], size, built);
    }
    double[] mw = new double[values.length];
    for (int t = 0; t < mw.length; t++) {
      Timeline.Step step = timeline.steps().get(t);
      double startMwh = Formulation.kept(storage, step) * values[timeline.before(t)];
      mw[t] = step.storageHours() > 0 ? (startMwh - values[t]) / step.storageHours() : 0;
    }
    return new Dispatch.Use(mw, values, size, built);
  }

  private static double sum(int[] columns, MPSolutionResponse answer) {
    double sum = 0;
    for (int column : columns) {
      sum += answer.getVariableValue(column);
    }
    return sum;
  }
}
