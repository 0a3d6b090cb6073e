package org.heatshed.io.format.osm;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Receives the elements of an OpenStreetMap file. Positions are in ten-millionths of a degree. */
public interface OsmHandler {

  /** An element's tags: a key and its value in turn, in a stretch of the words. */
  record Tags(String[] words, int from, int to) {
    static final Tags NONE = of();

    static Tags of(String... words) {
      return new Tags(words, 0, words.length);
    }

    public @Nullable String get(String key) {
      for (int i = from; i < to; i += 2) {
        if (words[i].equals(key)) {
          return words[i + 1];
        }
      }
      return null;
    }

    boolean isEmpty() {
      return from == to;
    }
  }

  /** A way in a relation. */
  record Member(long wayId, String role) implements Serializable {}

  /** An untagged node has {@link Tags#NONE}. */
  default void node(long id, int lon, int lat, Tags tags) {}

  default void way(long id, Tags tags, long[] nodeIds) {}

  default void relation(long id, Tags tags, List<Member> ways) {}
}
