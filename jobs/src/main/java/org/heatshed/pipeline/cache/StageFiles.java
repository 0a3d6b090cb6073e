package org.heatshed.pipeline.cache;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.heatshed.spark.FileStorage;
import org.heatshed.spark.JavaSerialized;
import org.heatshed.spark.JobObjectStream;
import org.heatshed.spark.SparkEngine;

/**
 * The files of one stage: a head with its value, and a part for each partition of each RDD in that
 * value. Each file ends with its checksum. Only the same code ever reads them, so they are
 * serialized as Spark's shuffles are.
 */
final class StageFiles {
  private static final ObjectInputFilter OWN_CLASSES =
      ObjectInputFilter.Config.createFilter(
          "org.heatshed.**;java.lang.*;java.util.*;org.locationtech.jts.geom.**;it.unimi.dsi.fastutil.**;org.apache.spark.api.java.JavaRDD;!*");

  private StageFiles() {}

  /** Stands in the head for an RDD. Its files are named from the folder that holds the head. */
  private record Parts(List<String> names) implements Serializable {}

  /** Writes the parts into {@code folder/name/}, and the head as {@code folder/name/head}. */
  static void write(SparkEngine engine, String folder, String name, Object value)
      throws IOException {
    FileStorage storage = engine.storage();
    UnaryOperator<Object> standIn =
        object ->
            object instanceof JavaRDD<?> rdd ? writeParts(storage, folder, name, rdd) : object;
    writeFile(storage, folder + "/" + name + "/head", value, standIn);
  }

  private static Parts writeParts(FileStorage storage, String folder, String name, JavaRDD<?> rdd) {
    JavaRDD<String> written =
        rdd.mapPartitions(
            elements -> {
              List<Object> all = new ArrayList<>();
              elements.forEachRemaining(all::add);
              String part = name + "/" + TaskContext.get().taskAttemptId();
              writeFile(
                  storage,
                  folder + "/" + part,
                  new JavaSerialized<>(all),
                  UnaryOperator.identity());
              return List.of(part).iterator();
            });
    return new Parts(List.copyOf(written.collect()));
  }

  /** The value, whose RDDs read their parts only when they are used. */
  static Object read(SparkEngine engine, String folder, String head) {
    FileStorage storage = engine.storage();
    FlatMapFunction<String, Object> read =
        part ->
            new ArrayList<Object>(
                    (List<?>)
                        ((JavaSerialized<?>)
                                readFile(
                                    storage, head, folder + "/" + part, UnaryOperator.identity()))
                            .get())
                .iterator();
    return readFile(
        storage,
        head,
        head,
        object ->
            object instanceof Parts parts
                ? engine.cache(engine.parallelize(parts.names()).flatMap(read))
                : object);
  }

  private static void writeFile(
      FileStorage storage, String location, Object value, UnaryOperator<Object> standIn)
      throws IOException {
    try (DataOutputStream file = new DataOutputStream(storage.create(location))) {
      CheckedOutputStream checked = new CheckedOutputStream(file, new CRC32C());
      ObjectOutputStream objects =
          new ObjectOutputStream(new BufferedOutputStream(checked, 1 << 16)) {
            {
              enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) {
              return standIn.apply(object);
            }
          };
      objects.writeObject(value);
      objects.flush();
      file.writeLong(checked.getChecksum().getValue());
    }
  }

  private static Object readFile(
      FileStorage storage, String head, String location, UnaryOperator<Object> restore) {
    try {
      byte[] bytes = storage.read(location, Integer.MAX_VALUE - 8);
      int length = bytes.length - Long.BYTES;
      CRC32C sum = new CRC32C();
      sum.update(bytes, 0, Math.max(0, length));
      if (length < 0 || sum.getValue() != ByteBuffer.wrap(bytes).getLong(length)) {
        throw new DamagedStageException(head, location);
      }
      ObjectInputStream objects =
          new JobObjectStream(bytes) {
            {
              enableResolveObject(true);
              setObjectInputFilter(OWN_CLASSES);
            }

            @Override
            protected Object resolveObject(Object object) {
              return restore.apply(object);
            }
          };
      return objects.readObject();
    } catch (FileNotFoundException e) {
      throw new DamagedStageException(head, location + " (it is missing)");
    } catch (IOException | ClassNotFoundException e) {
      // A failing disk or network says nothing about the stage, so it is kept.
      throw new IllegalStateException(
          "The stored stage " + location + " could not be read: " + e.getMessage(), e);
    }
  }
}
