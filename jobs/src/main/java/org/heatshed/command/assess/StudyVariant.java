package org.heatshed.command.assess;

import java.io.IOException;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import org.heatshed.demand.Area;
import org.heatshed.economics.DistributionCosts;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.economics.StorageTechnology;
import org.heatshed.economics.SupplySettings;
import org.heatshed.economics.SupplyType;
import org.heatshed.economics.TakeUp;
import org.heatshed.economics.TankSettings;
import org.heatshed.economics.Technology;
import org.heatshed.io.input.series.StudyClimate;
import org.heatshed.method.assess.model.AreaTranche;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.IndividualHeat;
import org.heatshed.method.assess.model.ModelSettings;
import org.heatshed.method.assess.model.PolicySettings;
import org.heatshed.method.assess.model.SolverSettings;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipes.sizing.SizingSettings;
import org.heatshed.spark.FileStorage;
import org.heatshed.study.Study;

/**
 * A study as the model is to solve it: the study itself, a scenario, or a step of the sweep.
 *
 * @param heatFactor on all demand; with {@code connectionFactor} it leaves the clusters as they are
 * @param networkFactor on the price of pipes that are routed already
 * @param keptShare of the demand, after retrofits
 */
record StudyVariant(
    AssessSettings settings,
    double individualFactor,
    double heatFactor,
    double connectionFactor,
    double networkFactor,
    double keptShare)
    implements Serializable {

  static StudyVariant of(Study study, FileStorage storage) throws IOException {
    Map<SupplyType, Technology> technologies = new EnumMap<>(SupplyType.class);
    for (SupplyType type : SupplyType.values()) {
      technologies.put(type, study.plant(type));
    }
    return new StudyVariant(
        new AssessSettings(
            study.costs(),
            study.section("supply", SupplySettings.class),
            study.section("links", AssessSettings.LinkTerms.class),
            study.section("network.sizing", SizingSettings.class),
            study.section("model", ModelSettings.class),
            technologies,
            study.section("storage", StorageTechnology.class),
            study.section("tank", TankSettings.class),
            study.section("take_up", TakeUp.class),
            study.emissions(),
            study.section("policy", PolicySettings.class),
            study.section("solver", SolverSettings.class),
            StudyClimate.of(study, storage)),
        study.number("individual.cost_factor"),
        1,
        1,
        1,
        1 - study.number("demand.retrofit_saving"));
  }

  /** The paper's one annual step needs no weather. */
  void warnOfWeather(StudyRun run) throws IOException {
    if (!settings.annual()) {
      StudyClimate.hours(run.study(), run.engine().storage(), run.findings()::warn);
    }
  }

  StudyVariant scaled(double heat, double connection) {
    return new StudyVariant(settings, individualFactor, heat, connection, networkFactor, keptShare);
  }

  StudyVariant withRoutedPipesAt(double factor) {
    return new StudyVariant(
        settings, individualFactor, heatFactor, connectionFactor, factor, keptShare);
  }

  /** The area with this variant's demand. */
  Area apply(Area area) {
    if (heatFactor == 1 && connectionFactor == 1) {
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
        // Less demand does not mean fewer buildings.
        formula.formula() == DistributionSettings.Formula.FITTED
            ? formula.form(area).buildings()
            : area.buildings(),
        area.floorAreaM2() > 0 ? area.floorAreaM2() : area.heatMwh() / formula.heatMwhPerFloorM2(),
        area.population(),
        area.individualCostEurMwh(),
        area.mix(),
        area.place(),
        area.estimated(),
        area.traits());
  }

  /** The share of an area's connectable heat that connects where a main passes. */
  double takeUp(Area area) {
    if (area.connectableMwh() <= 0) {
      return 1;
    }
    double free = settings.takeUp().share(settings.costs().distribution().form(area));
    return free + area.terms().firmShare() * (1 - free);
  }

  /** What the customers that an area has today take, after retrofits. */
  double servedMwh(Area area) {
    return keptShare * area.servedMwh();
  }

  /** Some of an area's heat, with the network that brings it. */
  AreaTranche tranche(Area area, double heatMwh, DistributionCosts network) {
    return AreaTranche.of(
        area.withHeat(area.heatMwh(), heatMwh), network, settings, individualFactor);
  }

  /** The heat of an area that the model cannot connect. */
  IndividualHeat unconnectable(Area given, boolean clustered) {
    Area area = apply(given);
    return IndividualHeat.of(
        area,
        settings.costs().chosen(area).orElse(null),
        unconnectableMwh(given, clustered),
        settings);
  }

  double unconnectableMwh(Area given, boolean clustered) {
    Area area = apply(given);
    return Math.max(
        0,
        keptShare * area.heatMwh()
            - (clustered ? takeUp(given) * area.connectableMwh() + servedMwh(area) : 0));
  }
}
