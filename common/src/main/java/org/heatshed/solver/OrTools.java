package org.heatshed.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;

/** The door to OR-Tools' native code, which each JVM loads once. */
public final class OrTools {
  private static boolean loaded;

  private OrTools() {}

  /** The loader hides a failure on Linux, so a solver is made as a probe. */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      Loader.loadNativeLibraries();
      MPSolver.createSolver("GLOP").delete();
      loaded = true;
    } catch (UnsatisfiedLinkError e) {
      throw new IllegalStateException(
          "OR-Tools' native library did not load. It is unpacked into java.io.tmpdir, "
              + "which must be writable and allow programs to run.",
          e);
    }
  }

  static MPSolutionResponse solve(MPModelProto model) {
    load();
    return MPSolver.solveWithProto(
        MPModelRequest.newBuilder()
            .setModel(model)
            .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
            .build());
  }

  static String lpText(MPModelProto model) {
    load();
    MPSolver solver = MPSolver.createSolver("GLOP");
    try {
      String fault = solver.loadModelFromProtoKeepNames(model);
      if (!fault.isEmpty()) {
        throw new ModelException("The model cannot be exported: " + fault);
      }
      return solver.exportModelAsLpFormat();
    } finally {
      solver.delete();
    }
  }
}
