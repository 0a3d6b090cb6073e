package org.heatshed.method.assess.result;

import java.io.Serializable;
import org.heatshed.core.text.Labelled;

/**
 * Why a cluster is connected or not. Costs are for each MWh delivered, in its connected areas or,
 * if it has none, in its best ones. They are NaN where no heat can be had.
 *
 * @param marginalEurMwh what one more MWh at its node would cost, spread like the demand
 */
public record ClusterVerdict(
    Reason reason,
    double supplyEurMwh,
    double transportEurMwh,
    double distributionEurMwh,
    double individualEurMwh,
    double marginalEurMwh)
    implements Serializable {

  /** The reasons, which the results give by their labels. */
  public enum Reason implements Labelled {
    CONNECTED,
    PARTLY_CONNECTED,
    /** Its network alone costs more than individual heating. */
    DISTRIBUTION_TOO_DEAR,
    /** Heat can be had there, but not at a price that leaves enough for the network. */
    SUPPLY_TOO_DEAR,
    /** It would pay for each MWh of heat, but takes too few to carry the fixed costs of plants. */
    TOO_SMALL,
    /** It can make no heat itself, and the link to a source costs too much. */
    SOURCE_TOO_FAR,
    /** It can make no heat itself, and no source near it has enough to spare. */
    NO_SUPPLY,
    /** It would pay, but the budget or the CO₂ cap is better used elsewhere. */
    NATIONAL_LIMIT,
    /** It would pay in a pathway's last year, but not over the years in which it builds up. */
    BUILD_UP_TOO_DEAR,
    /** It would pay, but the search did not find that, or ran out of time. */
    MISSED_BY_SEARCH,
    /** All of it belongs to groups that do not pay as a whole. */
    GROUP_LEFT_OUT
  }

  public boolean connected() {
    return reason == Reason.CONNECTED || reason == Reason.PARTLY_CONNECTED;
  }

  public double costEurMwh() {
    return supplyEurMwh + transportEurMwh + distributionEurMwh;
  }

  /** How much cheaper each MWh would have to be for it to pay. */
  public double shortfallEurMwh() {
    return connected() ? 0 : Math.max(0, costEurMwh() - individualEurMwh);
  }
}
