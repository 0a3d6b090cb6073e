package org.heatshed.pipes.model;

import java.io.Serializable;
import org.heatshed.core.geo.Point;

/**
 * A place where heat enters a street network, or could.
 *
 * @param elevationM NaN if not known
 * @param capacityKw infinite if it has no limit
 * @param investmentEur paid only if it is used
 * @param heatCostEurMwh NaN for that of the study
 */
public record SupplyPoint(
    String id,
    Point position,
    double elevationM,
    double capacityKw,
    double investmentEur,
    double heatCostEurMwh)
    implements Serializable {
  public SupplyPoint(String id, Point position) {
    this(id, position, Double.NaN, Double.POSITIVE_INFINITY, 0, Double.NaN);
  }

  public double heatCostOr(double usualEurMwh) {
    return Double.isNaN(heatCostEurMwh) ? usualEurMwh : heatCostEurMwh;
  }
}
