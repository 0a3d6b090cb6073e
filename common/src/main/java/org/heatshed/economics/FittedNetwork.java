package org.heatshed.economics;

/**
 * An area's pipes where there are no streets to route them along. The coefficients are fitted to
 * routed networks by {@code ci/fit-trenches}.
 *
 * @param serviceM for all its buildings
 */
public record FittedNetwork(
    double mainsM, double mainsDiameterM, double serviceM, double serviceDiameterM) {
  static final double MAINS_LOSS_WMK = 0.218;
  static final double SERVICE_LOSS_WMK = 0.157;

  private static final double HECTARE_M2 = 10_000;
  private static final double MAINS_M_HA = 73.6;
  private static final double MAINS_EXPONENT = 0.30;
  private static final double SERVICE_M = 16.4;
  private static final double MAINS_BORE_M = 0.0563;
  private static final double MAINS_BORE_EXPONENT = 0.42;
  private static final double SERVICE_BORE_M = 0.0163;
  private static final double SERVICE_BORE_EXPONENT = 0.20;
  private static final double MIN_BORE_M = 0.0217;

  /** For buildings that need this much heat in all. */
  public static FittedNetwork of(double landM2, double buildings, double heatMwh) {
    double hectares = landM2 / HECTARE_M2;
    double mainsM = MAINS_M_HA * hectares * Math.pow(buildings / hectares, MAINS_EXPONENT);
    return new FittedNetwork(
        mainsM,
        Math.max(MIN_BORE_M, MAINS_BORE_M * Math.pow(heatMwh / mainsM, MAINS_BORE_EXPONENT)),
        SERVICE_M * buildings,
        Math.max(
            MIN_BORE_M, SERVICE_BORE_M * Math.pow(heatMwh / buildings, SERVICE_BORE_EXPONENT)));
  }
}
