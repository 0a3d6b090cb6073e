package org.heatshed.io.input;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heatshed.demand.ConnectionRule;
import org.heatshed.demand.ConnectionTerms;
import org.heatshed.study.SchemaKey;
import org.locationtech.jts.geom.Geometry;

/** Reads {@code connection_rules}. */
record ConnectionZoneParser() implements RowParser<ConnectionZoneParser.Zone> {
  private static final String RULE = "connection_rule";
  private static final String GROUP = "connection_group";

  /** An outline, and the terms for all that lies in it. */
  record Zone(Geometry outline, ConnectionTerms terms) implements Serializable {}

  /** Those of a row of demand, or of an outline. */
  static ConnectionTerms terms(RowCells cells) {
    String group = cells.text(GROUP);
    if (cells.text(RULE).isEmpty()) {
      return group.isEmpty()
          ? ConnectionTerms.NONE
          : ConnectionTerms.of(cells.id(), ConnectionRule.UNSTATED, group);
    }
    String word =
        cells.word(RULE, SchemaKey.load("inputs/connection").at(RULE), "a rule for connecting");
    return ConnectionTerms.of(
        cells.id(), ConnectionRule.valueOf(word.toUpperCase(Locale.ROOT)), group);
  }

  @Override
  public Optional<String> lacks(ColumnMapping columns) {
    return columns.hasAny(RULE, GROUP)
        ? Optional.empty()
        : Optional.of(
            "needs the column connection_rule or connection_group, or 'values: {connection_rule: required}' in the study");
  }

  @Override
  public List<Zone> read(RowCells cells) {
    Geometry outline = cells.shape(2);
    ConnectionTerms terms = terms(cells);
    if (terms.equals(ConnectionTerms.NONE)) {
      throw cells.fault(
          cells.columns().has(RULE) ? RULE : GROUP,
          "is empty, so the outline says nothing. Give it required, optional or forbidden, or a group.");
    }
    return outline == null ? List.of() : List.of(new Zone(outline, terms));
  }

  @Override
  public Facts facts(Zone zone) {
    return new Facts("", zone.outline().getEnvelopeInternal(), 0, false);
  }
}
