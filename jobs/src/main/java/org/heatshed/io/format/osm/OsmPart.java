package org.heatshed.io.format.osm;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.heatshed.io.format.FileFormat;
import org.heatshed.spark.SparkEngine;
import org.heatshed.study.Study;

/** A stretch of an OpenStreetMap file that one task decodes. */
interface OsmPart extends Serializable {

  /** The bytes that a part turned out to have, of a file of this length. */
  record Span(long start, long end, long fileLength) implements Serializable {}

  Span decode(OsmHandler handler) throws IOException;

  String file();

  /** Decodes, and blames any failure on the file. */
  default Span read(OsmHandler handler) {
    return FileFormat.guarded(file(), () -> decode(handler));
  }

  /** The parts of all these files. */
  static List<OsmPart> of(SparkEngine engine, List<String> locations) {
    List<OsmPart> parts = new ArrayList<>();
    for (String location : locations) {
      parts.addAll(
          FileFormat.guarded(
              Study.fileName(location),
              () ->
                  location.toLowerCase(Locale.ROOT).endsWith(".pbf")
                      ? PbfBlocks.split(engine.storage(), location, engine.cores())
                      : List.of(new OsmXml(engine.storage(), location))));
    }
    return parts;
  }
}
