package org.heatshed.hubs;

/** α, β and γ of Eq. 13 in Marquant et al. (2018), each from 0 to 1. */
public record Weights(double alpha, double beta, double gamma) {
  public static final Weights DENSITY_ONLY = new Weights(1, 0, 0);
}
