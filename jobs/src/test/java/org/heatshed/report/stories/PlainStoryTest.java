package org.heatshed.report.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Written;
import org.heatshed.report.page.Field;
import org.heatshed.report.page.Lead;
import org.heatshed.report.page.MapLayer;
import org.heatshed.report.page.Story;
import org.heatshed.report.page.Unit;
import org.junit.jupiter.api.Test;

class PlainStoryTest {

  @Test
  void aCommandWithoutAStoryShowsItsTotalsAndEachLayer() throws Exception {
    try (Connection database = java.sql.DriverManager.getConnection("jdbc:sqlite::memory:");
        Statement sql = database.createStatement()) {
      sql.execute("CREATE TABLE gpkg_contents AS SELECT 'wells' AS table_name");
      // A GeoPackage's header, then POINT (0 0).
      sql.execute(
          "CREATE TABLE wells AS SELECT 1 AS fid, X'47500001000000000101000000"
              + "00".repeat(16)
              + "' AS geom, 7 AS id, 1569.0 AS base_load_kw");
      Story story =
          PlainStory.of(
              Written.of(
                  "{\"format_version\": 1, \"command\": \"drill\", \"max_kw\": 1098}",
                  "version: 1",
                  new Layers(database)));

      assertThat(story.lead().facts()).containsExactly(new Lead.Fact("Max", "1.10 MW", ""));
      assertThat(story.layers())
          .filteredOn(layer -> !layer.rows().isEmpty())
          .extracting(MapLayer::name)
          .containsExactly("wells");
      assertThat(story.tables().get(1).fields())
          .contains(new Field("Base load", Unit.KW, List.of(1569.0)));
    }
  }
}
