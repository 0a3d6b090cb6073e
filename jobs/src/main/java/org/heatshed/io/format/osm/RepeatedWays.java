package org.heatshed.io.format.osm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.spark.SparkEngine;
import scala.Tuple2;

/** Neighbouring extracts both hold the ways at their border. Only the first part keeps each. */
final class RepeatedWays {
  private RepeatedWays() {}

  private record Ids(int part, long[] ids) implements Serializable {}

  static JavaRDD<TaggedElements> once(JavaRDD<TaggedElements> ways) {
    int count = ways.getNumPartitions();
    JavaPairRDD<Integer, Ids> sent =
        JavaPairRDD.fromJavaRDD(
            ways.mapPartitionsWithIndex(
                (part, own) -> spread(new Ids(part, own.next().ids()), count), false));
    JavaRDD<List<Ids>> repeats =
        SparkEngine.shuffle(sent, count).map(bucket -> repeats(bucket.values()));
    return ways.zipPartitions(
        SparkEngine.regroup(repeats, count, Ids::part),
        (own, arrived) -> {
          LongOpenHashSet gone = new LongOpenHashSet();
          arrived.next().forEach(repeated -> gone.addAll(LongArrayList.wrap(repeated.ids())));
          return List.of(own.next().without(gone)).iterator();
        });
  }

  private static Iterator<Tuple2<Integer, Ids>> spread(Ids all, int count) {
    LongArrayList[] buckets =
        Stream.generate(LongArrayList::new).limit(count).toArray(LongArrayList[]::new);
    for (long id : all.ids()) {
      buckets[SparkEngine.bucket(id, count)].add(id);
    }
    return IntStream.range(0, count)
        .mapToObj(
            bucket -> new Tuple2<>(bucket, new Ids(all.part(), buckets[bucket].toLongArray())))
        .iterator();
  }

  private static List<Ids> repeats(List<Ids> arrived) {
    LongOpenHashSet seen = new LongOpenHashSet();
    List<Ids> repeats = new ArrayList<>();
    for (Ids own : arrived.stream().sorted(Comparator.comparingInt(Ids::part)).toList()) {
      repeats.add(new Ids(own.part(), Arrays.stream(own.ids()).filter(seen::contains).toArray()));
      seen.addAll(LongArrayList.wrap(own.ids()));
    }
    return repeats;
  }
}
