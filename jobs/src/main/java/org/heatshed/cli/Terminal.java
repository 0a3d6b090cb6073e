package org.heatshed.cli;

import java.io.PrintStream;
import picocli.CommandLine;

/** Where a command prints: summaries to {@code out}, progress to {@code err}. It makes commands. */
record Terminal(PrintStream out, PrintStream err) implements CommandLine.IFactory {

  @Override
  public <K> K create(Class<K> type) throws Exception {
    K made = CommandLine.defaultFactory().create(type);
    if (made instanceof SparkCommand command) {
      command.attach(this);
    }
    return made;
  }
}
