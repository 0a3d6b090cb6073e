package org.heatshed.io.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;

/** All that a run learns about its inputs. The problems themselves stay on the executors. */
public final class InputDiagnostics implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ArrayList<InputReport> reports = new ArrayList<>();
  private final ArrayList<JavaRDD<List<RowProblem>>> problems = new ArrayList<>();
  private final LinkedHashSet<String> warnings = new LinkedHashSet<>();
  private final LinkedHashSet<String> faults = new LinkedHashSet<>();

  private final HashSet<InputDiagnostics> included = new HashSet<>();

  public void add(InputReport report, JavaRDD<List<RowProblem>> itsProblems) {
    reports.add(report);
    report.notes().forEach(note -> warn(report.name() + ": " + note));
    if (!report.tally().problems().isEmpty()) {
      problems.add(itsProblems);
    }
  }

  /** Problems that a job finds after the inputs are read. */
  public void list(JavaRDD<List<RowProblem>> later) {
    problems.add(later);
  }

  /** Takes in what a stage found, once however often the stage is asked for. */
  public void include(InputDiagnostics other) {
    if (included.add(other)) {
      reports.addAll(other.reports);
      problems.addAll(other.problems);
      warnings.addAll(other.warnings);
      faults.addAll(other.faults);
    }
  }

  /** Warns of what a scenario's inputs showed and the study's own did not. */
  public void includeScenario(String name, InputDiagnostics scenario) {
    String prefix = "In the scenario " + name + ": ";
    scenario.warnings.stream()
        .filter(own -> !warnings.contains(own))
        .forEach(own -> warn(prefix + own));
    for (InputReport report : scenario.reports) {
      double droppedMwh = report.heatMwh(RowProblem.Action.LOST, RowProblem.Action.DROPPED);
      if (droppedMwh > 0 && !reports.contains(report)) {
        warn(
            prefix
                + report.name()
                + " has rows with "
                + NumberText.heat(droppedMwh)
                + " that are left out. Run it as a study to get them in problems.csv.");
      }
    }
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Runs a read and keeps its faults for later, so that the other inputs are checked too. */
  public <T> Optional<T> attempt(Supplier<T> read) {
    try {
      return Optional.of(read.get());
    } catch (Exception e) { // Spark throws its checked exception undeclared.
      InputException fault = InputException.behind(e);
      if (fault == null) {
        throw e;
      }
      faults.addAll(fault.faults());
      return Optional.empty();
    }
  }

  public boolean hasFaults() {
    return !faults.isEmpty();
  }

  public void throwFaults() {
    InputException.throwIfAny(List.copyOf(faults));
  }

  public List<InputReport> reports() {
    return List.copyOf(reports);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Those of each input in turn. */
  public List<JavaRDD<List<RowProblem>>> problems() {
    return List.copyOf(problems);
  }
}
