package org.heatshed.io.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.AdminPlace;
import org.heatshed.demand.Area;
import org.heatshed.demand.AreaTraits;
import org.heatshed.demand.ConnectionRule;
import org.heatshed.demand.Fuel;
import org.heatshed.demand.HeatingMix;
import org.heatshed.demand.envelope.BuildingTraits;
import org.heatshed.demand.estimate.BuildingClues;
import org.heatshed.demand.estimate.BuildingStock;
import org.heatshed.demand.estimate.BuildingUse;
import org.heatshed.demand.estimate.HeatDoubt;
import org.heatshed.demand.place.Locality;
import org.heatshed.demand.place.LocalityFinder;
import org.heatshed.study.Study;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads {@code areas} or {@code buildings}.
 *
 * @param sharesAreas whether the study's buildings go to the areas whose outlines contain them
 * @param estimator null until the study's place on the globe is known, before which no row is read
 */
record DemandRowParser(
    boolean buildings,
    boolean sharesAreas,
    double singleFamilyShare,
    double fullLoadHours,
    @Nullable DemandEstimator estimator)
    implements RowParser<DemandRow> {
  private static final AdminPlace UNNAMED = new AdminPlace("", "");
  private static final List<Fuel> FUELS = Fuel.inTables();
  private static final List<String> FUEL_COLUMNS =
      FUELS.stream().map(fuel -> fuel.label() + "_share").toList();

  static DemandRowParser of(Study study, boolean buildings, @Nullable DemandEstimator estimator) {
    return new DemandRowParser(
        buildings,
        study.has("inputs.areas")
            && study.has("inputs.buildings")
            && study.text("demand.buildings_in_areas").orElseThrow().equals("outline"),
        study.number("individual.single_family_share"),
        study.number("distribution.full_load_hours"),
        estimator);
  }

  @Override
  public Optional<String> lacks(ColumnMapping columns) {
    if (!givesHeat(columns)
        && !columns.has("peak_kw")
        && !BuildingStockParser.describedBy(columns, buildings)) {
      return Optional.of(
          "has no heat demand. It needs the column heat_mwh, heat_kwh, heat_gwh, heat_mj or heat_gj, or %s to estimate it from"
              .formatted(
                  buildings ? "footprints or floor_area_m2" : "floor areas such as dwelling_m2"));
    }
    return buildings || columns.has("area_m2") || columns.hasShapes()
        ? Optional.empty()
        : Optional.of("has no land area. It needs the column area_m2, or polygons");
  }

  static boolean givesHeat(ColumnMapping columns) {
    return columns.has("heat_mwh")
        || columns.has("heat_kwh")
        || columns.has("heat_gwh")
        || (columns.has("peak_kw") && columns.has("full_load_hours"));
  }

  @Override
  public List<DemandRow> read(RowCells cells) {
    List<DemandRow> rows = readUsable(cells);
    if (rows.isEmpty() && ConnectionZoneParser.terms(cells).rule() == ConnectionRule.REQUIRED) {
      throw cells.fault(
          "connection_rule",
          "cannot be met, as the row has no heat or no usable position. Give it both, or make it optional.");
    }
    return rows;
  }

  private List<DemandRow> readUsable(RowCells cells) {
    GivenHeat own = GivenHeat.read(cells, fullLoadHours);
    double givenMwh = own.mwh();
    // In a file with only peaks, a row without one can still be estimated.
    boolean given =
        givenMwh > 0
            || givesHeat(cells.columns())
            || !BuildingStockParser.describedBy(cells.columns(), buildings);
    Geometry shape = given && !cells.hasHeat(givenMwh) ? null : cells.shape();
    if (shape == null) {
      return List.of();
    }
    own.check(cells);
    Coordinate centre = shape.getCentroid().getCoordinate();
    Point position = new Point(centre.x, centre.y);
    Heat heat = given ? given(cells, givenMwh, position) : estimated(cells, shape, position);
    if (heat.mwh() == 0) {
      return cells.drop(
          RowProblem.Code.NO_HEAT,
          buildings ? "It is unheated by its use or size." : "It has no heated floor area.");
    }
    cells.hasHeat(heat.mwh());
    double landM2 = buildings ? 0 : cells.number("area_m2", shape.getArea());
    if (!buildings && landM2 == 0) {
      return cells.drop(
          RowProblem.Code.NO_LAND_AREA, "It has no land area. Give area_m2, or a polygon.");
    }
    HeatingMix mix = mix(cells, given ? singleFamilyShare : heat.housesShare());
    double costEurMwh =
        mix == null
            ? cells.expected("individual_cost_eur_mwh", "individual.cost_eur_mwh")
            : cells.number("individual_cost_eur_mwh");
    Area area =
        new Area(
            cells.key(),
            cells.id(),
            centre.x,
            centre.y,
            landM2,
            heat.mwh(),
            heat.connectableMwh(),
            buildings ? 1 : cells.number("buildings", 0),
            heat.floorM2(),
            cells.number("municipality_population", 0),
            costEurMwh,
            mix,
            place(cells),
            !given || own.assumed(),
            new AreaTraits(
                heat.locality().country(),
                heat.locality().climate().degreeDays(),
                heat.yearBuilt(),
                heat.housesShare(),
                Math.min(1, cells.number("existing_district_heat_mwh", 0) / heat.mwh()),
                ConnectionZoneParser.terms(cells)));
    return List.of(
        new DemandRow(
            area,
            cells.number("peak_kw", 0),
            (buildings || sharesAreas) && shape.getDimension() == 2 ? shape : null,
            buildings ? hotWaterShare(cells, heat) : Double.NaN,
            heat.traits(),
            heat.locality(),
            heat.ownClimate(),
            heat.estimate(),
            buildings ? origin(cells, given) : DemandRow.Origin.OF_AREA));
  }

  private static AdminPlace place(RowCells cells) {
    String municipality = cells.text("municipality");
    String region = cells.text("region");
    return municipality.isEmpty() && region.isEmpty()
        ? UNNAMED
        : new AdminPlace(municipality.intern(), region.intern());
  }

  private DemandRow.Origin origin(RowCells cells, boolean given) {
    boolean fromFootprint = !given && !(cells.number("floor_area_m2") > 0);
    return new DemandRow.Origin(
        cells.fingerprint(),
        fromFootprint
            ? BuildingStockParser.extent(cells, Objects.requireNonNull(estimator).estimates())
            : null,
        null);
  }

  private static double hotWaterShare(RowCells cells, Heat heat) {
    double share = cells.energyMwh("hot_water") / heat.mwh();
    if (share > 1.001) {
      throw cells.fault(
          cells.columns().has("hot_water_mwh") ? "hot_water_mwh" : "hot_water_kwh",
          "is more than the building's heat, of which hot water is a part. Check the units of both.");
    }
    return Double.isNaN(share) ? heat.waterShare() : Math.min(1, share);
  }

  private record Heat(
      double mwh,
      double connectableMwh,
      double floorM2,
      double housesShare,
      double yearBuilt,
      double waterShare,
      BuildingTraits traits,
      Locality locality,
      DemandRow.OwnClimate ownClimate,
      @Nullable RowEstimate estimate) {}

  private Heat given(RowCells cells, double mwh, Point position) {
    double share = cells.expected("connectable_share", "1");
    BuildingTraits traits =
        buildings ? EnvelopeBalances.traits(cells, null, new double[0]) : BuildingTraits.UNKNOWN;
    double housesShare =
        switch (traits.use()) {
          case SINGLE_FAMILY -> 1;
          case RESIDENTIAL, UNKNOWN -> Double.NaN;
          default -> 0;
        };
    return new Heat(
        mwh,
        Objects.requireNonNull(estimator)
            .demand()
            .connectableMwh(
                mwh,
                Double.isNaN(share) ? 1 : share,
                cells.number("existing_district_heat_mwh", 0)),
        cells.number("floor_area_m2", 0),
        cells.number("single_family_share", housesShare),
        cells.number("year_built") > 0 ? cells.number("year_built") : Double.NaN,
        Double.NaN,
        traits,
        locality(cells, position, cells.number("degree_days")),
        ownClimate(cells, cells.number("degree_days")),
        null);
  }

  private Locality locality(RowCells cells, Point position, double degreeDays) {
    LocalityFinder places = Objects.requireNonNull(estimator).places();
    Locality tile = places.at(position);
    return ownClimate(cells, degreeDays) == DemandRow.OwnClimate.NOTHING
        ? tile
        : tile.in(places.climate(position, cells.number("elevation_m"), degreeDays));
  }

  private static DemandRow.OwnClimate ownClimate(RowCells cells, double degreeDays) {
    if (degreeDays > 0) {
      return DemandRow.OwnClimate.DEGREE_DAYS;
    }
    return Double.isNaN(cells.number("elevation_m"))
        ? DemandRow.OwnClimate.NOTHING
        : DemandRow.OwnClimate.HEIGHT;
  }

  private Heat estimated(RowCells cells, Geometry shape, Point position) {
    DemandEstimator known = Objects.requireNonNull(estimator);
    BuildingClues clues =
        buildings ? BuildingStockParser.clues(cells, shape, known.estimates()) : null;
    BuildingStock stock =
        clues != null
            ? BuildingStockParser.ofBuilding(cells, clues, known.estimates())
            : BuildingStockParser.ofArea(cells, known.estimates());
    double degreeDays = cells.number("degree_days");
    double balancedMwhPerKd = Double.NaN;
    EnvelopeBalances envelopes = buildings ? known.envelopes() : null;
    double[] monthKwh = envelopes == null ? new double[0] : envelopes.monthKwh(cells, shape, stock);
    if (envelopes != null && monthKwh.length > 0) {
      double balancedKd = envelopes.climate().degreeDays();
      balancedMwhPerKd = Arrays.stream(monthKwh).sum() / 1000 / balancedKd;
      degreeDays = Double.isNaN(degreeDays) && envelopes.measured() ? balancedKd : degreeDays;
    }
    RowEstimate.Stated stated =
        new RowEstimate.Stated(
            cells.number("central_heating_share", buildings ? 1 : Double.NaN),
            cells.expected("connectable_share", "the estimated share"),
            cells.number("existing_district_heat_mwh", 0),
            balancedMwhPerKd);
    boolean settled = monthKwh.length > 0 || cells.number("floor_area_m2") > 0;
    RowEstimate estimate =
        new RowEstimate(
            stock,
            stated.shared(),
            1,
            buildings ? doubts(cells) : 0,
            0,
            BuildingStockParser.shown(clues, stock, settled, known.estimates()));
    Locality locality = locality(cells, position, degreeDays);
    DemandEstimator.Heat heat = known.heat(estimate, locality, position);
    return new Heat(
        heat.mwh(),
        heat.connectableMwh(),
        stock.floorM2(),
        heat.housesShare(),
        stock.yearBuilt(),
        monthKwh.length > 0 ? heat.waterShare() : Double.NaN,
        buildings ? EnvelopeBalances.traits(cells, stock, monthKwh) : BuildingTraits.UNKNOWN,
        locality,
        ownClimate(cells, degreeDays),
        estimate.with(heat));
  }

  /** Those of a building's floor area and use. */
  private static int doubts(RowCells cells) {
    if (cells.number("floor_area_m2") > 0) {
      return 0;
    }
    HeatDoubt floor =
        cells.measure("storeys") > 0 || cells.measure("height_m") > 0
            ? HeatDoubt.FLOOR_FROM_STOREYS
            : HeatDoubt.FLOOR_INFERRED;
    return floor.bit()
        | (BuildingUse.of(cells.text("use")).orElse(BuildingUse.UNKNOWN) == BuildingUse.UNKNOWN
            ? HeatDoubt.USE_INFERRED.bit()
            : 0);
  }

  private static @Nullable HeatingMix mix(RowCells cells, double housesShare) {
    Map<Fuel, Double> weights = null;
    for (int i = 0; i < FUELS.size(); i++) {
      double weight = cells.number(FUEL_COLUMNS.get(i));
      if (weight > 0) {
        weights = weights == null ? new EnumMap<>(Fuel.class) : weights;
        weights.put(FUELS.get(i), weight);
      }
    }
    return weights == null
        ? null
        : HeatingMix.of(weights, cells.number("single_family_share", housesShare));
  }

  @Override
  public Facts facts(DemandRow site) {
    return Facts.at(
            site.area().id(),
            site.area().position(),
            site.area().heatMwh(),
            site.area().estimated())
        .withFingerprint(site.origin().fingerprint());
  }
}
