package org.heatshed.cli;

import org.heatshed.geothermal.SiteJob;
import org.heatshed.run.Job;
import picocli.CommandLine.Command;

@Command(
    name = "site",
    description = "Site a geothermal plant, and choose the settlements that it serves.")
final class SiteCommand extends JobCommand {
  @Override
  Job job() {
    return new SiteJob();
  }
}
