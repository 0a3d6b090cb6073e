package org.heatshed.plan;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * How a block is best built and run. Arrays have a value for each step.
 *
 * @param pricesEurMwh the marginal price of heat at each node
 */
record Operation(
    Tally tally,
    List<Served> served,
    List<Made> made,
    List<Stored> stored,
    List<Carried> carried,
    Map<Integer, double[]> pricesEurMwh)
    implements Serializable {
  static final Operation IDLE =
      new Operation(Tally.NONE, List.of(), List.of(), List.of(), List.of(), Map.of());

  /** The part of a tranche that is connected, all year. */
  record Served(Site.Demand demand, double share) implements Serializable {}

  /** A plant that is built. */
  record Made(Site.Plant plant, double[] mw, double sizeMw, Tally tally) implements Serializable {}

  /** A storage that is built; {@code mw} is what it gives. */
  record Stored(int cluster, double[] mw, double[] levelMwh, double sizeMwh, Tally tally)
      implements Serializable {}

  /** A link, which takes {@code inMw} from its first node and gives {@code outMw} to its second. */
  record Carried(int link, double[] inMw, double[] outMw, double sizeMw, Tally tally)
      implements Serializable {}

  Operation withPricesOf(Operation other) {
    return new Operation(tally, served, made, stored, carried, other.pricesEurMwh);
  }
}
