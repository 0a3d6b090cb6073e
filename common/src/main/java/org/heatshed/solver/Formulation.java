package org.heatshed.solver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.heatshed.energy.Bus;
import org.heatshed.energy.Component;
import org.heatshed.energy.EnergySystem;
import org.heatshed.energy.Flow;
import org.heatshed.energy.Limit;

/** The linear programme of an energy system: a column for each component, in their order. */
final class Formulation {
  private final MPModelProto.Builder model = MPModelProto.newBuilder().setName("heatshed");
  private final Map<Bus, MPConstraintProto.Builder> balances = new LinkedHashMap<>();
  private final Map<String, Integer> columns = new HashMap<>();

  private Formulation() {}

  static MPModelProto of(EnergySystem system) {
    Formulation formulation = new Formulation();
    system.components().forEach(formulation::add);
    formulation.balances.values().forEach(formulation.model::addConstraint);
    system.limits().forEach(formulation::add);
    return formulation.model.build();
  }

  // At each bus: supplies + efficiency × converters in − converters out − sinks = 0.
  private void add(Component component) {
    if (component instanceof Component.Supply supply) {
      enter(supply.bus(), column(supply, 0, supply.flow()), 1);
    } else if (component instanceof Component.Sink sink) {
      enter(sink.bus(), column(sink, sink.demandMwh(), new Flow(0, sink.demandMwh())), -1);
    } else {
      Component.Converter converter = (Component.Converter) component;
      int column = column(converter, 0, converter.flow());
      enter(converter.input(), column, -1);
      enter(converter.output(), column, converter.efficiency());
    }
  }

  // min ≤ Σ weight × flow ≤ max
  private void add(Limit limit) {
    MPConstraintProto.Builder row =
        MPConstraintProto.newBuilder()
            .setName("limit_" + limit.name())
            .setLowerBound(limit.min())
            .setUpperBound(limit.max());
    for (Limit.Term term : limit.terms()) {
      row.addVarIndex(Objects.requireNonNull(columns.get(term.component())))
          .addCoefficient(term.weight());
    }
    model.addConstraint(row);
  }

  private int column(Component component, double minMwh, Flow flow) {
    columns.put(component.name(), model.getVariableCount());
    model.addVariable(
        MPVariableProto.newBuilder()
            .setName(component.name())
            .setLowerBound(minMwh)
            .setUpperBound(flow.maxMwh())
            .setObjectiveCoefficient(flow.costEurMwh())
            .build());
    return model.getVariableCount() - 1;
  }

  private void enter(Bus bus, int column, double coefficient) {
    balances
        .computeIfAbsent(
            bus,
            key ->
                MPConstraintProto.newBuilder()
                    .setName("bus_" + key.name())
                    .setLowerBound(0)
                    .setUpperBound(0))
        .addVarIndex(column)
        .addCoefficient(coefficient);
  }
}
