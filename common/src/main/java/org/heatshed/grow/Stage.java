package org.heatshed.grow;

import java.io.Serializable;

/**
 * The grid after one more segment. Stage 0 is what lies already, and its segment is −1.
 *
 * @param root whether a grid starts here
 */
public record Stage(int segment, boolean root, Extent extent) implements Serializable {}
