package org.nrsched.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.nrsched.core.FailedBlock;
import org.nrsched.core.Flow;
import org.nrsched.core.Ue;

/** UEs in which no field has its default, to show up code that misses a field. */
public final class FilledUe {
  private static final Flow FLOW = new Flow("video", 900, 1.5, 20, 0.01, 0.02, 30, 5e6, 70);

  private FilledUe() {}

  /** Returns a UE with three subbands and no flows. Numeric setters are found by reflection. */
  public static Ue withoutFlows() throws ReflectiveOperationException {
    Ue ue =
        new Ue("ue7")
            .cqi(3, 9, 12)
            .forecastDb(new double[] {1, 2, 3}, 3)
            .guarantee(1e6, 40)
            .blockIsUnheard(true)
            .pdcchCandidates(4, new int[] {8, 0}, 2)
            .failedBlock(new FailedBlock(5, 2, 800, 6, 3, 4.5, List.of(FLOW)));
    for (Method setter : Ue.class.getMethods()) {
      if (setter.getReturnType() == Ue.class
          && setter.getParameterCount() == 1
          && setter.getParameterTypes()[0].isPrimitive()
          && setter.getParameterTypes()[0] != boolean.class) {
        set(ue, setter);
      }
    }
    for (Field field : Ue.class.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.getName().equals("flows")) {
        field.setAccessible(true);
        assertThat(field.get(ue)).as(field.getName()).isNotEqualTo(field.get(new Ue("")));
      }
    }
    return ue;
  }

  /** Returns the same UE with a flow, whose targets replace the UE's. */
  public static Ue withFlows() throws ReflectiveOperationException {
    return withoutFlows().flows(List.of(FLOW));
  }

  private static void set(Ue ue, Method setter) throws ReflectiveOperationException {
    try {
      setter.invoke(ue, 3);
    } catch (InvocationTargetException outOfRange) {
      setter.invoke(ue, 0.25);
    }
  }
}
