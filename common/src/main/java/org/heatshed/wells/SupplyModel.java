package org.heatshed.wells;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.heatshed.cost.Costs;
import org.heatshed.energy.Bus;
import org.heatshed.energy.Component;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.EnergySystem;
import org.heatshed.energy.Flow;
import org.heatshed.energy.Investment;
import org.heatshed.energy.Limit;
import org.heatshed.energy.Profile;
import org.heatshed.solver.EnergySolver;
import org.heatshed.supply.Technology;

/** Chooses central or individual heating for clusters. */
public record SupplyModel(WellSettings settings, Costs costs, Technology boiler)
    implements Serializable {
  static final Bus EXISTING = new Bus("existing_network");

  /** A cluster's way of heating, and what central heating takes there in either case. */
  public record Choice(Prospect cluster, boolean central, CentralPlant plant)
      implements Serializable {

    /** Central less individual, each year: below zero where central heating pays. */
    public double differenceEurM2() {
      return (plant.annualCostEur() - cluster.individualEur()) / cluster.floorAreaM2();
    }
  }

  /** One MILP for clusters that compete for the heat of one existing network, or have none. */
  public List<Choice> choose(List<Prospect> clusters) {
    Prospect.Link link = clusters.get(0).link();
    Seasonal spareKw = link == null ? Seasonal.of(s -> 0) : link.from().kw();
    List<Superstructure> parts = clusters.stream().map(c -> new Superstructure(this, c)).toList();
    Dispatch joint = solve(parts, spareKw, false);
    List<CentralPlant> built =
        parts.stream().filter(p -> p.isCentral(joint)).map(p -> p.read(joint)).toList();
    // A cluster that stays individual is priced with the heat that the others leave.
    Seasonal leftKw =
        Seasonal.of(
            s ->
                Math.max(
                    0, spareKw.in(s) - built.stream().mapToDouble(p -> p.surplusKw().in(s)).sum()));
    List<Choice> choices = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Superstructure part = parts.get(i);
      boolean central = part.isCentral(joint);
      choices.add(
          new Choice(
              clusters.get(i),
              central,
              part.read(central ? joint : solve(List.of(part), leftKw, true))));
    }
    return choices;
  }

  static Dispatch solve(List<Superstructure> parts, Seasonal spareKw, boolean central) {
    List<Component> units = new ArrayList<>();
    List<Limit> limits = new ArrayList<>();
    Flow spare =
        new Flow(
            Profile.of(0),
            Double.POSITIVE_INFINITY,
            Investment.linear(0, 1),
            Season.profile(s -> spareKw.in(s) / 1000));
    units.add(new Component.Supply("surplus", EXISTING, spare));
    parts.forEach(part -> part.addTo(units, limits, central));
    return EnergySolver.solve(new EnergySystem(Season.timeline(), units, limits));
  }
}
