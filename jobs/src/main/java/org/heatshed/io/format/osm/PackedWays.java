package org.heatshed.io.format.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Chosen ways, packed, each with what its chooser made of its tags.
 *
 * @param starts way w has the vertices from {@code starts[w]} to before {@code starts[w + 1]}
 * @param xy each vertex's x and y in turn; NaN for a node that the extract has cut away
 */
public record PackedWays<T>(long[] ids, List<T> kinds, int[] starts, long[] nodeIds, double[] xy)
    implements Serializable {

  /** Says what a way is, or null to pass it over. */
  public interface Chooser<T> extends Serializable {
    @Nullable T choose(long id, OsmHandler.Tags tags);
  }

  /** The chosen ways, as yet without positions. Those of equal kinds share one object. */
  static <T> PackedWays<T> choose(TaggedElements all, Chooser<T> chooser) {
    LongArrayList ids = new LongArrayList();
    List<T> kinds = new ArrayList<>();
    Map<T, T> known = new HashMap<>();
    IntArrayList starts = IntArrayList.of(0);
    LongArrayList nodeIds = new LongArrayList();
    for (int way = 0; way < all.ids().length; way++) {
      T kind = chooser.choose(all.ids()[way], all.tags(way));
      if (kind != null) {
        ids.add(all.ids()[way]);
        kinds.add(known.computeIfAbsent(kind, first -> first));
        int first = all.numberStarts()[way];
        nodeIds.addElements(
            nodeIds.size(), all.numbers(), first, all.numberStarts()[way + 1] - first);
        starts.add(nodeIds.size());
      }
    }
    return new PackedWays<>(
        ids.toLongArray(), kinds, starts.toIntArray(), nodeIds.toLongArray(), new double[0]);
  }
}
