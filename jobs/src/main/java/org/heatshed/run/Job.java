package org.heatshed.run;

import java.io.IOException;

/** What a command computes from a study. */
public interface Job {

  /** The command's name, as summary.json gives it. */
  String name();

  /** Computes, and writes its tables within {@link Run#write}. */
  Outcome run(Run run) throws IOException;

  /**
   * What a job found.
   *
   * @param figures a record whose components become keys of summary.json, in snake case
   * @param text the short summary for the terminal
   */
  record Outcome(Object figures, String text) {}
}
