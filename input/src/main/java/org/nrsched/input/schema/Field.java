package org.nrsched.input.schema;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.text.Node;
import org.nrsched.input.text.Numbers;
import org.nrsched.input.text.YamlText;
import org.nrsched.sim.scenario.Setting;

/**
 * One setting of a record.
 *
 * @param type the type of its value, or of each item if it is a list
 */
public record Field(
    RecordComponent component, Setting setting, Class<?> type, boolean isList, boolean isOptional) {
  private static final Map<Class<?>, Map<String, Field>> FIELDS = new ConcurrentHashMap<>();

  private static final Map<String, Node> DEFAULTS = new ConcurrentHashMap<>();

  /** Returns a record's settings by name, in order. */
  public static Map<String, Field> of(Class<?> record) {
    return FIELDS.computeIfAbsent(
        record,
        key -> {
          Map<String, Field> fields = new LinkedHashMap<>();
          for (RecordComponent component : record.getRecordComponents()) {
            boolean isList = component.getType() == List.class;
            Class<?> type =
                isList
                    ? (Class<?>)
                        ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
                    : component.getType();
            fields.put(
                component.getName(),
                new Field(
                    component,
                    component.getAnnotation(Setting.class),
                    type,
                    isList,
                    isNullable(component)));
          }
          return fields;
        });
  }

  public String name() {
    return component.getName();
  }

  public boolean isRecord() {
    return type.isRecord();
  }

  boolean isWhole() {
    return type == int.class || type == Integer.class || type == long.class;
  }

  boolean isReal() {
    return type == double.class || type == Double.class;
  }

  boolean isRequired() {
    return !isOptional && setting.or().isEmpty();
  }

  /** Returns the only values allowed, or nothing if any in the range is. */
  List<String> choices() {
    boolean wholeEnum = type.isEnum() && setting.among().length == 0;
    return wholeEnum
        ? Arrays.stream(type.getEnumConstants()).map(Object::toString).toList()
        : List.of(setting.among());
  }

  /** Returns what values it takes, in words; empty for text and groups. */
  String allowed() {
    if (!choices().isEmpty()) {
      return String.join(" | ", choices());
    }
    return Double.isFinite(setting.min())
        ? Numbers.exact(setting.min()) + " to " + Numbers.exact(setting.max())
        : "";
  }

  Node defaultNode() {
    return DEFAULTS.computeIfAbsent(setting.or(), text -> YamlText.parseValue("the default", text));
  }

  @Nullable Object valueIn(Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component.toString(), e);
    }
  }

  private static boolean isNullable(RecordComponent component) {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }
}
