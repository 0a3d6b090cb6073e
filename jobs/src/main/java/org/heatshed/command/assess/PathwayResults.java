package org.heatshed.command.assess;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.spark.SparkEngine;

/** What a pathway adds to an assessment's result. */
record PathwayResults(
    SolvedPathway solved, JavaRDD<List<AreaOutcomes>> outcomes, PathwaySummary summary) {
  /** Its areas are graded by the last year's own design, the range and the scenarios. */
  static PathwayResults of(
      SparkEngine engine,
      SolvedPathway solved,
      SolvedAssessment target,
      DistrictHeatRange range,
      ScenarioResults alternatives) {
    List<double[]> runs = new ArrayList<>(range.runs());
    runs.add(target.priced().servedShares(target.design().clusterMwh()));
    alternatives.others().forEach(mwh -> runs.add(target.priced().servedShares(mwh)));
    return new PathwayResults(
        solved,
        engine.cache(solved.outcomes(engine, runs)),
        PathwaySummary.of(solved, runs.size() + 1));
  }

  void write(StudyRun run, ResultWriter writer) throws IOException {
    IndicatorTable.write(writer, outcomes, solved);
    PathwayTables.write(writer, solved);
    SupplyAreas.write(
        run,
        writer,
        outcomes.map(batch -> batch.stream().flatMap(own -> own.patches().stream()).toList()),
        solved.result(),
        solved.plan().calendar().years());
    StreetDensity.write(run, writer);
  }
}
