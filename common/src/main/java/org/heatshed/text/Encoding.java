package org.heatshed.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * How a file's bytes become text.
 *
 * @param markBytes the length of its byte-order mark
 * @param guessed whether it is neither marked nor UTF-8, so that the code page is only likely
 */
public record Encoding(String charsetName, int markBytes, boolean guessed) implements Serializable {
  private static final String LEGACY = "windows-1252";

  /** Reads the stream to its end, because the one accent may be in the last row. */
  public static Encoding detect(InputStream stream, @Nullable String declared) throws IOException {
    byte[] head = stream.readNBytes(4096);
    String mark = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    String[][] marks = {
      {"efbbbf", "UTF-8"},
      {"fffe0000", "UTF-32LE"},
      {"0000feff", "UTF-32BE"},
      {"fffe", "UTF-16LE"},
      {"feff", "UTF-16BE"}
    };
    for (String[] known : marks) {
      if (mark.startsWith(known[0])) {
        return new Encoding(known[1], known[0].length() / 2, false);
      }
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      return new Encoding(zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE", 0, false);
    }
    if (declared != null) {
      return new Encoding(charset(declared).name(), 0, false);
    }
    boolean utf8 = isUtf8(new java.io.SequenceInputStream(new ByteArrayInputStream(head), stream));
    return new Encoding(utf8 ? "UTF-8" : LEGACY, 0, !utf8);
  }

  /** The text of a small file. */
  public static String decode(byte[] bytes) {
    try {
      Encoding encoding = detect(new ByteArrayInputStream(bytes), null);
      return new String(
          bytes, encoding.markBytes, bytes.length - encoding.markBytes, encoding.charset());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "The encoding '" + name + "' is not known. Use a name such as UTF-8 or windows-1250.", e);
    }
  }

  public Charset charset() {
    return Charset.forName(charsetName);
  }

  /** Whether a line break or a quote is one byte that is never part of another character. */
  public boolean splittable() {
    return charsetName.equals("UTF-8") || charset().newEncoder().maxBytesPerChar() == 1;
  }

  private static boolean isUtf8(InputStream stream) throws IOException {
    CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
    try {
      new InputStreamReader(stream, strict).transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
