package org.heatshed.pipes.sizing;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the catalogue.
 *
 * @param lossWmk of one pipe, for each kelvin between its water and the ground
 * @param costEurM of the trench with both pipes; without it, C1 + C2 d
 */
public record PipeSize(int dn, double innerDiameterM, double lossWmk, @Nullable Double costEurM)
    implements Serializable {}
