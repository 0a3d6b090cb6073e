package org.heatshed.io.format.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Elements of one kind with their tags, packed.
 *
 * @param numbers a way's node ids, or a node's longitude and latitude
 * @param numberStarts element e has the numbers from {@code numberStarts[e]} to before the next
 */
record TaggedElements(
    long[] ids, int[] wordStarts, String[] words, int[] numberStarts, long[] numbers)
    implements Serializable {
  OsmHandler.Tags tags(int element) {
    return new OsmHandler.Tags(words, wordStarts[element], wordStarts[element + 1]);
  }

  TaggedElements without(LongOpenHashSet gone) {
    Builder kept = new Builder();
    for (int e = 0; e < ids.length; e++) {
      if (!gone.contains(ids[e])) {
        kept.add(
            ids[e], tags(e), Arrays.copyOfRange(numbers, numberStarts[e], numberStarts[e + 1]));
      }
    }
    return kept.build();
  }

  /** Collects elements in their order. */
  static final class Builder {
    private final LongArrayList ids = new LongArrayList();
    private final IntArrayList wordStarts = IntArrayList.of(0);
    private final List<String> words = new ArrayList<>();
    private final IntArrayList numberStarts = IntArrayList.of(0);
    private final LongArrayList numbers = new LongArrayList();

    void add(long id, OsmHandler.Tags tags, long... own) {
      ids.add(id);
      words.addAll(Arrays.asList(tags.words()).subList(tags.from(), tags.to()));
      wordStarts.add(words.size());
      numbers.addElements(numbers.size(), own);
      numberStarts.add(numbers.size());
    }

    TaggedElements build() {
      return new TaggedElements(
          ids.toLongArray(),
          wordStarts.toIntArray(),
          words.toArray(new String[0]),
          numberStarts.toIntArray(),
          numbers.toLongArray());
    }
  }
}
