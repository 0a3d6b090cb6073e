package org.heatshed.pipes;

import java.util.ArrayList;
import java.util.List;
import org.heatshed.core.geo.Point;
import org.heatshed.core.graph.PlaneGraph;
import org.heatshed.economics.CostSettings;
import org.heatshed.pipes.cost.FlowCosts;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.pipes.sizing.PipeFit;
import org.heatshed.pipes.sizing.PipeModel;
import org.heatshed.roads.StreetMarking;
import org.jspecify.annotations.Nullable;

/**
 * What each street, service pipe and plant of a piece costs a year with a load: the pipe in the
 * size that it then needs, its loss and its pumping.
 */
final class StreetFlowCosts implements FlowCosts {
  /** Makes an overload that cannot be mended dearer than nearly any detour. */
  private static final double BANNED_FACTOR = 10;

  private final PipeModel sizer;
  private final boolean sizesCount;
  private final double[] pipeEurM;
  private final double[] lossEurM;
  private final double pumpingEurMwhM;

  // For each edge.
  private final double[] lengthM;
  private final double[] pricedM;
  private final boolean[] main;
  private final @Nullable Old[] old;

  private final int firstPlant;
  private final List<Plant> plants = new ArrayList<>();
  private double excessEurKw;

  /** A pipe that lies already; its capacity is infinite where its size is not known. */
  private record Old(double capacityKw, double lossEurM) {}

  private record Plant(double fixedEur, double extraEurMwh, double capacityKw) {}

  /** {@code diversity} is that of all the buildings, at which a plant's capacity counts. */
  StreetFlowCosts(NetworkSizing sizing, StreetPiece piece, double diversity) {
    sizer = sizing.sizer();
    NetworkSettings settings = sizing.planner().settings();
    CostSettings costs = sizing.planner().costs();
    sizesCount = settings.routesByCost();
    double heatEurMwh = settings.heatCostEurMwh();
    double yearlyShare =
        costs.finance().annuity() + costs.distribution().overheads().pipeUpkeepShare();
    double population = piece.buildings().get(0).site().population();
    pipeEurM =
        sizer.catalogue().stream()
            .mapToDouble(fit -> yearlyShare * sizer.costEurM(fit, population))
            .toArray();
    lossEurM =
        sizer.catalogue().stream()
            .mapToDouble(fit -> heatEurMwh * sizer.lossMwhPerM(fit))
            .toArray();
    // Pipes run below the largest gradient, but the pump works against the longest way.
    pumpingEurMwhM =
        sizesCount
            ? costs.distribution().electricityEurMwh()
                * sizer.pumpingMwh(1, 2 * sizer.settings().maxGradientPaM() / 1000)
            : 0;

    TapGraph streets = piece.streets();
    PlaneGraph graph = streets.graph();
    int edges = graph.edgeCount() + streets.terminals().node().length;
    lengthM = new double[edges];
    pricedM = new double[edges];
    main = new boolean[edges];
    old = new Old[edges];
    BuiltDensity density =
        new BuiltDensity(piece.buildings(), costs.distribution().heatMwhPerFloorM2());
    for (int edge = 0; edge < edges; edge++) {
      int option = edge - graph.edgeCount();
      StreetMarking marking = option < 0 ? streets.marking(edge) : streets.serviceMarking(option);
      PipeStretch.Kind kind = option < 0 ? streets.kind(edge) : PipeStretch.Kind.SERVICE;
      Point place = option < 0 ? streets.position(graph.tail(2 * edge)) : streets.door(option);
      lengthM[edge] = option < 0 ? streets.lengthM(edge) : streets.serviceM(option);
      main[edge] = kind == PipeStretch.Kind.STREET;
      pricedM[edge] =
          lengthM[edge]
              * sizing.priceFactor(kind, marking, density.plotRatioAt(place))
              * (marking.existing() && !sizing.mayReinforce(marking) ? BANNED_FACTOR : 1);
      if (marking.existing()) {
        PipeFit fit = marking.dn() > 0 ? sizer.existing(marking.dn(), 0) : sizer.fit(0, 0, true);
        old[edge] =
            new Old(
                marking.dn() > 0 && sizesCount ? fit.capacityKw() : Double.POSITIVE_INFINITY,
                heatEurMwh * sizer.lossMwhPerM(fit));
      }
    }
    firstPlant = graph.edgeCount() + streets.terminals().firstOption()[piece.buildings().size()];
    double leastEurMwh = piece.cheapestHeatEurMwh(heatEurMwh);
    for (SupplyPoint plant : piece.plants()) {
      plants.add(
          new Plant(
              costs.finance().annuity() * plant.investmentEur(),
              plant.heatCostOr(heatEurMwh) - leastEurMwh,
              plant.capacityKw() / diversity));
    }
  }

  /** What it costs a year to hang a kilowatt more from a plant than it can give. */
  void chargeExcess(double eurKw) {
    excessEurKw = eurKw;
  }

  /** The sum of the peaks that may hang from a plant. */
  double capacityKw(int plant) {
    return plants.get(plant).capacityKw();
  }

  @Override
  public double eur(int edge, int buildings, double connectedKw, double dwellings, double newMwh) {
    double peakKw = sizesCount ? sizer.settings().diversity(buildings) * connectedKw : 0;
    double eur = lengthM[edge] * pumpingEurMwhM * newMwh;
    Old lying = old[edge];
    if (lying != null && (peakKw <= lying.capacityKw() || newMwh < 1e-6)) {
      return eur + lengthM[edge] * lying.lossEurM();
    }
    double designKw = sizesCount ? sizer.designKw(peakKw, dwellings, main[edge]) : 0;
    int size = sizer.sizeFor(designKw, main[edge]);
    eur +=
        sizer.pairsFor(designKw)
            * (pricedM[edge] * pipeEurM[size] + lengthM[edge] * lossEurM[size]);
    if (edge >= firstPlant) {
      Plant plant = plants.get(edge - firstPlant);
      eur +=
          plant.fixedEur()
              + plant.extraEurMwh() * newMwh
              + excessEurKw * Math.max(0, connectedKw - plant.capacityKw());
    }
    return eur;
  }

  @Override
  public double leastEur(int edge) {
    return (old[edge] == null ? pricedM[edge] * pipeEurM[0] : 0) + lengthM[edge] * lossEurM[0];
  }
}
