package org.heatshed.cli;

import org.heatshed.district.GrowJob;
import org.heatshed.run.Job;
import picocli.CommandLine.Command;

@Command(
    name = "grow",
    description = "Grow a district's grid street by street, with its energy system.")
final class GrowCommand extends JobCommand {
  @Override
  Job job() {
    return new GrowJob();
  }
}
