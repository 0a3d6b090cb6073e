package org.heatshed.spark;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.heatshed.spark.PackedValue.Tag;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads what {@link ValuePacker} wrote. */
final class ValueUnpacker {
  private final Iterator<byte[]> chunks;
  private final Iterator<Object> others;
  private final List<@Nullable Object> seen = new ArrayList<>();
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  ValueUnpacker(PackedValue packed) {
    chunks = Arrays.asList(packed.chunks()).iterator();
    others = Arrays.asList(packed.others()).iterator();
  }

  @Nullable Object read() {
    Tag tag = Tag.of(next().get());
    return switch (tag) {
      case NULL -> null;
      case DOUBLE -> (Object) buffer.getDouble();
      case LONG -> (Object) buffer.getLong();
      case INT -> (Object) buffer.getInt();
      case SEEN -> Objects.requireNonNull(seen.get(buffer.getInt()), "A packed value holds itself");
      default -> {
        int number = seen.size();
        seen.add(null);
        Object value = object(tag);
        seen.set(number, value);
        yield value;
      }
    };
  }

  private Object object(Tag tag) {
    return switch (tag) {
      case OTHER -> others.next();
      case RECORD -> record(read(Class.class));
      case TEXT -> text(buffer.getInt());
      case OBJECTS -> {
        int length = buffer.getInt();
        yield filled((Object[]) Array.newInstance(read(Class.class), length));
      }
      case ARRAY_LIST -> new ArrayList<>(Arrays.asList(filled(new Object[buffer.getInt()])));
      case FIXED_LIST -> {
        Object[] elements = filled(new Object[buffer.getInt()]);
        yield Arrays.asList(elements).contains(null)
            ? Arrays.stream(elements).toList()
            : List.of(elements);
      }
      case ENVELOPE ->
          new Envelope(
              buffer.getDouble(), buffer.getDouble(), buffer.getDouble(), buffer.getDouble());
      case POINT -> {
        GeometryFactory shapes = read(GeometryFactory.class);
        yield shapes.createPoint(shapes.getCoordinateSequenceFactory().create(corners()));
      }
      case LINE -> read(GeometryFactory.class).createLineString(corners());
      case POLYGON -> polygon(read(GeometryFactory.class));
      default -> numbers(tag, buffer.getInt());
    };
  }

  private <T> T read(Class<T> type) {
    return type.cast(Objects.requireNonNull(read()));
  }

  private Object record(Class<?> type) {
    RecordLayout layout = RecordLayout.of(type).orElseThrow();
    Field[] fields = layout.fields();
    @Nullable Object[] values = new Object[fields.length];
    for (int i = 0; i < values.length; i++) {
      Class<?> kind = fields[i].getType();
      if (kind == double.class) {
        values[i] = next().getDouble();
      } else if (kind == long.class) {
        values[i] = next().getLong();
      } else if (kind == int.class) {
        values[i] = next().getInt();
      } else if (kind == boolean.class) {
        values[i] = next().get() != 0;
      } else {
        values[i] = read();
      }
    }
    try {
      return layout.constructor().newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " cannot be unpacked", e);
    }
  }

  private String text(int length) {
    char[] letters = new char[length];
    for (int i = 0; i < length; i++) {
      letters[i] = buffer.getChar();
    }
    return new String(letters);
  }

  private Object[] filled(Object[] array) {
    Arrays.setAll(array, i -> read());
    return array;
  }

  private Object numbers(Tag tag, int length) {
    return switch (tag) {
      case DOUBLES -> {
        double[] array = new double[length];
        elements(length * Double.BYTES).asDoubleBuffer().get(array);
        yield array;
      }
      case LONGS -> {
        long[] array = new long[length];
        elements(length * Long.BYTES).asLongBuffer().get(array);
        yield array;
      }
      case INTS -> {
        int[] array = new int[length];
        elements(length * Integer.BYTES).asIntBuffer().get(array);
        yield array;
      }
      default -> {
        byte[] array = new byte[length];
        buffer.get(array);
        yield array;
      }
    };
  }

  private ByteBuffer elements(int bytes) {
    ByteBuffer elements = buffer.slice().order(buffer.order());
    buffer.position(buffer.position() + bytes);
    return elements;
  }

  private Polygon polygon(GeometryFactory shapes) {
    LinearRing shell = shapes.createLinearRing(corners());
    LinearRing[] holes = new LinearRing[next().getInt()];
    Arrays.setAll(holes, i -> shapes.createLinearRing(corners()));
    return shapes.createPolygon(shell, holes);
  }

  private Coordinate[] corners() {
    Coordinate[] corners = new Coordinate[next().getInt()];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = new Coordinate(buffer.getDouble(), buffer.getDouble());
    }
    return corners;
  }

  private ByteBuffer next() {
    if (!buffer.hasRemaining()) {
      buffer = ByteBuffer.wrap(chunks.next()).order(ByteOrder.LITTLE_ENDIAN);
    }
    return buffer;
  }
}
