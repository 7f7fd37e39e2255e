package org.nrsched.optimal;

import com.google.ortools.Loader;

/** Loads OR-Tools on first use, so that nothing else depends on it. */
final class NativeLibrary {
  private NativeLibrary() {}

  static void load() {
    try {
      Loader.loadNativeLibraries();
    } catch (RuntimeException | LinkageError e) {
      throw new IllegalStateException(
          "the native library of OR-Tools cannot load here ("
              + e.getMessage()
              + "); the other schedulers do not need it",
          e);
    }
  }
}
