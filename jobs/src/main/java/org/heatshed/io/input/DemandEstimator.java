package org.heatshed.io.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.Objects;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Area;
import org.heatshed.demand.AreaTraits;
import org.heatshed.demand.Building;
import org.heatshed.demand.DemandSettings;
import org.heatshed.demand.HeatingMix;
import org.heatshed.demand.estimate.BuildingStock;
import org.heatshed.demand.estimate.BuildingSurroundings;
import org.heatshed.demand.estimate.DemandEstimates;
import org.heatshed.demand.estimate.HeatDoubt;
import org.heatshed.demand.estimate.HeatEstimate;
import org.heatshed.demand.estimate.HomeArchetypes;
import org.heatshed.demand.estimate.NationalHeatUse;
import org.heatshed.demand.place.CountryOutlines;
import org.heatshed.demand.place.Locality;
import org.heatshed.demand.place.LocalityFinder;
import org.heatshed.demand.place.SiteClimate;
import org.heatshed.io.crs.Crs;
import org.heatshed.io.crs.CrsProjection;
import org.heatshed.io.format.FileFormat;
import org.heatshed.io.input.series.StudyClimate;
import org.heatshed.spark.FileStorage;
import org.heatshed.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * Gives rows of demand their country and climate, and their heat where they have none.
 *
 * @param need the archetypes
 */
record DemandEstimator(
    DemandEstimates estimates,
    DemandSettings demand,
    HomeArchetypes need,
    LocalityFinder places,
    @Nullable EnvelopeBalances envelopes)
    implements Serializable {
  private static final String SECTION = "estimates.demand";

  /** The estimate of one row in its place. */
  record Heat(double mwh, double connectableMwh, double housesShare, double waterShare) {}

  /** The study's settings. A key whose value is the word {@code local} is null in them. */
  static DemandEstimates settings(Study study) {
    ObjectNode resolved = study.resolved().deepCopy();
    resolved
        .withObject("/" + SECTION.replace('.', '/'))
        .properties()
        .removeIf(entry -> entry.getValue().asText().equals("local"));
    return new Study(study.location(), study.written(), resolved, study.visible(), study.local())
        .section(SECTION, DemandEstimates.class);
  }

  /** The study's own degree days come first, then its weather, then the stations. */
  static LocalityFinder places(Study study, FileStorage storage, Crs crs) {
    DemandEstimates estimates = settings(study);
    Double seasonDegreeDays = estimates.degreeDays();
    Double degreeDays = estimates.eurostatDegreeDays();
    SiteClimate weather =
        estimates.climate() == DemandEstimates.ClimateSource.LATITUDE
            ? null
            : FileFormat.guarded("inputs.weather", () -> StudyClimate.weather(study, storage))
                .map(SiteClimate::of)
                .orElse(null);
    CrsProjection toLonLat = crs.to(Crs.LON_LAT);
    return new LocalityFinder(
        point -> toLonLat.apply(point.x(), point.y()),
        study.text("country").map(code -> CountryOutlines.shipped().code(code)).orElse(""),
        stations -> {
          if (seasonDegreeDays != null) {
            return stations.withSeasonDegreeDays(seasonDegreeDays);
          }
          if (weather != null) {
            return weather;
          }
          return degreeDays != null && estimates.climate() == DemandEstimates.ClimateSource.STATIONS
              ? stations.withDegreeDays(degreeDays)
              : stations;
        });
  }

  Heat heat(RowEstimate row, Locality locality, Point position) {
    NationalHeatUse national = NationalHeatUse.of(locality.country());
    RowEstimate.Stated stated = row.stated();
    HeatEstimate whole = estimates.estimate(row.stock(), need, national, stated.centralShare());
    if (!Double.isNaN(stated.balancedMwhPerKd())) {
      whole =
          estimates.balanced(
              whole,
              row.stock(),
              stated.balancedMwhPerKd() * estimates.usedShare(row.stock(), need, national));
    }
    HeatEstimate estimate = row.scale() == 1 ? whole : whole.times(row.scale());
    double degreeDays =
        guessesClimate(locality)
            ? estimates.degreeDaysAt(places.lonLat(position).y())
            : locality.climate().seasonDegreeDays();
    double mwh = estimate.heatMwh(degreeDays);
    double share =
        Double.isNaN(stated.connectableShare())
            ? estimate.connectableShare(degreeDays)
            : stated.connectableShare();
    return new Heat(
        mwh,
        demand.connectableMwh(mwh, share, row.scale() * stated.existingMwh()),
        estimate.singleFamilyShare(degreeDays),
        estimate.heatMwh(0) / mwh);
  }

  /** Whether degree days come from the latitude there. */
  boolean guessesClimate(Locality locality) {
    return estimates.climate() == DemandEstimates.ClimateSource.LATITUDE
        && locality.climate().source() != SiteClimate.Source.GIVEN;
  }

  /** The row in another country or climate. */
  DemandRow moved(DemandRow row, Locality locality) {
    Area area = row.area();
    RowEstimate estimate = row.estimate();
    double housesShare = area.traits().housesShare();
    double servedShare = area.traits().servedShare();
    if (estimate != null) {
      Heat heat = heat(estimate, locality, area.position());
      area = area.withHeat(heat.mwh(), heat.connectableMwh());
      housesShare = heat.housesShare();
      servedShare =
          heat.mwh() > 0
              ? Math.min(1, estimate.scale() * estimate.stated().existingMwh() / heat.mwh())
              : 0;
      estimate = estimate.with(heat);
    }
    AreaTraits traits =
        new AreaTraits(
            locality.country(),
            locality.climate().degreeDays(),
            area.traits().yearBuilt(),
            housesShare,
            servedShare,
            area.terms());
    return new DemandRow(
        area.with(traits),
        row.peakKw(),
        row.footprint(),
        row.hotWaterShare(),
        row.traits(),
        locality,
        row.ownClimate(),
        estimate,
        row.origin());
  }

  /** A building with another use and storeys. */
  DemandRow rebuilt(DemandRow row, BuildingSurroundings.Inferred inferred) {
    RowEstimate before = Objects.requireNonNull(row.estimate());
    BuildingStock stock =
        estimates.building(
            inferred.use(),
            Objects.requireNonNull(before.clues()).footprintM2(),
            inferred.storeys(),
            0,
            row.traits().yearBuilt());
    DemandRow moved = moved(row.with(row.area(), before.of(stock)), row.locality());
    Area area = moved.area();
    HeatingMix mix = area.mix();
    if (mix != null && mix.singleFamilyShare() == row.area().traits().housesShare()) {
      mix = new HeatingMix(mix.shares(), area.traits().housesShare());
    }
    return moved.as(
        new Building(
            area.with(area.heatMwh(), area.connectableMwh(), stock.floorM2(), mix, area.traits()),
            row.peakKw(),
            row.footprint(),
            Math.min(1, row.hotWaterShare() * row.area().heatMwh() / area.heatMwh()),
            row.traits().usedAs(stock.use())));
  }

  /**
   * The row in its municipality's climate. Its own degree days come first, then the municipality's,
   * then its own height.
   *
   * @param centre where the municipality's climate is taken; null for one too wide to have a single
   *     climate
   */
  DemandRow inClimateOf(DemandRow row, AdminOutline municipality, @Nullable Point centre) {
    if (row.ownClimate() == DemandRow.OwnClimate.DEGREE_DAYS
        || (row.ownClimate() == DemandRow.OwnClimate.HEIGHT && municipality.degreeDays() == 0)) {
      return row;
    }
    SiteClimate climate =
        places.climate(
            centre == null ? row.area().position() : centre,
            municipality.elevationM(),
            municipality.degreeDays());
    return climate.equals(row.locality().climate()) ? row : moved(row, row.locality().in(climate));
  }

  /** All the {@link HeatDoubt#bit}s of a row; none where it gives its heat. */
  int doubts(DemandRow row) {
    RowEstimate estimate = row.estimate();
    if (estimate == null || estimate.doubts() == HeatDoubt.METERED.bit()) {
      return estimate == null ? 0 : estimate.doubts();
    }
    int climate =
        switch (row.locality().climate().source()) {
          case GIVEN -> 0;
          case STATIONS ->
              (guessesClimate(row.locality())
                      ? HeatDoubt.DOUBTFUL_CLIMATE
                      : HeatDoubt.STATION_CLIMATE)
                  .bit();
          case FAR_STATIONS, DISAGREEING_STATIONS -> HeatDoubt.DOUBTFUL_CLIMATE.bit();
        };
    return estimate.doubts() | climate | specificDoubt(row.locality().country()).bit();
  }

  private HeatDoubt specificDoubt(String country) {
    if (estimates.calibration() != 1) {
      return HeatDoubt.OWN_SPECIFIC_HEAT;
    }
    if (estimates.basis() == DemandEstimates.Basis.NEED) {
      return HeatDoubt.CALCULATED_NEED;
    }
    return switch (NationalHeatUse.of(country).fit()) {
      case OWN -> HeatDoubt.NATIONAL_USE;
      case BORROWED -> HeatDoubt.BORROWED_USE;
      case FOREIGN -> HeatDoubt.FOREIGN_USE;
    };
  }
}
