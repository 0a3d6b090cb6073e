package org.heatshed.cli;

import java.io.IOException;
import org.heatshed.district.GrowJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "grow",
    description = "Grow a district's grid street by street, with its energy system.")
final class GrowCommand extends SparkCommand {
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
    return execute(new GrowJob(), study(study), out);
  }
}
