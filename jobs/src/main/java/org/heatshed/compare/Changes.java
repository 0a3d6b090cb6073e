package org.heatshed.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heatshed.crs.Crs;
import org.heatshed.report.data.Written;

/** All that changed from the run in one folder to the run in another. */
record Changes(
    String before,
    String after,
    Differences differences,
    List<Change> clusters,
    List<Change> sources) {

  /** Positions are in the CRS of the second run. */
  static Changes of(String beforeFolder, Written before, String afterFolder, Written after) {
    Crs crs = after.crs();
    return new Changes(
        beforeFolder,
        afterFolder,
        Differences.of(before, after),
        Matching.of(Item.clusters(before, crs), Item.clusters(after, crs)),
        Matching.of(Item.sources(before, crs), Item.sources(after, crs)));
  }

  boolean isEmpty() {
    return differences.isEmpty()
        && Stream.concat(clusters.stream(), sources.stream()).allMatch(Changes::isNone);
  }

  static List<Change> only(List<Change> changes, Change.Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  /** How many there are of each kind, by its label. */
  static Map<String, Integer> counts(List<Change> changes) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Change.Kind kind : Change.Kind.values()) {
      counts.put(kind.label(), only(changes, kind).size());
    }
    return counts;
  }

  private static boolean isNone(Change change) {
    return change.kind() == Change.Kind.SAME || change.kind() == Change.Kind.UNUSED;
  }
}
