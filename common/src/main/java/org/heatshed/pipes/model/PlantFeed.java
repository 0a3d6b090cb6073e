package org.heatshed.pipes.model;

import java.io.Serializable;

/**
 * A plant on a network.
 *
 * @param pipe the place of its own pipe. The first plant stands at the start of that, and any other
 *     at the end
 * @param share of the network's peak and of its heat
 */
public record PlantFeed(SupplyPoint plant, int pipe, double share) implements Serializable {}
