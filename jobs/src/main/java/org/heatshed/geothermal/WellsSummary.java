package org.heatshed.geothermal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heatshed.text.Figures;
import org.heatshed.wells.Prospect;
import org.heatshed.wells.SupplyModel;
import org.heatshed.wells.Well;
import org.heatshed.wells.Zoning;

/** The figures of the wells command in summary.json; docs/wells.md explains each. */
record WellsSummary(
    double exchangerKw,
    double wellKw,
    double minKw,
    double maxKw,
    boolean boundsHold,
    double distanceM,
    long centralClusters,
    long wells,
    double heatMwh,
    double districtHeatMwh,
    double geothermalMwh,
    double investmentEur,
    double annualCostEur,
    double annualSavingEur,
    List<Entry> wellClusters) {

  record Entry(
      int id,
      String municipality,
      int buildings,
      double baseLoadKw,
      String fit,
      String heating,
      boolean well,
      double costDifferenceEurM2) {}

  static WellsSummary of(Well well, List<SupplyModel.Choice> all, double distanceM) {
    List<SupplyModel.Choice> central = all.stream().filter(SupplyModel.Choice::central).toList();
    List<Entry> entries = new ArrayList<>();
    for (SupplyModel.Choice choice : all) {
      Prospect cluster = choice.cluster();
      entries.add(
          new Entry(
              entries.size() + 1,
              cluster.place().municipality(),
              cluster.buildings(),
              cluster.baseLoadKw(),
              WellTables.fit(cluster),
              WellTables.heating(choice),
              choice.plant().well(),
              choice.differenceEurM2()));
    }
    double savingEur = sum(central, c -> c.cluster().individualEur() - c.plant().annualCostEur());
    return new WellsSummary(
        well.exchangerKw(),
        well.totalKw(),
        all.stream().mapToDouble(c -> c.cluster().range().minKw()).min().orElseThrow(),
        well.maxBaseLoadKw(),
        all.stream().allMatch(c -> c.cluster().fit() == Zoning.Fit.WITHIN_BOUNDS),
        distanceM,
        central.size(),
        central.stream().filter(c -> c.plant().well()).count(),
        sum(all, c -> c.cluster().heatMwh()),
        sum(central, c -> c.cluster().heatMwh()),
        sum(
            central,
            c -> c.plant().exchangerMwh() + c.plant().heatPumpMwh() - c.plant().electricityMwh()),
        sum(central, c -> c.plant().investmentEur()),
        sum(all, c -> c.cluster().individualEur()) - savingEur,
        savingEur,
        entries);
  }

  private static double sum(
      List<SupplyModel.Choice> choices, ToDoubleFunction<SupplyModel.Choice> value) {
    return choices.stream().mapToDouble(value).sum();
  }

  String text(String name) {
    long outside = wellClusters.stream().filter(c -> !c.fit().equals("within_bounds")).count();
    return name
        + ": central heating pays in "
        + centralClusters
        + " of "
        + Figures.count(wellClusters.size(), "cluster")
        + ", with "
        + Figures.count(wells, "well")
        + ".\n\n"
        + Figures.line("A well gives", kw(wellKw), kw(exchangerKw) + " of it across the exchanger")
        + Figures.line(
            "Base load of a cluster",
            Figures.count(Math.round(minKw)) + " to " + kw(maxKw),
            outside == 0 ? "" : "but for " + Figures.count(outside, "cluster"))
        + Figures.line(
            "Central heat a year",
            Figures.heat(districtHeatMwh),
            Figures.percent(districtHeatMwh, heatMwh) + " of the connectable heat")
        + Figures.line("From the wells", Figures.heat(geothermalMwh), "")
        + Figures.line("Investment", Figures.money(investmentEur), "in wells, plants and pipes")
        + Figures.line(
            "Saving a year", Figures.money(annualSavingEur), "against individual heating");
  }

  private static String kw(double kw) {
    return Figures.count(Math.round(kw)) + " kW";
  }
}
