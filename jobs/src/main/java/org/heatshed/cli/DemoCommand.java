package org.heatshed.cli;

import java.io.IOException;
import org.heatshed.demo.DemoStudy;
import org.heatshed.national.AssessJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Generate a region and assess it.")
final class DemoCommand extends SparkCommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the result; out/demo by default.")
  String out = "out/demo";

  @Override
  String run() throws IOException {
    String study =
        spark()
            .progress()
            .stage(
                "Generate",
                () -> DemoStudy.write(spark().engine().storage(), out + "/study"),
                written -> "a region on a river");
    return execute(new AssessJob(), study(study), out)
        + "The study is "
        + study
        + ": copy its folder as a model for your own.\n";
  }
}
