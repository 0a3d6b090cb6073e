package org.heatshed.national;

import java.io.IOException;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import org.heatshed.cost.DistributionSettings;
import org.heatshed.demand.Area;
import org.heatshed.links.LinkSettings;
import org.heatshed.plan.EmissionSettings;
import org.heatshed.plan.Footprint;
import org.heatshed.plan.ModelSettings;
import org.heatshed.plan.PlanSettings;
import org.heatshed.plan.PolicySettings;
import org.heatshed.plan.SolverSettings;
import org.heatshed.spark.Storage;
import org.heatshed.study.Study;
import org.heatshed.supply.StorageSettings;
import org.heatshed.supply.SupplySettings;
import org.heatshed.supply.SupplyType;
import org.heatshed.supply.Technology;
import org.heatshed.weather.Years;

/**
 * A study as the model is to solve it: the study itself, a scenario, or a step of the sweep.
 *
 * @param heatFactor on all demand; with {@code connectionFactor} it leaves the clusters as they are
 * @param keptShare of the demand, after retrofits
 */
record Variant(
    PlanSettings settings,
    double individualFactor,
    double heatFactor,
    double connectionFactor,
    double keptShare)
    implements Serializable {

  static Variant of(Study study, Storage storage) throws IOException {
    Map<SupplyType, Technology> technologies = new EnumMap<>(SupplyType.class);
    for (SupplyType type : SupplyType.values()) {
      technologies.put(type, study.section("technologies." + type.label(), Technology.class));
    }
    return new Variant(
        new PlanSettings(
            study.costs(),
            study.section("supply", SupplySettings.class),
            study.section("links", LinkSettings.class),
            study.section("model", ModelSettings.class),
            technologies,
            study.section("storage", StorageSettings.class),
            study.section("emissions", EmissionSettings.class),
            study.section("policy", PolicySettings.class),
            study.section("solver", SolverSettings.class),
            Years.of(study, storage)),
        study.at("individual.cost_factor").asDouble(),
        1,
        1,
        1 - study.at("demand.retrofit_saving").asDouble());
  }

  Variant scaled(double heat, double connection) {
    return new Variant(settings, individualFactor, heat, connection, keptShare);
  }

  /** The area with this variant's demand and cost of individual heating. */
  Area apply(Area area) {
    if (individualFactor == 1 && heatFactor == 1 && connectionFactor == 1) {
      return area;
    }
    DistributionSettings formula = settings.costs().distribution();
    return new Area(
        area.key(),
        area.id(),
        area.x(),
        area.y(),
        area.landM2(),
        heatFactor * area.heatMwh(),
        heatFactor * connectionFactor * area.connectableMwh(),
        area.buildings(),
        // Less demand does not mean fewer buildings.
        area.floorAreaM2() > 0 ? area.floorAreaM2() : area.heatMwh() / formula.heatMwhPerFloorM2(),
        area.population(),
        individualFactor * settings.costs().individual().eurPerMwh(area, settings.finance()),
        area.mix(),
        area.place(),
        area.estimated());
  }

  /** The heat of an area that the model cannot connect. */
  Footprint unconnectable(Area given, boolean clustered) {
    Area area = apply(given);
    return Footprint.of(
        area,
        Math.max(0, keptShare * area.heatMwh() - (clustered ? area.connectableMwh() : 0)),
        settings);
  }
}
