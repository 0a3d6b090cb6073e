package org.heatshed.io.format.osm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.NameText;
import org.heatshed.core.text.XmlStreams;
import org.heatshed.io.format.FileSizeLimits;
import org.heatshed.io.format.TextFile;
import org.heatshed.spark.FileStorage;
import org.heatshed.study.Study;

/** An OpenStreetMap XML file, which one task reads whole. */
record OsmXml(FileStorage storage, String location) implements OsmPart {

  @Override
  public String file() {
    return Study.fileName(location);
  }

  @Override
  public Span decode(OsmHandler handler) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", FileSizeLimits.NESTING);
    long length = storage.status(location).getLen();
    try (InputStream stream = TextFile.unpacked(storage, location, length)) {
      XMLStreamReader xml = XmlStreams.open(factory, stream);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT
            && Set.of("node", "way", "relation").contains(xml.getLocalName())) {
          element(xml, handler);
        }
      }
      return new Span(0, length, length);
    } catch (XMLStreamException e) {
      throw new InputException(
          "%s is not sound XML: %s Download or export it again."
              .formatted(file(), NameText.clean(String.valueOf(e.getMessage()))),
          e);
    }
  }

  private void element(XMLStreamReader xml, OsmHandler handler) throws XMLStreamException {
    String kind = xml.getLocalName();
    long id = number(xml, "id", 0);
    // Editors leave deleted elements in the file.
    boolean gone =
        "delete".equals(xml.getAttributeValue(null, "action"))
            || "false".equals(xml.getAttributeValue(null, "visible"));
    boolean placed = kind.equals("node") && !gone;
    int lon = placed ? Math.toIntExact(number(xml, "lon", 7)) : 0;
    int lat = placed ? Math.toIntExact(number(xml, "lat", 7)) : 0;
    Map<String, String> tags = new HashMap<>();
    LongArrayList nodeIds = new LongArrayList();
    List<OsmHandler.Member> ways = new ArrayList<>();
    for (int event = xml.next();
        event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(kind);
        event = xml.next()) {
      String child = event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (child.equals("tag")) {
        tags.put(xml.getAttributeValue(null, "k"), xml.getAttributeValue(null, "v"));
      } else if (child.equals("nd") && kind.equals("way")) {
        nodeIds.add(number(xml, "ref", 0));
        // Osmium and Overpass can write a node's position into the way instead.
        if (xml.getAttributeValue(null, "lat") != null) {
          handler.node(
              number(xml, "ref", 0),
              Math.toIntExact(number(xml, "lon", 7)),
              Math.toIntExact(number(xml, "lat", 7)),
              OsmHandler.Tags.NONE);
        }
      } else if (child.equals("member") && "way".equals(xml.getAttributeValue(null, "type"))) {
        ways.add(
            new OsmHandler.Member(
                number(xml, "ref", 0),
                Objects.requireNonNullElse(xml.getAttributeValue(null, "role"), "")));
      }
    }
    OsmHandler.Tags lookup =
        tags.isEmpty()
            ? OsmHandler.Tags.NONE
            : OsmHandler.Tags.of(
                tags.entrySet().stream()
                    .filter(tag -> tag.getKey() != null && tag.getValue() != null)
                    .flatMap(tag -> Stream.of(tag.getKey().intern(), tag.getValue()))
                    .toArray(String[]::new));
    if (placed) {
      handler.node(id, lon, lat, lookup);
    } else if (!gone && kind.equals("way")) {
      handler.way(id, lookup, nodeIds.toLongArray());
    } else if (!gone) {
      handler.relation(id, lookup, ways);
    }
  }

  private long number(XMLStreamReader xml, String attribute, int decimals) {
    String text = Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "").strip();
    try {
      return decimals == 0
          ? Long.parseLong(text)
          : Math.round(Double.parseDouble(text) * Math.pow(10, decimals));
    } catch (NumberFormatException e) {
      throw new InputException(
          "%s, line %s: %s is '%s', not a number. Export the file again."
              .formatted(
                  file(), xml.getLocation().getLineNumber(), attribute, NameText.shorten(text, 40)),
          e);
    }
  }
}
