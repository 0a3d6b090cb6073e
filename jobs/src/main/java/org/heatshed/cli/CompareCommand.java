package org.heatshed.cli;

import java.io.IOException;
import org.heatshed.command.compare.CompareJob;
import org.heatshed.pipeline.HeatshedVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Show what changed between two runs.",
    modelTransformer = CompareCommand.WithoutSet.class)
final class CompareCommand extends SparkCommand {
  @Parameters(
      index = "0",
      paramLabel = "BEFORE",
      description = "The result folder of the first run.")
  String before = "";

  @Parameters(index = "1", paramLabel = "AFTER", description = "That of the second.")
  String after = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the comparison; out/compare by default.")
  String out = "out/compare";

  /** A command on results has no study whose settings could be overridden. */
  static final class WithoutSet implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return command.findOption("--set") == null
          ? command
          : command.remove(command.findOption("--set"));
    }
  }

  @Override
  String run() throws IOException {
    return CompareJob.write(
        spark().engine().storage(), before, after, out, HeatshedVersion.current());
  }
}
