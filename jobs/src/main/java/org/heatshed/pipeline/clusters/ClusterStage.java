package org.heatshed.pipeline.clusters;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.Point;
import org.heatshed.demand.Area;
import org.heatshed.io.input.StudyInputs;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.pipeline.cache.PipelineStage;
import org.heatshed.spark.SparkEngine;
import org.heatshed.study.Study;

/**
 * A study's areas, each labelled with its cluster.
 *
 * @param sample the positions of some of them
 */
public record ClusterStage(List<Point> sample, JavaRDD<LabelledAreas> areas)
    implements Serializable {

  public static ClusterStage of(StudyRun run) throws IOException {
    StudyInputs inputs = run.inputs();
    return run.stored(
        PipelineStage.CLUSTERS,
        ClusterStage.class,
        study -> label(run.engine(), study, inputs),
        any -> true);
  }

  private static ClusterStage label(SparkEngine engine, Study study, StudyInputs inputs) {
    JavaRDD<List<Area>> given = inputs.demand().areas();
    JavaRDD<List<Area>> areas =
        study.flag("model.existing_networks") ? given : SparkEngine.mapEach(given, Area::unserved);
    long rows = inputs.demand().tally().kept();
    int count =
        study.has("clustering.partitions")
            ? (int) study.number("clustering.partitions")
            : AreaPartitions.wanted(rows, engine.cores());
    AreaPartitions partitions = AreaPartitions.of(areas, rows, count);
    return new ClusterStage(
        partitions.sample(),
        DistributedDbscan.label(
            engine,
            areas,
            partitions,
            ClusterRadii.of(engine, study, inputs),
            study.number("clustering.min_heat_mwh")));
  }
}
