package org.nrsched.input.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import org.nrsched.input.text.JsonOutput;
import org.nrsched.input.text.Numbers;

/** The JSON Schema of a record, for editors. It knows names only in their standard spelling. */
public final class JsonSchema {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private JsonSchema() {}

  public static String of(Class<? extends Record> type, String title) {
    ObjectNode schema =
        JSON.objectNode()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("title", title);
    schema.setAll(record(type));
    schema.withObjectProperty("properties").putObject("$schema").put("type", "string");
    return JsonOutput.pretty(schema);
  }

  private static ObjectNode record(Class<?> type) {
    ObjectNode schema = JSON.objectNode().put("type", "object").put("additionalProperties", false);
    for (Field field : Field.of(type).values()) {
      schema.withObjectProperty("properties").set(field.name(), field(field));
      if (field.isRequired()) {
        schema.withArrayProperty("required").add(field.name());
      }
    }
    return schema;
  }

  private static ObjectNode field(Field field) {
    ObjectNode schema = JSON.objectNode().put("description", field.setting().doc());
    if (field.isList()) {
      ObjectNode list =
          JSON.objectNode()
              .put("type", "array")
              .put("minItems", field.setting().minItems())
              .put("maxItems", field.setting().maxItems());
      schema.putArray("anyOf").add(list.set("items", item(field))).add(item(field));
    } else if (field.isOptional()) {
      schema.putArray("anyOf").add(item(field)).addObject().put("type", "null");
    } else {
      schema.setAll(item(field));
    }
    if (!field.setting().or().isEmpty() && !field.isRecord() && !field.isList()) {
      schema.set("default", literal(field, field.setting().or()));
    }
    return schema;
  }

  private static ObjectNode item(Field field) {
    if (field.isRecord()) {
      return record(field.type());
    }
    ObjectNode schema = JSON.objectNode();
    if (!field.choices().isEmpty()) {
      field
          .choices()
          .forEach(choice -> schema.withArrayProperty("enum").add(literal(field, choice)));
    } else if (field.isWhole() || field.isReal()) {
      schema.put("type", field.isWhole() ? "integer" : "number");
      schema.set("minimum", literal(field, Numbers.exact(field.setting().min())));
      schema.set("maximum", literal(field, Numbers.exact(field.setting().max())));
    } else if (field.type() == boolean.class) {
      schema.put("type", "boolean");
    } else if (field.type() == String.class) {
      schema.putArray("type").add("string").add("number").add("boolean");
    }
    return schema;
  }

  private static JsonNode literal(Field field, String text) {
    if (field.isWhole() || field.isReal()) {
      return JSON.numberNode(new BigDecimal(text));
    }
    return field.type() == boolean.class
        ? JSON.booleanNode(Boolean.parseBoolean(text))
        : JSON.textNode(text);
  }
}
