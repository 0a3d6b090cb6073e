package org.heatshed.spark;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FileStatus;
import org.jspecify.annotations.Nullable;

/**
 * A file on this machine's disk, not to be changed, for libraries that cannot read a stream. A
 * local file is read where it lies. The tasks of one executor share one copy of any other.
 */
public final class ReadableFile implements Closeable {
  // Long enough for the next task to find the copy.
  private static final long KEPT_SECONDS = 20;
  private static final Map<Version, SharedCopy> COPIES = new HashMap<>();

  private final Path path;
  private final Closeable release;

  private record Version(String location, long bytes, long modifiedMs) {}

  private static final class SharedCopy {
    // Guarded by COPIES.
    int users;
    long uses;
    private @Nullable LocalCopy copy;

    synchronized Path path(FileStorage storage, String location) throws IOException {
      if (copy == null) {
        copy = storage.fetch(location);
        copy.path().toFile().deleteOnExit();
      }
      return copy.path();
    }

    synchronized void delete() {
      if (copy != null) {
        copy.path().toFile().delete();
      }
    }
  }

  private ReadableFile(Path path, Closeable release) {
    this.path = path;
    this.release = release;
  }

  public static ReadableFile of(FileStorage storage, String location) throws IOException {
    FileStatus status = storage.status(location);
    if ("file".equals(status.getPath().toUri().getScheme())) {
      return new ReadableFile(Path.of(status.getPath().toUri().getPath()), () -> {});
    }
    Version version = new Version(location, status.getLen(), status.getModificationTime());
    SharedCopy copy;
    synchronized (COPIES) {
      copy = COPIES.computeIfAbsent(version, any -> new SharedCopy());
      copy.users++;
      copy.uses++;
    }
    try {
      return new ReadableFile(copy.path(storage, location), () -> leave(version, copy));
    } catch (IOException | RuntimeException e) {
      leave(version, copy);
      throw e;
    }
  }

  private static void leave(Version version, SharedCopy copy) {
    long uses;
    synchronized (COPIES) {
      copy.users--;
      uses = copy.uses;
    }
    CompletableFuture.delayedExecutor(KEPT_SECONDS, TimeUnit.SECONDS)
        .execute(
            () -> {
              synchronized (COPIES) {
                if (copy.users == 0 && copy.uses == uses && COPIES.remove(version, copy)) {
                  copy.delete();
                }
              }
            });
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    release.close();
  }
}
