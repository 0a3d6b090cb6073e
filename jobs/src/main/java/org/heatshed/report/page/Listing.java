package org.heatshed.report.page;

import java.util.List;
import org.heatshed.report.data.Row;
import org.locationtech.jts.geom.Envelope;

/**
 * A table of the page, or a sheet of the workbook.
 *
 * @param places where each row lies on the map; empty if the rows have no place
 */
public record Listing(String title, String note, List<Field> fields, List<Envelope> places) {

  public static <T> Listing of(String title, String note, List<T> rows, List<Column<T>> columns) {
    return new Listing(title, note, Field.of(rows, columns), List.of());
  }

  /** A listing whose rows lead to their places on the map. */
  public static Listing ofPlaces(
      String title, String note, List<Row> rows, List<Column<Row>> columns) {
    List<Envelope> places =
        rows.stream()
            .map(Row::shape)
            .map(shape -> shape == null ? new Envelope() : shape.getEnvelopeInternal())
            .toList();
    return new Listing(title, note, Field.of(rows, columns), places);
  }

  public int rows() {
    return fields.isEmpty() ? 0 : fields.get(0).values().size();
  }
}
