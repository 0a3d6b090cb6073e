package org.heatshed.pipeline;

import static org.heatshed.core.Lists.mapped;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatshed.core.text.NumberText;
import org.heatshed.demand.estimate.HeatRange;
import org.heatshed.io.input.InputReport;
import org.heatshed.io.input.InputTotals;
import org.heatshed.io.input.RowProblem;
import org.heatshed.io.output.ResultDisclosure;
import org.heatshed.pipeline.cache.CodeVersion;
import org.heatshed.pipeline.cache.InputChecksums;
import org.heatshed.pipeline.cache.StageCache;
import org.heatshed.study.Study;
import org.jspecify.annotations.Nullable;

/** summary.json: a job's own figures, between what every run records. */
final class SummaryFile {
  /** Raised whenever a reader of an earlier result folder would misread this one. */
  static final int FORMAT_VERSION = 1;

  private static final ObjectMapper JSON =
      JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();

  private SummaryFile() {}

  private record Head(
      int formatVersion,
      String command,
      String name,
      @Nullable String preset,
      String crs,
      String heatshedVersion) {}

  private record Basis(String cause, String description, double heatMwh) {}

  private record Tail(
      List<Double> totalHeatRangeMwh,
      List<Basis> heatRangeBasis,
      Map<String, Double> countryShares,
      double estimatedHeatMwh,
      double droppedHeatMwh,
      double droppedSupplyMwh,
      List<Input> inputs,
      List<String> warnings,
      Map<String, Double> seconds,
      Versions versions,
      List<InputChecksums.Checksum> checksums,
      List<StageCache.Use> stages) {}

  private record Versions(String code, String spark, String java) {}

  private record Input(
      String key,
      List<String> files,
      List<String> crs,
      long rows,
      long kept,
      double heatMwh,
      double estimatedHeatMwh,
      List<Problems> problems) {}

  private record Problems(String code, long rows, double heatMwh) {}

  static String json(String command, StudyRun run, Object figures) throws IOException {
    Study study = run.study();
    List<InputReport> reports = run.findings().reports();
    ResultDisclosure disclosure = ResultDisclosure.of(study);
    ObjectNode summary =
        JSON.valueToTree(
            new Head(
                FORMAT_VERSION,
                command,
                study.name(),
                study.text("preset").orElse(null),
                run.inputs().crs().toString(),
                HeatshedVersion.current()));
    summary.setAll(JSON.<ObjectNode>valueToTree(figures));
    HeatRange range = run.inputs().demand().range();
    String demandKey = study.inputs("areas").isEmpty() ? "inputs.buildings" : "inputs.areas";
    summary.setAll(
        JSON.<ObjectNode>valueToTree(
            new Tail(
                List.of(range.lowMwh(), range.highMwh()),
                mapped(
                    range.doubtedMwh().entrySet(),
                    entry ->
                        new Basis(
                            entry.getKey().label(), entry.getKey().words(), entry.getValue())),
                run.inputs().place().countryShares(),
                run.inputs().demand().tally().estimatedMwh(),
                dropped(reports, demandKey),
                dropped(reports, "inputs.sources") + dropped(reports, "inputs.zones"),
                mapped(reports, SummaryFile::input),
                mapped(run.findings().warnings(), disclosure::redacted),
                run.progress().seconds(),
                new Versions(
                    CodeVersion.current(),
                    run.engine().session().version(),
                    System.getProperty("java.version")),
                run.stages().checksums().of(study),
                run.stages().uses())));
    if (disclosure.hides()) {
      withhold(summary);
    }
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(rounded(summary)) + "\n";
  }

  /** These sums are of rows as they were given, and may differ from the total by a single one. */
  private static void withhold(ObjectNode summary) {
    summary.putNull("dropped_heat_mwh");
    summary.putArray("heat_range_basis");
    summary.putArray("total_heat_range_mwh");
    summary.putObject("country_shares");
    summary.put(
        "estimated_heat_mwh",
        rough(summary.path("estimated_heat_mwh"), summary.path("total_heat_mwh")));
    for (JsonNode input : summary.path("inputs")) {
      ((ObjectNode) input)
          .put(
              "estimated_heat_mwh",
              rough(input.path("estimated_heat_mwh"), input.path("heat_mwh")));
      input.path("problems").forEach(problem -> ((ObjectNode) problem).putNull("heat_mwh"));
    }
  }

  /** A part, to the nearest tenth of its whole. */
  private static double rough(JsonNode part, JsonNode whole) {
    return Math.rint(10 * part.asDouble() / whole.asDouble()) / 10 * whole.asDouble();
  }

  private static double dropped(List<InputReport> reports, String key) {
    return reports.stream()
        .filter(report -> report.key().startsWith(key))
        .mapToDouble(report -> report.heatMwh(RowProblem.Action.LOST, RowProblem.Action.DROPPED))
        .sum();
  }

  private static Input input(InputReport report) {
    InputTotals tally = report.tally();
    return new Input(
        report.key(),
        report.files(),
        report.crs(),
        tally.rowsRead() - tally.rowsFiltered(),
        tally.kept(),
        tally.heatMwh(),
        tally.estimatedMwh(),
        mapped(
            tally.problems().entrySet(),
            entry ->
                new Problems(
                    entry.getKey().label(), entry.getValue().rows(), entry.getValue().heatMwh())));
  }

  /** Plain decimals, to a thousandth or to six figures; what is not a number is null. */
  private static JsonNode rounded(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.properties().forEach(entry -> entry.setValue(rounded(entry.getValue())));
    } else if (node instanceof ArrayNode array) {
      IntStream.range(0, array.size()).forEach(i -> array.set(i, rounded(array.get(i))));
    } else if (node.isDouble()) {
      double value = node.doubleValue();
      double scale = Math.abs(value) < 1 ? 1e6 : 1e3;
      return Double.isFinite(value)
          ? JSON.getNodeFactory()
              .rawValueNode(new RawValue(NumberText.exact(Math.rint(value * scale) / scale)))
          : JSON.nullNode();
    }
    return node;
  }
}
