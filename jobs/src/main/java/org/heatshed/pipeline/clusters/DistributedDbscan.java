package org.heatshed.pipeline.clusters;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingLong;
import static org.heatshed.core.Lists.mapped;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.sedona.core.spatialPartitioning.KDB;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.cluster.Cluster;
import org.heatshed.cluster.WeightedDbscan;
import org.heatshed.demand.Area;
import org.heatshed.demand.AreaList;
import org.heatshed.economics.CostSettings;
import org.heatshed.spark.BroadcastValue;
import org.heatshed.spark.SparkEngine;

/**
 * Weighted DBSCAN over partitions. A halo of two radii gives each partition every core that can
 * reach its own areas, with all the heat that makes it one. A core that two partitions see then
 * joins their clusters.
 */
public final class DistributedDbscan {
  private DistributedDbscan() {}

  /** A cluster's areas, in no set order. */
  public record Members(long label, List<Area> areas) implements Serializable {
    public Members {
      areas = AreaList.of(areas);
    }
  }

  /** The areas that a partition owns, and the key and label of each core that others see too. */
  private record Local(LabelledAreas own, long[] sharedCores) implements Serializable {}

  /** Each area with its cluster's label, which is the key of that cluster's first core. Cached. */
  public static JavaRDD<LabelledAreas> label(
      SparkEngine engine,
      JavaRDD<List<Area>> areas,
      AreaPartitions partitions,
      ClusterRadii radii,
      double minHeatMwh) {
    // A hair more, so that rounding cannot hide an area at exactly two radii.
    double haloM = 2 * radii.largestM() + 0.001;
    BroadcastValue<AreaPartitions> tree = engine.broadcast(partitions);
    BroadcastValue<ClusterRadii> radius = engine.broadcast(radii);
    JavaPairRDD<Integer, List<Area>> sent =
        areas.flatMapToPair(
            batch -> {
              Map<Integer, List<Area>> byPartition = new HashMap<>();
              AreaPartitions parts = tree.get();
              for (Area area : batch) {
                for (KDB leaf : parts.near(area.x(), area.y(), haloM)) {
                  byPartition.computeIfAbsent(leaf.getLeafId(), id -> new ArrayList<>()).add(area);
                }
              }
              byPartition.replaceAll((id, own) -> AreaList.of(own));
              return SparkEngine.addressed(byPartition);
            });
    JavaRDD<Local> local =
        engine.cache(
            SparkEngine.shuffle(sent, partitions.count())
                .map(group -> cluster(group, tree.get(), radius.get(), minHeatMwh, haloM)));
    BroadcastValue<Long2LongOpenHashMap> merged =
        engine.broadcast(merge(engine, local.map(Local::sharedCores)));
    return local.map(
        part -> {
          Long2LongOpenHashMap labels = merged.get();
          return new LabelledAreas(
              part.own().areas(),
              Arrays.stream(part.own().labels())
                  .map(label -> labels.getOrDefault(label, label))
                  .toArray());
        });
  }

  /** The areas of each cluster together, in batches of whole clusters. */
  public static JavaRDD<List<Members>> members(JavaRDD<LabelledAreas> labelled) {
    int tasks = labelled.getNumPartitions();
    SparkEngine.Address<Members> task = cluster -> SparkEngine.bucket(cluster.label(), tasks);
    return SparkEngine.regroup(labelled.map(DistributedDbscan::parts), tasks, task)
        .map(DistributedDbscan::joined);
  }

  private static List<Members> parts(LabelledAreas part) {
    Map<Long, List<Area>> clusters = new HashMap<>();
    for (int i = 0; i < part.labels().length; i++) {
      if (part.labels()[i] != LabelledAreas.NONE) {
        clusters
            .computeIfAbsent(part.labels()[i], label -> new ArrayList<>())
            .add(part.areas().get(i));
      }
    }
    return mapped(clusters.entrySet(), own -> new Members(own.getKey(), own.getValue()));
  }

  private static List<Members> joined(List<Members> parts) {
    Map<Long, List<Area>> clusters = new TreeMap<>();
    for (Members part : parts) {
      clusters.computeIfAbsent(part.label(), label -> new ArrayList<>()).addAll(part.areas());
    }
    return mapped(clusters.entrySet(), own -> new Members(own.getKey(), own.getValue()));
  }

  /** The sums of each cluster that has connectable or served heat, the largest first. */
  public static List<Cluster> sum(JavaRDD<List<Members>> members, CostSettings costs) {
    return SparkEngine.collectAll(
            SparkEngine.mapEach(
                members, cluster -> Cluster.of(cluster.label(), cluster.areas(), costs)))
        .stream()
        .filter(cluster -> cluster.networkMwh() > 0)
        .sorted(comparingDouble(Cluster::networkMwh).reversed().thenComparingLong(Cluster::label))
        .toList();
  }

  private static Local cluster(
      SparkEngine.Group<List<Area>> group,
      AreaPartitions partitions,
      ClusterRadii radii,
      double minHeatMwh,
      double haloM) {
    List<Area> areas =
        group.values().stream().flatMap(List::stream).sorted(comparingLong(Area::key)).toList();
    WeightedDbscan.Labels found =
        WeightedDbscan.label(
            areas.stream().mapToDouble(Area::x).toArray(),
            areas.stream().mapToDouble(Area::y).toArray(),
            areas.stream()
                .mapToDouble(area -> WeightedDbscan.weightMwh(area, minHeatMwh))
                .toArray(),
            areas.stream().mapToDouble(radii::radiusM).toArray(),
            minHeatMwh);
    List<Area> own = new ArrayList<>();
    LongArrayList labels = new LongArrayList();
    LongArrayList sharedCores = new LongArrayList();
    for (int i = 0; i < areas.size(); i++) {
      Area area = areas.get(i);
      long label =
          found.cluster()[i] == WeightedDbscan.NONE
              ? LabelledAreas.NONE
              : areas.get(found.cluster()[i]).key();
      boolean shared = partitions.near(area.x(), area.y(), haloM).size() > 1;
      if (!shared || partitions.owner(area.x(), area.y()) == group.number()) {
        own.add(area);
        labels.add(label);
      }
      if (shared && found.core()[i]) {
        sharedCores.add(area.key());
        sharedCores.add(label);
      }
    }
    return new Local(new LabelledAreas(own, labels.toLongArray()), sharedCores.toLongArray());
  }

  /** For each label that is one with others, the lowest of them. */
  private static Long2LongOpenHashMap merge(SparkEngine engine, JavaRDD<long[]> sharedCores) {
    if (sharedCores.getNumPartitions() == 1) {
      return new Long2LongOpenHashMap();
    }
    int tasks = Math.min(engine.cores(), sharedCores.getNumPartitions());
    JavaPairRDD<Integer, long[]> sent =
        sharedCores.flatMapToPair(pairs -> SparkEngine.addressed(byCore(pairs, tasks)));
    return ConnectedLabels.lowest(
        SparkEngine.shuffle(sent, tasks).map(group -> edges(group.values())));
  }

  private static Map<Integer, long[]> byCore(long[] pairs, int tasks) {
    Map<Integer, LongArrayList> byTask = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      byTask
          .computeIfAbsent(SparkEngine.bucket(pairs[i], tasks), task -> new LongArrayList())
          .addAll(LongArrayList.of(pairs[i], pairs[i + 1]));
    }
    return byTask.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, own -> own.getValue().toLongArray()));
  }

  /** An edge between any two labels that partitions gave to one core. */
  private static List<ConnectedLabels.Edge> edges(List<long[]> sharedCores) {
    Long2LongOpenHashMap labelOfCore = new Long2LongOpenHashMap();
    Set<ConnectedLabels.Edge> edges = new HashSet<>();
    for (long[] pairs : sharedCores) {
      for (int i = 0; i < pairs.length; i += 2) {
        labelOfCore.putIfAbsent(pairs[i], pairs[i + 1]);
        if (labelOfCore.get(pairs[i]) != pairs[i + 1]) {
          edges.add(new ConnectedLabels.Edge(labelOfCore.get(pairs[i]), pairs[i + 1]));
        }
      }
    }
    return List.copyOf(edges);
  }
}
