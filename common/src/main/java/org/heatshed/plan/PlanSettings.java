package org.heatshed.plan;

import java.io.Serializable;
import java.util.Map;
import org.heatshed.cost.Costs;
import org.heatshed.cost.Finance;
import org.heatshed.links.LinkSettings;
import org.heatshed.supply.StorageSettings;
import org.heatshed.supply.SupplySettings;
import org.heatshed.supply.SupplyType;
import org.heatshed.supply.Technology;
import org.heatshed.time.Year;

/** All the settings that a plan depends on, once clusters and links are known. */
public record PlanSettings(
    Costs costs,
    SupplySettings supply,
    LinkSettings links,
    ModelSettings model,
    Map<SupplyType, Technology> technologies,
    StorageSettings storage,
    EmissionSettings emissions,
    PolicySettings policy,
    SolverSettings solver,
    Year year)
    implements Serializable {

  public Finance finance() {
    return costs.finance();
  }

  /** Whether the year is one step, with the paper's levelised costs. */
  public boolean annual() {
    return year.size() == 1;
  }
}
