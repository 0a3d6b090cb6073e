package org.heatshed.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.heatshed.spark.Storage;
import org.heatshed.text.InputException;

/**
 * Where a result goes. It is written under .heatshed/ and moved into place only when whole, with
 * summary.json last. A list of the files moved there keeps Heatshed from touching any other.
 */
public final class ResultFolder implements Closeable {
  public static final String SUMMARY = "summary.json";

  private static final List<String> USUAL =
      List.of(SUMMARY, "results.gpkg", "problems.csv", "study.resolved.yaml", "report.html");

  private final Storage storage;
  private final FileSystem files;
  private final Path folder;
  private final Path draft;
  private final Path ownList;

  public ResultFolder(Storage storage, String location) throws IOException {
    this.storage = storage;
    files = storage.fileSystem(new Path(location));
    folder = files.makeQualified(new Path(location));
    draft = new Path(folder, ".heatshed/draft-" + UUID.randomUUID());
    ownList = new Path(folder, ".heatshed/files.txt");
    try {
      if (!files.mkdirs(draft)) {
        throw new IOException("the folder cannot be made");
      }
    } catch (IOException e) {
      throw new InputException(
          "--out is "
              + location
              + ", where nothing can be written: "
              + e.getMessage()
              + ". Choose another folder.",
          e);
    }
    try {
      refuseForeign(USUAL, ownFiles());
    } catch (InputException e) {
      close();
      throw e;
    }
  }

  /** Where to write a file of the result, such as {@code tables/links.parquet}. */
  public String draft(String name) {
    return new Path(draft, name).toString();
  }

  /** Replaces the earlier result, if there is one. */
  public void publish() throws IOException {
    String prefix = draft + "/";
    List<String> fresh =
        storage.list(draft.toString()).stream()
            .map(location -> location.substring(prefix.length()))
            .sorted(Comparator.comparing(SUMMARY::equals))
            .toList();
    Set<String> own = ownFiles();
    refuseForeign(fresh, own);
    // Both sets are ours until the move is done, in case it is cut short.
    storage.write(
        ownList.toString(),
        Stream.concat(own.stream(), fresh.stream()).distinct().collect(Collectors.joining("\n")));
    for (String name :
        own.stream().sorted(Comparator.comparing(name -> !name.equals(SUMMARY))).toList()) {
      delete(new Path(folder, name));
    }
    for (String name : fresh) {
      move(new Path(draft, name), new Path(folder, name));
    }
    storage.write(ownList.toString(), String.join("\n", fresh));
  }

  /** Moves a file within the draft. */
  void move(String from, String to) throws IOException {
    move(new Path(from), new Path(to));
  }

  private void move(Path from, Path to) throws IOException {
    if (!files.mkdirs(to.getParent()) || !files.rename(from, to)) {
      throw new IOException(from + " cannot be moved to " + to);
    }
  }

  private void delete(Path file) throws IOException {
    files.delete(file, false);
    Path parent = file.getParent();
    if (!parent.equals(folder) && files.exists(parent)) {
      FileStatus[] left = files.listStatus(parent);
      if (left.length == 0) {
        delete(parent);
      }
    }
  }

  private Set<String> ownFiles() throws IOException {
    if (!files.exists(ownList)) {
      return Set.of();
    }
    return new String(storage.read(ownList.toString(), Integer.MAX_VALUE), StandardCharsets.UTF_8)
        .lines()
        .filter(name -> name.matches("\\w[\\w.-]*(/\\w[\\w.-]*)*"))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void refuseForeign(List<String> names, Set<String> own) throws IOException {
    for (String name : names) {
      if (!own.contains(name) && files.exists(new Path(folder, name))) {
        throw new InputException(
            new Path(folder, name)
                + " was not written by Heatshed, and the result would replace it. Move it, or choose another --out.");
      }
    }
  }

  /** Removes what is left of the draft. */
  @Override
  public void close() throws IOException {
    files.delete(draft, true);
  }
}
