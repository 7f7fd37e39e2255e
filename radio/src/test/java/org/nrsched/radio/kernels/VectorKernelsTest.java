package org.nrsched.radio.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.internal.Decibels;

class VectorKernelsTest {
  @Property(tries = 60, seed = "1")
  void everyKernelGivesTheBitsOfItsScalarVersion(@ForAll long seed) throws Exception {
    assertThat(KernelTrial.onVectors(seed)).isEqualTo(KernelTrial.onScalars(seed));
  }

  /** The width is a constant, so each needs the classes anew. */
  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void soItDoesAtEveryWidth(int lanes) throws Exception {
    URL[] code =
        Stream.of(Kernels.class, KernelTrial.class, Decibels.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    KernelTrial.onVectors(0); // The shared classes must keep the machine's width.
    System.setProperty("nrsched.lanes", Integer.toString(lanes));
    try (URLClassLoader loader = new URLClassLoader(code, ClassLoader.getPlatformClassLoader())) {
      Method trial =
          loader.loadClass(KernelTrial.class.getName()).getMethod("onVectors", long.class);
      for (long seed = 0; seed < 20; seed++) {
        assertThat(trial.invoke(null, seed)).isEqualTo(KernelTrial.onScalars(seed));
      }
    } finally {
      System.clearProperty("nrsched.lanes");
    }
  }
}
