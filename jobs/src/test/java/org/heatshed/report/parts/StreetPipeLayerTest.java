package org.heatshed.report.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.junit.jupiter.api.Test;

class StreetPipeLayerTest {

  @Test
  void ofTooManyPipesTheMapDrawsTheLargestAndSaysSoWhileTheSumsCountAll() throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:sqlite::memory:");
        Statement sql = database.createStatement()) {
      sql.execute("CREATE TABLE gpkg_contents AS SELECT 'pipes' AS table_name");
      sql.execute(
          """
          CREATE TABLE pipes AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 80010)
          SELECT i AS fid, NULL AS geom, 'street' AS kind, 'new' AS status, 25 AS dn, 2 AS length_m,
            i AS peak_kw, 0 AS spare_kw, 1 AS buildings, 0 AS investment_eur, 500 AS supply_pressure_kpa,
            70 AS summer_supply_temperature_c FROM n""");
      ResultLayers layers = new ResultLayers(database);

      assertThat(
              StreetPipeLayer.layer(layers).rows().stream()
                  .mapToDouble(row -> row.number("peak_kw"))
                  .min())
          .hasValue(11);
      assertThat(StreetPipeLayer.caveats(layers))
          .singleElement()
          .asString()
          .contains("80,000 largest of 80,010 pipes");
      assertThat(ResultRow.sum(StreetPipeLayer.bySize(layers), "street_m")).isEqualTo(160_020);
    }
  }
}
