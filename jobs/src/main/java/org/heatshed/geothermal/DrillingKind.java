package org.heatshed.geothermal;

import java.util.List;
import java.util.Optional;
import org.heatshed.inputs.Cells;
import org.heatshed.inputs.Columns;
import org.heatshed.inputs.Kind;
import org.heatshed.wells.DrillingMap;
import org.locationtech.jts.geom.Geometry;

/** Reads {@code drilling_cost}. */
record DrillingKind() implements Kind<DrillingMap.Patch> {
  /** No deep well is cheaper, so a smaller figure is in thousands, millions or metres. */
  private static final double LEAST_EUR = 50_000;

  @Override
  public String name() {
    return "drilling_cost";
  }

  @Override
  public Optional<String> lacks(Columns columns) {
    return columns.has("cost_eur") ? Optional.empty() : Optional.of("needs the column cost_eur");
  }

  @Override
  public List<DrillingMap.Patch> read(Cells cells) {
    double eur = cells.number("cost_eur");
    if (!(eur >= LEAST_EUR)) {
      throw cells.fault(
          "cost_eur",
          "is too little for two deep wells. Give their whole cost in euros, such as 7500000.");
    }
    Geometry outline = cells.shape(2);
    return outline == null ? List.of() : List.of(new DrillingMap.Patch(cells.key(), outline, eur));
  }

  @Override
  public Facts facts(DrillingMap.Patch patch) {
    return new Facts("", patch.outline().getEnvelopeInternal(), 0, false);
  }
}
