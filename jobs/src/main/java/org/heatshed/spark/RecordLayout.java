package org.heatshed.spark;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The fields and the canonical constructor of a record. */
record RecordLayout(Field[] fields, Constructor<?> constructor) {
  private static final ClassValue<Optional<RecordLayout>> KNOWN =
      new ClassValue<>() {
        @Override
        protected Optional<RecordLayout> computeValue(Class<?> type) {
          return isPlain(type) ? Optional.of(find(type)) : Optional.empty();
        }
      };

  /** Empty unless the class is a serializable record of ours that has no serial form of its own. */
  static Optional<RecordLayout> of(Class<?> type) {
    return KNOWN.get(type);
  }

  private static boolean isPlain(Class<?> type) {
    return type.isRecord()
        && Serializable.class.isAssignableFrom(type)
        && type.getName().startsWith("org.heatshed.")
        && Arrays.stream(type.getDeclaredMethods())
            .noneMatch(method -> List.of("writeReplace", "readResolve").contains(method.getName()));
  }

  private static RecordLayout find(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Field[] fields = new Field[components.length];
    try {
      for (int i = 0; i < fields.length; i++) {
        fields[i] = type.getDeclaredField(components[i].getName());
        fields[i].setAccessible(true);
      }
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(fields).map(Field::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return new RecordLayout(fields, constructor);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " cannot be packed", e);
    }
  }
}
