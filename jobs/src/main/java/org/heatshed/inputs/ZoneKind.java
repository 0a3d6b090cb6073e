package org.heatshed.inputs;

import java.util.List;
import java.util.Optional;
import org.heatshed.supply.Zone;
import org.locationtech.jts.geom.Geometry;

/** Reads {@code zones}. */
record ZoneKind() implements Kind<Zone> {

  @Override
  public String name() {
    return "zones";
  }

  @Override
  public Optional<String> lacks(Columns columns) {
    return columns.has("type") && columns.hasAny("heat_mwh", "heat_kwh", "heat_gwh")
        ? Optional.empty()
        : Optional.of("needs the columns type and heat_mwh");
  }

  @Override
  public List<Zone> read(Cells cells) {
    double heatMwh = cells.energyMwh("heat");
    Geometry outline = cells.hasHeat(heatMwh) ? cells.shape(2) : null;
    return outline == null
        ? List.of()
        : List.of(new Zone(cells.id(), SourceKind.type(cells), heatMwh, outline));
  }

  @Override
  public Facts facts(Zone zone) {
    return new Facts(zone.id(), zone.outline().getEnvelopeInternal(), zone.heatMwh(), false);
  }
}
