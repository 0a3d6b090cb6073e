package org.heatshed.optimisation.solver;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatshed.optimisation.model.EnergyComponent;
import org.heatshed.optimisation.model.EnergySystem;

/** An LP in which each thing with a fixed cost is open, closed or free, solved again and again. */
final class FixedChargeLp implements AutoCloseable {
  private static final double TRACE = 1e-7;
  private static final String WARM = "use_preprocessing: false use_dual_simplex: true";

  /** The last resort: with presolve, and a wider tolerance in GLOP's check of its own answer. */
  private static final String LENIENT = "solution_feasibility_tolerance: 1e-3";

  /** For each row and column. A solve that needs more is going round in circles. */
  private static final int MOST_ITERATIONS = 5;

  private final MPSolver lp;
  private final String parameters;
  private final List<Charge> charges = new ArrayList<>();
  private int solves;

  private record Charge(
      String name,
      MPVariable built,
      MPVariable size,
      double fixedEur,
      double eurPerUnit,
      double max) {}

  /**
   * One optimum.
   *
   * @param eur infinite if there is none
   * @param sizes of each thing with a fixed cost
   */
  record Optimum(double eur, double[] sizes) {
    BitSet used() {
      BitSet used = new BitSet();
      IntStream.range(0, sizes.length).filter(i -> sizes[i] > TRACE).forEach(used::set);
      return used;
    }
  }

  /** Each optional investment of the system must have one band. */
  FixedChargeLp(EnergySystem system, EnergyFormulation formulation) {
    OrTools.load();
    MPModelProto model = formulation.model();
    MPModelProto.Builder relaxed = model.toBuilder();
    relaxed.getVariableBuilderList().forEach(column -> column.setIsInteger(false));
    lp = MPSolver.createSolver("GLOP");
    String fault = lp.loadModelFromProto(relaxed.build());
    if (!fault.isEmpty()) {
      lp.delete();
      throw new ModelException("The model cannot be loaded: " + fault);
    }
    parameters =
        WARM
            + " max_number_of_iterations: "
            + (1000 + MOST_ITERATIONS * (model.getVariableCount() + model.getConstraintCount()));
    lp.setSolverSpecificParametersAsString(parameters);
    for (EnergyComponent component : system.components()) {
      ComponentColumns of = formulation.columns(component.name());
      if (of.built().length > 0 && model.getVariable(of.built()[0]).getIsInteger()) {
        MPVariableProto size = model.getVariable(of.sizes()[0]);
        charges.add(
            new Charge(
                component.name(),
                lp.variable(of.built()[0]),
                lp.variable(of.sizes()[0]),
                model.getVariable(of.built()[0]).getObjectiveCoefficient(),
                size.getObjectiveCoefficient(),
                size.getUpperBound()));
      }
    }
  }

  int count() {
    return charges.size();
  }

  /** Those of these components that have a fixed cost. */
  BitSet named(Set<String> names) {
    BitSet set = new BitSet();
    IntStream.range(0, count())
        .filter(i -> names.contains(charges.get(i).name()))
        .forEach(set::set);
    return set;
  }

  Set<String> names(BitSet set) {
    return set.stream().mapToObj(i -> charges.get(i).name()).collect(Collectors.toSet());
  }

  int solves() {
    return solves;
  }

  double fixedEur(int i) {
    return charges.get(i).fixedEur();
  }

  /** The part of its fixed cost that a free one of this size does not pay. */
  double unpaidEur(int i, double size) {
    return fixedEur(i) * (1 - size / charges.get(i).max());
  }

  /** Those in neither set are free: they pay their fixed cost in proportion to their size. */
  Optimum solve(BitSet open, BitSet closed) {
    for (int i = 0; i < count(); i++) {
      charges.get(i).built().setBounds(open.get(i) ? 1 : 0, closed.get(i) ? 0 : 1);
    }
    solves++;
    MPSolver.ResultStatus status = lp.solve();
    if (!settled(status)) {
      // The last basis may be too ill-conditioned to start from.
      lp.reset();
      status = lp.solve();
    }
    if (!settled(status)) {
      lp.setSolverSpecificParametersAsString(LENIENT);
      lp.reset();
      status = lp.solve();
      lp.setSolverSpecificParametersAsString(parameters);
    }
    return switch (status) {
      case OPTIMAL ->
          new Optimum(
              lp.objective().value(),
              charges.stream().mapToDouble(charge -> charge.size().solutionValue()).toArray());
      case INFEASIBLE -> new Optimum(Double.POSITIVE_INFINITY, new double[count()]);
      default -> throw new ModelException("The solver failed on a system's plants: " + status);
    };
  }

  private static boolean settled(MPSolver.ResultStatus status) {
    return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.INFEASIBLE;
  }

  /** With these open and all others closed. */
  Optimum solveWith(BitSet open) {
    BitSet closed = new BitSet();
    closed.set(0, count());
    closed.andNot(open);
    return solve(open, closed);
  }

  /** All free, each with its fixed cost spread over a likely size, unless that is 0. */
  Optimum solveSpreadOver(double[] sizes) {
    for (int i = 0; i < count(); i++) {
      double extraEur = sizes[i] > TRACE ? Math.max(0, unpaidEur(i, sizes[i])) / sizes[i] : 0;
      lp.objective().setCoefficient(charges.get(i).size(), charges.get(i).eurPerUnit() + extraEur);
    }
    Optimum found = solve(new BitSet(), new BitSet());
    charges.forEach(charge -> lp.objective().setCoefficient(charge.size(), charge.eurPerUnit()));
    return found;
  }

  /** Of the last solve. */
  MPSolutionResponse answer() {
    return lp.createSolutionResponseProto();
  }

  @Override
  public void close() {
    lp.delete();
  }
}
