package org.heatshed.io.format.osm;

import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.zip.InflaterInputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NameText;
import org.heatshed.core.text.NumberText;
import org.heatshed.spark.FileStorage;
import org.heatshed.study.Study;

/**
 * The blocks of a PBF file that start in a range of its bytes. The task finds the first of them by
 * its header, so the driver reads nothing. Sedona 1.8's reader miscounts blocks.
 */
record PbfBlocks(FileStorage storage, String location, long length, long from, long to)
    implements OsmPart {
  // The format's own limits.
  private static final int MAX_HEADER_BYTES = 64 << 10;
  private static final int MAX_BLOCK_BYTES = 32 << 20;
  private static final long MIN_PART_BYTES = 1 << 20;
  private static final long MAX_PART_BYTES = 4 << 20;
  private static final int SEARCH_BYTES = 1 << 16;
  // A header's length in four bytes, the first two of them 0; then its first field, the type.
  private static final Pattern BLOCK_START =
      Pattern.compile("\\x00\\x00..\\x0A(\\x07OSMData|\\x09OSMHeader)", Pattern.DOTALL);
  private static final int BLOCK_START_BYTES = 15;
  private static final Set<String> UNDERSTOOD =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  /** Ranges of about equal length. */
  static List<OsmPart> split(FileStorage storage, String location, int cores) throws IOException {
    long length = storage.status(location).getLen();
    return split(
        storage,
        location,
        length,
        Math.min(MAX_PART_BYTES, Math.max(MIN_PART_BYTES, length / (8L * cores))));
  }

  static List<OsmPart> split(FileStorage storage, String location, long length, long partBytes) {
    long count = Math.max(1, (length + partBytes - 1) / partBytes);
    return LongStream.range(0, count)
        .<OsmPart>mapToObj(
            i ->
                new PbfBlocks(
                    storage, location, length, i * length / count, (i + 1) * length / count))
        .toList();
  }

  /** A search passes over a block whose header is damaged, which leaves a gap between the parts. */
  static void requireNoGap(List<OsmPart> parts, List<Span> spans) {
    long at = 0;
    for (int i = 0; i < parts.size(); i++) {
      Span span = spans.get(i);
      at = span.start() == 0 ? 0 : at;
      boolean empty = span.start() == span.end();
      boolean last = i + 1 == parts.size() || spans.get(i + 1).start() == 0;
      long end = empty ? at : span.end();
      if ((!empty && span.start() != at) || (last && end != span.fileLength())) {
        throw damaged(
            parts.get(i).file(),
            "is cut off or damaged: it has no sound block at byte "
                + NumberText.count(empty || span.start() != at ? at : end));
      }
      at = end;
    }
  }

  @Override
  public String file() {
    return Study.fileName(location);
  }

  @Override
  public Span decode(OsmHandler handler) throws IOException {
    String file = file();
    try (FSDataInputStream stream = storage.open(location)) {
      long first = from == 0 ? 0 : search(stream);
      long at = first;
      while (at < to || at == 0) {
        int headerBytes = ByteBuffer.wrap(bytes(stream, file, length, at, 4)).getInt();
        Fileformat.BlobHeader header =
            Fileformat.BlobHeader.parseFrom(
                bytes(stream, file, length, at + 4, held(file, headerBytes, MAX_HEADER_BYTES)));
        long start = at + 4 + headerBytes;
        byte[] blob =
            bytes(stream, file, length, start, held(file, header.getDatasize(), MAX_BLOCK_BYTES));
        at = start + blob.length;
        if (header.getType().equals("OSMHeader")) {
          checkFeatures(file, unpack(file, blob));
        } else if (header.getType().equals("OSMData")) {
          new PbfDecoder(Osmformat.PrimitiveBlock.parseFrom(unpack(file, blob))).decode(handler);
        } else {
          throw damaged(
              file,
              "has a block of the unknown type '" + NameText.shorten(header.getType(), 20) + "'");
        }
      }
      return new Span(first, at, length);
    }
  }

  /** Where the first block of the range starts; at or after its end if it has none. */
  private long search(FSDataInputStream stream) throws IOException {
    for (long at = from; at < to; at += SEARCH_BYTES) {
      byte[] window =
          bytes(
              stream,
              file(),
              length,
              at,
              (int) Math.min(length - at, SEARCH_BYTES + BLOCK_START_BYTES));
      Matcher found = BLOCK_START.matcher(new String(window, StandardCharsets.ISO_8859_1));
      if (found.find()) {
        return at + found.start();
      }
    }
    return to;
  }

  private static void checkFeatures(String file, byte[] header) throws IOException {
    for (String feature : Osmformat.HeaderBlock.parseFrom(header).getRequiredFeaturesList()) {
      if (!UNDERSTOOD.contains(feature)) {
        throw new InputException(
            "%s needs the feature %s, which Heatshed lacks. Use a plain extract of today's map, without history."
                .formatted(file, NameText.shorten(feature, 40)));
      }
    }
  }

  private static byte[] unpack(String file, byte[] bytes) throws IOException {
    Fileformat.Blob blob = Fileformat.Blob.parseFrom(bytes);
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw new InputException(
          file + " has a block that is not packed with zlib. Write it again with 'osmium cat'.");
    }
    try (InputStream stream = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] raw = new byte[held(file, blob.getRawSize(), MAX_BLOCK_BYTES)];
      if (stream.readNBytes(raw, 0, raw.length) != raw.length || stream.read() >= 0) {
        throw damaged(file, "has a block that does not unpack to its stated size");
      }
      return raw;
    }
  }

  private static byte[] bytes(
      FSDataInputStream stream, String file, long length, long at, int count) throws IOException {
    requireWhole(file, length, at + count);
    byte[] bytes = new byte[count];
    stream.readFully(at, bytes);
    return bytes;
  }

  private static void requireWhole(String file, long length, long end) {
    if (end > length) {
      throw damaged(
          file, "is cut off: it ends at byte " + NumberText.count(length) + ", inside a block");
    }
  }

  private static int held(String file, int size, int limit) {
    if (size < 0 || size > limit) {
      throw damaged(
          file,
          "is not a sound PBF file: a block claims %s bytes, where the limit is %s"
              .formatted(NumberText.count(size), NumberText.count(limit)));
    }
    return size;
  }

  private static InputException damaged(String file, String what) {
    return new InputException(file + " " + what + ". Download or export it again.");
  }
}
