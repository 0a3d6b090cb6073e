package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import java.util.List;
import org.heatshed.method.assess.model.DesignProblem;
import org.heatshed.method.assess.model.ModelPrices;

/**
 * What all blocks of a pathway share.
 *
 * @param prices for each year
 */
record PathwayTerms(
    PathwayCalendar calendar,
    List<ModelPrices> prices,
    List<DesignProblem.Field> zones,
    List<PathwayLimit> limits)
    implements Serializable {
  ModelPrices in(int stage) {
    return prices.get(calendar.pricedAs(stage));
  }
}
