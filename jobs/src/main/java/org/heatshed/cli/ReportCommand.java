package org.heatshed.cli;

import java.io.IOException;
import org.heatshed.command.assess.TownCut;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Cut one municipality's report and workbook from an assessment.",
    modelTransformer = CompareCommand.WithoutSet.class)
final class ReportCommand extends SparkCommand {
  @Parameters(paramLabel = "DIR", description = "The result folder of assess.")
  String from = "";

  @Option(
      names = "--municipality",
      required = true,
      paramLabel = "NAME",
      description = "As in the result's table of municipalities.")
  String municipality = "";

  @Option(
      names = "--region",
      paramLabel = "NAME",
      description = "Its region, if several have that name.")
  String region = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the cut.")
  String out = "";

  @Override
  String run() throws IOException {
    terminal().written().accept(out);
    return TownCut.write(spark().engine().storage(), from, municipality, region, out);
  }
}
