package org.nrsched.input.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads back the records that {@link JsonOutput} wrote. A field that an earlier format lacks is
 * null, or 0.
 */
public final class RecordReader {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final Map<Type, Object> ZEROS =
      Map.of(int.class, 0, long.class, 0L, double.class, 0.0, boolean.class, false);

  private final JsonParser json;
  private final Map<Class<?>, Map<String, Object>> constants = new HashMap<>();

  private RecordReader(JsonParser json) {
    this.json = json;
  }

  /**
   * Returns the text of each field of an object that is not null; for a list or an object, its
   * bracket. It is empty for any other value.
   */
  public static Map<String, String> outline(byte[] text) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = FACTORY.createParser(text)) {
      boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
      while (isObject && json.nextFieldName() != null) {
        if (json.nextToken() != JsonToken.VALUE_NULL) {
          fields.put(json.currentName(), json.getText());
        }
        json.skipChildren();
      }
    }
    return fields;
  }

  /**
   * Returns null if the text is no object. The outermost object may have plain fields that the
   * record lacks; their texts go to {@code others}.
   */
  public static <T extends Record> @Nullable T read(
      byte[] text, Class<T> type, Map<String, String> others) throws IOException {
    try (JsonParser json = FACTORY.createParser(text)) {
      return json.nextToken() == JsonToken.START_OBJECT
          ? type.cast(new RecordReader(json).record(RecordShape.of(type), others))
          : null;
    }
  }

  private Object record(RecordShape shape, @Nullable Map<String, String> others)
      throws IOException {
    expect(json.isExpectedStartObjectToken(), "an object");
    @Nullable Object[] values = new Object[shape.names.size()];
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      int index = shape.names.indexOf(name);
      JsonToken token = json.nextToken();
      if (index >= 0) {
        values[index] = token == JsonToken.VALUE_NULL ? null : value(shape.types.get(index));
      } else if (others != null && token.isScalarValue()) {
        others.put(name, json.getText());
      } else {
        throw new IOException("it has the unknown field '" + name + "'");
      }
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] == null ? ZEROS.get(shape.types.get(i)) : values[i];
    }
    return shape.create(values);
  }

  private Object value(Type type) throws IOException {
    if (type instanceof ParameterizedType generic) {
      Type[] of = generic.getActualTypeArguments();
      return of.length == 1 ? list(of[0]) : map((Class<?>) of[0], of[1]);
    }
    if (type == long.class || type == Long.class) {
      return json.getLongValue();
    }
    if (type == int.class) {
      return json.getIntValue();
    }
    if (type == double.class || type == Double.class) {
      // What is not finite is written as text.
      return json.hasToken(JsonToken.VALUE_STRING)
          ? parsed(json.getText(), Double::valueOf)
          : json.getDoubleValue();
    }
    if (type == boolean.class) {
      return json.getBooleanValue();
    }
    if (type == String.class) {
      expect(json.hasToken(JsonToken.VALUE_STRING), "text");
      return json.getText();
    }
    return record(RecordShape.of((Class<?>) type), null);
  }

  private List<Object> list(Type itemType) throws IOException {
    expect(json.isExpectedStartArrayToken(), "a list");
    List<Object> items = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(itemType));
    }
    return items;
  }

  /** Its keys are text, whole numbers or the names of an enum. */
  private Map<Object, Object> map(Class<?> keyType, Type valueType) throws IOException {
    expect(json.isExpectedStartObjectToken(), "an object");
    Map<Object, Object> map = new LinkedHashMap<>();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      map.put(
          keyType == String.class
              ? name
              : parsed(name, keyType.isEnum() ? constantsOf(keyType)::get : Integer::valueOf),
          value(valueType));
    }
    return map;
  }

  private Map<String, Object> constantsOf(Class<?> type) {
    return constants.computeIfAbsent(
        type,
        key ->
            Arrays.stream(key.getEnumConstants())
                .collect(Collectors.toMap(String::valueOf, constant -> constant)));
  }

  private static Object parsed(String text, Function<String, @Nullable Object> parser)
      throws IOException {
    try {
      return Optional.ofNullable(parser.apply(text)).orElseThrow(NumberFormatException::new);
    } catch (NumberFormatException e) {
      throw new IOException("it has the unknown value '" + text + "'", e);
    }
  }

  private void expect(boolean found, String what) throws IOException {
    if (!found) {
      throw new IOException(
          "expected " + what + " at byte " + json.currentTokenLocation().getByteOffset());
    }
  }
}
