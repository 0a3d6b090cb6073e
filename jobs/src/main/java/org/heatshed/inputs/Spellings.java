package org.heatshed.inputs;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.demand.Place;
import org.heatshed.spark.Engine;
import org.heatshed.spark.Shared;

/** Makes one place of "Nord", "NORD" and "Nord.", between which no link would otherwise run. */
final class Spellings {
  private Spellings() {}

  static JavaRDD<Batch<Site>> unify(Engine engine, JavaRDD<Batch<Site>> sites) {
    Map<Place, Long> rows = new TreeMap<>(Place.ORDER);
    Engine.collect(
            sites.map(
                batch ->
                    batch.entries().stream()
                        .collect(
                            Collectors.groupingBy(
                                site -> site.area().place(), Collectors.counting()))))
        .forEach(part -> part.forEach((place, count) -> rows.merge(place, count, Long::sum)));
    Map<String, String> regions = usual(rows, Place::region, place -> bare(place.region()));
    Function<Place, String> town =
        place -> bare(place.region()) + "\n" + bare(place.municipality());
    Map<String, String> towns = usual(rows, Place::municipality, town);
    Map<Place, Place> renamed = new HashMap<>();
    rows.keySet()
        .forEach(
            place ->
                renamed.put(
                    place,
                    new Place(
                        towns.getOrDefault(town.apply(place), ""),
                        regions.getOrDefault(bare(place.region()), ""))));
    renamed.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    if (renamed.isEmpty()) {
      return sites;
    }
    Shared<Map<Place, Place>> shared = engine.share(renamed);
    return sites.map(
        batch ->
            batch.revise(
                (i, report) -> {
                  Site site = batch.entries().get(i);
                  Place usual = shared.get().get(site.area().place());
                  if (usual == null) {
                    return site;
                  }
                  report.accept(
                      batch.problem(
                          i,
                          Problem.Code.NAME_UNIFIED,
                          "Its place is spelt as in the other rows: "
                              + (usual.municipality() + " " + usual.region()).strip(),
                          site.area().heatMwh()));
                  return new Site(
                      site.area().in(usual, site.area().population()),
                      site.peakKw(),
                      site.footprint(),
                      site.hotWaterShare(),
                      site.traits(),
                      site.pending());
                }));
  }

  /** For each group, the spelling that most rows use. */
  private static Map<String, String> usual(
      Map<Place, Long> rows, Function<Place, String> name, Function<Place, String> group) {
    Map<String, Map<String, Long>> counts = new HashMap<>();
    rows.forEach(
        (place, count) ->
            counts
                .computeIfAbsent(group.apply(place), key -> new TreeMap<>())
                .merge(name.apply(place), count, Long::sum));
    return counts.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                entry ->
                    Collections.max(entry.getValue().entrySet(), Map.Entry.comparingByValue())
                        .getKey()));
  }

  /** Marks inside a name stay, since 1.23 and 12.3 are two codes. */
  private static String bare(String name) {
    String lower =
        java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT);
    return lower.endsWith(".") || lower.endsWith(",")
        ? lower.substring(0, lower.length() - 1)
        : lower;
  }
}
