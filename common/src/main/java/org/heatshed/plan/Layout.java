package org.heatshed.plan;

import java.io.Serializable;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The links to build.
 *
 * @param linkMw each link's likely peak
 * @param boundEur no design costs less
 * @param stopped whether the time limit cut the search short
 */
record Layout(NavigableMap<Integer, Double> linkMw, double boundEur, boolean stopped)
    implements Serializable {

  static Layout sum(List<Layout> parts) {
    NavigableMap<Integer, Double> linkMw = new TreeMap<>();
    parts.forEach(part -> linkMw.putAll(part.linkMw));
    return new Layout(
        linkMw,
        parts.stream().mapToDouble(Layout::boundEur).sum(),
        parts.stream().anyMatch(Layout::stopped));
  }

  int[] links() {
    return linkMw.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  double peakMw(int link) {
    return linkMw.getOrDefault(link, 0.0);
  }
}
