package org.heatshed.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.heatshed.spark.LocalCopy;
import org.heatshed.spark.Storage;
import org.heatshed.text.Figures;
import org.heatshed.text.InputException;

/** A zip file on this machine's disk, whose entries are known not to unpack beyond the limit. */
final class Archive implements Closeable {
  private final LocalCopy copy;
  private final ZipFile zip;

  private Archive(LocalCopy copy) throws IOException {
    this.copy = copy;
    // Names are UTF-8 where they are flagged so, and otherwise any bytes at all.
    zip = new ZipFile(copy.path().toFile(), StandardCharsets.ISO_8859_1);
  }

  static Archive open(Storage storage, String location) throws IOException {
    LocalCopy copy = storage.fetch(location);
    try {
      return new Archive(copy);
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  /** Unpacks everything once, because the sizes that a zip file states need not be true. */
  void check(String file) throws IOException {
    if (zip.size() > Limits.ZIP_ENTRIES) {
      throw new InputException(
          file
              + " holds more than "
              + Figures.count(Limits.ZIP_ENTRIES)
              + " files. Unpack the ones that the study needs.");
    }
    long packedBytes = Files.size(copy.path());
    long unpackedBytes = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (java.util.zip.CheckedInputStream stream =
          new java.util.zip.CheckedInputStream(
              Limits.unpacking(zip.getInputStream(entry), file, packedBytes, unpackedBytes),
              new java.util.zip.CRC32())) {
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
