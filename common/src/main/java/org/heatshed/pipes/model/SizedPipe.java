package org.heatshed.pipes.model;

import java.io.Serializable;
import org.heatshed.core.text.Labelled;
import org.heatshed.pipes.sizing.PipeFit;
import org.heatshed.roads.StreetMarking;

/**
 * A trench with its supply and return pipes, from one branching to the next. Loss is per year.
 *
 * @param reversed whether the supply flows against its course, from another plant or round a ring
 */
public record SizedPipe(
    PipeStretch stretch,
    PipeLoad load,
    boolean reversed,
    PipeFit fit,
    double investmentEur,
    double lossMwh)
    implements Serializable {
  /** The names are codes in the results. */
  public enum Status implements Labelled {
    NEW,
    EXISTING,
    OVERLOADED,
    REINFORCED;

    public static Status of(StreetMarking marking, PipeFit fit) {
      if (!marking.existing()) {
        return NEW;
      }
      if (marking.dn() > 0 && (fit.size().dn() != marking.dn() || fit.pairs() > 1)) {
        return REINFORCED;
      }
      return fit.overloaded() ? OVERLOADED : EXISTING;
    }

    /** Whether the plan lays it. */
    public boolean isLaid() {
      return this == NEW || this == REINFORCED;
    }
  }

  public Status status() {
    return Status.of(stretch.marking(), fit);
  }

  /** What more it could carry: below 0 if it is overloaded, and NaN if its size is not known. */
  public double spareKw() {
    return stretch.marking().existing() && stretch.marking().dn() == 0
        ? Double.NaN
        : fit.capacityKw() - load.peakKw();
  }

  /** Of one of its pipes at the peak, along its course. */
  public double frictionPa() {
    return (reversed ? -1 : 1) * stretch.lengthM() * fit.gradientPaM();
  }
}
