package org.heatshed.cli;

import org.heatshed.geothermal.WellsJob;
import org.heatshed.run.Job;
import picocli.CommandLine.Command;

@Command(
    name = "wells",
    description = "Cluster buildings for geothermal wells, and find where they pay.")
final class WellsCommand extends JobCommand {
  @Override
  Job job() {
    return new WellsJob();
  }
}
