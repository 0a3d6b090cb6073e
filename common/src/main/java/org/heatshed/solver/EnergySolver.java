package org.heatshed.solver;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.util.HashMap;
import java.util.Map;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.EnergySystem;

/** Finds the cheapest way to run an energy system. */
public final class EnergySolver {
  private EnergySolver() {}

  /** The optimum; a {@link ModelException} if there is none. */
  public static Dispatch solve(EnergySystem system) {
    MPModelProto model = Formulation.of(system);
    MPSolutionResponse answer = OrTools.solve(model);
    if (answer.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
      throw new ModelException(Diagnosis.explain(model, answer.getStatus()));
    }
    Map<String, Double> flowsMwh = new HashMap<>();
    for (int column = 0; column < model.getVariableCount(); column++) {
      flowsMwh.put(
          model.getVariable(column).getName(), Math.max(0, answer.getVariableValue(column)));
    }
    return new Dispatch(answer.getObjectiveValue(), flowsMwh);
  }

  /** The model in CPLEX's LP format. */
  public static String lpText(EnergySystem system) {
    return OrTools.lpText(Formulation.of(system));
  }
}
