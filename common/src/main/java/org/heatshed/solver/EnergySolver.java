package org.heatshed.solver;

import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.util.Optional;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.EnergySystem;

/** Finds the cheapest way to build and run an energy system. */
public final class EnergySolver {
  private EnergySolver() {}

  /** The optimum; a {@link ModelException} if there is none. */
  public static Dispatch solve(EnergySystem system) {
    Formulation formulation = new Formulation(system);
    MPSolutionResponse answer =
        OrTools.solve(formulation.model(), formulation.integer(), Effort.FULL);
    if (answer.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
      throw new ModelException(Diagnosis.explain(formulation.model(), answer.getStatus()));
    }
    return Reading.of(system, formulation, answer);
  }

  /**
   * An LP's optimum, or a MILP's best answer within the effort. Empty if the system is infeasible
   * or the effort ran out before there was one.
   */
  public static Optional<Dispatch> attempt(EnergySystem system, Effort effort) {
    Formulation formulation = new Formulation(system);
    long start = System.nanoTime();
    MPSolutionResponse answer = OrTools.solve(formulation.model(), formulation.integer(), effort);
    MPSolverResponseStatus status = answer.getStatus();
    return switch (status) {
      case MPSOLVER_OPTIMAL -> Optional.of(Reading.of(system, formulation, answer));
      case MPSOLVER_FEASIBLE ->
          formulation.integer()
              ? Optional.of(Reading.of(system, formulation, answer))
              : Optional.empty();
      case MPSOLVER_INFEASIBLE, MPSOLVER_NOT_SOLVED -> Optional.empty();
      default -> {
        // GLOP may call it abnormal when its time runs out, which it foresees a little early.
        if ((System.nanoTime() - start) / 1e9 < effort.seconds() / 2) {
          throw new ModelException(Diagnosis.explain(formulation.model(), status));
        }
        yield Optional.empty();
      }
    };
  }

  /** The model in CPLEX's LP format. */
  public static String lpText(EnergySystem system) {
    return OrTools.lpText(new Formulation(system).model());
  }
}
