package org.heatshed.energy;

import java.io.Serializable;

/** A point at which all that flows in must flow out, in each step. Its name is unique. */
public record Bus(String name) implements Serializable {}
