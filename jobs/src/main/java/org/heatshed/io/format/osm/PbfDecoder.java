package org.heatshed.io.format.osm;

import crosby.binary.Osmformat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The elements of one unpacked PBF block. Ids and positions are stored as differences. */
final class PbfDecoder {
  private static final int POLE = 900_000_000;

  private final Osmformat.PrimitiveBlock block;
  private final String[] strings;

  PbfDecoder(Osmformat.PrimitiveBlock block) {
    this.block = block;
    strings = new String[block.getStringtable().getSCount()];
    Arrays.setAll(strings, i -> block.getStringtable().getS(i).toStringUtf8());
  }

  void decode(OsmHandler handler) {
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      dense(group.getDense(), handler);
      for (Osmformat.Node node : group.getNodesList()) {
        handler.node(
            node.getId(),
            degrees(block.getLonOffset(), node.getLon()),
            degrees(block.getLatOffset(), node.getLat()),
            tags(node.getKeysCount(), node::getKeys, node::getVals));
      }
      for (Osmformat.Way way : group.getWaysList()) {
        long[] nodeIds = new long[way.getRefsCount()];
        long id = 0;
        for (int i = 0; i < nodeIds.length; i++) {
          id += way.getRefs(i);
          nodeIds[i] = id;
        }
        locations(way, nodeIds, handler);
        handler.way(way.getId(), tags(way.getKeysCount(), way::getKeys, way::getVals), nodeIds);
      }
      group.getRelationsList().forEach(relation -> relation(relation, handler));
    }
  }

  /**
   * With the feature LocationsOnWays, ways carry the positions of nodes that the file leaves out.
   */
  private void locations(Osmformat.Way way, long[] nodeIds, OsmHandler handler) {
    long lon = 0;
    long lat = 0;
    for (int i = 0;
        i < Math.min(nodeIds.length, Math.min(way.getLonCount(), way.getLatCount()));
        i++) {
      lon += way.getLon(i);
      lat += way.getLat(i);
      int north = degrees(block.getLatOffset(), lat);
      // A node whose position is not known is written beyond the pole.
      if (Math.abs(north) <= POLE) {
        handler.node(nodeIds[i], degrees(block.getLonOffset(), lon), north, OsmHandler.Tags.NONE);
      }
    }
  }

  private void dense(Osmformat.DenseNodes nodes, OsmHandler handler) {
    long id = 0;
    long lon = 0;
    long lat = 0;
    int tagsAt = 0;
    for (int i = 0; i < nodes.getIdCount(); i++) {
      id += nodes.getId(i);
      lon += nodes.getLon(i);
      lat += nodes.getLat(i);
      int first = tagsAt;
      while (tagsAt < nodes.getKeysValsCount() && nodes.getKeysVals(tagsAt) != 0) {
        tagsAt += 2;
      }
      OsmHandler.Tags tags =
          tagsAt == first
              ? OsmHandler.Tags.NONE
              : tags(
                  (tagsAt - first) / 2,
                  k -> nodes.getKeysVals(first + 2 * k),
                  k -> nodes.getKeysVals(first + 2 * k + 1));
      tagsAt++;
      handler.node(
          id, degrees(block.getLonOffset(), lon), degrees(block.getLatOffset(), lat), tags);
    }
  }

  private void relation(Osmformat.Relation relation, OsmHandler handler) {
    List<OsmHandler.Member> ways = new ArrayList<>();
    long id = 0;
    for (int i = 0; i < relation.getMemidsCount(); i++) {
      id += relation.getMemids(i);
      if (relation.getTypes(i) == Osmformat.Relation.MemberType.WAY) {
        ways.add(new OsmHandler.Member(id, strings[relation.getRolesSid(i)]));
      }
    }
    handler.relation(
        relation.getId(),
        tags(relation.getKeysCount(), relation::getKeys, relation::getVals),
        ways);
  }

  private OsmHandler.Tags tags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
    String[] words = new String[2 * count];
    for (int i = 0; i < count; i++) {
      words[2 * i] = strings[keys.applyAsInt(i)];
      words[2 * i + 1] = strings[values.applyAsInt(i)];
    }
    return OsmHandler.Tags.of(words);
  }

  private int degrees(long offsetNano, long steps) {
    return Math.toIntExact((offsetNano + block.getGranularity() * steps) / 100);
  }
}
