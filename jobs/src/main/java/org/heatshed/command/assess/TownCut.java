package org.heatshed.command.assess;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heatshed.core.Lists;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NameText;
import org.heatshed.io.input.InputDiagnostics;
import org.heatshed.io.output.ResultFolder;
import org.heatshed.io.output.ResultTable;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.pipeline.HeatshedVersion;
import org.heatshed.pipeline.StoredResult;
import org.heatshed.report.ReportWriter;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;
import org.heatshed.report.data.RunResult;
import org.heatshed.report.page.ReportContent;
import org.heatshed.report.page.RowFilter;
import org.heatshed.spark.FileStorage;
import org.heatshed.study.SchemaKey;
import org.locationtech.jts.geom.Envelope;

/** Cuts one municipality's layers, report and workbook from the result of an assessment. */
public final class TownCut {
  private static final String COMMAND = "report";
  private static final List<String> BY_PLACE =
      List.of("indicators", "supply_areas", "street_density", "investments");
  private static final List<String> BY_SYSTEM =
      List.of("links", "plants", "system_years", "business_cases", "cash_flow");

  private TownCut() {}

  /**
   * Writes the cut to {@code out}, whole or not at all, and returns it for the terminal.
   *
   * @param region tells namesakes apart; or empty
   */
  public static String write(
      FileStorage storage, String from, String municipality, String region, String out)
      throws IOException {
    try (StoredResult stored = StoredResult.open(storage, from)) {
      RunResult whole = stored.written();
      if (!whole.summary().text("command").equals("assess")) {
        throw new InputException(
            "%s is a result of %s, which has no figures by municipality to cut. Name a result of assess."
                .formatted(from, whole.summary().text("command")));
      }
      ResultRow town = find(whole.layers().rows("municipalities"), from, municipality, region);
      StoredResult.requireFree(storage, out, COMMAND);
      try (ResultFolder folder = new ResultFolder(storage, out);
          ResultWriter writer = new ResultWriter(storage, folder, whole.crs(), new Envelope())) {
        for (Map.Entry<String, List<ResultRow>> layer : layers(whole.layers(), town).entrySet()) {
          if (!layer.getValue().isEmpty()) {
            writer.table(table(layer.getValue().get(0)), layer.getValue());
          }
        }
        ReportContent report =
            TownReport.of(
                new RunResult(
                    whole.summary(),
                    whole.settings(),
                    new ResultLayers(writer.layers().connection())),
                town);
        ReportWriter.write(writer, report, whole.crs(), HeatshedVersion.current());
        writer.finish(new InputDiagnostics());
        writer.text(ResultFolder.SUMMARY, summary(town, from));
        folder.publish();
        return "%s. %s.\n\nIts report is in %s\n"
            .formatted(report.lead().name(), report.lead().headline(), out);
      }
    }
  }

  private static ResultRow find(
      List<ResultRow> all, String from, String municipality, String region) {
    List<String> names =
        all.stream().map(row -> row.text("name")).filter(name -> !name.isEmpty()).toList();
    Predicate<String> same =
        names.contains(municipality)
            ? municipality::equals
            : name -> !name.isEmpty() && NameText.fold(name).equals(NameText.fold(municipality));
    List<ResultRow> named = all.stream().filter(row -> same.test(row.text("name"))).toList();
    if (named.isEmpty()) {
      throw new InputException(
          "%s has no municipality '%s'. %s"
              .formatted(
                  from,
                  municipality,
                  names.isEmpty()
                      ? "Its study names none; run it with inputs.municipalities."
                      : NameText.advice(municipality, names)));
    }
    List<ResultRow> found =
        named.stream()
            .filter(
                row ->
                    region.isEmpty()
                        || NameText.fold(row.text("region")).equals(NameText.fold(region)))
            .toList();
    if (found.size() != 1) {
      throw new InputException(
          "%s has '%s' in these regions: %s. Choose one with --region."
              .formatted(
                  from,
                  municipality,
                  String.join(", ", Lists.mapped(named, row -> "'" + row.text("region") + "'"))));
    }
    return found.get(0);
  }

  /** All that lies in the town, and the whole of each system that serves it. */
  private static Map<String, List<ResultRow>> layers(ResultLayers whole, ResultRow town) {
    String here =
        "IFNULL(municipality, '') = %s AND IFNULL(region, '') = %s"
            .formatted(RowFilter.quoted(town.text("name")), RowFilter.quoted(town.text("region")));
    Map<String, List<ResultRow>> cut = new LinkedHashMap<>();
    cut.put("municipalities", List.of(town));
    BY_PLACE.forEach(layer -> cut.put(layer, where(whole, layer, here)));
    List<ResultRow> clusters =
        where(
            whole,
            "clusters",
            here + " OR " + among("id", where(whole, "supply_areas", here), "cluster"));
    String served = among("system", clusters, "system");
    cut.put("clusters", clusters);
    cut.put("systems", where(whole, "systems", among("id", clusters, "system")));
    cut.put("sources", where(whole, "sources", here + " OR " + served));
    BY_SYSTEM.forEach(layer -> cut.put(layer, where(whole, layer, served)));
    List.of("robustness", "networks", "pipes", "main_pipes")
        .forEach(layer -> cut.put(layer, where(whole, layer, among("cluster", clusters, "id"))));
    return cut;
  }

  private static List<ResultRow> where(ResultLayers layers, String layer, String condition) {
    return layers.select(layer, "*", "WHERE " + condition + " ORDER BY fid");
  }

  private static String among(String column, List<ResultRow> rows, String idColumn) {
    return rows.stream()
        .mapToDouble(row -> row.number(idColumn))
        .filter(Double::isFinite)
        .mapToObj(id -> Long.toString((long) id))
        .distinct()
        .collect(Collectors.joining(", ", column + " IN (", ")"));
  }

  /** The table that such rows came from. An earlier release's may lack columns. */
  private static ResultTable<ResultRow> table(ResultRow like) {
    ResultTable<ResultRow> table = new ResultTable<>(like.table(), ResultRow::shape);
    for (String column : SchemaKey.load("results/" + like.table()).keys().keySet()) {
      Map<String, ResultTable.Getter<ResultRow, ?>> own = new HashMap<>();
      like.columns().keySet().stream()
          .filter(name -> name.matches(column.replace("YEAR", "\\d{4}")))
          .forEach(name -> own.put(name, row -> row.value(name)));
      table.withEach(column, own.isEmpty() ? Map.of(column, row -> null) : own);
    }
    return table;
  }

  private static String summary(ResultRow town, String from) throws IOException {
    ObjectMapper json = new ObjectMapper();
    ObjectNode summary =
        json.createObjectNode()
            .put("format_version", 1)
            .put("command", COMMAND)
            .put("heatshed_version", HeatshedVersion.current())
            .put("from", from)
            .put("name", town.text("name"))
            .put("region", town.text("region"));
    List.of("total_heat_mwh", "district_heat_mwh")
        .forEach(key -> summary.put(key, town.number(key)));
    return json.writerWithDefaultPrettyPrinter().writeValueAsString(summary) + "\n";
  }
}
