package org.heatshed.io.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NumberText;
import org.heatshed.spark.FileStorage;
import org.heatshed.spark.LocalCopy;

/** A zip file on this machine's disk, whose entries are known not to unpack beyond the limit. */
final class ZipArchive implements Closeable {
  private final LocalCopy copy;
  private final ZipFile zip;

  private ZipArchive(LocalCopy copy) throws IOException {
    this.copy = copy;
    // Names are UTF-8 where they are flagged so, and otherwise any bytes at all.
    zip = new ZipFile(copy.path().toFile(), StandardCharsets.ISO_8859_1);
  }

  static ZipArchive open(FileStorage storage, String location) throws IOException {
    LocalCopy copy = storage.fetch(location);
    try {
      return new ZipArchive(copy);
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  /** Unpacks everything once, because the sizes that a zip file states need not be true. */
  void check(String file) throws IOException {
    if (zip.size() > FileSizeLimits.ZIP_ENTRIES) {
      throw new InputException(
          "%s holds more than %s files. Unpack the ones that the study needs."
              .formatted(file, NumberText.count(FileSizeLimits.ZIP_ENTRIES)));
    }
    long packedBytes = Files.size(copy.path());
    long unpackedBytes = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (CheckedInputStream stream =
          new CheckedInputStream(
              FileSizeLimits.unpacking(zip.getInputStream(entry), file, packedBytes, unpackedBytes),
              new CRC32())) {
        unpackedBytes += stream.transferTo(OutputStream.nullOutputStream());
        if (stream.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException(entry.getName() + " fails its checksum");
        }
      }
    }
  }

  Path path() {
    return copy.path();
  }

  List<String> names() {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> !name.startsWith("__MACOSX"))
        .sorted()
        .toList();
  }

  static boolean isShapefile(String name) {
    return name.matches("(?i).*\\.shp");
  }

  boolean hasShapefile() {
    return names().stream().anyMatch(ZipArchive::isShapefile);
  }

  /** A note, if it holds data besides the files that are read. */
  List<String> notesOnOthers(String file, Predicate<String> isRead) {
    List<String> others =
        names().stream()
            .filter(
                name ->
                    FileFormat.of(name).isPresent()
                        && !name.matches("(?i).*\\.(txt|xml)")
                        && !isRead.test(name))
            .toList();
    return others.isEmpty()
        ? List.of()
        : List.of("Not read, of the files in %s: %s.".formatted(file, InputFiles.named(others)));
  }

  InputStream read(String name) throws IOException {
    return zip.getInputStream(zip.getEntry(name));
  }

  @Override
  public void close() throws IOException {
    try (copy) {
      zip.close();
    }
  }
}
