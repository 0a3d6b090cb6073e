package org.heatshed.cli;

import java.io.IOException;
import org.heatshed.network.NetworkJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "network", description = "Route and size street pipes for the study's buildings.")
final class NetworkCommand extends SparkCommand {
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
    return execute(new NetworkJob(), study(study), out);
  }
}
