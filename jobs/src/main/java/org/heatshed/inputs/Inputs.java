package org.heatshed.inputs;

import java.util.List;
import org.heatshed.crs.Crs;
import org.heatshed.supply.Source;
import org.heatshed.supply.Zone;

/** A study's inputs, read and checked, but for its roads. All positions are in {@code crs}. */
public record Inputs(
    Crs crs,
    Demand demand,
    List<Source> sources,
    List<Zone> zones,
    List<Outline> municipalities,
    List<Outline> regions) {}
