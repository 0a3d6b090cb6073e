package org.heatshed.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;

/**
 * Wraps whatever Spark stores or moves. The Kryo in Spark cannot write records, and a caller's
 * session may use it, so a parcel has Kryo fall back on Java's serialization. That in turn gets the
 * content as a {@link PackedValue}.
 */
@DefaultSerializer(JavaSerialized.ByJava.class)
public final class JavaSerialized<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient T content;

  public JavaSerialized(T content) {
    this.content = content;
  }

  public T get() {
    return content;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeObject(PackedValue.of(content));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // It is what was written.
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    content = (T) ((PackedValue) in.readObject()).unpack();
  }

  /** Kryo's own JavaSerializer does not look in the class loader that holds a job's jar. */
  public static final class ByJava extends Serializer<JavaSerialized<?>> {
    @Override
    public void write(Kryo kryo, Output output, JavaSerialized<?> parcel) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
        objects.writeObject(parcel);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      output.writeInt(bytes.size());
      output.writeBytes(bytes.toByteArray());
    }

    @Override
    public JavaSerialized<?> read(Kryo kryo, Input input, Class<JavaSerialized<?>> type) {
      try (ObjectInputStream objects = new JobObjectStream(input.readBytes(input.readInt()))) {
        return (JavaSerialized<?>) objects.readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new IllegalStateException("A parcel could not be read", e);
      }
    }
  }
}
