package org.heatshed.cli;

import org.heatshed.network.NetworkJob;
import org.heatshed.run.Job;
import picocli.CommandLine.Command;

@Command(name = "network", description = "Route and size street pipes for the study's buildings.")
final class NetworkCommand extends JobCommand {
  @Override
  Job job() {
    return new NetworkJob();
  }
}
