package org.heatshed.cli;

import org.heatshed.district.HubsJob;
import org.heatshed.run.Job;
import picocli.CommandLine.Command;

@Command(
    name = "hubs",
    description = "Design energy hubs for a few dozen buildings, and the networks between them.")
final class HubsCommand extends JobCommand {
  @Override
  Job job() {
    return new HubsJob();
  }
}
