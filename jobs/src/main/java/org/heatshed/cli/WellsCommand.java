package org.heatshed.cli;

import java.io.IOException;
import org.heatshed.geothermal.WellsJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "wells",
    description = "Cluster buildings for geothermal wells, and find where they pay.")
final class WellsCommand extends SparkCommand {
  @Parameters(paramLabel = "STUDY", description = "A study file, or an OpenStreetMap extract.")
  String study = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the result.")
  String out = "";

  @Override
  String run() throws IOException {
    return execute(new WellsJob(), study(study), out);
  }
}
