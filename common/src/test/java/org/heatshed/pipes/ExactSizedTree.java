package org.heatshed.pipes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heatshed.core.Lists;
import org.heatshed.core.geo.Point;
import org.heatshed.core.graph.PlaneGraph;
import org.heatshed.demand.Building;
import org.heatshed.optimisation.solver.OrTools;
import org.heatshed.pipes.sizing.PipeFit;
import org.heatshed.pipes.sizing.PipeModel;
import org.heatshed.pipes.steiner.SteinerTerminals;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.RoadSnap;

/**
 * The cheapest tree from a plant by an exact MILP, in which each arc is built in one size or not at
 * all. Loads add up without diversity, and pumping is free.
 */
final class ExactSizedTree {
  private final NetworkPlanner planner;
  private final PipeModel sizer;
  private final List<PipeFit> sizes;
  private final MPSolver solver;

  private ExactSizedTree(NetworkPlanner planner, MPSolver solver) {
    this.planner = planner;
    this.solver = solver;
    sizer = new PipeModel(planner.settings().sizing(), planner.costs().distribution());
    sizes = sizer.catalogue();
  }

  /** The annuity and the loss of all pipes. */
  static double annualEur(
      NetworkPlanner planner, OpenStreets streets, List<Building> buildings, Point plant) {
    List<List<RoadSnap>> taps =
        new ArrayList<>(
            Lists.mapped(
                buildings,
                b -> streets.taps(b.site().position(), null, planner.settings().nearStreetM())));
    taps.add(streets.taps(plant, null, 0).subList(0, 1));
    double[] kw =
        buildings.stream()
            .mapToDouble(b -> planner.costs().distribution().peakKw(b.site().heatMwh()))
            .toArray();
    OrTools.load();
    MPSolver solver = MPSolver.createSolver("SCIP");
    try {
      return new ExactSizedTree(planner, solver)
          .solve(new TapGraph(streets, streets.piece(0), taps), kw);
    } finally {
      solver.delete();
    }
  }

  private double eurM(PipeFit fit) {
    return planner.costs().finance().annuity() * sizer.costEurM(fit, 0)
        + planner.settings().heatCostEurMwh() * sizer.lossMwhPerM(fit);
  }

  private double solve(TapGraph streets, double[] kw) {
    PlaneGraph graph = streets.graph();
    SteinerTerminals terminals = streets.terminals();
    int plant = terminals.firstOption()[kw.length];
    MPVariable[][] built = new MPVariable[2 * graph.edgeCount()][];
    MPConstraint[] room = new MPConstraint[built.length];
    MPConstraint[] oneFeeder = new MPConstraint[graph.nodeCount()];
    Arrays.setAll(
        oneFeeder, node -> solver.makeConstraint(0, node == terminals.node()[plant] ? 0 : 1));
    for (int arc = 0; arc < built.length; arc++) {
      built[arc] = solver.makeBoolVarArray(sizes.size());
      room[arc] = solver.makeConstraint(0, MPSolver.infinity());
      for (int s = 0; s < sizes.size(); s++) {
        solver
            .objective()
            .setCoefficient(built[arc][s], streets.lengthM(arc / 2) * eurM(sizes.get(s)));
        room[arc].setCoefficient(
            built[arc][s], Math.min(sizes.get(s).capacityKw(), Arrays.stream(kw).sum()));
        oneFeeder[graph.head(arc)].setCoefficient(built[arc][s], 1);
      }
    }
    for (int b = 0; b < kw.length; b++) {
      MPConstraint[] balance = new MPConstraint[graph.nodeCount()];
      Arrays.setAll(
          balance,
          node ->
              node == terminals.node()[plant]
                  ? solver.makeConstraint(-1, -1)
                  : solver.makeConstraint(0, 0));
      for (int arc = 0; arc < built.length; arc++) {
        MPVariable flow = solver.makeNumVar(0, 1, "");
        MPConstraint open = solver.makeConstraint(0, MPSolver.infinity());
        for (int s = 0; s < sizes.size(); s++) {
          open.setCoefficient(built[arc][s], sizes.get(s).capacityKw() >= kw[b] ? 1 : 0);
        }
        open.setCoefficient(flow, -1);
        room[arc].setCoefficient(flow, -kw[b]);
        balance[graph.head(arc)].setCoefficient(flow, 1);
        balance[graph.tail(arc)].setCoefficient(flow, -1);
      }
      for (int option = terminals.firstOption()[b];
          option < terminals.firstOption()[b + 1];
          option++) {
        MPVariable chosen = solver.makeBoolVar("");
        solver
            .objective()
            .setCoefficient(chosen, terminals.cost()[option] * eurM(sizer.fit(kw[b])));
        balance[terminals.node()[option]].setCoefficient(chosen, -1);
      }
    }
    solver.setSolverSpecificParametersAsString(
        "limits/gap = 0\nseparating/maxrounds = 0\nseparating/maxroundsroot = 3\npresolving/maxrestarts = 0");
    assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
    return solver.objective().value()
        + terminals.cost()[plant] * eurM(sizer.fit(Arrays.stream(kw).sum()));
  }
}
