package org.nrsched.input.text;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A record class's components, looked up once. */
public final class RecordShape {
  private static final Map<Class<?>, RecordShape> KNOWN = new ConcurrentHashMap<>();

  final List<String> names = new ArrayList<>();
  final List<Type> types = new ArrayList<>();
  private final List<Method> accessors = new ArrayList<>();
  private final Constructor<?> constructor;

  private RecordShape(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] classes = new Class<?>[components.length];
    for (RecordComponent component : components) {
      classes[names.size()] = component.getType();
      names.add(component.getName());
      types.add(component.getGenericType());
      accessors.add(component.getAccessor());
    }
    accessors.forEach(accessor -> accessor.setAccessible(true));
    try {
      constructor = type.getDeclaredConstructor(classes);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  static RecordShape of(Class<?> type) {
    return KNOWN.computeIfAbsent(type, RecordShape::new);
  }

  /** Returns a record's values by name, in their order. */
  public static Map<String, @Nullable Object> fieldsOf(Record record) {
    RecordShape shape = of(record.getClass());
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    try {
      for (int i = 0; i < shape.names.size(); i++) {
        fields.put(shape.names.get(i), shape.accessors.get(i).invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return fields;
  }

  Object create(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
