package org.heatshed.io.format.osm;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * All that one part of an extract holds.
 *
 * @param points the nodes that have tags
 * @param members for each relation, its ways
 */
record DecodedPart(
    OsmPart.Span span,
    OsmNodeTable nodes,
    TaggedElements points,
    TaggedElements ways,
    TaggedElements relations,
    List<List<OsmHandler.Member>> members)
    implements Serializable {
  static DecodedPart of(OsmPart part) {
    OsmNodeTable.Builder nodes = new OsmNodeTable.Builder();
    TaggedElements.Builder points = new TaggedElements.Builder();
    TaggedElements.Builder ways = new TaggedElements.Builder();
    TaggedElements.Builder relations = new TaggedElements.Builder();
    List<List<OsmHandler.Member>> members = new ArrayList<>();
    OsmPart.Span span =
        part.read(
            new OsmHandler() {
              @Override
              public void node(long id, int lon, int lat, Tags tags) {
                nodes.add(id, lon, lat);
                if (!tags.isEmpty()) {
                  points.add(id, tags, lon, lat);
                }
              }

              @Override
              public void way(long id, Tags tags, long[] nodeIds) {
                ways.add(id, tags, nodeIds);
              }

              @Override
              public void relation(long id, Tags tags, List<Member> own) {
                // Routes, which are no outlines, have most of all members.
                if ("multipolygon".equals(tags.get("type"))
                    || "boundary".equals(tags.get("type"))) {
                  relations.add(id, tags);
                  members.add(own);
                }
              }
            });
    return new DecodedPart(
        span, nodes.build(), points.build(), ways.build(), relations.build(), members);
  }
}
