package org.nrsched.input.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;

/** Writes records, maps, lists, trees and plain values as JSON. */
public final class JsonOutput {
  /** A record's fields are its components, and not methods such as {@code isEmpty}. */
  private static final ObjectWriter WRITER =
      JsonMapper.builder().disable(MapperFeature.AUTO_DETECT_IS_GETTERS).build().writer();

  private JsonOutput() {}

  public static String compact(Object value) {
    return text(WRITER, value);
  }

  /** Returns indented JSON, with the same line ends on every system. */
  public static String pretty(Object value) {
    return text(WRITER.withDefaultPrettyPrinter(), value).replace("\r", "") + "\n";
  }

  private static String text(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("JSON has no form for " + value.getClass(), e);
    }
  }
}
