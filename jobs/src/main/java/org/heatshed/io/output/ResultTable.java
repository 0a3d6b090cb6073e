package org.heatshed.io.output;

import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.heatshed.study.SchemaKey;
import org.heatshed.study.YamlParser;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A table of results: its schema in data-schemas/results/, and each column's getter. */
public final class ResultTable<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final SchemaKey schema;
  private final Getter<T, Geometry> shape;
  private final HashMap<String, Getter<T, ?>> getters = new HashMap<>();

  private final HashMap<String, Map<String, Getter<T, ?>>> families = new HashMap<>();

  /** Gives null for an empty cell. */
  public interface Getter<T, V> extends Serializable {
    @Nullable V get(T row);
  }

  /** A column's name and type, and its getter. */
  public record Column<T>(String name, SchemaKey.Type type, Getter<T, ?> getter) {

    /** The cell as a Double, Long, Boolean or String; NaN and empty text are null. */
    public @Nullable Object value(T row) {
      Object value = getter.get(row);
      if (value instanceof Number number) {
        return Double.isNaN(number.doubleValue())
            ? null
            : type == SchemaKey.Type.INTEGER
                ? (Object) number.longValue()
                : (Object) number.doubleValue();
      }
      return "".equals(value) ? null : value;
    }
  }

  /** A table whose shapes are in the study's CRS. */
  public ResultTable(String name, Getter<T, Geometry> shape) {
    this.name = name;
    this.shape = shape;
    schema = SchemaKey.load("results/" + name);
  }

  /** The same getters, for a table whose schema includes this one's. */
  public ResultTable<T> named(String other) {
    ResultTable<T> table = new ResultTable<>(other, shape);
    table.getters.putAll(getters);
    return table;
  }

  public ResultTable<T> with(String column, Getter<T, ?> getter) {
    getters.put(column, getter);
    return this;
  }

  /**
   * Gives a declared column such as {@code class_YEAR} one of that type for each of these names.
   */
  public ResultTable<T> withEach(String declared, Map<String, Getter<T, ?>> columns) {
    families.put(declared, new TreeMap<>(columns));
    return with(declared, row -> null);
  }

  /** Gets each column that is still open from the record's component of that name. */
  public <R extends Record> ResultTable<T> from(Class<R> type, Getter<T, R> source) {
    for (RecordComponent component : type.getRecordComponents()) {
      String column = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
      if (getters.get(column) instanceof Component) {
        throw new IllegalStateException("Two records of the table " + name + " have " + column);
      }
      if (schema.keys().containsKey(column)) {
        getters.putIfAbsent(column, new Component<>(type, component.getName(), source));
      }
    }
    return this;
  }

  private record Component<T>(Class<?> type, String name, Getter<T, ?> source)
      implements Getter<T, Object> {
    @Override
    public @Nullable Object get(T row) {
      Object owner = source.get(row);
      try {
        return owner == null ? null : type.getMethod(name).invoke(owner);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(type + " must be public", e);
      }
    }
  }

  /** A copy in which some columns are empty in some rows. */
  ResultTable<T> hiding(Predicate<String> columns, Getter<T, Boolean> rows) {
    ResultTable<T> copy = new ResultTable<>(name, shape);
    copy.families.putAll(families);
    getters.forEach(
        (column, getter) ->
            copy.with(
                column,
                columns.test(column)
                    ? row -> Objects.equals(rows.get(row), true) ? null : getter.get(row)
                    : getter));
    return copy;
  }

  public String name() {
    return name;
  }

  public String description() {
    return schema.doc();
  }

  /** Its schema's {@code shape}, such as POINT; GEOMETRY where the rows differ. */
  public String shapeType() {
    return Objects.requireNonNullElse(
            YamlParser.schema("results/" + name).text("shape"), "geometry")
        .toUpperCase(Locale.ROOT);
  }

  public @Nullable Geometry shape(T row) {
    return shape.get(row);
  }

  /** In the schema's order. Code and schema must name the same columns. */
  public List<Column<T>> columns() {
    if (!getters.keySet().equals(schema.keys().keySet())) {
      throw new IllegalStateException(
          "The table %s has the columns %s, but its schema has %s"
              .formatted(
                  name, new TreeSet<>(getters.keySet()), new TreeSet<>(schema.keys().keySet())));
    }
    return schema.keys().entrySet().stream()
        .flatMap(
            column ->
                families
                    .getOrDefault(
                        column.getKey(),
                        Map.of(
                            column.getKey(), Objects.requireNonNull(getters.get(column.getKey()))))
                    .entrySet()
                    .stream()
                    .map(
                        own ->
                            new Column<T>(own.getKey(), column.getValue().type(), own.getValue())))
        .toList();
  }
}
