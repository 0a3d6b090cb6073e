package org.heatshed.pipes;

import java.io.Serializable;
import org.heatshed.pipes.sizing.Fit;

/** A trench with its supply and return pipes, from one branching to the next. Loss is per year. */
public record Pipe(Stretch stretch, Load load, Fit fit, double investmentEur, double lossMwh)
    implements Serializable {}
