package org.heatshed.pipes.sizing;

import java.io.Serializable;

/**
 * The size of a trench's pipes, and their flow at the peak.
 *
 * @param pairs of supply and return pipes; more than one where the largest size is too small
 * @param overloaded whether a limit is broken, which only an existing pipe can do
 * @param capacityKw the most that they carry within the limits
 */
public record PipeFit(
    PipeSize size,
    int pairs,
    double velocityMs,
    double gradientPaM,
    boolean overloaded,
    double capacityKw)
    implements Serializable {}
