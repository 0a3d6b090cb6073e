package org.heatshed.cli;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.apache.spark.sql.SparkSession;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NameText;
import org.heatshed.optimisation.solver.ModelException;
import org.heatshed.pipeline.HeatshedVersion;
import org.heatshed.study.SchemaKey;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the launcher and of spark-submit. */
@Command(
    name = "heatshed",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.class,
    description =
        "Finds where district heating beats individual heating, what should feed it, and where the pipes run.",
    subcommands = {
      DemoCommand.class,
      InitCommand.class,
      CheckCommand.class,
      CompareCommand.class,
      ReportCommand.class
    })
public final class Main implements CommandLine.IVersionProvider {
  private static final int BAD_INPUT = 2;

  public static void main(String[] args) {
    // Parsing the study's schema takes as long as parsing the arguments, so the two overlap.
    ForkJoinPool.commonPool().execute(() -> SchemaKey.load("study"));
    int status = run(System.out, System.err, args);
    if (status != 0 && System.getenv("DATABRICKS_RUNTIME_VERSION") != null) {
      // A Databricks task shares its JVM, and learns of a failure from an exception.
      throw new IllegalStateException(
          "Heatshed ended with status " + status + "; its message is above.");
    }
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs a command and returns its exit status. */
  public static int run(PrintStream out, PrintStream err, String... args) {
    CommandLine commands =
        commands(new CommandConsole(out, err, null, folder -> {}))
            .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
    try {
      return commands.execute(args);
    } catch (OutOfMemoryError e) {
      return explain(e, err);
    }
  }

  /** What a command printed, and the folder of its result if it has one. */
  public record Printed(String text, @Nullable String folder) {}

  /** Runs a command on the caller's session, and throws where the terminal would get a status. */
  public static Printed runOn(SparkSession session, List<String> args) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    List<String> folders = new ArrayList<>();
    CommandLine commands =
        commands(
            new CommandConsole(
                new PrintStream(text, true, StandardCharsets.UTF_8),
                System.err,
                session,
                folders::add));
    try {
      commands.getExecutionStrategy().execute(commands.parseArgs(args.toArray(new String[0])));
    } catch (CommandLine.ParameterException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (CommandLine.ExecutionException e) {
      InputException fault = RunFailures.mistake(e);
      throw fault != null
          ? new IllegalArgumentException(fault.getMessage(), fault)
          : new IllegalStateException("Heatshed failed: " + e.getCause(), e.getCause());
    }
    return new Printed(
        text.toString(StandardCharsets.UTF_8).strip(), folders.isEmpty() ? null : folders.get(0));
  }

  private static CommandLine commands(CommandConsole terminal) {
    CommandLine commands = new CommandLine(new Main(), terminal);
    for (PlanningCommand planning : PlanningCommand.values()) {
      JobCommand command = new JobCommand(planning);
      command.attach(terminal);
      CommandLine line = new CommandLine(command, terminal);
      line.getCommandSpec().usageMessage().description(planning.description());
      commands.addSubcommand(planning.label(), line);
    }
    return commands
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8));
  }

  private static int explain(Throwable failure, PrintStream err) {
    InputException fault = RunFailures.mistake(failure);
    if (fault != null) {
      fault.faults().forEach(err::println);
      return BAD_INPUT;
    }
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    err.println(
        "Heatshed failed: %s"
            .formatted(
                root instanceof ModelException
                    ? root.getMessage()
                    : NameText.shorten(root.toString(), 1000)));
    if (root instanceof OutOfMemoryError) {
      err.println(
          "Give it more memory, as in HEATSHED_MEMORY=16g, or spark-submit's --driver-memory and --executor-memory.");
    }
    LoggerFactory.getLogger(Main.class).error("The run failed", failure);
    err.println(
        "An earlier result is left as it was. The details are in %s."
            .formatted(System.getProperty("heatshed.log", "Spark's log")));
    return 1;
  }

  @Override
  public String[] getVersion() {
    return new String[] {"Heatshed " + HeatshedVersion.current()};
  }
}
