package org.heatshed.cli;

import java.io.IOException;
import org.heatshed.geothermal.SiteJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "site",
    description = "Site a geothermal plant, and choose the settlements that it serves.")
final class SiteCommand extends SparkCommand {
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
    return execute(new SiteJob(), study(study), out);
  }
}
