package org.heatshed.demand;

import java.io.Serializable;
import org.heatshed.core.geo.Point;
import org.jspecify.annotations.Nullable;

/**
 * A census area, a raster cell or a cell of buildings, at its centroid. Heat is per year.
 *
 * @param key its place in the input, which breaks ties
 * @param connectableMwh the heat that a network could serve, after the study's demand settings
 * @param buildings how many, or 0 if not known
 * @param floorAreaM2 or 0 if not known
 * @param population of its municipality, or 0 if not known
 * @param individualCostEurMwh as given, or NaN
 * @param estimated whether Heatshed worked out the heat, rather than read it
 */
public record Area(
    long key,
    String id,
    double x,
    double y,
    double landM2,
    double heatMwh,
    double connectableMwh,
    double buildings,
    double floorAreaM2,
    double population,
    double individualCostEurMwh,
    @Nullable HeatingMix mix,
    AdminPlace place,
    boolean estimated,
    AreaTraits traits)
    implements Serializable {

  /** An area of which no traits are known. */
  public Area(
      long key,
      String id,
      double x,
      double y,
      double landM2,
      double heatMwh,
      double connectableMwh,
      double buildings,
      double floorAreaM2,
      double population,
      double individualCostEurMwh,
      @Nullable HeatingMix mix,
      AdminPlace place,
      boolean estimated) {
    this(
        key,
        id,
        x,
        y,
        landM2,
        heatMwh,
        connectableMwh,
        buildings,
        floorAreaM2,
        population,
        individualCostEurMwh,
        mix,
        place,
        estimated,
        AreaTraits.UNKNOWN);
  }

  public Point position() {
    return new Point(x, y);
  }

  public ConnectionTerms terms() {
    return traits.terms();
  }

  /** What a network delivers already. */
  public double servedMwh() {
    return traits.servedShare() * heatMwh;
  }

  /** The heat that a network has or could have. */
  public double networkMwh() {
    return connectableMwh + servedMwh();
  }

  /** As if no network served it; its connectable heat stays. */
  public Area unserved() {
    return traits.servedShare() > 0 ? with(traits.unserved()) : this;
  }

  public Area withHeat(double newHeatMwh, double newConnectableMwh) {
    return new Area(
        key,
        id,
        x,
        y,
        landM2,
        newHeatMwh,
        newConnectableMwh,
        buildings,
        floorAreaM2,
        population,
        individualCostEurMwh,
        mix,
        place,
        estimated,
        traits);
  }

  public Area in(AdminPlace newPlace, double newPopulation) {
    return new Area(
        key,
        id,
        x,
        y,
        landM2,
        heatMwh,
        connectableMwh,
        buildings,
        floorAreaM2,
        newPopulation,
        individualCostEurMwh,
        mix,
        newPlace,
        estimated,
        traits);
  }

  public Area with(AreaTraits newTraits) {
    return with(heatMwh, connectableMwh, floorAreaM2, mix, newTraits);
  }

  /** The area with all that an estimate gives it. */
  public Area with(
      double newHeatMwh,
      double newConnectableMwh,
      double newFloorM2,
      @Nullable HeatingMix newMix,
      AreaTraits newTraits) {
    return new Area(
        key,
        id,
        x,
        y,
        landM2,
        newHeatMwh,
        newConnectableMwh,
        buildings,
        newFloorM2,
        population,
        individualCostEurMwh,
        newMix,
        place,
        estimated,
        newTraits);
  }
}
