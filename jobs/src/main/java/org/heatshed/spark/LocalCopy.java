package org.heatshed.spark;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file on this machine, deleted when closed. */
public record LocalCopy(Path path) implements Closeable {

  public static LocalCopy empty() throws IOException {
    return new LocalCopy(Files.createTempFile("heatshed-", ".tmp"));
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
