package org.heatshed.report;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import org.heatshed.crs.Crs;
import org.heatshed.output.ResultWriter;
import org.heatshed.report.data.Layers;
import org.heatshed.report.data.Written;
import org.heatshed.report.page.PageFile;
import org.heatshed.report.page.Story;
import org.heatshed.report.stories.AssessStory;
import org.heatshed.report.stories.GrowStory;
import org.heatshed.report.stories.HubsStory;
import org.heatshed.report.stories.NetworkStory;
import org.heatshed.report.stories.PlainStory;
import org.heatshed.report.stories.SiteStory;
import org.heatshed.report.stories.WellsStory;

/** Adds report.html, report.xlsx and the styles of results.gpkg to a result. */
public final class Report {
  private Report() {}

  /** Reports on the tables that a run has written. */
  public static Story ofRun(ResultWriter writer, String summaryJson, String studyYaml)
      throws IOException {
    Written result = Written.of(summaryJson, studyYaml, new Layers(writer.layers().connection()));
    Story story =
        switch (result.summary().text("command")) {
          case "assess" -> AssessStory.of(result);
          case "network" -> NetworkStory.of(result);
          case "wells" -> WellsStory.of(result);
          case "site" -> SiteStory.of(result);
          case "grow" -> GrowStory.of(result);
          case "hubs" -> HubsStory.of(result);
          default -> PlainStory.of(result);
        };

    write(writer, story, result.crs(), result.summary().text("heatshed_version"));
    return story;
  }

  /** Writes a story whose shapes are in the given CRS. */
  public static void write(ResultWriter writer, Story story, Crs crs, String version)
      throws IOException {
    try (Writer page =
            new BufferedWriter(
                new OutputStreamWriter(writer.file("report.html"), StandardCharsets.UTF_8));
        OutputStream book = new BufferedOutputStream(writer.file("report.xlsx"))) {
      // The two files take about as long as each other.
      CompletableFuture<Void> workbook =
          CompletableFuture.runAsync(
              () -> {
                try {
                  WorkbookFile.write(book, story);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
      try {
        PageFile.write(page, story, writer.demand(), crs, version);
      } finally {
        workbook.join();
      }
    }
    QgisStyles.write(
        writer.layers(), story.layers(), new Layers(writer.layers().connection()).names());
  }
}
