package org.nrsched.study.slot;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Flow;
import org.nrsched.core.Ue;

/**
 * A number that a {@link Ue} or a {@link Flow} holds. Each numeric component of {@link UeSpec} and
 * of {@link UeSpec.FlowSpec} stands for the getter and the setter of the same name, so JSON and
 * Python need no list of their own.
 */
public final class NumericField<T> {
  public static final List<NumericField<Ue>> OF_UE = of(UeSpec.class, Ue.class);
  public static final List<NumericField<Flow>> OF_FLOW = of(UeSpec.FlowSpec.class, Flow.class);

  private final RecordComponent component;
  private final Method getter;
  private final @Nullable Method setter;

  private NumericField(RecordComponent component, Class<T> owner) {
    this.component = component;
    getter = requireNonNull(method(owner, component.getName()), component.getName());
    setter = method(owner, component.getName(), component.getType());
  }

  public String name() {
    return component.getName();
  }

  public boolean isWhole() {
    return component.getType() != double.class;
  }

  public Number valueIn(T owner) {
    return (Number) invoke(getter, owner);
  }

  /** Sets the field from a spec. A field with no setter of its own is left to the caller. */
  void copy(Record spec, T owner) {
    if (setter != null) {
      invoke(setter, owner, invoke(component.getAccessor(), spec));
    }
  }

  private static <T> List<NumericField<T>> of(Class<? extends Record> spec, Class<T> owner) {
    return Stream.of(spec.getRecordComponents())
        .filter(component -> component.getType().isPrimitive())
        .map(component -> new NumericField<>(component, owner))
        .toList();
  }

  private static @Nullable Method method(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return owner.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  /** The spec's ranges have been checked, so a setter has no reason to throw. */
  private static Object invoke(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(method.toString(), e);
    }
  }
}
