package org.heatshed.cli;

import org.heatshed.national.AssessJob;
import org.heatshed.run.Job;
import picocli.CommandLine.Command;

@Command(
    name = "assess",
    description = "Find the clusters, sources and links that make heat cheapest.")
final class AssessCommand extends JobCommand {
  @Override
  Job job() {
    return new AssessJob();
  }
}
