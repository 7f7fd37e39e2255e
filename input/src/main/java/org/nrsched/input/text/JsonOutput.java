package org.nrsched.input.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes records, maps, lists, trees and plain values as JSON. Jackson's ObjectMapper does the
 * same, but starting it takes a sixth of a small run.
 */
public final class JsonOutput {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonOutput() {}

  public static String compact(Object value) {
    return text(value, false);
  }

  /** Returns it indented, with the same line ends on every system. */
  public static String pretty(Object value) {
    return text(value, true).replace("\r", "") + "\n";
  }

  private static String text(Object value, boolean indented) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(value, indented ? json.useDefaultPrettyPrinter() : json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Integer || value instanceof Long) {
      json.writeNumber(((Number) value).longValue());
    } else if (value instanceof Double number) {
      json.writeNumber(number);
    } else if (value instanceof BigDecimal number) {
      json.writeNumber(number);
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Record record) {
      writeFields(RecordShape.fieldsOf(record).entrySet(), json);
    } else if (value instanceof JsonNode node) {
      writeNode(node, json);
    } else if (value instanceof Map<?, ?> map) {
      writeFields(map.entrySet(), json);
    } else if (value instanceof Collection<?> items) {
      writeItems(items, json);
    } else {
      throw new IllegalArgumentException("JSON has no form for " + value.getClass());
    }
  }

  private static void writeNode(JsonNode node, JsonGenerator json) throws IOException {
    switch (node.getNodeType()) {
      case OBJECT -> writeFields(node.properties(), json);
      case ARRAY -> writeItems(node, json);
      case POJO -> write(((POJONode) node).getPojo(), json);
      case NUMBER -> write(node.numberValue(), json);
      case BOOLEAN -> write(node.booleanValue(), json);
      default -> write(node.textValue(), json);
    }
  }

  private static void writeFields(Set<? extends Map.Entry<?, ?>> fields, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    for (Map.Entry<?, ?> field : fields) {
      json.writeFieldName(String.valueOf(field.getKey()));
      write(field.getValue(), json);
    }
    json.writeEndObject();
  }

  private static void writeItems(Iterable<?> items, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Object item : items) {
      write(item, json);
    }
    json.writeEndArray();
  }
}
