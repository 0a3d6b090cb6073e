package org.heatshed.pipes.model;

import java.io.Serializable;

/**
 * Where an existing pipe closes a ring.
 *
 * @param meets the pipe at whose end {@code pipe} ends too, or {@link PipeStretch#NONE} for the
 *     supply point
 */
public record RingJoint(int pipe, int meets) implements Serializable {}
