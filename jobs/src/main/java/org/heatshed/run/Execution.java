package org.heatshed.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.heatshed.output.ResultFolder;
import org.heatshed.output.ResultWriter;
import org.heatshed.report.Report;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Progress;
import org.heatshed.store.DamagedStage;
import org.heatshed.store.Stages;
import org.heatshed.study.Study;

/** Takes a job from its study to a whole result in its folder. */
public final class Execution {
  // Each stored stage may turn out to be damaged, once.
  private static final int MOST_ATTEMPTS = 12;

  private Execution() {}

  /**
   * Returns the summary for the terminal.
   *
   * @param home the folder whose .heatshed/ keeps the stages: {@code out}, or that of dated runs
   */
  public static String execute(
      Job job, Engine engine, Study study, Progress progress, String out, String home)
      throws IOException {
    String kept = study.at("stages.path").asText(home + "/.heatshed/stages");
    for (int attempt = 1; ; attempt++) {
      Stages stages = new Stages(engine, study.at("stages.keep").asBoolean() ? kept : null);
      try (ResultFolder folder = new ResultFolder(engine.storage(), out);
          Run run = new Run(engine, study, progress, stages, folder)) {
        String text = complete(job, run, folder);
        stages.prune(
            Duration.ofSeconds(Math.round(86_400 * study.at("stages.keep_days").asDouble())));
        return text + "\nResults are in " + out + "\n";
      } catch (Exception e) { // Spark throws its checked exception undeclared.
        DamagedStage damage = DamagedStage.behind(e);
        if (damage == null || attempt == MOST_ATTEMPTS) {
          throw e;
        }
        progress.say(damage.getMessage() + ", and is made anew.");
        stages.forget(damage);
      }
    }
  }

  private static String complete(Job job, Run run, ResultFolder folder) throws IOException {
    Job.Outcome outcome = job.run(run);
    ResultWriter writer = run.writer();
    String settings = run.study().with("crs", run.inputs().crs().toString()).toYaml();
    run.progress()
        .stage(
            "Report",
            () ->
                Report.ofRun(
                    writer, SummaryFile.json(job.name(), run, outcome.figures()), settings),
            story -> "report.html and report.xlsx");
    writer.finish(run.findings());
    writer.text("study.resolved.yaml", settings);
    writer.text(ResultFolder.SUMMARY, SummaryFile.json(job.name(), run, outcome.figures()));
    Path log = Path.of(System.getProperty("heatshed.log", ""));
    if (Files.isRegularFile(log)) {
      run.engine().storage().store(log, folder.draft("spark.log"));
    }
    folder.publish();
    return outcome.text() + InputsText.footer(run.findings());
  }
}
