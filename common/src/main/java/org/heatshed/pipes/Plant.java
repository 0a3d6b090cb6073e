package org.heatshed.pipes;

import java.io.Serializable;
import org.heatshed.geo.Point;

/** A place where heat enters a street network. */
public record Plant(String id, Point position) implements Serializable {}
