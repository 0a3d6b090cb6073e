package org.heatshed.study;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heatshed.core.text.InputException;
import org.heatshed.core.text.TextEncoding;
import org.heatshed.economics.CostSettings;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.economics.EmissionSettings;
import org.heatshed.economics.EnergyPrices;
import org.heatshed.economics.Finance;
import org.heatshed.economics.HeaterMarket;
import org.heatshed.economics.IndividualSettings;
import org.heatshed.economics.SupplyType;
import org.heatshed.economics.Technology;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/**
 * A checked study.
 *
 * @param location its file, against which paths are resolved
 * @param written what the user wrote, with overrides
 * @param resolved every setting, typed and with defaults; not to be changed
 * @param visible the only keys that may be asked for, or none for all; see {@link #only}
 * @param local by key, once the study's place is known
 */
public record Study(
    String location,
    YamlNode written,
    ObjectNode resolved,
    List<String> visible,
    Map<String, LocalDefault> local)
    implements Serializable {
  /** No study file is larger; one that is, is most likely data. */
  public static final int MAX_BYTES = YamlParser.MAX_CHARACTERS;

  /** Reads a study file's bytes, with overrides of the form {@code key.path=value}. */
  public static Study parse(String location, byte[] bytes, List<String> overrides) {
    return of(location, yaml(fileName(location), bytes), overrides);
  }

  static YamlNode yaml(String name, byte[] bytes) {
    TextEncoding encoding = TextEncoding.of(bytes);
    if (encoding.guessed() || encoding.damagedLine() > 0) {
      throw new InputException(
          name + " is not UTF-8 text, so its names and paths could be misread. Save it as UTF-8.");
    }
    return YamlParser.parse(name, TextEncoding.decode(bytes));
  }

  /** Checks a study that is already in memory. */
  public static Study of(String location, YamlNode yaml, List<String> overrides) {
    YamlNode written = yaml;
    for (String override : overrides) {
      int equals = override.indexOf('=');
      if (equals <= 0) {
        throw new InputException(
            "--set %s: write a key and its value, as in --set clustering.radius_m=200."
                .formatted(override));
      }
      written =
          written.with(
              override.substring(0, equals).strip(),
              YamlParser.parseValue("--set " + override, override.substring(equals + 1)));
    }
    return checked(location, written, Map.of());
  }

  private static Study checked(String location, YamlNode written, Map<String, LocalDefault> local) {
    Study study =
        new Study(
            location, written, StudyResolver.resolve(location, written, local), List.of(), local);
    StudyRules.check(study);
    return study;
  }

  /** The study with the defaults of its place. */
  public Study withLocal(Map<String, LocalDefault> defaults) {
    return checked(location, written, defaults);
  }

  /** The study with other values. A key may be a dotted path; keys under it are merged in. */
  public Study with(YamlNode overrides) {
    return checked(location, merge(written, "", overrides), local);
  }

  /** The study with one other value. */
  public Study with(String path, String value) {
    return checked(location, written.with(path, new YamlNode.Scalar(value, 0)), local);
  }

  private static YamlNode merge(YamlNode base, String prefix, YamlNode overrides) {
    YamlNode merged = base;
    for (Map.Entry<String, YamlNode> entry : overrides.entries().entrySet()) {
      String path = prefix + entry.getKey();
      merged =
          entry.getValue() instanceof YamlNode.Mapping
              ? merge(merged, path + ".", entry.getValue())
              : merged.with(path, entry.getValue());
    }
    return merged;
  }

  /**
   * The study as a stage sees it: a key that the stage's fingerprint misses cannot be read.
   *
   * @param unset a key among them that is to have no value, or empty
   */
  public Study only(List<String> keys, String unset) {
    ObjectNode part = resolved.objectNode();
    for (String key : keys) {
      JsonPointer path = pointer(key);
      if (has(key)) {
        part.withObject(path.head()).set(path.last().getMatchingProperty(), at(key).deepCopy());
      }
    }
    if (!unset.isEmpty()) {
      part.withObject(pointer(unset).head()).remove(pointer(unset).last().getMatchingProperty());
    }
    return new Study(location, written, part, keys, local);
  }

  /** The resolved value of a key of the schema; a missing node if it has none. */
  public JsonNode at(String path) {
    SchemaKey.load("study").at(path);
    if (!visible.isEmpty()
        && visible.stream()
            .noneMatch(key -> (path + ".").startsWith(key + ".") || key.startsWith(path + "."))) {
      throw new IllegalStateException(
          "A stage reads " + path + ", which is not among the keys of its fingerprint: " + visible);
    }
    return resolved.at(pointer(path));
  }

  public boolean has(String path) {
    return !at(path).isMissingNode();
  }

  public double number(String path) {
    return typed(path, JsonNode::isNumber).doubleValue();
  }

  public boolean flag(String path) {
    return typed(path, JsonNode::isBoolean).booleanValue();
  }

  public Optional<String> text(String path) {
    return has(path) ? Optional.of(typed(path, JsonNode::isTextual).textValue()) : Optional.empty();
  }

  private JsonNode typed(String path, Predicate<JsonNode> fits) {
    JsonNode value = at(path);
    if (!fits.test(value)) {
      throw new IllegalStateException(path + " is read as another type than its own: " + value);
    }
    return value;
  }

  private static JsonPointer pointer(String path) {
    return JsonPointer.compile("/" + path.replace('.', '/'));
  }

  /** The section at a dotted path as a record, whose components are its keys in camel case. */
  public <T> T section(String path, Class<T> type) {
    try {
      return Objects.requireNonNull(
          Binding.MAPPER.treeToValue(TechnologyDefaults.completed(at(path)), type), path);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(
          "The schema of " + path + " does not fit " + type.getSimpleName(), e);
    }
  }

  public String name() {
    return text("name").orElse(fileName(location).replaceFirst("\\..*", ""));
  }

  /** The study as each of its scenarios changes it, in the order written. */
  public Map<String, Study> scenarios() {
    YamlNode nothing = new YamlNode.Scalar(null, 0);
    Map<String, Study> scenarios = new LinkedHashMap<>();
    written
        .entries()
        .getOrDefault("scenarios", nothing)
        .entries()
        .forEach(
            (name, changes) -> {
              try {
                scenarios.put(
                    name,
                    checked(
                        location, merge(written.with("scenarios", nothing), "", changes), local));
              } catch (InputException e) {
                throw new InputException(
                    e.faults().stream()
                        .map(fault -> fault + " (In the scenario " + name + ".)")
                        .toList());
              }
            });
    return scenarios;
  }

  /** The study of one year of its pathway, with the changes up to that year, and without limits. */
  public Study inYear(int year) {
    YamlNode changed = written;
    YamlNode changes = written.at("pathway.changes");
    for (Map.Entry<String, YamlNode> change :
        new TreeMap<>(changes == null ? Map.of() : changes.entries()).entrySet()) {
      changed =
          Integer.parseInt(change.getKey()) <= year
              ? merge(changed, "", change.getValue())
              : changed;
    }
    for (String key : List.of("pathway", "scenarios", "policy.co2_cap_t", "policy.budget_eur")) {
      changed = changed.with(key, new YamlNode.Scalar(null, 0));
    }
    return checked(
        location,
        changed.with("policy.year", new YamlNode.Scalar(Integer.toString(year), 0)),
        local);
  }

  public CostSettings costs() {
    Finance finance = section("finance", Finance.class);
    IndividualSettings individual = section("individual", IndividualSettings.class);
    return new CostSettings(
        finance,
        section("distribution", DistributionSettings.class),
        individual,
        individual.chooseHeater() || !individual.allowFossil()
            ? new HeaterMarket(
                individual,
                finance,
                emissions(),
                number("policy.co2_price_eur_t"),
                number("time.degree_days"),
                written.at("time.degree_days") != null)
            : null);
  }

  /** A plant of the section {@code technologies}, at the study's prices of fuel and power. */
  public Technology plant(SupplyType type) {
    return section("technologies." + type.label(), Technology.class)
        .at(section("prices", EnergyPrices.class));
  }

  /** The inputs of one kind, such as {@code sources}: none, one or several. */
  public List<InputSpec> inputs(String kind) {
    JsonNode given = at("inputs." + kind);
    if (given.isArray()) {
      return IntStream.range(0, given.size())
          .mapToObj(
              i ->
                  section("inputs." + kind + "." + i, InputSpec.class)
                      .named("inputs." + kind + "[" + i + "]"))
          .toList();
    }
    return given.isMissingNode()
        ? List.of()
        : List.of(section("inputs." + kind, InputSpec.class).named("inputs." + kind));
  }

  /** Every setting, as a study that gives the same run. */
  public String toYaml() {
    Dump dump =
        new Dump(DumpSettings.builder().setDefaultFlowStyle(FlowStyle.BLOCK).setWidth(200).build());
    return dump.dumpToString(Binding.MAPPER.convertValue(resolved, Object.class));
  }

  /** The last part of a path or URI. */
  public static String fileName(String location) {
    return location.substring(location.lastIndexOf('/') + 1);
  }

  /** Held apart, so that a mistake in the study is reported before Jackson has started. */
  private static final class Binding {
    static final ObjectMapper MAPPER =
        JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();
  }

  /** Where the value of a key comes from. */
  public String source(String path) {
    SchemaKey key = SchemaKey.load("study").at(path);
    if (written.at(path) != null) {
      return "The study";
    }
    LocalDefault here = local.get(path);
    boolean newer = !key.givesWayIn(written);
    if (newer && here != null) {
      return here.source();
    }
    boolean second =
        newer
            && !has("preset")
            && !text("version").orElseThrow().equals("1")
            && key.declared().at("v2") != null;
    String source = key.text(second ? "v2_source" : "source");
    return source.isEmpty() ? "ours" : source;
  }

  public EmissionSettings emissions() {
    return section("emissions", EmissionSettings.class)
        .withToday(section("individual", IndividualSettings.class));
  }
}
