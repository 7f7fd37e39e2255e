package org.nrsched.radio.kernels;

import java.util.Optional;

/** Finds the vector kernels, where this JVM can run them quickly. */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /**
   * Returns them, or else the scalar ones. {@code -Dnrsched.vectors=true} or {@code false} settles
   * which.
   */
  static Kernels kernels() {
    String setting = System.getProperty("nrsched.vectors");
    return (setting == null ? isCompiledWell() : Boolean.parseBoolean(setting))
        ? load().orElseGet(Kernels::new)
        : new Kernels();
  }

  /**
   * A JVM that was started with the module warns of it, and starts more slowly. So the jar's
   * manifest lets us ask for it here instead.
   */
  static Optional<Kernels> load() {
    try {
      if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
      return Optional.of(
          Class.forName("org.nrsched.radio.kernels.VectorKernels")
              .asSubclass(Kernels.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError absent) {
      return Optional.empty();
    }
  }

  /**
   * Only HotSpot's optimising compiler turns the API into vector instructions. Without it, they are
   * far slower than scalars.
   */
  private static boolean isCompiledWell() {
    String mode = System.getProperty("java.vm.info", "");
    return mode.startsWith("mixed mode")
        && !mode.contains("emulated-client")
        && System.getProperty("os.arch", "").matches("amd64|x86_64|aarch64");
  }
}
