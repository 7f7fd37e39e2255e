package org.nrsched.radio.kernels;

import static java.util.Objects.requireNonNullElse;

/** Finds the vector kernels, where this JVM can run them quickly. */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  /** Loading and compiling the vector kernels takes as long as this many samples on scalars. */
  private static final long WORTHWHILE_LANES = 1_000_000;

  private static long expectedLanes;
  private static boolean settled;

  /**
   * Scalar and vector kernels give the same bits, so it does not matter when a thread sees the
   * change.
   */
  private static Kernels kernels = new Kernels();

  private VectorModule() {}

  static Kernels kernels() {
    return kernels;
  }

  /** Lets a test choose, whatever the JVM. */
  static synchronized void use(Kernels chosen) {
    kernels = chosen;
  }

  /**
   * Changes to the vector kernels once they pay. {@code -Dnrsched.vectors=true} or {@code false}
   * settles it at once.
   */
  static synchronized void expect(long lanes) {
    expectedLanes += lanes;
    String setting = System.getProperty("nrsched.vectors");
    if (!settled && (setting != null || expectedLanes >= WORTHWHILE_LANES)) {
      settled = true;
      if (setting == null ? isCompiledWell() : Boolean.parseBoolean(setting)) {
        loadOrReport();
      }
    }
  }

  /** This module has no console, and every front end passes standard error on. */
  private static void loadOrReport() {
    try {
      kernels = load();
    } catch (ReflectiveOperationException | LinkageError e) {
      System.err.println(
          "nrsched: the vector kernels did not load, so this run is slower, with the same results."
              + " Java needs the option --add-modules="
              + NAME
              + ". The cause: "
              + requireNonNullElse(e.getCause(), e));
    }
  }

  /**
   * {@code --add-modules} makes every command print a warning that cannot be turned off, and a
   * jar's manifest cannot give that option. So the manifest exports the JDK's module loader to us.
   */
  static Kernels load() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
    }
    return Class.forName("org.nrsched.radio.kernels.VectorKernels")
        .asSubclass(Kernels.class)
        .getDeclaredConstructor()
        .newInstance();
  }

  /**
   * Only HotSpot's optimising compiler turns the API into vector instructions. Without that
   * compiler, the vector kernels are far slower than the scalar ones.
   */
  private static boolean isCompiledWell() {
    String mode = System.getProperty("java.vm.info", "");
    return mode.startsWith("mixed mode")
        && !mode.contains("emulated-client")
        && System.getProperty("os.arch", "").matches("amd64|x86_64|aarch64");
  }
}
