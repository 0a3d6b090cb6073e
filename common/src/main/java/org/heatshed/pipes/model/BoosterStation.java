package org.heatshed.pipes.model;

import java.io.Serializable;

/**
 * Pumps and valves at the start of a pipe, which give all that lies beyond it pressures of its own.
 *
 * @param powerKw of its pumps at the peak
 */
public record BoosterStation(int pipe, double powerKw, double investmentEur)
    implements Serializable {}
