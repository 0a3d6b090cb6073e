package org.heatshed.io.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.core.geo.Point;
import org.heatshed.core.text.NameText;
import org.heatshed.economics.HeatSource;
import org.heatshed.economics.SourceEstimates;
import org.heatshed.economics.SupplyType;
import org.heatshed.study.SchemaKey;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads {@code sources}. An estimated site may give a source for each temperature. */
record SourceParser(SourceEstimates estimates) implements RowParser<HeatSource> {

  @Override
  public Optional<String> lacks(ColumnMapping columns) {
    if (!columns.hasAny("type", "sector")) {
      return Optional.of(
          "does not say what its sources are. It needs the column type or sector, or 'values: {type: ...}' in the study");
    }
    return columns.hasAny(
            "heat_mwh",
            "heat_kwh",
            "heat_gwh",
            "existing_mw",
            "population_equivalent",
            "fuel_mwh",
            "fuel_kwh",
            "fuel_gwh",
            "co2_t",
            "electric_mw",
            "site_m2")
        ? Optional.empty()
        : Optional.of(
            "has no heat. It needs the column heat_mwh, heat_kwh or heat_gwh, or fuel_mwh or co2_t with a sector, or 'values: {heat_mwh: ...}' in the study");
  }

  @Override
  public List<HeatSource> read(RowCells cells) {
    double existingMw = cells.number("existing_mw", 0);
    double listedMwh = cells.energyMwh("heat");
    double givenMwh =
        Double.isNaN(listedMwh) && existingMw > 0 ? existingMw * HourlyWeather.HOURS : listedMwh;
    boolean estimated = Double.isNaN(givenMwh);
    Map<SupplyType, Double> heatMwh =
        estimated ? estimate(cells) : givenMwh > 0 ? Map.of(type(cells), givenMwh) : Map.of();
    double totalMwh =
        heatMwh.isEmpty()
            ? givenMwh
            : heatMwh.values().stream().mapToDouble(Double::doubleValue).sum();
    Geometry shape = cells.hasHeat(totalMwh) ? cells.shape() : null;
    if (shape == null) {
      return List.of();
    }
    Coordinate centre = shape.getCentroid().getCoordinate();
    return heatMwh.entrySet().stream()
        .map(
            part ->
                new HeatSource(
                    cells.id()
                        + (heatMwh.size() == 1
                            ? ""
                            : part.getKey() == SupplyType.INDUSTRY_LOW ? "-low" : "-high"),
                    cells.text("name"),
                    part.getKey(),
                    new Point(centre.x, centre.y),
                    part.getValue(),
                    estimated,
                    existingMw,
                    (int) cells.number("retirement_year", 0)))
        .toList();
  }

  private Map<SupplyType, Double> estimate(RowCells cells) {
    double siteM2 = cells.number("site_m2");
    if (Stream.of("type", "sector")
        .anyMatch(column -> NameText.fold(cells.text(column)).equals(SourceEstimates.WASTEWATER))) {
      return Map.of(
          SupplyType.WASTEWATER,
          estimates.wastewaterMwh(cells.number("population_equivalent"), siteM2));
    }
    SourceEstimates.Size size =
        new SourceEstimates.Size(
            cells.energyMwh("fuel"), cells.number("co2_t"), cells.number("electric_mw"), siteM2);
    if (DoubleStream.of(size.fuelMwh(), size.co2T(), size.electricMw(), siteM2)
        .allMatch(Double::isNaN)) {
      return Map.of();
    }
    return estimates.recoverableMwh(
        estimates
            .sectorNamed(cells.text("sector"))
            .orElseThrow(
                () ->
                    cells.fault(
                        "sector",
                        "is not a known sector. "
                            + NameText.advice(cells.text("sector"), estimates.sectors().keySet()))),
        size);
  }

  /** The supply type in the column {@code type}, for sources and zones alike. */
  static SupplyType type(RowCells cells) {
    return SupplyType.valueOf(
        cells
            .word("type", SchemaKey.load("inputs/sources").at("type"), "a known type")
            .toUpperCase(Locale.ROOT));
  }

  @Override
  public Facts facts(HeatSource source) {
    return Facts.at(source.id(), source.position(), source.heatMwh(), source.estimated());
  }
}
