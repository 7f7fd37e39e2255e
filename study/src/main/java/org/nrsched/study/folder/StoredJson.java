package org.nrsched.study.folder;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nrsched.sim.stats.DropResult;

/**
 * Reads the records of a study's folder. A field that an earlier format lacks is null, or 0. An
 * unknown field, or a value of the wrong type, is refused.
 */
final class StoredJson {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .withCoercionConfig(
              String.class,
              text ->
                  text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .withConfigOverride(
              DropResult.class,
              drop ->
                  drop.setIgnorals(
                      JsonIgnoreProperties.Value.forIgnoredProperties(
                          DropFile.MODEL, DropFile.FINGERPRINT)))
          .build();

  private StoredJson() {}

  /**
   * Returns the text of each top-level field that is not null; for a list or an object, its
   * bracket. It builds no tree, so a large file that is not ours takes no memory.
   */
  static Map<String, String> outline(byte[] text) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = MAPPER.createParser(text)) {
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

  /** Returns null if the text is not a JSON object. */
  static <T extends Record> @Nullable T read(byte[] text, Class<T> type) throws IOException {
    try (JsonParser json = MAPPER.createParser(text)) {
      return json.nextToken() == JsonToken.START_OBJECT ? MAPPER.readValue(json, type) : null;
    } catch (JsonMappingException e) {
      throw e.getCause() instanceof JsonParseException syntax
          ? syntax
          : new IOException(fault(e), e);
    }
  }

  /** Jackson's own messages name Java classes, which mean nothing to a user. */
  private static String fault(JsonMappingException e) {
    String place =
        e.getPath().stream()
            .map(step -> step.getIndex() < 0 ? step.getFieldName() : "[" + step.getIndex() + "]")
            .collect(joining("."))
            .replace(".[", "[");
    if (e instanceof UnrecognizedPropertyException) {
      return "it has the unknown field '" + place + "'";
    }
    return e instanceof InvalidFormatException invalid
        ? "'" + invalid.getValue() + "' is not valid in " + place
        : "wrong type or size at " + place;
  }
}
