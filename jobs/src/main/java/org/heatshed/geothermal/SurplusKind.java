package org.heatshed.geothermal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heatshed.inputs.Cells;
import org.heatshed.inputs.Columns;
import org.heatshed.inputs.Kind;
import org.heatshed.wells.Seasonal;
import org.heatshed.wells.Surplus;
import org.locationtech.jts.geom.Geometry;

/** Reads {@code surplus_heat}. */
record SurplusKind() implements Kind<Surplus> {

  @Override
  public String name() {
    return "surplus_heat";
  }

  @Override
  public Optional<String> lacks(Columns columns) {
    return columns.hasAny("winter_kw", "mid_season_kw", "summer_kw", "peak_kw")
        ? Optional.empty()
        : Optional.of("needs the column summer_kw, mid_season_kw, winter_kw or peak_kw");
  }

  @Override
  public List<Surplus> read(Cells cells) {
    Seasonal kw =
        Seasonal.of(season -> cells.number(season.name().toLowerCase(Locale.ROOT) + "_kw", 0));
    Geometry shape = cells.hasHeat(kw.timesHours() / 1000) ? cells.shape() : null;
    return shape == null ? List.of() : List.of(new Surplus(cells.key(), cells.id(), shape, kw));
  }

  @Override
  public Facts facts(Surplus surplus) {
    return new Facts(
        surplus.id(),
        surplus.shape().getEnvelopeInternal(),
        surplus.kw().timesHours() / 1000,
        false);
  }
}
