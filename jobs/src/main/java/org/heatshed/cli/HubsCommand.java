package org.heatshed.cli;

import java.io.IOException;
import org.heatshed.district.HubsJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "hubs",
    description = "Design energy hubs for a few dozen buildings, and the networks between them.")
final class HubsCommand extends SparkCommand {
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
    return execute(new HubsJob(), study(study), out);
  }
}
