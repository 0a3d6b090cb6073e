package org.heatshed.wells;

import java.io.Serializable;
import org.locationtech.jts.geom.Geometry;

/** An existing network, and the heat that it can spare in each period. */
public record Surplus(long key, String id, Geometry shape, Seasonal kw) implements Serializable {}
