package org.heatshed.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;

/**
 * The study's keys as a JSON Schema, from which an editor completes and explains them. The study's
 * own checks are more lenient on spelling, and stricter on meaning.
 */
public final class StudyJsonSchema {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private StudyJsonSchema() {}

  public static String text() {
    ObjectNode schema =
        NODES
            .objectNode()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", "A Heatshed study");
    return schema.<ObjectNode>setAll(of(SchemaKey.load("study"))).toString() + "\n";
  }

  private static ObjectNode of(SchemaKey key) {
    ObjectNode schema = NODES.objectNode();
    if (!key.doc().isEmpty()) {
      schema.put(
          "description",
          key.doc()
              + (key.fallback("v2") instanceof YamlNode.Scalar usual && key.text("book").isEmpty()
                  ? " Default: " + usual.text() + "."
                  : ""));
    }
    return switch (key.type()) {
      case SECTION -> section(schema, key);
      case LIST -> list(schema, of(Objects.requireNonNull(key.item())));
      case MAP ->
          schema
              .put("type", "object")
              .set("additionalProperties", of(Objects.requireNonNull(key.item())));
      case OVERRIDES -> schema.put("type", "object");
      case BOOLEAN -> schema.put("type", "boolean");
      case CHOICE -> words(schema, key);
      // YAML reads a name such as 2030 as a number.
      case TEXT, PATH ->
          schema.set("type", NODES.arrayNode().add("string").add("number").add("boolean"));
      case NUMBER, INTEGER ->
          key.words().isEmpty()
              ? number(schema, key)
              : either(schema, number(NODES.objectNode(), key), words(NODES.objectNode(), key));
    };
  }

  private static ObjectNode section(ObjectNode schema, SchemaKey key) {
    ObjectNode properties =
        schema.put("type", "object").put("additionalProperties", false).putObject("properties");
    key.keys()
        .forEach(
            (name, child) -> {
              properties.set(name, of(child));
              if (child.required()) {
                schema.<ArrayNode>withArray("required").add(name);
              }
            });
    return schema;
  }

  /** A single value stands for a list of one. */
  private static ObjectNode list(ObjectNode schema, ObjectNode item) {
    return either(schema, item, NODES.objectNode().put("type", "array").set("items", item));
  }

  private static ObjectNode either(ObjectNode schema, ObjectNode first, ObjectNode second) {
    schema.putArray("anyOf").add(first).add(second);
    return schema;
  }

  private static ObjectNode words(ObjectNode schema, SchemaKey key) {
    ArrayNode words = schema.putArray("enum");
    key.words()
        .forEach(
            word ->
                words.add(
                    word.matches("\\d+")
                        ? NODES.numberNode(Integer.parseInt(word))
                        : NODES.textNode(word)));
    return schema;
  }

  private static ObjectNode number(ObjectNode schema, SchemaKey key) {
    schema.put("type", key.type() == SchemaKey.Type.INTEGER ? "integer" : "number");
    bound(schema, "minimum", key.range().min());
    bound(schema, "exclusiveMinimum", key.range().above());
    bound(schema, "maximum", key.range().max());
    bound(schema, "exclusiveMaximum", key.range().below());
    return schema;
  }

  private static void bound(ObjectNode schema, String name, double value) {
    if (Double.isFinite(value)) {
      schema.put(name, value);
    }
  }
}
